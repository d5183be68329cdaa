//! What should be heard in a frame.

use std::f32::consts::FRAC_PI_4;

use easing_core::{Follower, Spring};

use super::Effect;
use crate::level::Sky;
use crate::rules::motion::{Impact, Latch};
use crate::rules::{Event, World};
use crate::view::Shot;

/// Within this many tiles a sound is at its loudest.
const NEAR: f32 = 6.0;
/// Beyond this many tiles, which is a little out of the picture, it is not heard.
const FAR: f32 = 22.0;
/// How far to one side the picture's edge is heard. All the way would be tiring in headphones.
const WIDTH: f32 = 0.7;
const FADE: Spring = Spring::from_duration(1.2, 0.0);

/// An effect that starts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cue {
    /// Which.
    pub effect: Effect,
    /// How loud, from 0 to 1.
    pub gain: f32,
    /// Where, from -1 for the left to 1 for the right.
    pub pan: f32,
}

impl Cue {
    /// The gains of the left and the right. Their power adds up to the same wherever it is.
    pub fn gains(self) -> [f32; 2] {
        let (right, left) = ((self.pan + 1.0) * FRAC_PI_4).sin_cos();
        [left, right].map(|side| self.gain * side)
    }
}

/// The effects that start in a frame, and how loud the music and the whole are.
#[derive(Clone, Debug)]
pub struct Mix {
    cues: Vec<Cue>,
    music: Follower<[f32; Sky::ALL.len()]>,
    volume: f32,
}

impl Default for Mix {
    fn default() -> Self {
        Self {
            cues: Vec::new(),
            music: Follower::new([0.0; Sky::ALL.len()], FADE),
            volume: 0.0,
        }
    }
}

impl Mix {
    /// The effects that start.
    pub fn cues(&self) -> &[Cue] {
        &self.cues
    }

    /// The gain of each sky's music, in the order of [`Sky::ALL`].
    pub fn music(&self) -> [f32; Sky::ALL.len()] {
        // A spring never quite arrives, and a loop that has faded out should stop.
        self.music
            .value()
            .map(|gain| if gain < 1e-3 { 0.0 } else { gain })
    }

    /// The gain of everything, which is 0 when the game is muted.
    pub fn volume(&self) -> f32 {
        self.volume
    }

    pub(crate) fn begin_frame(&mut self) {
        self.cues.clear();
    }

    /// Fades towards `music`, which is a sky and its gain.
    pub(crate) fn end_frame(&mut self, dt: f32, music: Option<(Sky, f32)>, volume: f32) {
        let gain = |sky| {
            music
                .filter(|&(wanted, _)| wanted == sky)
                .map_or(0.0, |(_, gain)| gain)
        };
        self.music.set_target(Sky::ALL.map(gain));
        self.music.update(dt);
        self.volume = volume;
    }

    /// Starts an effect that has no place in the level.
    pub(crate) fn play(&mut self, effect: Effect) {
        self.add(Cue {
            effect,
            gain: 1.0,
            pan: 0.0,
        });
    }

    /// Starts the effects of the step that `world` has just taken, as heard from `shot`.
    pub(crate) fn observe(&mut self, world: &World, shot: Shot) {
        for &(event, at) in &world.events {
            let (effect, strength) = sound_of(event);
            // The hero is heard in full even where the camera cannot have him in the middle.
            let distance = at.distance(shot.center).min(at.distance(world.focus.now));
            let nearness = ((FAR - distance) / (FAR - NEAR)).clamp(0.0, 1.0);
            let side = 2.0 * (at.x - shot.center.x) / shot.visible().size().x;
            self.add(Cue {
                effect,
                gain: strength * nearness * nearness,
                pan: WIDTH * side.clamp(-1.0, 1.0),
            });
        }
    }

    /// Copies of an effect that start together would add up to a blast, so only the loudest plays.
    fn add(&mut self, cue: Cue) {
        match self
            .cues
            .iter_mut()
            .find(|other| other.effect == cue.effect)
        {
            Some(other) if other.gain < cue.gain => *other = cue,
            None if cue.gain > 0.0 => self.cues.push(cue),
            _ => {}
        }
    }
}

/// The effect of `event`, and its gain from close by.
fn sound_of(event: Event) -> (Effect, f32) {
    match event {
        Event::Jumped => (Effect::Jump, 1.0),
        Event::Landed(speed) => (Effect::Land, (speed / 20.0).min(1.0)),
        Event::Bounced => (Effect::Bounce, 1.0),
        Event::Stomped => (Effect::Stomp, 1.0),
        Event::Died => (Effect::Hurt, 1.0),
        Event::Respawned => (Effect::Respawn, 1.0),
        Event::Coin => (Effect::Coin, 1.0),
        Event::Key => (Effect::Key, 1.0),
        Event::Checkpoint => (Effect::Checkpoint, 1.0),
        Event::Won => (Effect::Win, 1.0),
        Event::Impact(Impact::Slam, _) => (Effect::Slam, 1.0),
        Event::Impact(Impact::Bump, _) => (Effect::Slam, 0.35),
        Event::Door(Latch::Click) => (Effect::Unlock, 1.0),
        Event::Door(Latch::Clang) => (Effect::Door, 1.0),
        Event::BossHurt => (Effect::Roar, 1.0),
        Event::BossBeaten => (Effect::Burst, 1.0),
    }
}
