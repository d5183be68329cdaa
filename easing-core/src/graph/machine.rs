use core::fmt;

use super::Graph;
use crate::{Time, Tween};

/// All that a graph keeps.
pub struct Machine<G: Graph> {
    params: G::Params,
    state: G::State,
    playing: Option<Tween<G::Timeline>>,
    speed: f32,
    is_paused: bool,
}

#[allow(missing_docs, reason = "the graph's own methods have the docs")]
impl<G: Graph> Machine<G> {
    pub const fn new(params: G::Params) -> Self {
        Self {
            params,
            state: G::FIRST,
            playing: None,
            speed: 1.0,
            is_paused: false,
        }
    }

    pub fn go(&mut self, state: G::State) {
        if state != self.state {
            self.state = state;
            self.restart();
        }
    }

    pub fn state(&self) -> G::State {
        self.state
    }

    pub fn restart(&mut self) {
        self.playing = None;
    }

    pub fn update(&mut self, dt: Time, target: &mut G::Target) {
        let tween = self
            .playing
            .get_or_insert_with(|| Tween::new(G::enter(&self.params, self.state, target).0));
        tween.set_speed(if self.is_paused { 0.0 } else { self.speed });
        tween.update(dt);
        tween.apply(target);
        if let Some(next) = tween
            .is_finished()
            .then(|| G::next(&self.params, self.state, target))
            .flatten()
        {
            self.state = next;
            self.restart();
        }
    }

    pub fn events(&self) -> impl Iterator<Item = G::Event> + '_ {
        self.playing.iter().flat_map(Tween::events)
    }

    pub fn pause(&mut self) {
        self.is_paused = true;
    }

    pub fn resume(&mut self) {
        self.is_paused = false;
    }

    pub fn is_paused(&self) -> bool {
        self.is_paused
    }

    pub fn set_speed(&mut self, speed: f32) {
        self.speed = speed;
    }

    pub fn speed(&self) -> f32 {
        self.speed
    }

    pub fn elapsed(&self) -> Time {
        self.playing.as_ref().map_or(Time::ZERO, Tween::elapsed)
    }

    pub fn is_blending(&self) -> bool {
        false
    }
}

impl<G: Graph<Params: Clone, Timeline: Clone>> Clone for Machine<G> {
    fn clone(&self) -> Self {
        Self {
            params: self.params.clone(),
            playing: self.playing.clone(),
            ..*self
        }
    }
}

impl<G: Graph> fmt::Debug for Machine<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Graph")
            .field("state", &self.state)
            .finish_non_exhaustive()
    }
}
