//! The lab: the library's curves, to look at and to play with.

use macroquad::prelude::{KeyCode, vec2};

use crate::kit::palette::CREAM;
use crate::kit::{Canvas, Input, Style, VIEW};
use crate::screens::Transition;

/// The lab screen.
#[derive(Debug)]
pub struct Lab;

impl Lab {
    /// Opens the lab at the page called `page`, or at the first. It needs no window.
    ///
    /// # Errors
    ///
    /// A one-line message if there is no such page.
    pub fn new(page: Option<&str>) -> Result<Self, String> {
        match page {
            None => Ok(Self),
            Some(page) => Err(format!("the lab has no page `{page}`")),
        }
    }

    /// Moves on by `dt` seconds. It needs no window.
    pub fn update(&mut self, _dt: f32, input: &Input) -> Transition {
        if input.pressed(&[KeyCode::Escape]) {
            Transition::Title
        } else {
            Transition::Stay
        }
    }

    /// Draws the whole view.
    pub fn draw(&self, canvas: &mut Canvas) {
        canvas.text("Lab", vec2(40.0, 44.0), Style::bold(32.0, CREAM));
        canvas.hints(&[("Esc", "back")], vec2(VIEW.x / 2.0, VIEW.y - 30.0));
    }

    /// One line of `name=value` pairs, which `--trace` prints whenever it changes.
    pub fn status(&self) -> String {
        "page=none".to_owned()
    }
}
