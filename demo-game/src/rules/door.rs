use glam::Vec2;

use super::STEP;
use super::event::{Event, Events};
use super::motion::{DoorParts, Gate, GateState};
use crate::aabb::Aabb;
use crate::level::DoorPlan;

/// A door that waits for its key.
#[derive(Clone, Debug)]
pub struct Door {
    /// The doorway.
    pub frame: Aabb,
    /// Where the key lies, or where it was taken; `None` while the boss holds it.
    pub key: Option<Vec2>,
    /// The graph that opens it.
    pub gate: Gate,
    /// What the graph moves.
    pub parts: DoorParts,
}

impl Door {
    pub(super) fn new(plan: &DoorPlan) -> Self {
        let lock = plan.frame.center();
        Self {
            frame: plan.frame,
            key: plan.key,
            gate: Gate::new(plan.frame.size().y - 0.2),
            parts: DoorParts {
                lock,
                key: plan.key.unwrap_or(lock),
                turn: 0.0,
                size: 1.0,
            },
        }
    }

    /// Whether it still waits for its key.
    pub fn is_locked(&self) -> bool {
        self.gate.state() == GateState::Locked
    }

    /// Whether it blocks the way.
    pub fn is_shut(&self) -> bool {
        self.gate.state() != GateState::Open
    }

    /// Sends the key on its way. One that the boss held starts from `key`.
    pub(super) fn unlock(&mut self, key: Vec2) {
        if self.key.replace(key).is_none() {
            self.parts.key = key;
        }
        self.gate.go(GateState::Unlocking);
    }

    pub(super) fn step(&mut self, events: &mut Events) {
        self.gate.update(STEP, &mut self.parts);
        events.extend(
            self.gate
                .events()
                .map(|latch| (Event::Door(latch), self.frame.center())),
        );
    }
}
