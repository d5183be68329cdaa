use core::convert::Infallible;

use super::converted::Converted;
use crate::Animation;

/// Any [`Animation`] that an [`Animator`](crate::Animator) can keep, which writes into a `P` and
/// emits `E`s. It is what a function that makes a tween returns.
///
/// ```
/// use easing_core::prelude::*;
///
/// struct Frog { y: f32 }
///
/// fn hop(height: f32) -> impl Playable<Frog> {
///     tween! { for Frog; y: by height over 1s quad_out.there_and_back() }
/// }
///
/// let (mut frog, mut animator) = (Frog { y: 1.0 }, Animator::new());
/// animator.play(hop(2.0)).then(hop(4.0)).update(1.5, &mut frog);
/// assert_eq!(frog.y, 5.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be played on a `{P}`",
    label = "expected a `tween!`, or a `Timeline` such as a `Track` or a `Sequence`",
    note = "a graph is its own player: keep it and call its `update`, or in Bevy write `animate_graph`"
)]
pub trait Playable<P, E = Infallible>:
    Animation<Target = P, Event = E, Timeline: Send + Sync> + Send + Sync + Sized + 'static
{
    /// The same animation with each event converted, so that it can share an animator with others.
    ///
    /// ```
    /// use easing_core::prelude::*;
    ///
    /// #[derive(PartialEq)]
    /// enum Cue { Say(&'static str) }
    ///
    /// let greet = tween! { -> 1 over 1s then emit "hello" };
    /// let (mut alpha, mut animator) = (0.0, Animator::new());
    /// animator.play(greet.map_events(Cue::Say)).update(1.0, &mut alpha);
    /// assert!(animator.events().eq([Cue::Say("hello")]));
    /// ```
    fn map_events<F>(
        self,
        convert: impl Fn(E) -> F + Send + Sync + 'static,
    ) -> impl Playable<P, F> {
        Converted(self, convert)
    }
}

impl<A> Playable<A::Target, A::Event> for A where
    A: Animation<Timeline: Send + Sync> + Send + Sync + 'static
{
}
