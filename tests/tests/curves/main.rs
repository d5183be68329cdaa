//! Splines and motion paths.

mod bad_input;
mod conversion;
mod cost;
mod degenerate;
mod geometry;
mod kinds;
mod paths;
mod reference;
mod stored;
mod svg;
