use crate::Time;

/// An animation as a pure function of time.
pub trait Timeline {
    /// What [`sample`](Self::sample) returns.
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
}
