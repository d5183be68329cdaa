//! Axis-aligned boxes, in tiles, with y pointing down.

use glam::{Vec2, vec2};

/// Boxes that overlap by less than this only touch. It absorbs rounding error.
pub const SKIN: f32 = 1.0 / 512.0;

/// A box from its top left corner `min` to its bottom right corner `max`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Aabb {
    /// The top left corner.
    pub min: Vec2,
    /// The bottom right corner.
    pub max: Vec2,
}

impl Aabb {
    /// The box of `size` whose top left corner is `min`.
    pub fn new(min: Vec2, size: Vec2) -> Self {
        Self {
            min,
            max: min + size,
        }
    }

    /// The box of `size` that stands on the point `feet`.
    pub fn standing(feet: Vec2, size: Vec2) -> Self {
        Self {
            min: feet - vec2(size.x / 2.0, size.y),
            max: feet + vec2(size.x / 2.0, 0.0),
        }
    }

    /// Its width and height.
    pub fn size(self) -> Vec2 {
        self.max - self.min
    }

    /// Its middle.
    pub fn center(self) -> Vec2 {
        (self.min + self.max) / 2.0
    }

    /// The same box, moved.
    pub fn moved(self, by: Vec2) -> Self {
        Self {
            min: self.min + by,
            max: self.max + by,
        }
    }

    /// The same box, larger by `margin` on every side.
    pub fn grown(self, margin: f32) -> Self {
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }

    /// The smallest box that holds both.
    pub fn union(self, other: Self) -> Self {
        Self {
            min: self.min.min(other.min),
            max: self.max.max(other.max),
        }
    }

    /// Whether the two overlap along `axis`: 0 for x, 1 for y.
    pub fn overlaps_along(self, other: Self, axis: usize) -> bool {
        self.min[axis] + SKIN < other.max[axis] && other.min[axis] + SKIN < self.max[axis]
    }

    /// Whether the two overlap, and do not merely touch.
    pub fn overlaps(self, other: Self) -> bool {
        self.overlaps_along(other, 0) && self.overlaps_along(other, 1)
    }

    /// The distance from the box to `point`, which is 0 inside it.
    pub fn distance_to(self, point: Vec2) -> f32 {
        point.distance(point.max(self.min).min(self.max))
    }
}
