use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use super::{Moment, Search, moment_at};
use crate::{ApplyOnly, Time, Timeline, Tween};

/// The timeline of a `tween!` expression: its run-time values, and closures for its methods.
///
/// An `impl` inside a function cannot name that function's generic types or infer any, and a
/// closure can. These hold no values, so they take no space, and they are inlined as methods are.
/// Each takes time to compile, so a length that the macro knows is `LENGTH`, which is otherwise -1.
#[derive(Clone, Copy)]
pub struct Closures<D, L, V, C, E, const PAUSES: bool, const LENGTH: i64> {
    data: D,
    length: L,
    view: V,
    cues: C,
    event: E,
}

impl<D, L, V, C, E, Event, const PAUSES: bool, const LENGTH: i64>
    Closures<D, L, V, C, E, PAUSES, LENGTH>
where
    L: Fn(&D) -> i64,
    V: View<D>,
    C: Fn(&D, &mut Search),
    E: Fn(&D, usize) -> Option<Event>,
{
    /// A player for the timeline. `view` comes with the data so that its closure sees their type.
    #[inline(always)]
    pub fn play((data, view): (D, V), length: L, cues: C, event: E) -> Tween<Self> {
        Tween::new(Self {
            data,
            length,
            view,
            cues,
            event,
        })
    }
}

/// Stands in for the length of a timeline that has a `LENGTH`.
pub fn no_length<D>(_: &D) -> i64 {
    0
}

/// The cues of a timeline that has none.
#[inline(always)]
pub fn no_cues<D>(_: &D, _: &mut Search) {}

/// The events of a timeline that has none.
#[inline(always)]
pub fn no_events<D>(_: &D, _: usize) -> Option<Infallible> {
    None
}

/// How a `tween!` expression shows its channels.
pub trait View<D> {
    /// As [`Timeline::Value`].
    type Value;
    /// As [`Timeline::Target`].
    type Target;

    /// As [`Timeline::sample`].
    fn sample(&self, data: &D, moment: Moment) -> Self::Value;

    /// As [`Timeline::apply`].
    fn apply(&self, data: &D, moment: Moment, target: &mut Self::Target);
}

/// Shows the channels as a value.
#[derive(Clone, Copy, Debug)]
pub struct Returns<F>(F);

impl<F> Returns<F> {
    /// Pairs `data` with the closure that reads it.
    #[inline(always)]
    pub fn with<D, V>(data: D, sample: F) -> (D, Self)
    where
        F: Fn(&D, Moment) -> V,
    {
        (data, Self(sample))
    }
}

impl<D, V, F: Fn(&D, Moment) -> V> View<D> for Returns<F> {
    type Value = V;
    type Target = V;

    #[inline(always)]
    fn sample(&self, data: &D, moment: Moment) -> V {
        self.0(data, moment)
    }

    #[inline(always)]
    fn apply(&self, data: &D, moment: Moment, target: &mut V) {
        *target = self.0(data, moment);
    }
}

/// Shows the channels by writing them into a `P`.
#[derive(Debug)]
pub struct Writes<P, F>(F, PhantomData<fn(&mut P)>);

impl<P, F> Writes<P, F> {
    /// Pairs `data` with the closure that reads it.
    #[inline(always)]
    pub fn with<D>(data: D, apply: F) -> (D, Self)
    where
        F: Fn(&D, Moment, &mut P),
    {
        (data, Self(apply, PhantomData))
    }
}

impl<P, F: Clone> Clone for Writes<P, F> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<P, F: Copy> Copy for Writes<P, F> {}

impl<D, P, F: Fn(&D, Moment, &mut P)> View<D> for Writes<P, F> {
    type Value = ApplyOnly;
    type Target = P;

    #[inline(always)]
    fn sample(&self, _: &D, _: Moment) -> ApplyOnly {
        ApplyOnly
    }

    #[inline(always)]
    fn apply(&self, data: &D, moment: Moment, target: &mut P) {
        self.0(data, moment, target);
    }
}

impl<D, L, V, C, E, Event, const PAUSES: bool, const LENGTH: i64> Timeline
    for Closures<D, L, V, C, E, PAUSES, LENGTH>
where
    L: Fn(&D) -> i64,
    V: View<D>,
    C: Fn(&D, &mut Search),
    E: Fn(&D, usize) -> Option<Event>,
{
    type Value = V::Value;
    type Target = V::Target;
    type Event = Event;
    type State = Infallible;

    const MAY_PAUSE: bool = PAUSES;

    #[inline(always)]
    fn duration(&self) -> Option<Time> {
        super::duration(if const { LENGTH >= 0 } {
            LENGTH
        } else {
            (self.length)(&self.data)
        })
    }

    #[inline]
    fn sample(&self, time: Time) -> V::Value {
        self.sample_moment(moment_at(self, time))
    }

    #[inline]
    fn apply(&self, time: Time, target: &mut V::Target) {
        self.view.apply(&self.data, moment_at(self, time), target);
    }

    #[inline(always)]
    fn sample_moment(&self, moment: Moment) -> V::Value {
        self.view.sample(&self.data, moment)
    }

    #[inline(always)]
    fn apply_request(&self, request: &super::Request<'_, V::Target>, target: &mut V::Target) {
        self.view.apply(&self.data, request.moment, target);
    }

    #[inline(always)]
    fn cues(&self, search: &mut Search) {
        (self.cues)(&self.data, search);
    }

    #[inline]
    fn event(&self, number: usize) -> Option<Event> {
        (self.event)(&self.data, number)
    }
}

impl<D, L, V, C, E, const PAUSES: bool, const LENGTH: i64> fmt::Debug
    for Closures<D, L, V, C, E, PAUSES, LENGTH>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("tween! { .. }")
    }
}
