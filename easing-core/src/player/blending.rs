//! The way from what is shown to a new timeline, with no jump in value or velocity.
//!
//! A *ghost* of the old motion coasts on from where that was, and slows down. What is shown goes
//! from the ghost to the new timeline. With `s` the fraction of the blend's time `T` that has passed,
//! and `before` the old motion a short time `h` ahead of the blend:
//!
//! ```text
//! ghost = interpolate(before, now, 1 + (T/h) · s/(1 + 2s))
//! shown = interpolate(ghost, new, 3s² − 2s³)
//! ```
//!
//! Towards a constant this is the Hermite cubic. It needs only `interpolate`, so it serves
//! rotations and colours too.

use super::request::Blend;

/// The nanoseconds `h`. The last frame would not do, as the result would depend on the frame rate.
const LAG: i64 = 2_000_000;

/// A blend that is under way.
#[derive(Clone)]
pub(crate) struct Blending<P> {
    before: P,
    now: P,
    midway: P,
    elapsed: i64,
    length: i64,
}

impl<P> Blending<P> {
    /// A blend of `length > 0` from the `old` motion, which writes its values of a given time ago,
    /// and plays in the direction `heading`. Any field that it does not write is at rest.
    pub fn begin(
        length: i64,
        heading: i64,
        copy_target: impl Fn() -> P,
        old: impl Fn(i64, &mut P),
    ) -> Self {
        // Both are written by the old motion, so that what the game has done to the target since
        // the last update is not taken for a velocity.
        let [before, now] = [LAG * heading, 0].map(|lag| {
            let mut copy = copy_target();
            old(lag, &mut copy);
            copy
        });
        Self {
            before,
            now,
            midway: copy_target(),
            elapsed: 0,
            length,
        }
    }

    /// Looks at the `new` motion, which writes the values that it will have after a given time.
    pub fn aim(&mut self, new: impl FnOnce(i64, &mut P)) {
        new(self.length / 2, &mut self.midway);
    }

    #[cfg(feature = "alloc")]
    pub fn time_left(&self) -> i64 {
        self.length - self.elapsed
    }

    /// Lets `dt` pass, whichever its sign, and ends the blend if its time is up.
    pub fn update(blending: &mut Option<Self>, dt: i64) {
        if let Some(blend) = blending {
            blend.elapsed = blend.elapsed.saturating_add(dt.saturating_abs());
            if blend.elapsed >= blend.length {
                *blending = None;
            }
        }
    }

    /// What a timeline needs to write through the blend, or to show where the blend was `lag`
    /// nanoseconds ago, had it always moved as it does now. A blend goes on whichever way time runs.
    pub fn request(&self, lag: i64) -> Blend<'_, P> {
        let length = self.length as f64;
        let (s, back) = (self.elapsed as f64 / length, lag.abs() as f64 / length);
        let slowing = 1.0 / (1.0 + 2.0 * s);
        let coasted = (s - back * slowing) * slowing;
        Blend {
            before: &self.before,
            now: &self.now,
            midway: &self.midway,
            coast: (1.0 + length / LAG as f64 * coasted) as f32,
            weight: (s * s * (3.0 - 2.0 * s) - back * 6.0 * s * (1.0 - s)) as f32,
        }
    }
}
