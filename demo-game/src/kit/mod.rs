//! The drawing kit: a canvas of anti-aliased shapes and crisp text, the palette, and input.
//!
//! Everything is drawn in a view of [`VIEW`] units with y pointing down, which the canvas fits to
//! the window at the display's own resolution.

mod canvas;
mod code;
mod fonts;
mod glyphs;
mod input;
pub mod keys;
mod layout;
mod paint;
pub mod palette;
mod shapes;
mod stroke;
mod text;
mod viewport;
mod widgets;

pub use canvas::Canvas;
pub use fonts::{FONT_LICENSES, Font};
pub use input::{Input, InputReader};
pub use paint::{Paint, Tint};
pub use stroke::Stroke;
pub use text::{Align, Style};
pub use viewport::{VIEW, Viewport, centered, inset};
