//! A lift with three states, as a graph and as a `match`.

use std::hint::black_box;

use easing_core::tween;

use super::OURS;
use super::moves::{Pose, posed};
use crate::race::{ITEMS, Race, shuffled};

pub const NAME: &str = "graph";
pub const PEER: &str = "a `match` by hand";

tween! {
    graph Lift(top: f32) for Pose;
    state Rising { x: 0 -> top over 2s quad_out then go Waiting }
    state Waiting { x = top then wait 1s then go Falling }
    state Falling { x: top -> 0 over 1s cubic_in then go Rising }
}

struct PlainLift {
    top: f32,
    state: LiftState,
    time: f32,
}

impl PlainLift {
    fn new(top: f32) -> Self {
        Self {
            top,
            state: LiftState::Rising,
            time: 0.0,
        }
    }

    #[inline]
    fn update(&mut self, dt: f32, pose: &mut Pose) {
        self.time += dt;
        loop {
            let t = self.time;
            let (length, next) = match self.state {
                LiftState::Rising if t < 2.0 => break pose.x = self.top * t * (1.0 - t / 4.0),
                LiftState::Waiting if t < 1.0 => break pose.x = self.top,
                LiftState::Falling if t < 1.0 => break pose.x = self.top * (1.0 - t * t * t),
                LiftState::Rising => (2.0, LiftState::Waiting),
                LiftState::Waiting => (1.0, LiftState::Falling),
                LiftState::Falling => (1.0, LiftState::Rising),
            };
            (self.time, self.state) = (t - length, next);
        }
    }
}

/// The two types have the same methods.
macro_rules! lifts {
    ($lift:ident) => {{
        let lifts = shuffled(ITEMS).into_iter().map(|unit| {
            let mut lift = $lift::new(black_box(100.0));
            lift.update(4.0 * unit, &mut Pose::default());
            lift
        });
        posed(lifts, |lift, dt, pose| lift.update(dt, pose))
    }};
}

pub fn race() -> Race {
    Race::new(NAME, 1e-3)
        .enter(PEER, || lifts!(PlainLift))
        .enter(OURS, || lifts!(Lift))
}
