//! What a script can move.

use easing_core::Channels;
use macroquad::prelude::{Color, Vec2, vec2};

/// The target of every script. Its units are the view's, from the middle of the ground, with y
/// pointing down.
#[derive(Channels, Clone, Debug, PartialEq)]
pub struct Figure {
    /// Where its feet are.
    pub pos: Vec2,
    pub scale: Vec2,
    /// In radians, and not an `Angle`, so that `360deg` is a whole turn.
    pub angle: f32,
    pub color: Color,
    pub alpha: f32,
    /// The sizes of the sparks round it.
    pub sparks: [f32; 6],
    /// Something to aim at, which the user can drag.
    pub star: Vec2,
}

impl Figure {
    pub const START: Self = Self {
        pos: vec2(0.0, 0.0),
        scale: vec2(1.0, 1.0),
        angle: 0.0,
        color: Color::from_hex(0x5fe3b4),
        alpha: 1.0,
        sparks: [0.0; 6],
        star: vec2(130.0, -190.0),
    };

    /// Rust that defines this type, and makes `figure` a [`START`](Self::START) with its star at `star`.
    pub fn source(star: Vec2) -> String {
        let Vec2 { x, y } = star;
        format!(
            "use macroquad::prelude::{{Color, Vec2, vec2}};\n\
             struct Figure {{ pos: Vec2, scale: Vec2, angle: f32, color: Color,\n    \
                 alpha: f32, sparks: [f32; 6], star: Vec2 }}\n\
             let mut figure = Figure {{ pos: Vec2::ZERO, scale: Vec2::ONE, angle: 0.0,\n    \
                 color: Color::from_hex(0x5fe3b4), alpha: 1.0, sparks: [0.0; 6],\n    \
                 star: vec2({x:?}, {y:?}) }};"
        )
    }
}

/// The type of a channel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Number,
    Vector,
    Color,
    Array,
}

impl Shape {
    /// That of a field, or of a part such as `pos.x`.
    pub fn of(path: &str) -> Self {
        match path {
            "pos" | "scale" | "star" => Self::Vector,
            "color" => Self::Color,
            "sparks" => Self::Array,
            _ => Self::Number,
        }
    }
}
