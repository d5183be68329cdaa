//! From cues to a stream of samples, for a device that takes only one.

use super::{Cue, Effect, RATE, music};
use crate::level::Sky;

/// The most effects that sound at once. The oldest makes way for a new one.
const VOICES: usize = 24;
/// The most by which a gain changes in one sample. A jump would click, so it takes 20 ms.
const SLEW: f32 = 50.0 / RATE as f32;
/// Up to this height a sample is left as it is, and above it is squeezed to stay under 1.
const KNEE: f32 = 0.7;

/// Adds up the effects and the music.
#[derive(Debug)]
pub struct Mixer {
    effects: [Vec<f32>; Effect::ALL.len()],
    voices: Vec<Voice>,
    loops: [Loop; Sky::ALL.len()],
    volume: Gain,
}

#[derive(Debug)]
struct Voice {
    effect: Effect,
    gains: [f32; 2],
    played: usize,
}

#[derive(Debug)]
struct Loop {
    samples: Vec<f32>,
    gain: Gain,
    played: usize,
}

#[derive(Debug, Default)]
struct Gain {
    now: f32,
    wanted: f32,
}

impl Gain {
    fn next(&mut self) -> f32 {
        self.now = self.wanted.clamp(self.now - SLEW, self.now + SLEW);
        self.now
    }
}

impl Default for Mixer {
    /// Synthesises every sound, which takes too long to do in a frame.
    fn default() -> Self {
        Self {
            effects: Effect::ALL.map(Effect::samples),
            voices: Vec::with_capacity(VOICES),
            loops: Sky::ALL.map(|sky| Loop {
                samples: music(sky),
                gain: Gain::default(),
                played: 0,
            }),
            volume: Gain::default(),
        }
    }
}

impl Mixer {
    /// Starts an effect.
    pub fn start(&mut self, cue: Cue) {
        if self.voices.len() == VOICES {
            self.voices.remove(0);
        }
        self.voices.push(Voice {
            effect: cue.effect,
            gains: cue.gains(),
            played: 0,
        });
    }

    /// Sets the gain of each sky's music, and of everything.
    pub fn set_gains(&mut self, music: [f32; Sky::ALL.len()], volume: f32) {
        for (tune, gain) in self.loops.iter_mut().zip(music) {
            tune.gain.wanted = gain;
        }
        self.volume.wanted = volume;
    }

    /// The next sample of the left and of the right, each between -1 and 1.
    pub fn next_frame(&mut self) -> [f32; 2] {
        let mut frame: [f32; 2] = [self.loops.iter_mut().map(Loop::next).sum(); 2];
        self.voices.retain_mut(|voice| {
            let Some(sample) = self.effects[voice.effect as usize].get(voice.played) else {
                return false;
            };
            frame = [0, 1].map(|side| frame[side] + voice.gains[side] * sample);
            voice.played += 1;
            true
        });
        let volume = self.volume.next();
        frame.map(|sample| limit(volume * sample))
    }
}

impl Loop {
    fn next(&mut self) -> f32 {
        let gain = self.gain.next();
        // It starts from its first bar whenever it fades in.
        self.played = if gain > 0.0 {
            (self.played + 1) % self.samples.len()
        } else {
            0
        };
        gain * self.samples[self.played]
    }
}

fn limit(sample: f32) -> f32 {
    const ROOM: f32 = 0.98 - KNEE;
    match sample.abs() - KNEE {
        over if over > 0.0 => (KNEE + ROOM * (over / ROOM).tanh()).copysign(sample),
        _ => sample,
    }
}
