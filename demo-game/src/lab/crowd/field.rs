//! Draws a crowd of points as one picture, which costs the GPU the same however many they are.

use macroquad::prelude::{Color, DrawTextureParams, Rect, Texture2D, Vec2, WHITE, draw_texture_ex};

use super::motes::MoteValue;
use crate::kit::palette::{GOLD, INK, PEACH, ROSE, SKY, VIOLET};
use crate::kit::{Canvas, Tint, Viewport};

/// A larger picture than this many pixels across is magnified, to keep its upload cheap.
const LARGEST: f32 = 1024.0;
/// The distance from the middle of the picture to its edge, in the points' units.
const EXTENT: f32 = 1.14;
/// From the first point to the last.
const COLORS: [Color; 5] = [GOLD, PEACH, ROSE, VIOLET, SKY];
const SHADES: usize = 64;

/// A square picture in which each point adds light.
#[derive(Debug, Default)]
pub struct Field {
    side: usize,
    pixels: Vec<u8>,
    /// The picture with no points.
    blank: Vec<u8>,
    texture: Option<Texture2D>,
}

impl Field {
    /// Paints `motes` on a picture of `side` pixels by `side`, and returns its RGBA bytes.
    pub fn paint(&mut self, motes: &[MoteValue], side: usize) -> &[u8] {
        if side != self.side {
            self.side = side;
            self.blank = <[u8; 4]>::from(INK).repeat(side * side);
        }
        self.pixels.clone_from(&self.blank);
        // Fewer points are drawn larger, and more are drawn fainter.
        let room = (side * side) as f32 / motes.len().max(1) as f32;
        let size = ((room.sqrt() / 3.0).round() as usize).clamp(1, 1 + side / 256);
        let light = (0.17 * room / (size * size) as f32).clamp(0.04, 1.0);
        let (scale, last) = (side as f32 / 2.0 / EXTENT, side.saturating_sub(size) as f32);
        let pixels = &mut self.pixels[..];
        for (shade, motes) in motes
            .chunks(motes.len().div_ceil(SHADES).max(1))
            .enumerate()
        {
            let [red, green, blue] = shade_of(shade).map(|part| (255.0 * light * part) as u8);
            for mote in motes {
                let (x, y) = (
                    (mote.pos[0] + EXTENT) * scale,
                    (mote.pos[1] + EXTENT) * scale,
                );
                if x >= 0.0 && y >= 0.0 && x < last && y < last {
                    let corner = y as usize * side + x as usize;
                    let mut dot = 0;
                    // Ranges cost more than the painting itself in a debug build.
                    while dot < size * size {
                        let at = 4 * (corner + dot / size * side + dot % size);
                        pixels[at] = pixels[at].saturating_add(red);
                        pixels[at + 1] = pixels[at + 1].saturating_add(green);
                        pixels[at + 2] = pixels[at + 2].saturating_add(blue);
                        dot += 1;
                    }
                }
            }
        }
        &self.pixels
    }

    /// Draws `motes` in the square `rect` of the view.
    pub fn draw(&mut self, canvas: &mut Canvas, rect: Rect, motes: &[MoteValue]) {
        let Viewport { origin, scale, .. } = Viewport::current();
        let (corner, size) = (
            (origin + rect.point() * scale).round(),
            (rect.w * scale).round(),
        );
        let side = size.clamp(1.0, LARGEST) as usize;
        self.texture.take_if(|_| side != self.side);
        self.paint(motes, side);
        let texture = match self.texture.take() {
            Some(texture) => {
                texture.update_from_bytes(side as u32, side as u32, &self.pixels);
                texture
            }
            None => Texture2D::from_rgba8(side as u16, side as u16, &self.pixels),
        };
        // Clipping draws what the canvas has gathered, and leaves a camera in device pixels.
        canvas.clipped(rect, |_| {
            let params = DrawTextureParams {
                dest_size: Some(Vec2::splat(size)),
                ..Default::default()
            };
            draw_texture_ex(&texture, corner.x, corner.y, WHITE, params);
        });
        self.texture = Some(texture);
    }
}

fn shade_of(shade: usize) -> [f32; 3] {
    let along = shade as f32 / SHADES as f32 * (COLORS.len() - 1) as f32;
    let color = COLORS[along as usize].mix(COLORS[along as usize + 1], along.fract());
    [color.r, color.g, color.b]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_point_lights_its_own_pixel_and_one_outside_lights_none() {
        let motes = [
            [0.0, -EXTENT / 2.0],
            [5.0, 0.0],
            [0.0, -5.0],
            [f32::NAN, 0.0],
        ];
        let mut field = Field::default();
        let pixels = field
            .paint(&motes.map(|pos| MoteValue { pos }), 10)
            .chunks(4);
        let lit = pixels
            .enumerate()
            .filter(|(_, pixel)| *pixel != <[u8; 4]>::from(INK));
        assert_eq!(
            lit.map(|(index, _)| index).collect::<Vec<_>>(),
            [2 * 10 + 5]
        );
    }
}
