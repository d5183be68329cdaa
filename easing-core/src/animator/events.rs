//! The events of all of an animator's tweens, in the order in which they happened.
//!
//! They are found as they are asked for, since a loop can have any number in one update. So each
//! time, every tween is asked for its first event after the one that was given last.

use super::slot::AnySlot;
use crate::moment::Moment;
use crate::player::clock::Clock;

/// What a tween played in the last update.
pub(super) struct Stretch {
    pub from: Moment,
    pub to: Moment,
    /// The tween's clock at `from`, and how far into the update that was.
    pub began: Clock,
    pub offset: i64,
}

impl Stretch {
    /// How far into the update the tween came to `moment`.
    fn time_of(&self, moment: Moment) -> i64 {
        self.offset.saturating_add(self.began.time_to(moment.time))
    }

    /// The place beyond all that the tween had played by `time` into the update.
    fn place_at(&self, time: i64) -> Moment {
        if time < self.offset {
            return self.from;
        }
        let is_forward = self.from < self.to;
        let reached = self.began.time_after(time - self.offset, is_forward);
        if is_forward {
            Moment::after(reached).min(self.to)
        } else {
            Moment::before(reached).max(self.to)
        }
    }
}

/// An event's place among all the others. Those of one time go by the order of their slots.
#[derive(Clone, Copy)]
pub(super) struct Place {
    time: i64,
    slot: usize,
    moment: Moment,
}

/// The first event after `last`, which it then replaces.
pub(super) fn next<'a, P: 'a, E: 'a>(
    slots: impl Iterator<Item = &'a dyn AnySlot<P, E>>,
    last: &mut Option<Place>,
) -> Option<E> {
    let firsts = slots.enumerate().filter_map(|(index, slot)| {
        let stretch = slot.stretch()?;
        let from = match *last {
            None => stretch.from,
            Some(last) if last.slot == index => last.moment,
            Some(last) => stretch.place_at(last.time - i64::from(index > last.slot)),
        };
        let (moment, number) = slot.next_event(from, stretch.to)?;
        Some((
            Place {
                time: stretch.time_of(moment),
                slot: index,
                moment,
            },
            slot,
            number,
        ))
    });
    let (place, slot, number) = firsts.min_by_key(|(place, ..)| place.time)?;
    *last = Some(place);
    slot.event(number)
}
