//! A compiled tween behind one interface, whatever its form and types.

use std::convert::Infallible;

use easing_core::{Playhead, Time, Timeline, Tween};

use crate::built::Show;
use crate::stage::Stage;

#[derive(Clone, Copy, Debug)]
pub enum Action {
    Update(Time),
    Advance(Time),
    Seek(Time),
    Go(usize),
    Finish,
    Restart,
    Reverse,
    SetSpeed(f32),
    Pause,
    Resume,
}

/// All that a player tells, but for its values.
#[derive(Debug, PartialEq)]
pub struct Status {
    pub elapsed: Time,
    pub duration: Option<Time>,
    pub state: Option<usize>,
    pub events: Vec<u32>,
    pub is_finished: bool,
    pub just_finished: bool,
    pub is_paused: bool,
    pub is_reversed: bool,
    /// What the last action returned, if it was an `advance`.
    pub unused: Option<Time>,
}

pub trait Subject {
    fn act(&mut self, action: Action);
    fn status(&self) -> Status;
    fn progress(&self) -> f32;
    fn show(&self, stage: &mut Stage);
    fn playhead(&self) -> Playhead;
    fn set_playhead(&mut self, playhead: Playhead);
}

pub trait Code {
    fn code(self) -> u32;
}

impl Code for u32 {
    fn code(self) -> u32 {
        self
    }
}

impl Code for Infallible {
    fn code(self) -> u32 {
        match self {}
    }
}

pub struct Playing<T: Timeline<State: 'static>> {
    pub tween: Tween<T>,
    pub states: &'static [T::State],
    pub show: Show<T>,
    pub unused: Option<Time>,
}

// This is compiled once for each program, so it has plain loops in place of iterator adapters.
impl<T: Timeline<Event: Code, State: Copy + PartialEq>> Subject for Playing<T> {
    fn act(&mut self, action: Action) {
        let tween = &mut self.tween;
        self.unused = None;
        match action {
            Action::Update(dt) => tween.update(dt),
            Action::Advance(dt) => self.unused = Some(tween.advance(dt)),
            Action::Seek(time) => tween.seek(time),
            Action::Go(state) => tween.go(self.states[state]),
            Action::Finish => tween.finish(),
            Action::Restart => tween.restart(),
            Action::Reverse => tween.reverse(),
            Action::SetSpeed(speed) => tween.set_speed(speed),
            Action::Pause => tween.pause(),
            Action::Resume => tween.resume(),
        }
    }

    fn status(&self) -> Status {
        let tween = &self.tween;
        let (mut events, mut state) = (Vec::new(), None);
        for event in tween.events() {
            events.push(event.code());
        }
        if let Some(current) = tween.state() {
            let mut i = 0;
            while self.states[i] != current {
                i += 1;
            }
            state = Some(i);
        }
        Status {
            elapsed: tween.elapsed(),
            duration: tween.duration(),
            state,
            events,
            is_finished: tween.is_finished(),
            just_finished: tween.just_finished(),
            is_paused: tween.is_paused(),
            is_reversed: tween.is_reversed(),
            unused: self.unused,
        }
    }

    fn progress(&self) -> f32 {
        self.tween.progress()
    }

    fn show(&self, stage: &mut Stage) {
        (self.show)(
            &self.tween.value(),
            &|target| self.tween.apply(target),
            stage,
        );
    }

    fn playhead(&self) -> Playhead {
        self.tween.playhead()
    }

    fn set_playhead(&mut self, playhead: Playhead) {
        self.tween.set_playhead(playhead);
    }
}
