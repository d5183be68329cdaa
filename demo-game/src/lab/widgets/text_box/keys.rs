//! What each key does to the text.

use macroquad::prelude::KeyCode;

use super::buffer::{Buffer, INDENT, Move};
use crate::kit::Stroke;

const PAGE: isize = 10;

/// Does what `stroke` asks. `copied` is the text that is on its way to the clipboard.
pub fn obey(buffer: &mut Buffer, stroke: &Stroke, copied: &mut Option<String>) {
    let (key, shift, command) = match stroke {
        Stroke::Character(character) => return buffer.type_character(*character),
        // In a slow frame, a paste can come before the clipboard has heard of a copy.
        Stroke::Paste(text) => return buffer.insert(copied.as_ref().unwrap_or(text)),
        &Stroke::Key {
            key,
            shift,
            command,
        } => (key, shift, command),
    };
    let (left, right, home, end) = match command {
        true => (Move::WordLeft, Move::WordRight, Move::TOP, Move::BOTTOM),
        false => (Move::Left, Move::Right, Move::Home, Move::End),
    };
    match key {
        KeyCode::Left => buffer.go(left, shift),
        KeyCode::Right => buffer.go(right, shift),
        KeyCode::Home => buffer.go(home, shift),
        KeyCode::End => buffer.go(end, shift),
        KeyCode::Up => buffer.go(Move::Lines(-1), shift),
        KeyCode::Down => buffer.go(Move::Lines(1), shift),
        KeyCode::PageUp => buffer.go(Move::Lines(-PAGE), shift),
        KeyCode::PageDown => buffer.go(Move::Lines(PAGE), shift),
        KeyCode::Backspace => buffer.erase(left),
        KeyCode::Delete => buffer.erase(right),
        KeyCode::Enter | KeyCode::KpEnter => buffer.new_line(),
        KeyCode::Tab if !shift && !command && !buffer.selected().contains('\n') => {
            buffer.insert(INDENT);
        }
        _ if !command => {}
        KeyCode::A => buffer.select_all(),
        KeyCode::C | KeyCode::X if !buffer.selected().is_empty() => {
            *copied = Some(buffer.selected().to_owned());
            if key == KeyCode::X {
                buffer.cut();
            }
        }
        KeyCode::Z if !shift => buffer.undo(),
        KeyCode::Z | KeyCode::Y => buffer.redo(),
        _ => {}
    }
}
