//! Easings made from other easings. The methods of [`Easing`] build and document them.

use super::Easing;
use super::kernels::single::{max, min, unit};
use super::kernels::{in_out, out};

/// The curve of [`Easing::flip`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Flip<E>(pub(super) E);

impl<E: Easing> Easing for Flip<E> {
    #[inline(always)]
    fn at(&self, t: f32) -> f32 {
        1.0 - self.0.at(t)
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
}

/// How much of a span of time has passed at `time`, from 0 to 1.
#[inline(always)]
pub(super) fn progress(time: f32, start: f32, duration: f32) -> f32 {
    let duration = max(duration, 0.0);
    let part = unit((time - start) / duration);
    // The quotient alone can stop short: (1 − 0.6) / 0.4 is 0.99999994.
    if time >= start + duration { 1.0 } else { part }
}
