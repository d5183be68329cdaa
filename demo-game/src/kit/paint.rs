use macroquad::color::Color;

/// Ways to derive a colour from one in the palette.
pub trait Tint {
    /// The colour with its opacity multiplied by `alpha`.
    fn fade(self, alpha: f32) -> Color;

    /// The colour `t` of the way to `other`, with `t` clamped to [0, 1].
    fn mix(self, other: Color, t: f32) -> Color;
}

impl Tint for Color {
    fn fade(self, alpha: f32) -> Color {
        Color::new(self.r, self.g, self.b, self.a * alpha.clamp(0.0, 1.0))
    }

    fn mix(self, other: Color, t: f32) -> Color {
        Color::from_vec(self.to_vec().lerp(other.to_vec(), t.clamp(0.0, 1.0)))
    }
}

/// What a shape is filled with. A plain [`Color`] converts to one.
#[derive(Clone, Copy, Debug)]
pub enum Paint {
    /// One colour.
    Solid(Color),
    /// A gradient between two heights, each given with its colour.
    Vertical((f32, Color), (f32, Color)),
}

impl Paint {
    pub(super) fn at(&self, y: f32) -> Color {
        match *self {
            Self::Solid(color) => color,
            Self::Vertical((y0, from), (y1, to)) => from.mix(to, (y - y0) / (y1 - y0)),
        }
    }
}

impl From<Color> for Paint {
    fn from(color: Color) -> Self {
        Self::Solid(color)
    }
}
