//! The typefaces that the binary carries. They need no window.

use std::sync::LazyLock;

/// The licences of the fonts that the binary carries.
pub const FONT_LICENSES: [(&str, &str); 2] = [
    (
        "Fredoka",
        include_str!("../../assets/fonts/Fredoka-OFL.txt"),
    ),
    (
        "JetBrains Mono",
        include_str!("../../assets/fonts/JetBrainsMono-OFL.txt"),
    ),
];

static FACES: LazyLock<[fontdue::Font; 3]> = LazyLock::new(|| {
    let files: [&[u8]; 3] = [
        include_bytes!("../../assets/fonts/Fredoka-Regular.ttf"),
        include_bytes!("../../assets/fonts/Fredoka-SemiBold.ttf"),
        include_bytes!("../../assets/fonts/JetBrainsMono-Medium.ttf"),
    ];
    files.map(|file| fontdue::Font::from_bytes(file, Default::default()).expect("a built-in font"))
});

/// A typeface. What one lacks, such as Greek, Cyrillic and arrows, comes from [`Font::Mono`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Font {
    /// Running text.
    Body,
    /// Headings and labels.
    Bold,
    /// Code and figures. Every character is 0.6 of the size wide.
    Mono,
}

impl Font {
    /// Whether `character` is drawn as itself, and not as a box.
    pub fn has(self, character: char) -> bool {
        character.is_whitespace() || self.face(character).has_glyph(character)
    }

    pub(super) fn face(self, character: char) -> &'static fontdue::Font {
        let face = &FACES[self as usize];
        if face.has_glyph(character) {
            face
        } else {
            &FACES[Self::Mono as usize]
        }
    }

    /// Each character of `text`, and how far the pen then moves, as a fraction of the font's size.
    pub(super) fn advances(self, text: &str) -> impl Iterator<Item = (char, f32)> {
        let nexts = text.chars().skip(1).map(Some).chain([None]);
        text.chars().zip(nexts).map(move |(character, next)| {
            let face = self.face(character);
            let kerning = next.and_then(|next| face.horizontal_kern(character, next, 1.0));
            let advance = face.metrics(character, 1.0).advance_width;
            (character, advance + kerning.unwrap_or(0.0))
        })
    }
}
