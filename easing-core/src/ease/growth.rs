//! Adjustable curves with no swing in them: powers, exponentials and cubics.

use core::fmt;

use super::Easing;
use super::direction::Direction;
use super::kernels::single::{exp2_minus_one, power, unit};
use super::parameter::{COEFFICIENT, POWER, RATE};

/// Any power of `t`: 2 is [`quad_in`](super::quad_in), and 2.5 is between that and the cubic.
///
/// `p` is above 0. NaN counts as 1.
///
/// ```text
/// t^p
/// ```
#[doc = plot!(power_in)]
#[must_use]
pub const fn power_in(p: f32) -> Power {
    Power::new(Direction::In, p)
}

/// [`power_in`] at the end of the motion.
///
/// ```text
/// 1 − (1 − t)^p
/// ```
#[doc = plot!(power_out)]
#[must_use]
pub const fn power_out(p: f32) -> Power {
    Power::new(Direction::Out, p)
}

/// [`power_in`] at both ends of the motion.
///
/// ```text
/// f(2t) / 2 below ½, then 1 − f(2 − 2t) / 2, where f is power_in
/// ```
#[doc = plot!(power_in_out)]
#[must_use]
pub const fn power_in_out(p: f32) -> Power {
    Power::new(Direction::InOut, p)
}

/// The curve of [`power_in`], [`power_out`] and [`power_in_out`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Power {
    direction: Direction,
    p: f32,
}

impl Power {
    pub(super) const fn new(direction: Direction, p: f32) -> Self {
        let p = POWER.nearest(p);
        Self { direction, p }
    }
}

impl Easing for Power {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let (t, fold) = self.direction.fold(t);
        fold.undo(power(t, self.p))
    }
}

impl fmt::Display for Power {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "power_{}({:?})", self.direction, self.p)
    }
}

/// Exponential growth with no jump: eases in if `k` is positive, and out if it is negative.
///
/// `k` is from −100 to 100. 0 and NaN give a straight line, and 10 is close to
/// [`expo_in`](super::expo_in).
///
/// ```text
/// (2^(kt) − 1) / (2^k − 1)
/// ```
#[doc = plot!(exponential)]
#[must_use]
pub const fn exponential(k: f32) -> Exponential {
    let k = RATE.nearest(k);
    // The formula is 0/0 at k = 0. This near to it, the curve is straight to the last bit.
    let rate = if k.abs() < 1e-9 { 1e-9 } else { k };
    let total = exp2_minus_one(rate);
    Exponential { k, rate, total }
}

/// The curve of [`exponential`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Exponential {
    k: f32,
    rate: f32,
    total: f32,
}

impl Easing for Exponential {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        // Adding zero turns −0 into 0.
        exp2_minus_one(self.rate * unit(t)) / self.total + 0.0
    }
}

impl fmt::Display for Exponential {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "exponential({:?})", self.k)
    }
}

/// Any cubic from (0, 0) to (1, 1).
///
/// `a` and `b` are within ±1,000,000. NaN counts as 0.
///
/// ```text
/// at³ + bt² + (1 − a − b)t
/// ```
#[doc = plot!(polynomial)]
#[must_use]
pub const fn polynomial(a: f32, b: f32) -> Polynomial {
    Polynomial {
        a: COEFFICIENT.nearest(a),
        b: COEFFICIENT.nearest(b),
    }
}

/// The curve of [`polynomial`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Polynomial {
    a: f32,
    b: f32,
}

impl Easing for Polynomial {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let t = unit(t);
        t - t * (1.0 - t) * (self.a * (t + 1.0) + self.b)
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "polynomial({:?}, {:?})", self.a, self.b)
    }
}
