use core::{fmt, mem};

use super::Graph;
use super::passed::Passed;
use crate::player::blending::Blending;
use crate::player::pace::{Pace, is_infinite};
use crate::{Time, Tween};

/// The most `go` steps that one update takes.
const MOST_TRANSITIONS: u16 = 256;

/// All that a graph keeps.
pub struct Machine<G: Graph> {
    params: G::Params,
    state: G::State,
    /// The state that was entered last.
    tween: Option<Tween<G::Timeline>>,
    blending: Option<Blending<G::Target>>,
    progress: Progress,
    passed: Passed<G::Event>,
}

#[derive(Clone, Copy)]
struct Progress {
    pace: Pace,
    /// Whether an update has nothing to do but to play the state's tween.
    is_steady: bool,
    /// Whether the state has ended, and has no `go` step.
    is_held: bool,
    /// How the tween was left, if `state` is still to be entered.
    exit: Option<Exit>,
    /// The nanoseconds that an update which stopped early did not use.
    owed: i64,
    /// How many `go` steps have been taken since any time passed.
    timeless_steps: u16,
}

/// The way in which a state was left, which decides the velocity that a blend takes from it.
#[derive(Clone, Copy, PartialEq)]
enum Exit {
    /// By a command, or from rest.
    AsShown,
    /// By a `go` step that it had just played up to.
    Arriving,
    /// In the same instant as it was entered, so what moves is the state before it.
    AtOnce,
}

/// A state that has been left.
struct Left<G: Graph> {
    tween: Tween<G::Timeline>,
    blending: Option<Blending<G::Target>>,
    exit: Exit,
}

impl<G: Graph> Left<G> {
    fn show(&self, lag: i64, target: &mut G::Target) {
        match self.exit {
            Exit::Arriving => self.tween.show_arrival(self.blending.as_ref(), lag, target),
            Exit::AsShown | Exit::AtOnce => self.tween.show(self.blending.as_ref(), lag, target),
        }
    }
}

#[allow(missing_docs, reason = "the graph's own methods have the docs")]
impl<G: Graph> Machine<G> {
    pub const fn new(params: G::Params) -> Self {
        Self {
            params,
            state: G::FIRST,
            tween: None,
            blending: None,
            progress: Progress {
                pace: Pace::NORMAL,
                is_steady: false,
                is_held: false,
                exit: Some(Exit::AsShown),
                owed: 0,
                timeless_steps: 0,
            },
            passed: Passed::NONE,
        }
    }

    #[inline]
    pub fn go(&mut self, state: G::State) {
        if state != self.state {
            self.state = state;
            self.restart();
        }
    }

    #[inline]
    pub fn state(&self) -> G::State {
        self.state
    }

    pub fn restart(&mut self) {
        let progress = &mut self.progress;
        progress.exit.get_or_insert(Exit::AsShown);
        // Time that is still owed passed before this command, so the new state has no claim to it.
        (progress.is_steady, progress.owed, progress.timeless_steps) = (false, 0, 0);
    }

    #[inline]
    pub fn update(&mut self, dt: Time, target: &mut G::Target) {
        let dt = self.progress.pace.scale(dt.as_nanos());
        if let (Some(tween), true) = (&mut self.tween, self.progress.is_steady) {
            if self.progress.is_held {
                tween.update(Time::from_nanos(dt));
            }
            if self.progress.is_held || tween.step_within(dt) {
                return tween.apply(target);
            }
            if tween.play_within(dt, false, target) {
                return;
            }
        }
        self.update_in_full(dt, target);
    }

    #[inline(never)]
    fn update_in_full(&mut self, mut dt: i64, target: &mut G::Target) {
        self.passed.clear();
        let is_running = self.progress.pace.rate.is_running();
        if is_running {
            dt = dt.saturating_add(mem::take(&mut self.progress.owed));
        }
        let heading = dt.signum();
        let mut last_left = None;
        for transitions in 1.. {
            let is_new = self.enter(&mut last_left, target);
            let Some(tween) = &mut self.tween else { break };
            let start = tween.elapsed();
            let unused = tween.advance_slice(dt, heading);
            let used = (tween.elapsed() - start).as_nanos();
            let is_over = is_running && heading >= 0 && !self.progress.is_held && tween.has_ended();
            // A blend goes on while the state waits or holds, but not past its `go` step.
            Blending::update(&mut self.blending, if is_over { used } else { dt });
            tween.show(self.blending.as_ref(), 0, target);
            if used != 0 {
                self.progress.timeless_steps = 0;
            }
            if !is_over {
                break;
            }
            let Some(next) = G::next(&self.params, self.state, target) else {
                self.progress.is_held = true;
                if self.blending.is_some() {
                    Blending::update(&mut self.blending, unused);
                    tween.show(self.blending.as_ref(), 0, target);
                }
                break;
            };
            (self.state, dt) = (next, unused);
            self.progress.timeless_steps = self.progress.timeless_steps.saturating_add(1);
            self.progress.exit = Some(match (used, is_new) {
                (0, true) => Exit::AtOnce,
                (0, false) => Exit::AsShown,
                _ => Exit::Arriving,
            });
            if transitions == MOST_TRANSITIONS || !self.passed.keep_all(tween.events()) {
                // No amount of time would ever be used up by a cycle of no length.
                let is_stuck = self.progress.timeless_steps >= MOST_TRANSITIONS;
                self.progress.owed = if is_stuck || is_infinite(dt) { 0 } else { dt };
                break;
            }
        }
        self.progress.is_steady = self.progress.exit.is_none()
            && self.progress.owed == 0
            && self.blending.is_none()
            && self.passed.is_empty();
    }

    /// Enters the state, if that is still to do. `last_left` is the state that this update left last.
    fn enter(&mut self, last_left: &mut Option<Left<G>>, target: &G::Target) -> bool {
        let Some(exit) = self.progress.exit.take() else {
            return false;
        };
        let (timeline, blend) = G::enter(&self.params, self.state, target);
        let blending = self.blending.take();
        let left = self.tween.take().map(|tween| Left {
            tween,
            blending,
            exit,
        });
        let earlier = mem::replace(last_left, left).filter(|_| exit == Exit::AtOnce);
        let tween = Tween::new(timeline);
        if blend > 0 {
            let old = |lag, copy: &mut G::Target| {
                earlier
                    .iter()
                    .chain(&*last_left)
                    .for_each(|left| left.show(lag, copy));
            };
            let heading = self.progress.pace.heading();
            let blending = Blending::begin(blend, heading, || target.clone(), old);
            self.blending
                .insert(blending)
                .aim(|dt, copy| tween.show_ahead(dt, copy));
        }
        self.tween = Some(tween);
        self.progress.is_held = false;
        true
    }

    #[inline]
    pub fn events(&self) -> impl Iterator<Item = G::Event> + '_ {
        self.passed
            .iter()
            .chain(self.tween.iter().flat_map(Tween::events))
    }

    pub fn pause(&mut self) {
        self.progress.pace.rate.set_paused(true);
    }

    pub fn resume(&mut self) {
        self.progress.pace.rate.set_paused(false);
        if let Some(tween) = &mut self.tween {
            tween.resume();
        }
    }

    pub fn is_paused(&self) -> bool {
        self.progress.pace.rate.is_paused() || self.playing().is_some_and(Tween::is_paused)
    }

    pub fn set_speed(&mut self, speed: f32) {
        self.progress.pace.rate.set_speed(speed.into());
    }

    pub fn speed(&self) -> f32 {
        self.progress.pace.rate.speed() as f32
    }

    pub fn elapsed(&self) -> Time {
        self.playing().map_or(Time::ZERO, Tween::elapsed)
    }

    pub fn is_blending(&self) -> bool {
        self.blending.is_some()
    }

    /// Whether its state has ended for good, so that passing time writes the same values again.
    /// With `live` that is never sure, as an edit can change them.
    #[inline]
    pub fn is_holding(&self) -> bool {
        let Progress {
            is_steady,
            is_held,
            pace,
            ..
        } = self.progress;
        let is_at_end = self.tween.as_ref().is_some_and(Tween::has_ended);
        is_steady && is_held && is_at_end && pace.heading() >= 0 && !cfg!(feature = "live")
    }

    /// The tween of `state`, if that has been entered.
    fn playing(&self) -> Option<&Tween<G::Timeline>> {
        self.tween.as_ref().filter(|_| self.progress.exit.is_none())
    }
}

impl<G: Graph<Params: Clone, Timeline: Clone>> Clone for Machine<G> {
    fn clone(&self) -> Self {
        Self {
            params: self.params.clone(),
            tween: self.tween.clone(),
            blending: self.blending.clone(),
            passed: self.passed.clone(),
            ..*self
        }
    }
}

impl<G: Graph> fmt::Debug for Machine<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Graph")
            .field("state", &self.state)
            .field("elapsed", &self.elapsed())
            .field("speed", &self.speed())
            .field("paused", &self.is_paused())
            .field("blending", &self.is_blending())
            .finish_non_exhaustive()
    }
}
