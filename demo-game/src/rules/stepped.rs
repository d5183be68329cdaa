use glam::Vec2;

/// A position at the last two steps, so that a frame that falls between them can be drawn there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stepped {
    /// The position a step ago.
    pub before: Vec2,
    /// The position now.
    pub now: Vec2,
}

impl Stepped {
    /// A position that has not moved.
    pub fn new(position: Vec2) -> Self {
        Self {
            before: position,
            now: position,
        }
    }

    /// Takes a step to `position`.
    pub fn step_to(&mut self, position: Vec2) {
        *self = Self {
            before: self.now,
            now: position,
        };
    }

    /// Takes a step without moving.
    pub fn hold(&mut self) {
        self.before = self.now;
    }

    /// How far the last step went.
    pub fn delta(self) -> Vec2 {
        self.now - self.before
    }

    /// The position at `blend`: 0 for a step ago, 1 for now.
    pub fn at(self, blend: f32) -> Vec2 {
        self.before.lerp(self.now, blend)
    }
}
