//! Easings made from other easings. The methods of [`Easing`] build and document them.

use super::Easing;
use super::kernels::single::{max, min, unit};
use super::kernels::{in_out, out};
use crate::Time;

/// The curve of [`Easing::flip`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Flip<E>(pub(super) E);

impl<E: Easing> Easing for Flip<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        1.0 - self.0.at(t)
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        1.0 - self.0.at_exact(t, elapsed, length)
    }
}

/// The curve of [`Easing::reverse`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Reverse<E>(pub(super) E);

impl<E: Easing> Easing for Reverse<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        self.0.at(1.0 - unit(t))
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        self.0.at_exact(1.0 - t, length - elapsed, length)
    }
}

/// The curve of [`Easing::out`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Out<E>(pub(super) E);

impl<E: Easing> Easing for Out<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let t = unit(t);
        out!(t => self.0.at(t))
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        1.0 - self.0.at_exact(1.0 - t, length - elapsed, length)
    }
}

/// The curve of [`Easing::in_out`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct InOut<E>(pub(super) E);

impl<E: Easing> Easing for InOut<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let t = unit(t);
        in_out!(t => self.0.at(t))
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        let half = 0.5 * there_and_back(&self.0, t, elapsed, length);
        if elapsed < length - elapsed {
            half
        } else {
            1.0 - half
        }
    }
}

/// The curve of [`Easing::there_and_back`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct ThereAndBack<E>(pub(super) E);

impl<E: Easing> Easing for ThereAndBack<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let t = unit(t);
        self.0.at(2.0 * min(t, 1.0 - t))
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        there_and_back(&self.0, t, elapsed, length)
    }
}

/// The curve of [`Easing::chain`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Chain<A, B> {
    pub(super) first: A,
    pub(super) second: B,
    pub(super) split: f32,
}

impl<A: Easing, B: Easing> Easing for Chain<A, B> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let (t, split) = (unit(t), self.split);
        if t < split || split == 1.0 {
            split * self.first.at(t / split)
        } else {
            let y = self.second.at((t - split) / (1.0 - split));
            split * (1.0 - y) + y
        }
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        let (split, first) = (self.split, part_of(length, self.split));
        if elapsed < first || split == 1.0 {
            split * at_within(&self.first, t / split, elapsed, first)
        } else {
            let t = (t - split) / (1.0 - split);
            let y = at_within(&self.second, t, elapsed - first, length - first);
            split * (1.0 - y) + y
        }
    }
}

/// The curve of [`Easing::crossfade`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Crossfade<A, B>(pub(super) A, pub(super) B);

impl<A: Easing, B: Easing> Easing for Crossfade<A, B> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let t = unit(t);
        (1.0 - t) * self.0.at(t) + t * self.1.at(t)
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        (1.0 - t) * self.0.at_exact(t, elapsed, length) + t * self.1.at_exact(t, elapsed, length)
    }
}

/// The curve of [`Easing::clamped`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Clamped<E>(pub(super) E);

impl<E: Easing> Easing for Clamped<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        unit(self.0.at(t))
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        unit(self.0.at_exact(t, elapsed, length))
    }
}

/// The curve of [`Easing::extended`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Extended<E> {
    curve: E,
    start_slope: f32,
    end_slope: f32,
}

impl<E: Easing> Extended<E> {
    pub(super) fn new(curve: E) -> Self {
        // The slope at `end` of the parabola through three points just inside it. The end itself
        // is left out, because Penner's `expo` and `elastic` jump there.
        let slope = |end: f32, step: f32| {
            let [a, b, c] = [1.0, 2.0, 3.0].map(|i| curve.at(end + i * step));
            (2.5 * (b - a) - 1.5 * (c - b)) / step
        };
        Self {
            start_slope: slope(0.0, 1.0 / 1024.0),
            end_slope: slope(1.0, -1.0 / 1024.0),
            curve,
        }
    }
}

impl<E: Easing> Easing for Extended<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        let inside = unit(t);
        let slope = if t < 0.0 {
            self.start_slope
        } else {
            self.end_slope
        };
        // NaN comes from a NaN `t`, or from an infinite one on a flat end.
        let beyond = (t - inside) * slope;
        self.curve.at(inside) + if beyond.is_nan() { 0.0 } else { beyond }
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        self.curve.at_exact(t, elapsed, length)
    }
}

/// The curve of [`Easing::window`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Window<E> {
    pub(super) curve: E,
    pub(super) delay: f32,
    pub(super) duration: f32,
}

impl<E: Easing> Easing for Window<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        self.curve.at(progress(t, self.delay, self.duration))
    }

    #[inline(always)]
    fn at_exact(&self, t: f32, elapsed: i64, length: i64) -> f32 {
        let t = progress(t, self.delay, self.duration);
        let elapsed = elapsed.saturating_sub(part_of(length, self.delay));
        at_within(&self.curve, t, elapsed, part_of(length, self.duration))
    }
}

/// How much of a span of time has passed at `time`, from 0 to 1.
#[inline(always)]
pub(super) fn progress(time: f32, start: f32, duration: f32) -> f32 {
    let duration = max(duration, 0.0);
    let part = unit((time - start) / duration);
    // The quotient alone can stop short: (1 − 0.6) / 0.4 is 0.99999994.
    if time >= start + duration { 1.0 } else { part }
}

/// [`Easing::at_exact`] at twice the speed, forwards in the first half and backwards in the second.
#[inline(always)]
fn there_and_back(curve: &impl Easing, t: f32, elapsed: i64, length: i64) -> f32 {
    let from_nearer_end = elapsed.min(length - elapsed);
    curve.at_exact(2.0 * min(t, 1.0 - t), 2 * from_nearer_end, length)
}

/// [`Easing::at_exact`] for a part of a motion, which may not have begun and may have no length.
#[inline(always)]
fn at_within(curve: &impl Easing, t: f32, elapsed: i64, length: i64) -> f32 {
    if length > 0 {
        curve.at_exact(unit(t), elapsed.clamp(0, length), length)
    } else {
        curve.at(t)
    }
}

/// A fraction of `length` nanoseconds. The fraction is read as the decimal that it stands for.
#[inline(always)]
fn part_of(length: i64, fraction: f32) -> i64 {
    let billionths = i128::from(Time::from_secs_f32(fraction).as_nanos());
    Time::saturate(i128::from(length) * billionths / 1_000_000_000).as_nanos()
}
