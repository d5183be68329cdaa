use std::collections::HashMap;

use macroquad::prelude::{Image, Rect, Texture2D, Vec2, vec2};

use super::Font;

/// The side of the atlas, in pixels.
const SIDE: usize = 2048;
/// The side of the white patch in the atlas's corner.
const PATCH: usize = 4;

/// One character at one size.
#[derive(Clone, Copy)]
pub(super) struct Glyph {
    /// Its pixels, relative to the pen on the baseline.
    pub quad: Rect,
    pub uv: Rect,
}

/// An atlas of glyphs, each drawn at the size in device pixels at which it is shown.
pub(super) struct Glyphs {
    texture: Texture2D,
    cache: HashMap<(Font, char, u16), Glyph>,
    /// Where the next glyph goes, and the bottom of its row.
    shelf: (usize, usize, usize),
    is_full: bool,
}

impl Glyphs {
    /// Texture coordinates at which the atlas is plain white.
    pub const SOLID: Vec2 = Vec2::splat(PATCH as f32 / 2.0 / SIDE as f32);

    pub fn new() -> Self {
        let glyphs = Self {
            texture: Texture2D::from_rgba8(SIDE as u16, SIDE as u16, &vec![0; 4 * SIDE * SIDE]),
            cache: HashMap::new(),
            shelf: (PATCH, 0, PATCH),
            is_full: false,
        };
        glyphs.upload((0, 0), (PATCH, PATCH), |_, _| 255);
        glyphs
    }

    pub fn texture(&self) -> &Texture2D {
        &self.texture
    }

    /// Empties the atlas if it is full, which is safe only while no triangle refers to it.
    pub fn begin_frame(&mut self) {
        if self.is_full {
            self.cache.clear();
            self.shelf = (PATCH, 0, PATCH);
            self.is_full = false;
        }
    }

    /// The glyph at a size in quarters of a pixel, or `None` for a frame if the atlas is full.
    pub fn get(&mut self, font: Font, character: char, quarters: u16) -> Option<Glyph> {
        if let Some(&glyph) = self.cache.get(&(font, character, quarters)) {
            return Some(glyph);
        }
        let (metrics, coverage) = font
            .face(character)
            .rasterize(character, f32::from(quarters) / 4.0);
        // A clear border keeps neighbours out when the glyph is scaled.
        let (w, h) = (metrics.width + 2, metrics.height + 2);
        let (x, y) = self.allocate(w, h)?;
        self.upload((x, y), (w, h), |column, row| {
            let inside = (1..w - 1).contains(&column) && (1..h - 1).contains(&row);
            if inside {
                coverage[(row - 1) * metrics.width + column - 1]
            } else {
                0
            }
        });
        let size = vec2(w as f32, h as f32);
        let [u, v, du, dv] = [x, y, w, h].map(|pixels| pixels as f32 / SIDE as f32);
        let glyph = Glyph {
            quad: Rect::new(
                metrics.xmin as f32 - 1.0,
                1.0 - metrics.ymin as f32 - size.y,
                size.x,
                size.y,
            ),
            uv: Rect::new(u, v, du, dv),
        };
        self.cache.insert((font, character, quarters), glyph);
        Some(glyph)
    }

    fn allocate(&mut self, w: usize, h: usize) -> Option<(usize, usize)> {
        let (x, y, bottom) = self.shelf;
        let (x, y) = if x + w > SIDE { (0, bottom) } else { (x, y) };
        self.is_full |= y + h > SIDE;
        self.shelf = (x + w, y, bottom.max(y + h));
        (!self.is_full).then_some((x, y))
    }

    fn upload(
        &self,
        (x, y): (usize, usize),
        (w, h): (usize, usize),
        alpha: impl Fn(usize, usize) -> u8,
    ) {
        let bytes = (0..w * h)
            .flat_map(|i| [255, 255, 255, alpha(i % w, i / w)])
            .collect();
        let image = Image {
            bytes,
            width: w as u16,
            height: h as u16,
        };
        self.texture
            .update_part(&image, x as i32, y as i32, w as i32, h as i32);
    }
}
