//! The keyboard, in any layout.
//!
//! X11 names a key by the letter on it. Windows, macOS and browsers name it by its place on a
//! QWERTY board. A player steers by place and gives commands by letter, so neither name is enough.

use macroquad::prelude::KeyCode::{self, *};

/// The keys for left. AZERTY swaps A with Q and W with Z, so each does what its partner does.
pub const LEFT: [KeyCode; 3] = [Left, A, Q];
/// The keys for right.
pub const RIGHT: [KeyCode; 2] = [Right, D];
/// The keys for up.
pub const UP: [KeyCode; 3] = [Up, W, Z];
/// The keys for down.
pub const DOWN: [KeyCode; 2] = [Down, S];

/// Whether the window tells what a key types before it tells of the key, as X11 does, or after.
pub(super) const TYPES_FIRST: bool = cfg!(target_os = "linux");

/// What a press of `key` means, given that it typed `character`.
pub(super) fn meaning(key: KeyCode, character: char) -> KeyCode {
    match character.to_ascii_lowercase() {
        _ if matches!(key, W | A | S | D) => key,
        'c' => C,
        'l' => L,
        'm' => M,
        'p' => P,
        'r' => R,
        '1' => Key1,
        '2' => Key2,
        '3' => Key3,
        '4' => Key4,
        '5' => Key5,
        '6' => Key6,
        '7' => Key7,
        _ => key,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_go_by_letter_and_steering_by_place() {
        // AZERTY's M, and its 4 as X11 names it.
        assert_eq!(meaning(Semicolon, 'm'), M);
        assert_eq!(meaning(Apostrophe, '4'), Key4);
        // Dvorak's P, with Caps Lock on.
        assert_eq!(meaning(R, 'P'), P);
        // Colemak has its R between the keys for left and right.
        assert_eq!(meaning(S, 'r'), S);
        // A Russian board has the Latin letter on the key as well.
        assert_eq!(meaning(M, 'ь'), M);
    }
}
