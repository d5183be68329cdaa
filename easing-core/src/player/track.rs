use core::convert::Infallible;

use crate::{Keyable, Time, Timeline, Track};

impl<T: Keyable> Timeline for Track<T> {
    type Value = T;
    type Target = T;
    type Event = Infallible;
    type State = Infallible;

    fn duration(&self) -> Option<Time> {
        self.length()
    }

    fn sample(&self, time: Time) -> T {
        self.value_at(time)
    }

    fn apply(&self, time: Time, target: &mut T) {
        *target = self.value_at(time);
    }
}
