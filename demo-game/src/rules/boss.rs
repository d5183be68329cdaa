use easing_core::{Follower, Spring, Tween};
use glam::{Vec2, vec2};

use super::event::{Event, Events};
use super::motion::{Downfall, King, KingState, Shockwave};
use super::{Hero, STEP, Stepped};
use crate::aabb::Aabb;
use crate::level::Route;

/// How far to the side of its path the hero wakes it, and a shockwave rolls.
const MARGIN: f32 = 3.0;

/// Sparks that roll along the floor.
#[derive(Clone, Debug)]
pub struct Wave {
    /// The point of the floor under it.
    pub foot: Stepped,
    /// The tween.
    pub roll: Tween<Shockwave>,
}

/// The Crusher King, who can be stomped only while he is dazed.
#[derive(Clone, Debug)]
pub struct Boss {
    /// The path on which he prowls.
    pub route: Route,
    /// The height of his floor.
    pub floor: f32,
    /// His middle.
    pub center: Stepped,
    /// His phases.
    pub phases: Tween<King>,
    /// How many more stomps he can take.
    pub health: u32,
    /// His end, once it has begun.
    pub downfall: Option<Tween<Downfall>>,
    /// The shockwaves to his left and right.
    pub waves: [Option<Wave>; 2],
    aim: Follower<f32>,
    /// The leftmost and rightmost points of his path.
    range: (f32, f32),
}

impl Boss {
    /// His width and height.
    pub const SIZE: Vec2 = vec2(3.4, 2.4);
    /// The stomps that it takes to beat him.
    pub const HEALTH: u32 = 3;

    pub(super) fn new((route, floor): &(Route, f32)) -> Self {
        let home = route.origin + route.curve.path.position_at(0.0);
        let xs = route
            .curve
            .points
            .iter()
            .map(|point| route.origin.x + point.x);
        Self {
            route: route.clone(),
            floor: *floor,
            center: Stepped::new(home),
            phases: King::new(route.curve.path.clone()).play(),
            health: Self::HEALTH,
            downfall: None,
            waves: [None, None],
            aim: Follower::new(home.x, Spring::from_duration(0.5, 0.0)),
            range: xs.fold((home.x, home.x), |(low, high), x| (low.min(x), high.max(x))),
        }
    }

    /// The space that he fills.
    pub fn bounds(&self) -> Aabb {
        Aabb::new(self.center.now - Self::SIZE / 2.0, Self::SIZE)
    }

    /// Whether he is in `state`, and not yet beaten.
    pub fn is(&self, state: KingState) -> bool {
        self.health > 0 && self.phases.state() == Some(state)
    }

    /// Whether he has burst.
    pub fn is_gone(&self) -> bool {
        self.downfall.as_ref().is_some_and(Tween::is_finished)
    }

    pub(super) fn step(&mut self, hero: Vec2, events: &mut Events) {
        for slot in &mut self.waves {
            if let Some(wave) = slot {
                wave.roll.update(STEP);
                wave.foot.step_to(vec2(wave.roll.value().x, self.floor));
            }
            slot.take_if(|wave| wave.roll.is_finished());
        }
        if let Some(downfall) = &mut self.downfall {
            downfall.update(STEP);
            events.extend(
                downfall
                    .just_finished()
                    .then_some((Event::BossBeaten, self.center.now)),
            );
            return self.center.hold();
        }

        let (left, right) = (self.range.0 - MARGIN, self.range.1 + MARGIN);
        if self.is(KingState::Asleep) && (left..right).contains(&hero.x) {
            self.phases.resume();
        }
        if self.is(KingState::Prowling) || self.is(KingState::Hunting) {
            self.aim
                .set_target(hero.x.clamp(self.range.0, self.range.1));
        }
        self.aim.update(STEP);
        self.phases.update(STEP);

        let value = self.phases.value();
        let (prowl, ground) = (
            self.route.origin + value.pos,
            vec2(self.aim.value(), self.floor),
        );
        let landed = ground - vec2(0.0, Self::SIZE.y / 2.0);
        self.center
            .step_to(prowl + (landed - prowl) * vec2(value.hunt, value.drop));
        for impact in self.phases.events() {
            events.push((Event::Impact(impact, Self::SIZE.x), ground));
            // He makes waves once he is angry.
            if self.health < Self::HEALTH {
                self.waves = [(-1.0, left), (1.0, right)].map(|(side, end)| {
                    let start = ground + vec2(side * Self::SIZE.x / 2.0, 0.0);
                    Some(Wave {
                        foot: Stepped::new(start),
                        roll: Shockwave::new(start.x, end).play(),
                    })
                });
            }
        }
    }

    pub(super) fn hold(&mut self) {
        self.center.hold();
        self.waves
            .iter_mut()
            .flatten()
            .for_each(|wave| wave.foot.hold());
    }

    /// Is stomped by the hero, or else returns whether he has hurt him.
    pub(super) fn meet(&mut self, hero: &mut Hero, events: &mut Events) -> bool {
        if self.health == 0 {
            return false;
        }
        let (bounds, body) = (self.bounds(), hero.bounds());
        let is_from_above = hero.velocity.y > 0.0 && hero.feet.before.y < bounds.min.y + 0.5;
        if self.is(KingState::Dazed) && is_from_above && body.overlaps(bounds) {
            hero.rebound();
            events.push((Event::BossHurt, hero.feet.now));
            self.health -= 1;
            self.phases.go(KingState::Rising);
            self.phases
                .set_speed(1.0 + 0.15 * (Self::HEALTH - self.health) as f32);
            if self.health == 0 {
                (self.downfall, self.waves) = (Some(Downfall::new().play()), [None, None]);
            }
        }
        let is_harmless = [KingState::Asleep, KingState::Dazed, KingState::Rising]
            .iter()
            .any(|&state| self.is(state));
        let mut waves = self.waves.iter().flatten();
        waves.any(|wave| {
            body.distance_to(wave.foot.now - vec2(0.0, 0.3)) < 0.3 * wave.roll.value().size
        }) || self.health > 0 && !is_harmless && body.overlaps(bounds.grown(-0.2))
    }
}
