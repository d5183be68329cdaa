//! Staircases, as CSS `steps()` defines them.

use core::fmt;

use super::Easing;
use super::kernels::single::{ROUNDER, min, unit};
use super::parameter::STEPS;

/// A staircase of `count` equal steps that reaches 1 only at the very end: CSS `steps(count)`.
///
/// `count` is from 1 to 1,000,000. Step `i` begins exactly at `i as f32 / count as f32`, and in a
/// tween or a track on the very nanosecond at which `i / count` of the duration has passed.
///
/// ```text
/// ⌊count × t⌋ / count
/// ```
#[doc = plot!(steps)]
#[must_use]
pub const fn steps(count: u32) -> Steps {
    steps_with(count, Jump::End)
}

/// [`steps`] with a choice of the ends at which it jumps: CSS `steps(count, jump)`.
///
/// With [`Jump::None`], `count` is at least 2.
///
/// ```text
/// min(1, (⌊count × t⌋ + 1 if it jumps at the start) / the number of jumps)
/// ```
#[doc = plot!(steps_with)]
#[must_use]
pub const fn steps_with(count: u32, jump: Jump) -> Steps {
    let count = match (STEPS.nearest_count(count), jump) {
        (1, Jump::None) => 2,
        (count, _) => count,
    };
    Steps { count, jump }
}

/// The curve of [`step`](super::step), as a value that can tell the exact time of its jump.
pub const HALF_WAY: Steps = steps_with(2, Jump::None);

/// The ends at which a staircase jumps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Jump {
    /// It leaves 0 at once, and its last step is at 1.
    Start,
    /// Its first step is at 0, and it reaches 1 at the very end.
    #[default]
    End,
    /// Its first step is at 0 and its last at 1, like the frames of a sprite.
    None,
    /// It leaves 0 at once, and reaches 1 at the very end.
    Both,
}

/// The curve of [`steps`] and [`steps_with`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Steps {
    count: u32,
    jump: Jump,
}

impl Easing for Steps {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let count = self.count as f32;
        // A `match` would compile to a look-up table, which keeps a loop from vectorising.
        let jumps_at = |end| f32::from((self.jump == end) | (self.jump == Jump::Both));
        let first = jumps_at(Jump::Start);
        let jumps = count - 1.0 + first + jumps_at(Jump::End);
        // Step i begins at the `f32` nearest to i / count. Rounding down the product would miss some
        // of those: 1/41 × 41 is 0.99999994.
        let t = unit(t);
        let nearest = (t * count + ROUNDER) - ROUNDER;
        let step = nearest - if t < nearest / count { 1.0 } else { 0.0 };
        min((step + first) / jumps, 1.0)
    }

    #[inline]
    fn at_exact(&self, _: f32, elapsed: i64, length: i64) -> f32 {
        let (elapsed, length, count) = (elapsed as u64, length as u64, u64::from(self.count));
        let step = match elapsed.checked_mul(count) {
            Some(product) => product / length,
            None => (u128::from(elapsed) * u128::from(count) / u128::from(length)) as u64,
        };
        let jumps_at = |end| u64::from(self.jump == end || self.jump == Jump::Both);
        let jumps = count - 1 + jumps_at(Jump::Start) + jumps_at(Jump::End);
        let (level, jumps) = (
            (step + jumps_at(Jump::Start)).min(jumps) as f32,
            jumps as f32,
        );
        // A sprite sheet multiplies this by its count and drops the fraction, so the product must
        // not fall short of the frame's number, as 1/41 × 41 would.
        let value = level / jumps;
        f32::from_bits(value.to_bits() + u32::from(value * jumps < level))
    }
}

impl fmt::Display for Steps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.jump {
            Jump::End => write!(f, "steps({})", self.count),
            jump => write!(f, "steps_with({}, Jump::{jump:?})", self.count),
        }
    }
}
