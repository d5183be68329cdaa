use easing_core::Tween;
use glam::Vec2;

use super::STEP;
use super::motion::{Circuit, Patrol};
use crate::level::Route;

/// The tween that moves a [`Traveller`].
#[derive(Clone, Debug)]
pub enum Trip {
    /// To and fro.
    Patrol(Tween<Patrol>),
    /// Round and round.
    Circuit(Tween<Circuit>),
}

/// A point that follows a route.
#[derive(Clone, Debug)]
pub struct Traveller {
    /// The route.
    pub route: Route,
    /// The tween.
    pub trip: Trip,
}

impl Traveller {
    /// A traveller that waits for twice `rest` seconds at each end of an open path.
    pub(super) fn new(route: &Route, rest: f32) -> Self {
        let (path, ease) = (route.curve.path.clone(), route.ease.clone());
        let mut trip = if route.curve.is_closed() {
            Trip::Circuit(Circuit::new(path, route.speed, ease).play())
        } else {
            Trip::Patrol(Patrol::new(path, route.speed, ease, rest).play())
        };
        match &mut trip {
            Trip::Patrol(tween) => tween.seek(route.offset),
            Trip::Circuit(tween) => tween.seek(route.offset),
        }
        Self {
            route: route.clone(),
            trip,
        }
    }

    pub(super) fn step(&mut self) {
        match &mut self.trip {
            Trip::Patrol(tween) => tween.update(STEP),
            Trip::Circuit(tween) => tween.update(STEP),
        }
    }

    /// Where it is, and the direction in which it is going.
    pub fn pose(&self) -> (Vec2, Vec2) {
        let (pos, dir) = match &self.trip {
            Trip::Patrol(tween) => {
                let value = tween.value();
                (value.pos, value.dir)
            }
            Trip::Circuit(tween) => {
                let value = tween.value();
                (value.pos, value.dir)
            }
        };
        (self.route.origin + pos, dir)
    }
}
