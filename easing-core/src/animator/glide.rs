use core::convert::Infallible;

use crate::player::request::{Part, Request, lagged};
use crate::player::timeline::moment_at;
use crate::{Easing, Interpolate, Time, Timeline};

/// One eased move of a whole value. `tween!` would write it, but that is a feature.
pub(super) struct Glide<V, C> {
    pub from: V,
    pub to: V,
    /// Nanoseconds, above zero.
    pub length: i64,
    pub easing: C,
}

impl<V: Interpolate, C: Easing> Timeline for Glide<V, C> {
    type Value = V;
    type Target = V;
    type Event = Infallible;
    type State = Infallible;

    fn duration(&self) -> Option<Time> {
        (self.length < i64::MAX).then_some(Time::from_nanos(self.length))
    }

    fn sample(&self, time: Time) -> V {
        let mut value = self.to.clone();
        self.apply(time, &mut value);
        value
    }

    fn apply(&self, time: Time, target: &mut V) {
        self.apply_request(&Request::at(moment_at(self, time)), target);
    }

    #[inline(always)]
    fn apply_request(&self, request: &Request<'_, V>, target: &mut V) {
        if request.part == Part::Offsets {
            return;
        }
        let length = self.length;
        let curve = |at| {
            self.easing
                .at_exact((at as f64 / length as f64) as f32, at, length)
        };
        let eased = match request.moment.unranked().max(0) {
            // The goal is reached whatever the easing ends on.
            elapsed if elapsed >= length => 1.0,
            elapsed if request.lag == 0 => curve(elapsed),
            elapsed => lagged(&curve, elapsed, length, request.lag),
        };
        *target = self.from.interpolate(&self.to, eased);
        if let Some(blend) = request.blend {
            blend.moved(target);
        }
    }
}
