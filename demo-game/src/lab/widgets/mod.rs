//! The lab's controls. Each is updated from an [`Input`](crate::kit::Input), and drawn later.

mod button;
mod choice;
mod code_panel;
mod marks;
mod pointer;
mod slider;
mod text_box;

use macroquad::prelude::KeyCode;

pub use button::Button;
pub use choice::Choice;
pub use code_panel::CodePanel;
pub use marks::{critter, knob, ripple, well};
pub use pointer::{Grip, Hover, arrows};
pub use slider::{Dial, Slider};
pub use text_box::{CAPACITY, TextBox};

/// Either shift key.
pub const SHIFT: [KeyCode; 2] = [KeyCode::LeftShift, KeyCode::RightShift];
