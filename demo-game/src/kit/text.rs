use std::fmt::{Display, Write};
use std::mem;

use macroquad::prelude::{Color, Mat2, Vec2, vec2};

use super::{Canvas, Font};

/// From the middle of a capital letter down to the baseline, as a fraction of the size.
const BASELINE: f32 = 0.35;
/// Larger glyphs than this many device pixels are magnified.
const LARGEST: f32 = 320.0;

/// Which part of a line of text lies at the given point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// Its left end.
    Left,
    /// Its middle.
    Center,
    /// Its right end.
    Right,
}

/// How text looks.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    /// The typeface.
    pub font: Font,
    /// The size in units. To animate it, keep it fixed and draw inside [`Canvas::placed`].
    pub size: f32,
    /// The colour.
    pub color: Color,
    /// The horizontal alignment.
    pub align: Align,
}

impl Style {
    /// Running text, aligned left.
    pub const fn body(size: f32, color: Color) -> Self {
        Self {
            font: Font::Body,
            size,
            color,
            align: Align::Left,
        }
    }

    /// A heading or a label, aligned left.
    pub const fn bold(size: f32, color: Color) -> Self {
        Self {
            font: Font::Bold,
            ..Self::body(size, color)
        }
    }

    /// Monospaced text, aligned left.
    pub const fn mono(size: f32, color: Color) -> Self {
        Self {
            font: Font::Mono,
            ..Self::body(size, color)
        }
    }

    /// The same style, centred.
    pub const fn centered(self) -> Self {
        Self {
            align: Align::Center,
            ..self
        }
    }

    /// The same style, aligned right.
    pub const fn right(self) -> Self {
        Self {
            align: Align::Right,
            ..self
        }
    }
}

impl Canvas {
    /// Draws one line, with the middle of its capitals at the height of `at`, and returns its width.
    ///
    /// `text` may be a `&str`, a number or `format_args!(…)`; none of them allocates.
    pub fn text(&mut self, text: impl Display, at: Vec2, style: Style) -> f32 {
        self.with_text(text, |canvas, text| {
            let width = style.width(text);
            let indent = match style.align {
                Align::Left => 0.0,
                Align::Center => width / 2.0,
                Align::Right => width,
            };
            canvas.draw_str(text, at + vec2(-indent, BASELINE * style.size), style);
            width
        })
    }

    /// The width that [`text`](Self::text) would return.
    pub fn text_width(&mut self, text: impl Display, style: Style) -> f32 {
        self.with_text(text, |_, text| style.width(text))
    }

    /// Draws one line of any length, [made to fit](Style::fit) `width`.
    pub fn fitted(&mut self, text: &str, at: Vec2, width: f32, style: Style) {
        let (text, style) = style.fit(text, width);
        self.text(text, at, style);
    }

    /// Draws `text` broken into lines no wider than `width`, and returns their total height.
    pub fn paragraph(&mut self, text: &str, at: Vec2, width: f32, style: Style) -> f32 {
        let mut height = 0.0;
        for line in style.wrap(text, width) {
            self.text(line, at + vec2(0.0, height), style);
            height += 1.35 * style.size;
        }
        height
    }

    fn with_text<R>(&mut self, text: impl Display, read: impl FnOnce(&mut Self, &str) -> R) -> R {
        let mut line = mem::take(&mut self.line);
        line.clear();
        // Writing to a string fails only if `text` says so; what it wrote until then is shown.
        let _ = write!(line, "{text}");
        let result = read(self, &line);
        self.line = line;
        result
    }

    fn draw_str(&mut self, text: &str, mut pen: Vec2, style: Style) {
        let scale = self.viewport.scale;
        let wanted = style.size * scale;
        let quarters = (wanted.clamp(1.0, LARGEST) * 4.0).round();
        let is_plain = wanted <= LARGEST
            && self
                .transform
                .matrix2
                .abs_diff_eq(Mat2::from_diagonal(Vec2::splat(scale)), 1e-4);
        let to_device = self.transform.matrix2 * (4.0 * style.size / quarters);
        let color = self.bytes(style.color);
        for (character, advance) in style.font.advances(text) {
            let origin = self.device(pen);
            pen.x += advance * style.size;
            if character.is_whitespace() {
                continue;
            }
            let Some(glyph) = self.glyphs.get(style.font, character, quarters as u16) else {
                continue;
            };
            let first = self.reserve(4);
            for corner in [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y] {
                let offset = glyph.quad.point() + corner * glyph.quad.size();
                // Text that is neither scaled nor turned lies on whole pixels, and so is sharp.
                let pixel = if is_plain {
                    origin.round() + offset
                } else {
                    origin + to_device * offset
                };
                self.textured_vertex(pixel, glyph.uv.point() + corner * glyph.uv.size(), color);
            }
            self.quad(first, first + 1, first + 2, first + 3);
        }
    }
}
