/// The most events that one update can keep from the states that it leaves.
const CAPACITY: usize = 32;

/// The events of the states that an update has left, whose timelines are gone.
#[derive(Clone)]
pub(super) struct Passed<E> {
    count: u8,
    events: [Option<E>; CAPACITY],
}

impl<E: Clone> Passed<E> {
    pub const NONE: Self = Self {
        count: 0,
        events: [const { None }; CAPACITY],
    };

    pub fn clear(&mut self) {
        self.count = 0;
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// Keeps all of `events`, or none of them if they do not fit.
    pub fn keep_all(&mut self, events: impl Iterator<Item = E>) -> bool {
        let mut count = self.count;
        for event in events {
            let Some(place) = self.events.get_mut(usize::from(count)) else {
                return false;
            };
            *place = Some(event);
            count += 1;
        }
        self.count = count;
        true
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = E> {
        self.events
            .iter()
            .take(self.count.into())
            .flatten()
            .cloned()
    }
}
