use core::convert::Infallible;
use core::fmt;

use super::Animator;
use super::glide::Glide;
use super::offsets::Offsets;
use crate::{Easing, Interpolate, IntoTimeline, Playable, Time, Timeline};

/// A value that owns its animation, for user interfaces and cameras.
///
/// ```
/// use easing_core::{Animated, ease, tween};
///
/// let mut scale = Animated::new(1.0);
/// for _ in 0..30 {
///     let is_hovered = true;
///     scale.to(if is_hovered { 1.5 } else { 1.0 }, 0.2, ease::cubic_out);
///     scale.update(1.0 / 60.0);
/// }
/// assert_eq!(scale.value(), 1.5);
///
/// // A click wobbles on top of whatever else it is doing.
/// scale.add(tween! { 0 -> 0.2 over 300ms punch(3) });
/// scale.update(0.3);
/// assert_eq!(scale.value(), 1.5);
/// ```
///
/// It has no events and no pauses. For those, keep the value beside an [`Animator`].
pub struct Animated<V> {
    /// The value beneath the offsets.
    base: V,
    /// Where [`to`](Self::to) is taking it, unless something else has been played since.
    goal: Option<V>,
    animator: Animator<V>,
    offsets: Offsets<V>,
}

impl<V: Interpolate> Animated<V> {
    /// A value at rest.
    #[must_use]
    pub const fn new(value: V) -> Self {
        Self {
            base: value,
            goal: None,
            animator: Animator::new(),
            offsets: Offsets::new(),
        }
    }

    /// Lets `dt` pass.
    #[inline]
    pub fn update(&mut self, dt: impl Into<Time>) {
        let dt = dt.into();
        if !self.animator.is_idle() {
            self.animator.update(dt, &mut self.base);
        }
        if !self.offsets.is_idle() {
            self.offsets.update(dt.as_nanos());
        }
    }

    /// The value, with its offsets.
    #[inline]
    #[must_use]
    pub fn value(&self) -> V {
        self.offsets.added_to(&self.base)
    }

    /// Stops at `value`, with no offsets.
    pub fn set(&mut self, value: V) {
        self.animator.stop();
        self.offsets.clear();
        self.base = value;
    }

    /// Whether nothing is playing, queued or being added.
    #[inline]
    #[must_use]
    pub fn is_idle(&self) -> bool {
        self.animator.is_idle() && self.offsets.is_idle()
    }

    /// Moves to `goal`, and is exactly there after `time`. With the goal that it already has,
    /// nothing changes, so this can be called every frame.
    ///
    /// From rest it follows `easing`. In mid-flight it keeps its position and velocity, and takes
    /// the cubic curve that comes to rest at the goal. So it also keeps up with a goal that moves
    /// every frame, where an easing that began again each time would hardly get going.
    pub fn to(
        &mut self,
        goal: V,
        time: impl Into<Time>,
        easing: impl Easing + Send + Sync + 'static,
    ) -> &mut Self
    where
        V: PartialEq + Send + Sync + 'static,
    {
        let old_goal = if self.animator.is_idle() {
            Some(&self.base)
        } else {
            self.goal.as_ref()
        };
        if old_goal == Some(&goal) {
            return self;
        }
        let time = time.into();
        let glide = |from, to| Glide {
            from,
            to,
            length: time.as_nanos(),
            easing,
        };
        if time <= Time::ZERO {
            self.animator.stop();
            self.base = goal.clone();
        } else if self.animator.is_under_way() && !V::IS_WHOLE {
            self.animator.blend(glide(goal.clone(), goal.clone()), time);
        } else {
            self.animator.play(glide(self.base.clone(), goal.clone()));
        }
        self.goal = Some(goal);
        self
    }

    /// Replaces what is playing and queued, as [`Animator::play`] does. Offsets go on.
    pub fn play(&mut self, animation: impl Playable<V>) -> &mut Self {
        self.animator_mut().play(animation);
        self
    }

    /// As [`play`](Self::play), with no jump in value or velocity, as [`Animator::blend`] does.
    pub fn blend(&mut self, animation: impl Playable<V>, time: impl Into<Time>) -> &mut Self {
        self.animator_mut().blend(animation, time);
        self
    }

    /// Queues `animation`, as [`Animator::then`] does.
    pub fn then(&mut self, animation: impl Playable<V>) -> &mut Self {
        self.animator_mut().then(animation);
        self
    }

    /// Plays `offset` from its start, and adds its value on top of all the rest.
    ///
    /// Any number can overlap. They leave no trace if they end at zero, as `shake` and `punch` do.
    /// What one ends on otherwise stays added until [`set`](Self::set).
    pub fn add<T>(&mut self, offset: T) -> &mut Self
    where
        T: IntoTimeline<Timeline: Timeline<Value = V, Event = Infallible> + Send + Sync + 'static>,
    {
        self.offsets.push(offset.into_timeline());
        self
    }

    fn animator_mut(&mut self) -> &mut Animator<V> {
        self.goal = None;
        &mut self.animator
    }
}

impl<V: Interpolate + Default> Default for Animated<V> {
    fn default() -> Self {
        Self::new(V::default())
    }
}

impl<V: Interpolate + fmt::Debug> fmt::Debug for Animated<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Animated")
            .field("value", &self.value())
            .field("idle", &self.is_idle())
            .finish_non_exhaustive()
    }
}
