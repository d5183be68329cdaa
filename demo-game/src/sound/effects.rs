//! Every sound effect, each a tween of a [`Tone`].

use easing_core::tween;

use super::synth::{Tone, add, render};

// The notes are those that the music of every sky has in its scale.
const C2: f32 = 36.0;
const C3: f32 = 48.0;
const G3: f32 = 55.0;
const C4: f32 = 60.0;
const G4: f32 = 67.0;
const C5: f32 = 72.0;
const E5: f32 = 76.0;
const G5: f32 = 79.0;
const C6: f32 = 84.0;
const E6: f32 = 88.0;
const G6: f32 = 91.0;
const OCTAVE: f32 = 12.0;

/// A short sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// The hero jumps.
    Jump,
    /// The hero lands.
    Land,
    /// A pad throws the hero.
    Bounce,
    /// An enemy goes flat.
    Stomp,
    /// The hero dies.
    Hurt,
    /// The hero is back.
    Respawn,
    /// A coin is taken.
    Coin,
    /// A key is taken.
    Key,
    /// A checkpoint is lit.
    Checkpoint,
    /// The flag is reached.
    Win,
    /// A block hits the ground.
    Slam,
    /// A key turns.
    Unlock,
    /// A door hits the top of its frame.
    Door,
    /// The boss is stomped.
    Roar,
    /// The boss bursts.
    Burst,
    /// A menu's highlight moves.
    Move,
    /// A menu's entry is chosen.
    Choose,
}

impl Effect {
    /// Every effect, in the order of their numbers.
    pub const ALL: [Self; 17] = {
        use Effect::*;
        [
            Jump, Land, Bounce, Stomp, Hurt, Respawn, Coin, Key, Checkpoint, Win, Slam, Unlock,
            Door, Roar, Burst, Move, Choose,
        ]
    };

    /// Synthesises it.
    pub fn samples(self) -> Vec<f32> {
        match self {
            Self::Jump => render(tween! {
                for Tone;
                pitch: C4 -> G5 over 170ms quad_out
                and buzz: 0.9 -> 0.2 over 170ms
                and { loudness: 0 -> 0.16 over 8ms then -> 0 over 160ms quad_in }
            }),
            Self::Land => thud(G3, 0.24, 0.12),
            Self::Bounce => render(tween! {
                for Tone;
                pitch: G3 -> C5 over 600ms elastic_out
                and buzz: 1.4 -> 0.3 over 600ms
                and { loudness: 0 -> 0.24 over 8ms then -> 0 over 590ms sine_out }
            }),
            Self::Stomp => render(tween! {
                for Tone;
                { pitch: G4 -> C3 over 60ms quad_out then -> C5 over 140ms quad_in }
                and noise: 0.6 -> 0 over 60ms
                and buzz = 1.2
                and { loudness: 0 -> 0.28 over 4ms then -> 0 over 210ms quad_in }
            }),
            Self::Hurt => render(tween! {
                for Tone;
                pitch: E5 -> C3 over 500ms steps(7)
                and buzz: 2.5 -> 1 over 500ms
                and noise: 0.7 -> 0 over 150ms
                and { loudness: 0 -> 0.24 over 4ms then -> 0 over 520ms quad_in }
            }),
            Self::Respawn => render(tween! {
                for Tone;
                pitch: C4 -> C6 over 300ms back_out
                and loudness: 0 -> 0.14 over 340ms sine_in_out.there_and_back()
            }),
            Self::Coin => chime(&[C6, G6], 0.06, 0.12, 0.3),
            Self::Key => chime(&[G5, C6, E6, G6, C6 + OCTAVE], 0.07, 0.11, 0.6),
            Self::Checkpoint => chime(&[C5, G5, E6], 0.09, 0.14, 0.6),
            Self::Win => chime(&[G4, C5, E5, G5, E5, G5, C6], 0.12, 0.15, 1.0),
            Self::Slam => thud(C3, 0.45, 0.6),
            Self::Unlock => render(tween! {
                for Tone;
                pitch = G5 and noise = 0.8
                and repeat 2 { loudness: 0 -> 0.25 over 2ms then -> 0 over 70ms quint_out }
            }),
            Self::Door => render(tween! {
                for Tone;
                pitch: C3 -> C3 + 1.0 over 700ms shake(12, 1)
                and buzz: 7 -> 1 over 700ms cubic_out
                and noise: 0.6 -> 0.05 over 100ms
                and { loudness: 0 -> 0.32 over 3ms then -> 0 over 700ms cubic_out }
            }),
            Self::Roar => render(tween! {
                for Tone;
                pitch: G3 -> C2 over 600ms back_in
                and repeat 10 yoyo { buzz: 5 -> 2 over 60ms sine_in_out }
                and noise = 0.25
                and { loudness: 0 -> 0.32 over 10ms then -> 0 over 590ms quad_in }
            }),
            Self::Burst => render(tween! {
                for Tone;
                pitch: C6 -> C2 over 1.4s cubic_out
                and noise = 0.85
                and { loudness: 0 -> 0.5 over 5ms then -> 0 over 1.4s quad_out }
            }),
            Self::Move => chime(&[G5], 0.0, 0.1, 0.09),
            Self::Choose => chime(&[C5, C6], 0.06, 0.16, 0.22),
        }
    }
}

/// Something heavy comes down: noise that gives way to a falling note.
fn thud(pitch: f32, loudness: f32, seconds: f32) -> Vec<f32> {
    render(tween! {
        for Tone;
        pitch: pitch by -OCTAVE over seconds quart_out
        and noise: 0.8 -> 0.3 over seconds quad_out
        and buzz: 2 -> 0.5 over seconds
        and { loudness: 0 -> loudness over 3ms then -> 0 over seconds cubic_out }
    })
}

/// A bell that rings for `seconds`.
fn bell(pitch: f32, loudness: f32, seconds: f32) -> Vec<f32> {
    render(tween! {
        for Tone;
        pitch = pitch
        and buzz: 0.8 -> 0.1 over seconds quad_out
        and { loudness: 0 -> loudness over 4ms then -> 0 over seconds cubic_out }
    })
}

/// Strikes a bell for each of `notes`, `beat` seconds apart.
fn chime(notes: &[f32], beat: f32, loudness: f32, seconds: f32) -> Vec<f32> {
    let mut samples = Vec::new();
    for (index, &note) in notes.iter().enumerate() {
        add(
            &mut samples,
            beat * index as f32,
            &bell(note, loudness, seconds),
        );
    }
    samples
}
