use easing_core::{Time, Timeline};
use glam::Vec2;

use super::Shot;
use super::motion::Sway;
use super::theme::Theme;
use crate::aabb::Aabb;
use crate::rules::{Stepped, World};

/// All that is needed to draw one frame of a world.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub world: &'a World,
    pub theme: &'a Theme,
    pub shot: Shot,
    /// How far the frame is from the last step but one to the last.
    pub blend: f32,
    /// The time for which the level has been on show.
    pub clock: Time,
}

impl Scene<'_> {
    /// Where something is in this frame.
    pub fn at(&self, position: Stepped) -> Vec2 {
        position.at(self.blend)
    }

    /// Whether anything within `reach` of `point` is in the picture.
    pub fn shows(&self, point: Vec2, reach: f32) -> bool {
        self.visible().distance_to(point) < reach
    }

    pub fn visible(&self) -> Aabb {
        self.shot.visible()
    }

    /// Swings between -1 and 1, `hertz` times a second, and `phase` of a swing ahead.
    pub fn sway(&self, hertz: f32, phase: f32) -> f32 {
        Sway::new().sample(Time::from(self.cycle(hertz, phase)))
    }

    /// Rises from 0 to 1 and starts again, `hertz` times a second.
    pub fn cycle(&self, hertz: f32, phase: f32) -> f32 {
        (self.clock.as_secs_f64() * f64::from(hertz) + f64::from(phase)).rem_euclid(1.0) as f32
    }
}

/// A number from 0 to 1 that looks random, and is always the same for the same `a` and `b`.
pub fn scatter(a: i32, b: i32) -> f32 {
    let mut bits =
        (a as u32).wrapping_mul(0x9e37_79b1) ^ (b as u32).wrapping_add(7).wrapping_mul(0x85eb_ca6b);
    for _ in 0..2 {
        bits = (bits ^ bits >> 15).wrapping_mul(0x2c1b_3c6d);
    }
    (bits >> 8) as f32 / (1 << 24) as f32
}
