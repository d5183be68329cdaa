//! A spring's motion as an easing.

use core::f32::consts::FRAC_1_PI;
use core::fmt;

use super::Easing;
use super::kernels::single::{const_sqrt, cos_pi, exp, sin_pi, unit};
use super::parameter::BOUNCINESS;

/// A damped spring, released from rest, that settles just as the motion ends.
///
/// `bounce` is from 0 to 0.95, and NaN counts as 0. At 0 the spring does not overshoot; 0.3
/// overshoots by 5%, 0.5 by 16% and 0.8 by 53%. What the spring has left to travel at the end,
/// at most 0.001, is scaled away, so the curve ends exactly at 1.
///
/// ```text
/// s(t) / s(1), where s(t) = 1 − e^(−σt) (cos ωt + σ/ω sin ωt),
/// ζ = 1 − bounce, σ = 7 + 2.25ζ², ω = σ √(1 − ζ²) / ζ
/// ```
#[doc = plot!(spring)]
#[must_use]
pub const fn spring(bounce: f32) -> SpringCurve {
    let bounce = BOUNCINESS.nearest(bounce);
    let damping = 1.0 - bounce;
    let decay = 7.0 + 2.25 * damping * damping;
    let mut curve = SpringCurve {
        bounce,
        decay,
        frequency: decay * const_sqrt(bounce * (2.0 - bounce)) / damping,
        end: 1.0,
    };
    curve.end = curve.response(1.0);
    curve
}

/// The curve of [`spring`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SpringCurve {
    bounce: f32,
    decay: f32,
    frequency: f32,
    end: f32,
}

impl SpringCurve {
    #[inline(always)]
    const fn response(&self, t: f32) -> f32 {
        let angle = self.frequency * t;
        // sin(ωt)/ω is 0/0 at critical damping, so small angles use its series.
        let a2 = angle * angle;
        let series = 1.0 - a2 * (1.0 / 6.0 - a2 * (1.0 / 120.0 - a2 * (1.0 / 5040.0)));
        let direct = sin_pi(angle * FRAC_1_PI) / angle;
        let sinc = if angle < 0.5 { series } else { direct };
        let decayed = self.decay * t;
        1.0 - exp(-decayed) * (cos_pi(angle * FRAC_1_PI) + decayed * sinc)
    }
}

impl Easing for SpringCurve {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        self.response(unit(t)) / self.end
    }
}

impl fmt::Display for SpringCurve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "spring({:?})", self.bounce)
    }
}
