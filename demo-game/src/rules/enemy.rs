use std::array;

use easing_core::Tween;
use glam::Vec2;

use super::event::{Event, Events};
use super::motion::{Chain, ChainValue, LINKS, Life, LifeState};
use super::{Hero, STEP, Stepped, Traveller};
use crate::level::{Route, SplineKind};

/// A stomp reaches further than a bite, so that a near thing goes the player's way.
const STOMP_REACH: f32 = 0.6;
const BITE_REACH: f32 = 0.3;
/// The distance between the bodies of a chain.
const LINK_SPACING: f32 = 0.72;

/// What moves an enemy.
#[derive(Clone, Debug)]
pub enum Journey {
    /// One body on a route.
    Alone(Traveller),
    /// A line of bodies on one route.
    Chain(Tween<Chain>, Route),
}

/// A round thing that bites, and can be stomped.
#[derive(Clone, Debug)]
pub struct Body {
    /// Its middle.
    pub center: Stepped,
    /// The direction in which it is going.
    pub heading: Vec2,
    /// Whether it has been stomped.
    pub life: Tween<Life>,
}

/// A creature on a spline.
#[derive(Clone, Debug)]
pub struct Enemy {
    /// What moves it.
    pub journey: Journey,
    bodies: [Body; LINKS],
}

impl Enemy {
    pub(super) fn alone(route: &Route) -> Self {
        Self::new(Journey::Alone(Traveller::new(route, 0.15)))
    }

    pub(super) fn chain(route: &Route) -> Self {
        let mut crawl = Chain::new(
            route.curve.path.clone(),
            route.speed,
            LINK_SPACING / route.speed,
        )
        .play();
        crawl.seek(route.offset);
        Self::new(Journey::Chain(crawl, route.clone()))
    }

    fn new(journey: Journey) -> Self {
        let body = |_| Body {
            center: Stepped::new(Vec2::ZERO),
            heading: Vec2::X,
            life: Life::new().play(),
        };
        let mut enemy = Self {
            journey,
            bodies: array::from_fn(body),
        };
        enemy.place();
        enemy.hold();
        enemy
    }

    /// Its route.
    pub fn route(&self) -> &Route {
        match &self.journey {
            Journey::Alone(traveller) => &traveller.route,
            Journey::Chain(_, route) => route,
        }
    }

    /// Its bodies: one, or the links of a chain.
    pub fn bodies(&self) -> &[Body] {
        &self.bodies[..self.count()]
    }

    /// Whether it hurts even from above.
    pub fn is_spiky(&self) -> bool {
        self.count() == 1 && self.route().curve.kind == SplineKind::Nurbs
    }

    fn count(&self) -> usize {
        if matches!(self.journey, Journey::Chain(..)) {
            LINKS
        } else {
            1
        }
    }

    pub(super) fn step(&mut self) {
        match &mut self.journey {
            Journey::Alone(traveller) => traveller.step(),
            Journey::Chain(crawl, _) => crawl.update(STEP),
        }
        let count = self.count();
        self.bodies[..count]
            .iter_mut()
            .for_each(|body| body.life.update(STEP));
        self.place();
    }

    pub(super) fn hold(&mut self) {
        self.bodies.iter_mut().for_each(|body| body.center.hold());
    }

    fn place(&mut self) {
        match &self.journey {
            Journey::Alone(traveller) => {
                let (position, heading) = traveller.pose();
                self.bodies[0].center.step_to(position);
                self.bodies[0].heading = heading;
            }
            Journey::Chain(crawl, route) => {
                let ChainValue { links, dirs } = crawl.value();
                for (index, body) in self.bodies.iter_mut().enumerate() {
                    body.center.step_to(route.origin + links[index]);
                    body.heading = dirs[index];
                }
            }
        }
    }

    /// Is stomped by the hero, or else returns whether it has bitten him.
    pub(super) fn meet(&mut self, hero: &mut Hero, events: &mut Events) -> bool {
        let (count, is_spiky, bounds) = (self.count(), self.is_spiky(), hero.bounds());
        let (mut is_stomped, mut has_bitten) = (false, false);
        for body in &mut self.bodies[..count] {
            let distance = bounds.distance_to(body.center.now);
            if distance > STOMP_REACH || body.life.state() != Some(LifeState::Alive) {
                continue;
            }
            let is_closing = hero.feet.delta().y > body.center.delta().y;
            if !is_spiky && is_closing && hero.feet.before.y < body.center.before.y + 0.1 {
                body.life.resume();
                events.push((Event::Stomped, body.center.now));
                is_stomped = true;
            } else {
                has_bitten |= distance < BITE_REACH;
            }
        }
        if is_stomped {
            hero.rebound();
        }
        has_bitten && !is_stomped
    }
}
