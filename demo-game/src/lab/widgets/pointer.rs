//! What the hand is doing.

use easing_core::Follower;
use macroquad::prelude::{Vec2, vec2};

use crate::kit::{Input, keys};
use crate::lab::motion::SNAP;

/// The thing that the left button has hold of.
#[derive(Debug)]
pub struct Grip<T>(Option<T>);

impl<T: Copy> Grip<T> {
    pub const EMPTY: Self = Self(None);

    /// What is held in this frame, which includes the frame that lets go. `pick` says what a click
    /// takes hold of.
    pub fn update(&mut self, input: &Input, pick: impl FnOnce(Vec2) -> Option<T>) -> Option<T> {
        let held = input.click.map_or(self.0, pick);
        self.0 = held.filter(|_| input.dragging);
        held
    }

    /// What is still held.
    pub fn held(&self) -> Option<T> {
        self.0
    }
}

/// Rises to 1 while the pointer is on something, and sinks to 0 after.
#[derive(Clone, Debug)]
pub struct Hover(Follower<f32>);

impl Hover {
    pub fn new() -> Self {
        Self(Follower::new(0.0, SNAP))
    }

    pub fn update(&mut self, dt: f32, is_on: bool) {
        self.0.set_target(f32::from(is_on));
        self.0.update(dt);
    }

    pub fn value(&self) -> f32 {
        self.0.value()
    }
}

/// The direction of each steering key that went down.
pub fn arrows(input: &Input) -> impl Iterator<Item = Vec2> {
    input.keys_pressed.iter().filter_map(|key| match key {
        _ if keys::LEFT.contains(key) => Some(vec2(-1.0, 0.0)),
        _ if keys::RIGHT.contains(key) => Some(vec2(1.0, 0.0)),
        _ if keys::UP.contains(key) => Some(vec2(0.0, -1.0)),
        _ if keys::DOWN.contains(key) => Some(vec2(0.0, 1.0)),
        _ => None,
    })
}
