//! What is done to a field of the target in place, and whether the field is there.
//!
//! The traits here come in pairs. Method look-up finds the first where its bounds hold, and
//! otherwise goes on to the second, which takes a reference and holds for any type.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, collections::VecDeque};
use core::ops::Index;

use crate::Interpolate;
use crate::player::request::Blend;

/// Adds a share of an offset's `amount`.
#[inline]
pub fn add<T: Interpolate>(place: &mut T, amount: T, share: f32) {
    if share != 0.0 {
        *place = place.interpolate(&place.offset_by(&amount), share);
    }
}

/// Adds the way from `from` to `to` for each of `passes`. In a blend only a `share` of that shows.
#[inline]
pub fn accumulate<T: Interpolate>(place: &mut T, from: T, to: T, passes: i64, share: f32) {
    if passes > 0 {
        *place = T::accumulated(place, &from, &to, passes as f64 * f64::from(share));
    }
}

/// Where `count` passes of an `accumulate` end, if the first goes from `start` to `end`.
#[inline]
pub fn accumulated<T: Interpolate>(end: T, start: T, count: i64) -> T {
    let mut last = end.clone();
    accumulate(&mut last, start, end, count - 1, 1.0);
    last
}

/// As `Blend::moved`. It is not generic over the target, so all tweens share its code.
#[inline]
pub fn blend<T: Interpolate>(
    coast: f32,
    weight: f32,
    before: &T,
    now: &T,
    midway: &T,
    new: &mut T,
) {
    Blend {
        before,
        now,
        midway,
        coast,
        weight,
    }
    .moved(new);
}

/// A field that its tween only sets, as it was when a blend began.
#[derive(Debug)]
pub struct WasSet<'a, T>(pub &'a T);

/// A field that can blend in although it is only set.
pub trait BlendsIn<T> {
    /// Turns its `new` value into the one to show.
    fn blend_into(self, new: &mut T, weight: f32);
}

impl<T: Interpolate> BlendsIn<T> for WasSet<'_, T> {
    #[inline]
    fn blend_into(self, new: &mut T, weight: f32) {
        if !T::IS_WHOLE {
            *new = self.0.interpolate(new, weight);
        }
    }
}

/// A field that takes its new value at once.
pub trait CutsIn<T> {
    /// Does nothing.
    #[inline(always)]
    fn blend_into(&self, _new: &mut T, _weight: f32) {}
}

impl<T> CutsIn<T> for WasSet<'_, T> {}

/// A collection and an index into it.
#[derive(Debug)]
pub struct Indexed<'a, C: ?Sized, I>(pub &'a C, pub &'a I);

/// An array, a slice or anything else that is one, such as a `Vec`.
#[allow(
    clippy::wrong_self_convention,
    reason = "taking `self` is what puts this first"
)]
pub trait InSlice {
    /// Whether there is an element at the index.
    fn is_in_range(self) -> bool;
}

impl<C: Index<usize, Output: Sized> + AsRef<[C::Output]> + ?Sized> InSlice
    for Indexed<'_, C, usize>
{
    #[inline(always)]
    fn is_in_range(self) -> bool {
        *self.1 < self.0.as_ref().len()
    }
}

#[cfg(feature = "alloc")]
impl<T> Indexed<'_, VecDeque<T>, usize> {
    /// Whether there is an element at the index.
    #[inline(always)]
    pub fn is_in_range(self) -> bool {
        *self.1 < self.0.len()
    }
}

#[cfg(feature = "alloc")]
impl<T> Indexed<'_, Box<[T]>, usize> {
    /// Whether there is an element at the index.
    #[inline(always)]
    pub fn is_in_range(self) -> bool {
        *self.1 < self.0.len()
    }
}

/// A collection of the user's, whose length cannot be known.
pub trait InAny {
    /// True.
    #[inline(always)]
    fn is_in_range(&self) -> bool {
        true
    }
}

impl<C: ?Sized, I> InAny for Indexed<'_, C, I> {}
