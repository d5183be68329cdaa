use super::channel::Array;
use crate::{Easing, Interpolate};

/// The fraction of `length > 0` that `elapsed` is, where `0 <= elapsed <= length`.
///
/// Both are cut to 31 bits first, which is more than an `f32` keeps: every vector instruction set
/// can convert those, so a `Batch` gets the very same bits.
#[inline(always)]
pub const fn progress(elapsed: i64, length: i64) -> f32 {
    let excess = 33_u32.saturating_sub(length.leading_zeros());
    (elapsed >> excess) as i32 as f32 / (length >> excess) as i32 as f32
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
#[inline(always)]
pub fn mix<T: Interpolate>(from: T, to: T, eased: f32) -> T {
    from.interpolate(&to, eased)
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

/// An `if` whose arms have both been evaluated.
#[inline(always)]
pub fn select<T>(is_first: bool, first: T, second: T) -> T {
    if is_first { first } else { second }
}
