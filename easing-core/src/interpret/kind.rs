//! What can be done with the values of a channel.

use core::fmt;

use easing_lang::check::Needs;

use crate::__private::{self as rt, Array, BlendsIn as _};
use crate::Interpolate;
use crate::player::request::Blend;

type Blends<T> = fn(&Blend<'_, T>, &mut T);
type MixEach<T> = fn(T, T, &dyn Fn(usize) -> f32) -> T;

/// The functions that a type has, as values.
///
/// They cannot be a trait's methods: naming `offset_by` for a type that lacks it stops the build,
/// so each is filled in only where it is known to exist.
pub struct Kind<T> {
    pub(crate) moves: Option<Moves<T>>,
    pub(super) adds: Option<Adds<T>>,
    pub(super) distance: Option<fn(T, T) -> f64>,
    pub(crate) elements: usize,
    pub(super) mix_each: Option<MixEach<T>>,
    pub(super) farthest: Option<fn(T, T) -> f64>,
    pub(super) turn: Option<fn(T, bool) -> T>,
}

pub(crate) struct Moves<T> {
    pub copy: fn(&T) -> T,
    pub mix: fn(T, T, f32) -> T,
    pub accumulate: fn(&mut T, T, T, i64, f32),
    pub accumulated: fn(T, T, i64) -> T,
    pub blend_moved: Blends<T>,
    pub blend_set: Blends<T>,
}

pub(super) struct Adds<T> {
    pub offset: fn(T, T) -> T,
    pub add: fn(&mut T, T, f32),
}

impl<T> Kind<T> {
    /// Values that can only be set.
    pub const SET: Self = Self {
        moves: None,
        adds: None,
        distance: None,
        elements: 0,
        mix_each: None,
        farthest: None,
        turn: None,
    };

    /// Whether it has each of the things that steps can need.
    pub(crate) fn abilities(&self) -> Needs<bool> {
        Needs {
            moves: self.moves.is_some(),
            adds: self.adds.is_some(),
            paces: self.distance.is_some(),
            staggers: self.mix_each.is_some(),
            paces_each: self.farthest.is_some(),
        }
    }

    /// With the way to turn a direction round.
    pub fn turning(self, turn: fn(T, bool) -> T) -> Self {
        let turn = Some(turn);
        Self { turn, ..self }
    }

    /// With the length of an array.
    pub fn counting(self) -> Self
    where
        T: Array,
    {
        let elements = T::LEN;
        Self { elements, ..self }
    }

    /// With `stagger`.
    pub fn staggering(self) -> Self
    where
        T: Array<Element: Interpolate>,
    {
        Self {
            mix_each: Some(|from, to, eased| rt::mix_each(from, to, eased)),
            ..self.counting()
        }
    }

    /// With `at` before `stagger`.
    pub fn pacing_each(self) -> Self
    where
        T: Array<Element: Interpolate>,
    {
        Self {
            farthest: Some(rt::farthest),
            ..self
        }
    }

    /// With motions.
    pub fn moving(self) -> Self
    where
        T: Interpolate,
    {
        let moves = Some(Moves {
            copy: T::clone,
            mix: rt::mix,
            accumulate: rt::accumulate,
            accumulated: rt::accumulated,
            blend_moved: |blend, new| blend.moved(new),
            blend_set: |blend, new| rt::WasSet(blend.now).blend_into(new, blend.weight),
        });
        Self { moves, ..self }
    }

    /// With `by` and `+=`.
    pub fn adding(self) -> Self
    where
        T: Interpolate,
    {
        let adds = Some(Adds {
            offset: rt::offset,
            add: rt::add,
        });
        Self { adds, ..self }
    }

    /// With `at`.
    pub fn pacing(self) -> Self
    where
        T: Interpolate,
    {
        Self {
            distance: Some(rt::distance),
            ..self
        }
    }
}

impl<T> fmt::Debug for Kind<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.abilities().fmt(f)
    }
}
