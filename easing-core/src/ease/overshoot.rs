//! The adjustable forms of `back`, `elastic` and `bounce`.

use core::fmt;

use super::direction::Direction;
use super::kernels::single::{back, const_sqrt, cos_pi, sin_pi};
use super::parameter::{AMPLITUDE, BOUNCES, OVERSHOOT, PERIOD, RESTITUTION};
use super::{Easing, Exponential, exponential};

/// [`back_in`](super::back_in) with a chosen overshoot.
///
/// `overshoot` is from 0 to 100. 0 draws back not at all, 1.70158 by 10% and 3 by 25%. NaN counts
/// as 1.70158.
///
/// ```text
/// t²((s + 1)t − s), s = overshoot
/// ```
#[doc = plot!(back_in_with)]
#[must_use]
pub const fn back_in_with(overshoot: f32) -> Back {
    Back::new(Direction::In, overshoot)
}

/// [`back_in_with`] at the end of the motion.
///
/// ```text
/// 1 − f(1 − t), where f is back_in_with
/// ```
#[doc = plot!(back_out_with)]
#[must_use]
pub const fn back_out_with(overshoot: f32) -> Back {
    Back::new(Direction::Out, overshoot)
}

/// [`back_in_with`] at both ends of the motion. As in Penner's form, `overshoot` is scaled so that
/// 1.70158 still goes 10% too far.
///
/// ```text
/// f(2t) / 2 below ½, then 1 − f(2 − 2t) / 2, where f is back_in_with(1.525 × overshoot)
/// ```
#[doc = plot!(back_in_out_with)]
#[must_use]
pub const fn back_in_out_with(overshoot: f32) -> Back {
    Back::new(Direction::InOut, overshoot)
}

/// The curve of [`back_in_with`], [`back_out_with`] and [`back_in_out_with`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Back {
    direction: Direction,
    overshoot: f32,
}

impl Back {
    pub(super) const fn new(direction: Direction, overshoot: f32) -> Self {
        let overshoot = OVERSHOOT.nearest(overshoot);
        Self {
            direction,
            overshoot,
        }
    }
}

impl Easing for Back {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let scale = match self.direction {
            Direction::InOut => 1.525,
            Direction::In | Direction::Out => 1.0,
        };
        let (t, fold) = self.direction.fold(t);
        fold.undo(back(t, self.overshoot * scale))
    }
}

impl fmt::Display for Back {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "back_{}_with({:?})", self.direction, self.overshoot)
    }
}

/// [`elastic_in`](super::elastic_in) with a chosen amplitude and period, and no jump.
///
/// `amplitude` is from 1 to 100, and NaN counts as 1. `period` is the part of the duration that
/// one swing takes, from 0.01 to 100, and NaN counts as 0.3.
///
/// ```text
/// (2^(10t) − 1)/1023 × amplitude × sin(2π(t − 1)/period + asin(1/amplitude))
/// ```
#[doc = plot!(elastic_in_with)]
#[must_use]
pub const fn elastic_in_with(amplitude: f32, period: f32) -> Elastic {
    Elastic::new(Direction::In, amplitude, period)
}

/// [`elastic_in_with`] at the end of the motion.
///
/// ```text
/// 1 − f(1 − t), where f is elastic_in_with
/// ```
#[doc = plot!(elastic_out_with)]
#[must_use]
pub const fn elastic_out_with(amplitude: f32, period: f32) -> Elastic {
    Elastic::new(Direction::Out, amplitude, period)
}

/// [`elastic_in_with`] at both ends of the motion.
///
/// ```text
/// f(2t) / 2 below ½, then 1 − f(2 − 2t) / 2, where f is elastic_in_with
/// ```
#[doc = plot!(elastic_in_out_with)]
#[must_use]
pub const fn elastic_in_out_with(amplitude: f32, period: f32) -> Elastic {
    Elastic::new(Direction::InOut, amplitude, period)
}

/// The curve of [`elastic_in_with`], [`elastic_out_with`] and [`elastic_in_out_with`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Elastic {
    direction: Direction,
    amplitude: f32,
    period: f32,
    /// The wave is `cos + lean × sin`, which is exactly 1 at the end for any amplitude.
    lean: f32,
}

impl Elastic {
    pub(super) const fn new(direction: Direction, amplitude: f32, period: f32) -> Self {
        let amplitude = AMPLITUDE.nearest(amplitude);
        Self {
            direction,
            amplitude,
            period: PERIOD.nearest(period),
            lean: const_sqrt((amplitude - 1.0) * (amplitude + 1.0)),
        }
    }
}

impl Easing for Elastic {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        const ENVELOPE: Exponential = exponential(10.0);
        let (t, fold) = self.direction.fold(t);
        let angle = (t - 1.0) * (2.0 / self.period);
        fold.undo(ENVELOPE.at(t) * (cos_pi(angle) + self.lean * sin_pi(angle)))
    }
}

impl fmt::Display for Elastic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            direction,
            amplitude,
            period,
            ..
        } = self;
        write!(f, "elastic_{direction}_with({amplitude:?}, {period:?})")
    }
}

/// [`bounce_out_with`] at the start of the motion.
///
/// ```text
/// 1 − f(1 − t), where f is bounce_out_with
/// ```
#[doc = plot!(bounce_in_with)]
#[must_use]
pub const fn bounce_in_with(count: u32, restitution: f32) -> Bounce {
    Bounce::new(Direction::In, count, restitution)
}

/// Falls to the end and bounces `count` times, keeping `restitution` of its speed each time.
///
/// `count` is at most 100. `restitution` is from 0 to 1, and NaN counts as 0.5. With 3 and 0.5
/// this is [`bounce_out`](super::bounce_out).
///
/// ```text
/// x² up to x = 1, then arcs 1 − r²ⁱ + (x − middle)² of width 2rⁱ for i = 1 to count,
/// where r = restitution and x = t × the total width
/// ```
#[doc = plot!(bounce_out_with)]
#[must_use]
pub const fn bounce_out_with(count: u32, restitution: f32) -> Bounce {
    Bounce::new(Direction::Out, count, restitution)
}

/// [`bounce_in_with`] at both ends of the motion.
///
/// ```text
/// f(2t) / 2 below ½, then 1 − f(2 − 2t) / 2, where f is bounce_in_with
/// ```
#[doc = plot!(bounce_in_out_with)]
#[must_use]
pub const fn bounce_in_out_with(count: u32, restitution: f32) -> Bounce {
    Bounce::new(Direction::InOut, count, restitution)
}

/// The curve of [`bounce_in_with`], [`bounce_out_with`] and [`bounce_in_out_with`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounce {
    direction: Direction,
    count: u32,
    restitution: f32,
    /// When the last bounce ends, if the first fall takes 1.
    total: f32,
}

impl Bounce {
    pub(super) const fn new(direction: Direction, count: u32, restitution: f32) -> Self {
        let mut bounce = Self {
            direction,
            count: BOUNCES.nearest_count(count),
            restitution: RESTITUTION.nearest(restitution),
            total: 0.0,
        };
        bounce.total = bounce.flight(f32::INFINITY).1;
        bounce
    }

    /// When the flight that is under way at `time` leaves the ground, and when it lands.
    #[inline(always)]
    const fn flight(&self, time: f32) -> (f32, f32) {
        let (mut start, mut end, mut length) = (-1.0, 1.0, 2.0);
        let mut left = self.count;
        while left > 0 && end < time {
            length *= self.restitution;
            (start, end) = (end, end + length);
            left -= 1;
        }
        (start, end)
    }
}

impl Easing for Bounce {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let (t, fold) = self.direction.fold(t);
        let time = (1.0 - t) * self.total;
        let (start, end) = self.flight(time);
        fold.undo((time - start) * (end - time))
    }
}

impl fmt::Display for Bounce {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            direction,
            count,
            restitution,
            ..
        } = self;
        write!(f, "bounce_{direction}_with({count}, {restitution:?})")
    }
}
