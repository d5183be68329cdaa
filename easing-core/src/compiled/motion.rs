use super::channel::Array;
use crate::ease::float::InRange;
use crate::player::phase::Phase;
use crate::{Easing, Interpolate};

/// The fraction of `length > 0` that `elapsed` is, where `0 <= elapsed <= length`.
///
/// Both are cut to 31 bits first, which is more than an `f32` keeps: every vector instruction set
/// can convert those, so a `Batch` gets the very same bits.
#[inline(always)]
pub const fn progress(elapsed: i64, length: i64) -> f32 {
    let excess = excess(length);
    (elapsed as u64 >> excess) as i32 as f32 / (length as u64 >> excess) as i32 as f32
}

/// How many more than 31 bits `length >= 0` has.
#[inline(always)]
const fn excess(length: i64) -> u32 {
    33_u32.saturating_sub(length.leading_zeros())
}

/// The [`progress`] at `phase` of a motion with this start and length.
#[inline(always)]
pub const fn progress_at(phase: Phase, (start, length): (i64, i64)) -> f32 {
    progress(phase.nanos().wrapping_sub(start), length)
}

/// The two numbers that [`progress_at`] divides, found the way that suits a constant length.
#[inline(always)]
pub const fn portion(phase: Phase, (start, length): (i64, i64)) -> (i32, i32) {
    let excess = excess(length);
    (
        phase.since(start).shifted(excess),
        Phase::new(length).shifted(excess),
    )
}

/// The quotient of a [`portion`].
#[inline(always)]
pub const fn ratio(portion: (i32, i32)) -> f32 {
    portion.0 as f32 / portion.1 as f32
}

/// A named easing of a motion's progress. An optimised build inlines all of it, and any other
/// compiles each easing once and not once for every step.
#[inline]
pub fn eased_at(easing: fn(InRange) -> InRange, time: i64, start: i64, length: i64) -> f32 {
    easing(InRange(progress(time - start, length))).0
}

/// Whether `start <= time < end`. Written out in a user's crate, this would draw a lint.
#[inline(always)]
pub const fn is_within(time: i64, start: i64, end: i64) -> bool {
    time >= start && time < end
}

/// Applies an easing.
#[inline(always)]
pub fn eased<E: Easing + ?Sized>(easing: &E, progress: f32) -> f32 {
    easing.at(progress)
}

/// Tells the compiler the signature of a closure that is used as an easing.
#[inline(always)]
pub const fn curve<F: Fn(f32) -> f32>(easing: F) -> F {
    easing
}

/// The value of a motion.
#[inline]
pub fn mix<T: Interpolate>(from: T, to: T, eased: f32) -> T {
    from.interpolate(&to, eased)
}

/// The value of a motion between two literals. Written out in a user's crate, this would draw lints.
#[inline]
pub const fn line(from: f32, change: f32, eased: f32) -> f32 {
    from + change * eased
}

/// Where a `by` ends.
#[inline(always)]
pub fn offset<T: Interpolate>(from: T, delta: T) -> T {
    from.offset_by(&delta)
}

/// The distance that an `at` covers.
#[inline]
pub fn distance<T: Interpolate>(from: T, to: T) -> f64 {
    from.distance_to(&to)
}

/// The distance that a staggered `at` covers: that of the element with farthest to go.
#[inline]
pub fn farthest<A: Array<Element: Interpolate>>(from: A, to: A) -> f64 {
    let pairs = from.elements().iter().zip(to.elements());
    pairs
        .map(|(from, to)| from.distance_to(to))
        .fold(0.0, f64::max)
}

/// The eased progress of each element of a staggered motion, by its index.
#[inline]
pub fn stagger(
    elapsed: i64,
    length: i64,
    interval: i64,
    easing: impl Fn(f32) -> f32,
) -> impl Fn(usize) -> f32 {
    move |i| match elapsed.saturating_sub(interval.saturating_mul(i as i64)) {
        ..0 => 0.0,
        elapsed if elapsed >= length => easing(1.0),
        elapsed => easing(progress(elapsed, length)),
    }
}

/// The value of a staggered motion.
#[inline]
pub fn mix_each<A: Array<Element: Interpolate>>(from: A, to: A, eased: impl Fn(usize) -> f32) -> A {
    A::build(|i| from.elements()[i].interpolate(&to.elements()[i], eased(i)))
}

/// `earlier` before `start`, and `later` from then on: an `if` whose arms have both been evaluated.
#[inline(always)]
pub fn select<T>(phase: Phase, earlier: T, start: i64, later: T) -> T {
    if phase.is_before(start) {
        earlier
    } else {
        later
    }
}

/// As [`select`], the way that suits a `start` that is not a constant.
#[inline(always)]
pub fn select_wide<T>(phase: Phase, earlier: T, start: i64, later: T) -> T {
    if phase.nanos() < start {
        earlier
    } else {
        later
    }
}
