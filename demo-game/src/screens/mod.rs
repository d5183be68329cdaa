//! The screens, of which one is shown at a time.

mod title;

use crate::kit::{Canvas, Input};
use crate::lab::Lab;
pub use title::Title;

/// Where a screen wants to go next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transition {
    /// Nowhere.
    Stay,
    /// To the title screen.
    Title,
    /// To the lab.
    Lab,
}

/// The screen that is shown.
#[derive(Debug)]
pub enum Screen {
    /// The title and the menu.
    Title(Title),
    /// The lab.
    Lab(Box<Lab>),
}

impl Screen {
    /// Moves on by `dt` seconds.
    pub fn update(&mut self, dt: f32, input: &Input) {
        let transition = match self {
            Self::Title(title) => title.update(input),
            Self::Lab(lab) => lab.update(dt, input),
        };
        match (transition, Lab::new) {
            (Transition::Stay, _) => {}
            (Transition::Title, _) => *self = Self::Title(Title),
            (Transition::Lab, new) => {
                if let Ok(lab) = new(None) {
                    *self = Self::Lab(Box::new(lab));
                }
            }
        }
    }

    /// Draws the whole view.
    pub fn draw(&self, canvas: &mut Canvas) {
        match self {
            Self::Title(title) => title.draw(canvas),
            Self::Lab(lab) => lab.draw(canvas),
        }
    }

    /// One line that says what is shown.
    pub fn status(&self) -> String {
        match self {
            Self::Title(_) => "title".to_owned(),
            Self::Lab(lab) => format!("lab {}", lab.status()),
        }
    }
}
