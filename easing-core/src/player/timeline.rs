use super::head::end_of;
use super::passes::Lap;
use super::phase::Phase;
use super::scan::Scan;
use super::spot::Spot;
use crate::{Time, Tween};

/// An animation as a pure function of time. A [`Tween`] gives it a clock.
///
/// Everything that `tween!` makes is a timeline, and so is a `Track`. You can write your own, but
/// events, pauses and [`Tween::go`] come only from `tween!`.
///
/// ```
/// use core::convert::Infallible;
/// use easing_core::{Time, Timeline};
///
/// /// The height of a ball that is dropped from 20 m.
/// struct Fall;
///
/// impl Timeline for Fall {
///     type Value = f32;
///     type Target = f32;
///     type Event = Infallible;
///     type State = Infallible;
///
///     fn duration(&self) -> Option<Time> {
///         Some(Time::from_secs(2))
///     }
///
///     fn sample(&self, time: Time) -> f32 {
///         let t = time.as_secs_f32().clamp(0.0, 2.0);
///         20.0 - 5.0 * t * t
///     }
///
///     fn apply(&self, time: Time, height: &mut f32) {
///         *height = self.sample(time);
///     }
/// }
///
/// let mut fall = Fall.play();
/// fall.update(1.0);
/// assert_eq!(fall.value(), 15.0);
/// ```
pub trait Timeline {
    /// What [`sample`](Self::sample) returns; [`ApplyOnly`] for a `tween! { for Struct; … }`.
    type Value;
    /// What [`apply`](Self::apply) writes into.
    type Target;
    /// What the timeline emits; [`Infallible`](core::convert::Infallible) if nothing.
    type Event;
    /// The timeline's named states; [`Infallible`](core::convert::Infallible) if it has none.
    type State;

    /// How long the timeline lasts, or `None` if it is endless.
    fn duration(&self) -> Option<Time>;

    /// The value at `time`. Times outside the timeline give the value at its nearer end.
    fn sample(&self, time: Time) -> Self::Value;

    /// Writes the value at `time` into `target`.
    fn apply(&self, time: Time, target: &mut Self::Target);

    /// The state at `time`, if the timeline is in one.
    #[inline]
    fn state_at(&self, time: Time) -> Option<Self::State> {
        let _ = time;
        None
    }

    /// A player at the start of this timeline.
    #[inline]
    fn play(self) -> Tween<Self>
    where
        Self: Sized,
    {
        Tween::new(self)
    }

    // The rest is between `tween!` and the player, and can change in any release.

    /// `sample`, for a place that is known to lie within the timeline.
    #[doc(hidden)]
    #[inline(always)]
    fn sample_spot(&self, spot: Spot) -> Self::Value {
        self.sample(Time::from_nanos(spot.time))
    }

    #[doc(hidden)]
    #[inline(always)]
    fn apply_spot(&self, spot: Spot, target: &mut Self::Target) {
        self.apply(Time::from_nanos(spot.time), target);
    }

    #[doc(hidden)]
    #[inline(always)]
    fn state_spot(&self, spot: Spot) -> Option<Self::State> {
        self.state_at(Time::from_nanos(spot.time))
    }

    #[doc(hidden)]
    #[inline(always)]
    fn lap(&self) -> Lap {
        Lap {
            start: end_of(self.duration()),
            length: 0,
        }
    }

    /// `sample_spot` in the form that vectorises best, for a place no later than the first lap.
    #[doc(hidden)]
    #[inline(always)]
    fn sample_lap(&self, phase: Phase) -> Self::Value {
        self.sample_spot(Spot::after(phase.nanos()))
    }

    /// Where `state` first begins.
    #[doc(hidden)]
    #[inline]
    fn state_start(&self, _state: Self::State) -> Option<Spot> {
        None
    }

    /// Shows `scan` every `emit` and `pause` that it can reach.
    #[doc(hidden)]
    #[inline(always)]
    fn cues(&self, _scan: &mut Scan) {}

    /// A constant, so that the search for pauses is not even compiled for a timeline with none.
    #[doc(hidden)]
    const MAY_PAUSE: bool = false;

    /// The value of the `emit` with this number.
    #[doc(hidden)]
    #[inline]
    fn event(&self, _number: usize) -> Option<Self::Event> {
        None
    }
}

/// The [`Timeline::Value`] of a tween that writes into a struct of yours and has no value of its
/// own. Read such a tween with [`Tween::apply`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ApplyOnly;
