use easing_core::{Follower, Spring, Tween};
use glam::{Vec2, vec2};

use super::event::{Event, Events};
use super::motion::{Crusher, Lift};
use super::{STEP, Stepped, Traveller};
use crate::aabb::Aabb;
use crate::level::{CrusherPlan, LiftPlan, Route};

const DECK_THICKNESS: f32 = 0.4;
/// How far a lift sinks under the hero's weight.
const SAG: f32 = 0.4;
const SUSPENSION: Spring = Spring::from_duration(0.55, 0.65);

/// What moves a platform.
#[derive(Clone, Debug)]
pub enum Drive {
    /// A crusher, which is solid from every side.
    Crusher(Tween<Crusher>, CrusherPlan),
    /// A lift, and how far it sags.
    Lift(Tween<Lift>, Follower<f32>, LiftPlan),
    /// A platform on a path.
    Ferry(Traveller),
}

/// Something that moves and carries the hero.
#[derive(Clone, Debug)]
pub struct Platform {
    /// What moves it.
    pub drive: Drive,
    /// The middle of its top.
    pub top: Stepped,
    /// Its width and height.
    pub size: Vec2,
}

impl Platform {
    pub(super) fn crusher(plan: &CrusherPlan) -> Self {
        let mut cycle = Crusher::new(plan.block.min.y, plan.block.min.y + plan.drop).play();
        cycle.seek(plan.offset);
        Self::new(Drive::Crusher(cycle, *plan), plan.block.size())
    }

    pub(super) fn lift(plan: &LiftPlan) -> Self {
        let mut cycle = Lift::new(
            plan.at.y,
            plan.at.y - plan.rise,
            plan.seconds,
            plan.ease.clone(),
        )
        .play();
        cycle.seek(plan.offset);
        let drive = Drive::Lift(cycle, Follower::new(0.0, SUSPENSION), plan.clone());
        Self::new(drive, vec2(plan.width, DECK_THICKNESS))
    }

    pub(super) fn ferry((route, width): &(Route, f32)) -> Self {
        Self::new(
            Drive::Ferry(Traveller::new(route, 0.5)),
            vec2(*width, DECK_THICKNESS),
        )
    }

    fn new(drive: Drive, size: Vec2) -> Self {
        Self {
            top: Stepped::new(drive.top()),
            drive,
            size,
        }
    }

    /// The space that it fills when its top is at `top`.
    pub fn bounds_at(&self, top: Vec2) -> Aabb {
        Aabb::new(top - vec2(self.size.x / 2.0, 0.0), self.size)
    }

    /// The space that it fills.
    pub fn bounds(&self) -> Aabb {
        self.bounds_at(self.top.now)
    }

    /// Whether it blocks the hero from every side, and not only from above.
    pub fn is_solid(&self) -> bool {
        matches!(self.drive, Drive::Crusher(..))
    }

    pub(super) fn step(&mut self, is_loaded: bool, events: &mut Events) {
        match &mut self.drive {
            Drive::Crusher(cycle, plan) => {
                cycle.update(STEP);
                let ground = vec2(plan.block.center().x, plan.block.max.y + plan.drop);
                events.extend(
                    cycle
                        .events()
                        .map(|impact| (Event::Impact(impact, self.size.x), ground)),
                );
            }
            Drive::Lift(cycle, sag, _) => {
                cycle.update(STEP);
                sag.set_target(if is_loaded { SAG } else { 0.0 });
                sag.update(STEP);
            }
            Drive::Ferry(traveller) => traveller.step(),
        }
        self.top.step_to(self.drive.top());
    }

    /// Takes the blow of the hero landing at `speed`.
    pub(super) fn land(&mut self, speed: f32) {
        if let Drive::Lift(_, sag, _) = &mut self.drive {
            sag.set_velocity(sag.velocity() + 0.3 * speed);
        }
    }
}

impl Drive {
    fn top(&self) -> Vec2 {
        match self {
            Self::Crusher(cycle, plan) => vec2(plan.block.center().x, cycle.value().y),
            Self::Lift(cycle, sag, plan) => {
                // A level chooses the easing, and some can overshoot by any amount.
                let y = cycle
                    .value()
                    .y
                    .max(plan.at.y - 2.0 * plan.rise)
                    .min(plan.at.y + plan.rise);
                vec2(plan.at.x, y + sag.value())
            }
            Self::Ferry(traveller) => traveller.pose().0,
        }
    }
}
