use easing_core::Tween;
use glam::{Vec2, vec2};

use super::STEP;
use super::event::{Event, Events};
use super::motion::{Gate, GateState};
use crate::aabb::Aabb;
use crate::level::DoorPlan;

/// A door that waits for its key.
#[derive(Clone, Debug)]
pub struct Door {
    /// The doorway.
    pub frame: Aabb,
    /// Where the key lies, or where it was taken; `None` while the boss holds it.
    pub key: Option<Vec2>,
    /// The tween.
    pub gate: Tween<Gate>,
}

impl Door {
    pub(super) fn new(plan: &DoorPlan) -> Self {
        let mut gate = Gate::new().play();
        // Up to the `pause`, so that `resume` works from the first step on.
        gate.update(STEP);
        Self {
            frame: plan.frame,
            key: plan.key,
            gate,
        }
    }

    /// Whether it still waits for its key.
    pub fn is_locked(&self) -> bool {
        self.gate.state() == Some(GateState::Locked)
    }

    /// Whether it blocks the way.
    pub fn is_shut(&self) -> bool {
        !self.gate.is_finished()
    }

    /// Where the key is on its flight, which arches over the straight line to the lock.
    pub fn key_position(&self) -> Option<Vec2> {
        let flight = self.gate.value().flight;
        let arch = vec2(0.0, -8.0 * flight * (1.0 - flight));
        self.key
            .map(|key| key.lerp(self.frame.center(), flight) + arch)
    }

    pub(super) fn step(&mut self, events: &mut Events) {
        self.gate.update(STEP);
        events.extend(
            self.gate
                .events()
                .map(|latch| (Event::Door(latch), self.frame.center())),
        );
    }
}
