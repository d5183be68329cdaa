//! Curves that die away instead of ending at 1: flashes, hits and shakes.

use core::fmt;

use super::Easing;
use super::kernels::single::{ROUNDER, cubic, exp, floor, power, sin_pi, unit};
use super::named::smoothstep;
use super::parameter::{POWER, SHARPNESS, SWINGS};

/// Rises quickly to 1, which it reaches at `t = 1/k`, and then fades.
///
/// `k` is from 0 to 1,000,000, and NaN counts as 1. The curve ends near 0 but not on it: at 0.001
/// when `k` is 10.
///
/// ```text
/// kt × e^(1 − kt)
/// ```
#[doc = plot!(impulse)]
#[must_use]
pub const fn impulse(k: f32) -> Impulse {
    let k = SHARPNESS.nearest(k);
    Impulse { k }
}

/// The curve of [`impulse`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Impulse {
    k: f32,
}

impl Easing for Impulse {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let x = self.k * unit(t);
        x * exp(1.0 - x)
    }
}

impl fmt::Display for Impulse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "impulse({:?})", self.k)
    }
}

/// Starts at 1 and fades to `e^−k`. A higher `n` holds on longer and then drops more steeply.
///
/// `k` is from 0 to 1,000,000 and `n` is above 0. NaN counts as 1.
///
/// ```text
/// e^(−k × tⁿ)
/// ```
#[doc = plot!(exp_pulse)]
#[must_use]
pub const fn exp_pulse(k: f32, n: f32) -> ExpPulse {
    ExpPulse {
        k: SHARPNESS.nearest(k),
        n: POWER.nearest(n),
    }
}

/// The curve of [`exp_pulse`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExpPulse {
    k: f32,
    n: f32,
}

impl Easing for ExpPulse {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        exp(-self.k * power(unit(t), self.n))
    }
}

impl fmt::Display for ExpPulse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "exp_pulse({:?}, {:?})", self.k, self.n)
    }
}

/// Springs out to 1, then swings about 0 and dies away. It is exactly 0 at both ends, so a
/// motion ends where it began.
///
/// `count` is the number of whole oscillations, from 1 to 10,000.
///
/// ```text
/// sin(2π × count × t) × (1 − s)³(1 + 3s),
/// where s runs from 0 at the first crest to 1 at the end
/// ```
#[doc = plot!(punch)]
#[must_use]
pub const fn punch(count: u32) -> Punch {
    let count = SWINGS.nearest_count(count);
    Punch { count }
}

/// The curve of [`punch`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Punch {
    count: u32,
}

impl Easing for Punch {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let end = 2.0 * self.count as f32;
        let angle = end * unit(t);
        let s = unit((angle - 0.5) / (end - 0.5));
        // Adding zero turns −0 into 0.
        sin_pi(angle) * cubic(1.0 - s) * (1.0 + 3.0 * s) + 0.0
    }
}

impl fmt::Display for Punch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "punch({})", self.count)
    }
}

/// Smooth noise within ±1 that dies away. It is exactly 0 at both ends, so a motion ends where it
/// began.
///
/// `count` is the number of jolts, from 1 to 10,000. A `seed` gives the same shake on every
/// machine; give each axis its own.
///
/// ```text
/// (1 − t) × noise(t), where the noise moves by smoothstep from 0 through `count` evenly
/// spaced random values, from ½ to 1 in size and in pairs of opposite sign, and back to 0
/// ```
#[doc = plot!(shake)]
#[must_use]
pub const fn shake(count: u32, seed: u32) -> Shake {
    let count = SWINGS.nearest_count(count);
    Shake { count, seed }
}

/// The curve of [`shake`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shake {
    count: u32,
    seed: u32,
}

impl Shake {
    /// The value that the noise passes through at `index`, which is 0 at and beyond the ends.
    #[inline(always)]
    fn jolt(&self, index: u32) -> f32 {
        // The seed is scrambled first, or neighbouring seeds would be one shake shifted in time.
        let seed = scramble(self.seed);
        // Each pair of jolts goes both ways, in random order, and none is smaller than ½. So every
        // seed gives a real shake, and two seeds are still unrelated.
        let sign = (scramble(seed.wrapping_sub(index.wrapping_add(1) / 2)) ^ index) << 31;
        let size = const { 0.5f32.to_bits() } | (scramble(seed.wrapping_add(index)) >> 9);
        let jolt = f32::from_bits(sign | size);
        if index.wrapping_sub(1) < self.count {
            jolt
        } else {
            0.0
        }
    }
}

/// An integer hash, with the constants of MurmurHash3's last stage.
#[inline(always)]
fn scramble(x: u32) -> u32 {
    let x = x.wrapping_add(0x9e37_79b9);
    let x = (x ^ (x >> 16)).wrapping_mul(0x85eb_ca6b);
    let x = (x ^ (x >> 13)).wrapping_mul(0xc2b2_ae35);
    x ^ (x >> 16)
}

impl Easing for Shake {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let t = unit(t);
        let x = t * (self.count + 1) as f32;
        let whole = floor(x);
        // Unlike `whole as u32`, this vectorises.
        let index = (whole + ROUNDER).to_bits() - const { ROUNDER.to_bits() };
        let blend = smoothstep(x - whole);
        (1.0 - t) * (self.jolt(index) * (1.0 - blend) + self.jolt(index + 1) * blend)
    }
}

impl fmt::Display for Shake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "shake({}, {})", self.count, self.seed)
    }
}
