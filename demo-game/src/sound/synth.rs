//! One oscillator, played by a tween.

use std::f32::consts::TAU;

use easing_core::{Interpolate, Time, Timeline, Tween};

/// Samples per second.
pub const RATE: u32 = 44_100;
/// The samples from one reading of a tween to the next, which take under a millisecond.
const STRIDE: u32 = 32;

/// The oscillator's knobs. A sound's tween turns those that it cares about.
#[derive(Clone, Copy, Debug, Default, Interpolate)]
pub struct Tone {
    /// In semitones, with middle C at 60, so that an even glide sounds even.
    pub pitch: f32,
    /// The height of the wave, up to 1. A sound that does not start and end at 0 clicks.
    pub loudness: f32,
    /// The overtones: 0 is a flute, 1 a reed, and 4 a rasp.
    pub buzz: f32,
    /// The part that is noise, from 0 to 1. The noise is duller at a lower pitch.
    pub noise: f32,
}

/// The samples of `sound`, which must have an end.
pub fn render(mut sound: Tween<impl Timeline<Target = Tone>>) -> Vec<f32> {
    let (mut samples, mut oscillator) = (Vec::new(), Oscillator::default());
    let mut tone = Tone::default();
    sound.apply(&mut tone);
    while !sound.is_finished() {
        let before = tone;
        sound.update(Time::from_frames(STRIDE as _, RATE));
        sound.apply(&mut tone);
        let turn = 440.0 * ((tone.pitch - 69.0) / 12.0).exp2() / RATE as f32;
        samples.extend((1..=STRIDE).map(|step| {
            oscillator.next(turn, before.interpolate(&tone, step as f32 / STRIDE as f32))
        }));
    }
    samples
}

/// Adds `note` to `samples`, from `seconds` on, and lengthens them if need be.
pub fn add(samples: &mut Vec<f32>, seconds: f32, note: &[f32]) {
    let start = (seconds * RATE as f32) as usize;
    samples.resize(samples.len().max(start + note.len()), 0.0);
    for (sum, sample) in samples[start..].iter_mut().zip(note) {
        *sum += sample;
    }
}

#[derive(Default)]
struct Oscillator {
    /// In turns.
    phase: f32,
    seed: u32,
    /// The noise after one filter, and after a second.
    rumble: [f32; 2],
}

impl Oscillator {
    /// The next sample, which is `turn` of a wave on from the last.
    fn next(&mut self, turn: f32, tone: Tone) -> f32 {
        self.phase = (self.phase + turn).fract();
        let angle = TAU * self.phase;
        // A sine that bends its own phase gains overtones, but none so high that they alias.
        let wave = (angle + tone.buzz * (2.0 * angle).sin()).sin();
        let noise = if tone.noise > 0.0 {
            self.noise(turn)
        } else {
            0.0
        };
        tone.loudness * wave.interpolate(&noise, tone.noise)
    }

    fn noise(&mut self, turn: f32) -> f32 {
        self.seed = self
            .seed
            .wrapping_mul(1_664_525)
            .wrapping_add(1_013_904_223);
        let white = self.seed as i32 as f32 / i32::MAX as f32;
        // The filters pass about two octaves above the pitch.
        let openness = (4.0 * TAU * turn).min(1.0);
        self.rumble[0] += openness * (white - self.rumble[0]);
        self.rumble[1] += openness * (self.rumble[0] - self.rumble[1]);
        // A narrower filter lets less power through, which this makes up for.
        (1.2 * self.rumble[1] / openness.sqrt()).clamp(-1.0, 1.0)
    }
}

/// A stereo WAV file of `samples`, with a gain for the left and one for the right.
pub fn wav(samples: &[f32], gains: [f32; 2]) -> Vec<u8> {
    let length = 4 * samples.len() as u32;
    // The format's size, integers in two channels, the rates, and 16 bits in frames of 4 bytes.
    let format = [16, 1 | 2 << 16, RATE, 4 * RATE, 4 | 16 << 16].map(u32::to_le_bytes);
    let header: [&[u8]; 6] = [
        b"RIFF",
        &(36 + length).to_le_bytes(),
        b"WAVEfmt ",
        format.as_flattened(),
        b"data",
        &length.to_le_bytes(),
    ];
    let mut file = header.concat();
    let scaled = samples
        .iter()
        .flat_map(|sample| gains.map(|gain| gain * sample));
    file.extend(scaled.flat_map(|sample| ((sample * 32767.0) as i16).to_le_bytes()));
    file
}
