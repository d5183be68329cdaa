use core::convert::Infallible;

use super::Sequence;
use crate::player::request::{Part, Request};
use crate::player::search::{CueCount, Search};
use crate::player::timeline::moment_at;
use crate::{ApplyOnly, Time, Timeline};

impl<P, E: 'static> Timeline for Sequence<P, E> {
    type Value = ApplyOnly;
    type Target = P;
    type Event = E;
    type State = Infallible;

    const MAY_PAUSE: bool = true;

    #[inline]
    fn duration(&self) -> Option<Time> {
        (self.end < i64::MAX).then_some(Time::from_nanos(self.end))
    }

    fn sample(&self, _: Time) -> ApplyOnly {
        ApplyOnly
    }

    fn apply(&self, time: Time, target: &mut P) {
        self.apply_request(&Request::at(moment_at(self, time)), target);
    }

    fn apply_request(&self, request: &Request<'_, P>, target: &mut P) {
        let parts = &*self.parts;
        if request.part.includes(Part::Starts) {
            let starts = Request {
                lag: 0,
                ..request.only(Part::Starts)
            };
            for part in parts.backwards() {
                part.piece.timeline.write(&starts, target);
            }
        }
        let moment = request.moment.reachable();
        for wanted in [Part::Steps, Part::Offsets] {
            if !request.part.includes(wanted) {
                continue;
            }
            let request = request.only(wanted);
            for part in parts.forwards() {
                let start = parts.start_of(part);
                if start <= moment {
                    let request =
                        request.within(moment.minus(start), part.piece.length, request.lag);
                    part.piece.timeline.write(&request, target);
                }
            }
        }
    }

    fn cues(&self, search: &mut Search) {
        let parts = &*self.parts;
        parts.cues.show(&parts.list, parts.origin, search);
    }

    fn cue_count(&self) -> CueCount {
        self.parts.count
    }

    fn event(&self, number: usize) -> Option<E> {
        let list = &self.parts.list;
        let part = list[..list.partition_point(|part| part.first_event <= number)].last()?;
        let mut event = None::<E>;
        part.piece
            .timeline
            .find_event(number - part.first_event, &mut event);
        event
    }
}
