//! What happens when in the crusher's cycle, found by playing it.

use std::ops::Range;

use easing_core::{Time, Tween};

use crate::rules::motion::{Crusher, CrusherState, Impact};

const STEP: Time = Time::from_millis(1);
/// The survey gives up on a cycle of more steps than this.
const MOST_STEPS: usize = 60_000;

/// One cycle of the crusher, to the millisecond.
#[derive(Debug, PartialEq)]
pub struct Survey {
    pub cycle: Time,
    pub states: Vec<(CrusherState, Range<Time>)>,
    pub events: Vec<(Impact, Time)>,
}

impl Survey {
    /// Plays `crusher` from its start until its first state comes round again.
    pub fn new(mut crusher: Tween<Crusher>) -> Self {
        let mut states: Vec<(_, Range<Time>)> = Vec::new();
        let mut events = Vec::new();
        for _ in 0..MOST_STEPS {
            let (Some(state), now) = (crusher.state(), crusher.elapsed()) else {
                break;
            };
            match &mut states[..] {
                [.., (last, span)] if *last == state => span.end = now + STEP,
                [(first, _), ..] if *first == state => break,
                _ => states.push((state, now..now + STEP)),
            }
            crusher.update(STEP);
            events.extend(crusher.events().map(|event| (event, crusher.elapsed())));
        }
        Self {
            cycle: crusher.elapsed().max(STEP),
            states,
            events,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_states_tile_the_cycle_and_the_events_come_as_it_touches_down() {
        let survey = Survey::new(Crusher::new(0.0, 1.0).play());
        assert_eq!(survey.cycle, Time::from_secs(8));
        assert_eq!(
            survey.states[0],
            (CrusherState::Falling, Time::ZERO..Time::from_secs(2))
        );
        assert!(
            survey
                .states
                .windows(2)
                .all(|pair| pair[0].1.end == pair[1].1.start)
        );
        assert_eq!(survey.states.last().unwrap().1.end, survey.cycle);
        let touchdown = |elevenths: i64| Time::from_millis(2000 * elevenths / 11);
        assert_eq!(
            survey.events,
            [(Impact::Slam, touchdown(4)), (Impact::Bump, touchdown(8))]
        );
    }
}
