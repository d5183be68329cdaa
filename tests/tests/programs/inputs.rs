//! What a generated program leaves to run time.

use std::sync::LazyLock;
use std::time::Duration;

use easing_core::{Ease, MotionPath, Spline, Time};
use easing_tests::Rng;
use glam_034::Vec2;

use crate::generator::syntax::{SLOTS, TIME_TYPES};
use crate::stage::Stage;

/// Each path has two straight legs and a whole length.
pub const PATHS: [[[f32; 2]; 3]; SLOTS] = [
    [[1.0, 2.0], [4.0, 2.0], [4.0, 7.0]],
    [[0.0, 0.0], [0.0, -1.0], [-3.0, -1.0]],
];

#[derive(Debug)]
pub struct Inputs {
    /// The values of every channel, for each slot.
    pub stages: [Stage; SLOTS],
    pub seconds: [f64; TIME_TYPES.len()],
    pub counts: [i32; SLOTS],
    pub speeds: [f32; SLOTS],
    pub power: f32,
    /// Whether the chosen `Ease` is `quad_out` or `cubic_in`.
    pub quad_out: bool,
}

impl Inputs {
    /// Times and speeds that make a step endless are left out if `finite`.
    pub fn random(rng: &mut Rng, finite: bool) -> Self {
        let (forever, still) = if finite {
            (2.0, 1.0)
        } else {
            (f64::INFINITY, 0.0)
        };
        let times = [
            0.0,
            0.0,
            0.25,
            0.25,
            0.5,
            0.5,
            0.75,
            1.0,
            1.0,
            0.1,
            -0.5,
            f64::NAN,
            forever,
        ];
        let speeds = [
            2.0,
            4.0,
            4.0,
            8.0,
            16.0,
            -4.0,
            f32::NAN,
            f32::INFINITY,
            still,
        ];
        let mut seconds = TIME_TYPES.map(|_| rng.choice(times).unwrap());
        // A `Duration` is never negative.
        seconds[3] = seconds[3].max(0.0);
        Self {
            stages: [(); SLOTS].map(|()| Stage::filled_with(|| rng.i16(-8..=8))),
            seconds,
            counts: [(); SLOTS].map(|()| rng.i32(-1..=4)),
            speeds: [(); SLOTS].map(|()| rng.choice(speeds).unwrap()),
            power: rng.choice([1.0, 2.5, 4.0]).unwrap(),
            quad_out: rng.bool(),
        }
    }

    pub fn time_as_f32(&self) -> f32 {
        self.seconds[0] as f32
    }

    pub fn time_as_f64(&self) -> f64 {
        self.seconds[1]
    }

    pub fn time_as_time(&self) -> Time {
        self.seconds[2].into()
    }

    pub fn time_as_duration(&self) -> Duration {
        Duration::try_from_secs_f64(self.seconds[3]).unwrap_or(Duration::MAX)
    }

    pub fn chosen(&self) -> Ease {
        let name = if self.quad_out {
            "quad_out"
        } else {
            "cubic_in"
        };
        name.parse().unwrap()
    }

    pub fn path(&self, slot: usize) -> &'static MotionPath<Vec2> {
        static BUILT: LazyLock<[MotionPath<Vec2>; SLOTS]> = LazyLock::new(|| {
            PATHS.map(|points| MotionPath::new(Spline::linear(&points.map(Vec2::from)).unwrap()))
        });
        &BUILT[slot]
    }
}
