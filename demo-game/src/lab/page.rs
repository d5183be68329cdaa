//! What the pages have in common.

use std::fmt::Debug;
use std::ops::Range;

use macroquad::prelude::Rect;

use crate::kit::{Canvas, Input};

/// The first line of every page's code.
pub const IMPORT: &str = "use easing_core::prelude::*;";

/// The panel of controls on the right.
pub const SIDE: Rect = Rect::new(936.0, 72.0, 320.0, 606.0);

/// One page of the lab.
pub trait Page: Debug {
    /// Moves on by `dt` seconds.
    fn update(&mut self, dt: f32, input: &Input);

    /// Draws all but the code.
    fn draw(&self, canvas: &mut Canvas);

    /// Statements that reproduce what is shown.
    fn code(&self) -> String;

    /// The room that the page leaves for its code.
    fn code_area(&self) -> Rect;

    /// Whether the code is on show. If not, only the button that copies it is.
    fn shows_code(&self) -> bool {
        true
    }

    /// Whether the keys of `input` are text for this page, and so are nobody's shortcuts.
    fn takes_keys(&self, _input: &Input) -> bool {
        false
    }

    /// The lines of the code that are being played, if the page can tell.
    fn running_lines(&self) -> Range<usize> {
        0..0
    }

    /// Its controls, as [`Canvas::hints`] takes them.
    fn hints(&self) -> &'static [(&'static str, &'static str)];

    /// `name=value` pairs that change only when the user changes something.
    fn status(&self) -> String;
}

/// A row of the side panel, within its margins.
pub const fn side_row(y: f32, height: f32) -> Rect {
    Rect::new(SIDE.x + 20.0, y, SIDE.w - 40.0, height)
}
