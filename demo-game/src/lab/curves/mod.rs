//! The three pages about easings.

mod adjustable;
mod bezier;
mod families;
mod gallery;
mod named;
mod plot;
mod preview;

use macroquad::prelude::Rect;

pub use adjustable::Adjustable;
pub use bezier::Bezier;
pub use named::Named;

/// The panel of small plots on a page that has a large one too.
const SHELF: Rect = Rect::new(24.0, 72.0, 228.0, 506.0);
/// The panel of the large plot.
const BOARD: Rect = Rect::new(264.0, 72.0, 660.0, 506.0);
const CODE: Rect = Rect::new(24.0, 590.0, 900.0, 88.0);
