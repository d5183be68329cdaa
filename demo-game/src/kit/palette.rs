//! The colours of an evening in the mountains.
//!
//! Coral hurts, gold is worth having, mint is safe, and sky marks what the library computes.

use macroquad::color::Color;

const fn rgb(hex: u32) -> Color {
    let [_, r, g, b] = hex.to_be_bytes();
    Color::new(r as f32 / 255.0, g as f32 / 255.0, b as f32 / 255.0, 1.0)
}

/// The darkest shade: eyes, shadows, the ground behind code.
pub const INK: Color = rgb(0x150f2b);
/// Backgrounds and rock.
pub const NIGHT: Color = rgb(0x231a47);
/// Panels and raised surfaces.
pub const PLUM: Color = rgb(0x392b6b);
/// Borders, grid lines and machinery.
pub const VIOLET: Color = rgb(0x6650a8);
/// Secondary text.
pub const MIST: Color = rgb(0xb7abe0);
/// Text, and the hero.
pub const CREAM: Color = rgb(0xfff5e4);
/// Low sunlight.
pub const PEACH: Color = rgb(0xffb48c);
/// Blossom and keywords.
pub const ROSE: Color = rgb(0xf27bb0);
/// Danger.
pub const CORAL: Color = rgb(0xff5d62);
/// Rewards and the selected item.
pub const GOLD: Color = rgb(0xffd15c);
/// Grass, and whatever is safe to stand on.
pub const MINT: Color = rgb(0x5fe3b4);
/// Paths, curves and cold light.
pub const SKY: Color = rgb(0x6ec8ff);
