use core::f32::consts::TAU;

use super::SpringError;
use crate::Time;

/// How a [`Follower`](crate::Follower) moves: a mass on a damped spring.
///
/// It obeys `mass · x″ = −stiffness · (x − target) − damping · x′`, with time in seconds.
///
/// With `serde` it is stored as `{ "mass": 1.0, "stiffness": 170.0, "damping": 26.0 }`.
///
/// ```
/// use easing_core::{Spring, SpringError};
///
/// const SNAPPY: Spring = Spring::from_duration(0.3, 0.25);
/// assert!((SNAPPY.damping_ratio() - 0.75).abs() < 1e-6);
///
/// assert_eq!(Spring::new(1.0, 100.0, 20.0)?.damping_ratio(), 1.0);
/// assert_eq!(Spring::new(0.0, 100.0, 20.0), Err(SpringError::Mass(0.0)));
/// # Ok::<(), SpringError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Spring {
    mass: f32,
    stiffness: f32,
    damping: f32,
}

impl Spring {
    /// A spring from its physical constants.
    ///
    /// With no damping it swings for ever, and with no stiffness it coasts and ignores its target.
    ///
    /// # Errors
    ///
    /// If a number is negative or not finite, or the mass is zero.
    pub const fn new(mass: f32, stiffness: f32, damping: f32) -> Result<Self, SpringError> {
        if !mass.is_finite() || mass <= 0.0 {
            Err(SpringError::Mass(mass))
        } else if !stiffness.is_finite() || stiffness < 0.0 {
            Err(SpringError::Stiffness(stiffness))
        } else if !damping.is_finite() || damping < 0.0 {
            Err(SpringError::Damping(damping))
        } else {
            Ok(Self {
                mass,
                stiffness,
                damping,
            })
        }
    }

    /// A spring from how it feels: about how many `seconds` it takes, and how much it bounces.
    ///
    /// `seconds` is the period of the undamped swing. With a `bounce` of 0 the spring is critically
    /// damped: it does not overshoot, and covers 98.6% of the way in that time. Towards 1 it rings
    /// for longer (the damping ratio is `1 − bounce`), and towards -1 it creeps (the ratio is
    /// `1 / (1 + bounce)`).
    ///
    /// `bounce` is clamped to that range, and NaN counts as 0. A duration that is zero, negative
    /// or NaN gives a spring that arrives at once.
    pub const fn from_duration(seconds: f32, bounce: f32) -> Self {
        let bounce = if bounce.is_nan() { 0.0 } else { bounce };
        let (seconds, bounce) = if seconds > 0.0 {
            (seconds.clamp(1e-12, 1e12), bounce.clamp(-0.999, 1.0))
        } else {
            (1e-12, 0.0)
        };
        let ratio = if bounce < 0.0 {
            1.0 / (1.0 + bounce)
        } else {
            1.0 - bounce
        };
        let frequency = TAU / seconds;
        Self {
            mass: 1.0,
            stiffness: frequency * frequency,
            damping: 2.0 * ratio * frequency,
        }
    }

    /// The mass.
    pub const fn mass(self) -> f32 {
        self.mass
    }

    /// The force for each unit of distance from the target.
    pub const fn stiffness(self) -> f32 {
        self.stiffness
    }

    /// The drag for each unit of speed.
    pub const fn damping(self) -> f32 {
        self.damping
    }

    /// Below 1 the spring overshoots, at 1 it is critically damped, and above 1 it creeps.
    pub fn damping_ratio(self) -> f32 {
        if self.damping == 0.0 {
            return 0.0;
        }
        (self.decay() / libm::sqrt(self.frequency_squared())) as f32
    }

    /// The square of the undamped angular frequency.
    pub(super) fn frequency_squared(self) -> f64 {
        f64::from(self.stiffness) / f64::from(self.mass)
    }

    /// The rate at which a swing dies away.
    fn decay(self) -> f64 {
        f64::from(self.damping) / (2.0 * f64::from(self.mass))
    }

    /// The matrix that takes `[offset, velocity]` to what they are after `time >= 0`.
    pub(super) fn response(self, time: Time) -> [[f64; 2]; 2] {
        let (t, decay, pull) = (time.as_secs_f64(), self.decay(), self.frequency_squared());
        let discriminant = decay * decay - pull;
        let rate = libm::sqrt(discriminant.abs());
        // The motion is envelope × (a · even + b · odd). As `rate` nears 0 from either side, `even`
        // tends to 1 and `odd` to `t` with no cancellation, so nearly critical is no special case.
        let (exponent, even, odd) = if discriminant < 0.0 {
            let (sin, cos) = libm::sincos(rate * t);
            (-decay, cos, sin / rate)
        } else if discriminant > 0.0 {
            // cosh and sinh, with their growth moved into the envelope so that neither overflows.
            let odd = -libm::expm1(-2.0 * rate * t) / (2.0 * rate);
            (-pull / (decay + rate), 1.0 - rate * odd, odd)
        } else {
            (-decay, 1.0, t)
        };
        let envelope = libm::exp(exponent * t);
        let (even, odd) = (envelope * even, envelope * odd);
        [[even + decay * odd, odd], [-pull * odd, even - decay * odd]]
    }
}

/// Half a second, with no bounce.
impl Default for Spring {
    fn default() -> Self {
        Self::from_duration(0.5, 0.0)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Spring {
    fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        #[derive(serde::Deserialize)]
        #[serde(rename = "Spring", deny_unknown_fields)]
        struct Unchecked {
            mass: f32,
            stiffness: f32,
            damping: f32,
        }

        let spring = Unchecked::deserialize(input)?;
        Self::new(spring.mass, spring.stiffness, spring.damping).map_err(serde::de::Error::custom)
    }
}
