//! The keyboard as a text box hears it: in order, with repeats, and with what each key types.

use macroquad::miniquad::KeyMods;
use macroquad::prelude::KeyCode;

/// One thing that was typed.
#[derive(Clone, Debug, PartialEq)]
pub enum Stroke {
    /// A key went down, or repeated.
    Key {
        /// With `command`, it goes by its letter and not by its place.
        key: KeyCode,
        /// Whether Shift was held.
        shift: bool,
        /// Whether Ctrl or a Mac's Command was held.
        command: bool,
    },
    /// What the key before it typed.
    Character(char),
    /// What the clipboard held when the user asked for it.
    Paste(String),
}

impl Stroke {
    pub(super) fn key(key: KeyCode, mods: KeyMods) -> Self {
        Self::Key {
            key,
            shift: mods.shift,
            // Windows reports AltGr, with which many layouts type `{`, as Ctrl and Alt.
            command: (mods.ctrl && !mods.alt) || mods.logo,
        }
    }

    pub(super) fn wants_paste(&self) -> bool {
        matches!(
            self,
            Self::Key {
                key: KeyCode::V,
                command: true,
                ..
            }
        )
    }
}

/// Adds the `character` that the last key of `strokes` typed. That of a command only names its key.
pub(super) fn add_character(strokes: &mut Vec<Stroke>, character: char) {
    // macOS has these type for its arrows and function keys.
    let is_function = ('\u{f700}'..='\u{f8ff}').contains(&character);
    if let Some(Stroke::Key {
        key, command: true, ..
    }) = strokes.last_mut()
    {
        // Windows gives the control character that goes with the letter.
        *key = match character.to_ascii_lowercase() {
            'a' | '\x01' => KeyCode::A,
            'c' | '\x03' => KeyCode::C,
            'v' | '\x16' => KeyCode::V,
            'x' | '\x18' => KeyCode::X,
            'y' | '\x19' => KeyCode::Y,
            'z' | '\x1a' => KeyCode::Z,
            other if other.is_ascii_graphic() => KeyCode::Unknown,
            _ => *key,
        };
    } else if !character.is_control() && !is_function {
        strokes.push(Stroke::Character(character));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typed(key: KeyCode, (ctrl, alt): (bool, bool), character: char) -> Vec<Stroke> {
        let mods = KeyMods {
            ctrl,
            alt,
            ..KeyMods::default()
        };
        let mut strokes = vec![Stroke::key(key, mods)];
        add_character(&mut strokes, character);
        strokes
    }

    #[test]
    fn a_command_goes_by_its_letter_and_types_nothing() {
        let undo = [Stroke::Key {
            key: KeyCode::Z,
            shift: false,
            command: true,
        }];
        // AZERTY in a browser and on Windows, and a Russian board.
        assert_eq!(typed(KeyCode::W, (true, false), 'z'), undo);
        assert_eq!(typed(KeyCode::W, (true, false), '\x1a'), undo);
        assert_eq!(typed(KeyCode::Z, (true, false), 'я'), undo);
        // Dvorak has its K where QWERTY has V.
        assert!(!typed(KeyCode::V, (true, false), 'k')[0].wants_paste());
    }

    #[test]
    fn alt_gr_types_and_keys_that_edit_do_not() {
        assert_eq!(
            typed(KeyCode::Key7, (true, true), '{')[1],
            Stroke::Character('{')
        );
        assert_eq!(typed(KeyCode::Backspace, (false, false), '\x08').len(), 1);
        assert_eq!(typed(KeyCode::Up, (false, false), '\u{f700}').len(), 1);
    }
}
