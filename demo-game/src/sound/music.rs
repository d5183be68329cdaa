//! A quiet loop for each sky: a held chord, a bass note, and a plucked tune.

use easing_core::tween;

use super::synth::{RATE, Tone, add, render};
use crate::level::Sky;

/// The characters in a bar of a tune, each of which is a beat.
const BEATS: usize = 8;
/// The bars in a loop.
pub const BARS: usize = 8;

struct Piece {
    /// The seconds in a beat.
    beat: f32,
    /// Each bar's chord and tune. A digit of the tune is one of the chord's three notes,
    /// counted from 0 and on into the next octaves. A dot is a rest.
    bars: [(Chord, &'static [u8; BEATS]); BARS],
}

/// A bass note, and three notes to go above it.
#[derive(Clone, Copy)]
struct Chord(u8, [u8; 3]);

const C_MAJOR: Chord = Chord(48, [55, 60, 64]);
const D_MINOR: Chord = Chord(50, [57, 62, 65]);
const E_MINOR: Chord = Chord(40, [55, 59, 64]);
const F_MAJOR: Chord = Chord(41, [57, 60, 65]);
const G_MAJOR: Chord = Chord(43, [55, 59, 62]);
const A_MINOR: Chord = Chord(45, [57, 60, 64]);

const DAWN: Piece = Piece {
    beat: 0.27,
    bars: [
        (C_MAJOR, b"3.45.4.."),
        (G_MAJOR, b"3.45.6.."),
        (A_MINOR, b"5.43.4.."),
        (F_MAJOR, b"3...2..."),
        (C_MAJOR, b"3.45.6.."),
        (E_MINOR, b"6.54.5.."),
        (F_MAJOR, b"5.43.4.5"),
        (G_MAJOR, b"5...3..."),
    ],
};

const DUSK: Piece = Piece {
    beat: 0.33,
    bars: [
        (F_MAJOR, b"5..4..3."),
        (E_MINOR, b"4..3..2."),
        (D_MINOR, b"3..4..5."),
        (C_MAJOR, b"5......."),
        (F_MAJOR, b"6..5..4."),
        (G_MAJOR, b"5..4..3."),
        (A_MINOR, b"3..4..5."),
        (G_MAJOR, b"4...2..."),
    ],
};

const NIGHT: Piece = Piece {
    beat: 0.3,
    bars: [
        (A_MINOR, b"0.2.3..."),
        (A_MINOR, b"0.2.4.3."),
        (F_MAJOR, b"0.2.3..."),
        (E_MINOR, b"1.2.4..."),
        (A_MINOR, b"0.2.5..."),
        (D_MINOR, b"0.2.5.4."),
        (F_MAJOR, b"4...3..."),
        (E_MINOR, b"4...2.1."),
    ],
};

/// A soft note that swells and fades.
fn held(pitch: f32, loudness: f32, seconds: f32) -> Vec<f32> {
    render(tween! {
        for Tone;
        pitch = pitch
        and buzz: 0.1 -> 0.5 over seconds sine_in_out.there_and_back()
        and loudness: 0 -> loudness over seconds sine_in_out.there_and_back()
    })
}

/// A note that is bright as it is struck, and mellows as it dies away.
fn plucked(pitch: f32, loudness: f32, seconds: f32) -> Vec<f32> {
    render(tween! {
        for Tone;
        pitch = pitch
        and buzz: 0.9 -> 0.1 over 400ms quad_out
        and { loudness: 0 -> loudness over 10ms then -> 0 over seconds cubic_out }
    })
}

/// Synthesises the loop of `sky`.
pub fn music(sky: Sky) -> Vec<f32> {
    let mut samples = Vec::new();
    (0..BARS).for_each(|index| add_bar(&mut samples, sky, index));
    samples
}

/// Adds a bar to a loop. What rings on past the loop's end goes into its start, so it has no seam.
pub fn add_bar(samples: &mut Vec<f32>, sky: Sky, index: usize) {
    let Piece { beat, bars } = match sky {
        Sky::Dawn => DAWN,
        Sky::Dusk => DUSK,
        Sky::Night => NIGHT,
    };
    let (Chord(bass, notes), tune) = bars[index];
    let note = |step: u8| f32::from(notes[usize::from(step % 3)] + 12 * (step / 3));
    let bar = beat * BEATS as f32;
    let start = bar * index as f32;
    add(samples, start, &plucked(bass.into(), 0.04, bar));
    for step in 0..3 {
        add(samples, start, &held(note(step), 0.011, 1.25 * bar));
    }
    for (count, digit) in tune.iter().enumerate().filter(|&(_, &sign)| sign != b'.') {
        let pluck = plucked(note(digit - b'0'), 0.035, 1.2);
        add(samples, start + beat * count as f32, &pluck);
    }
    let length = (bar * BARS as f32 * RATE as f32) as usize;
    let overhang = samples.split_off(length.min(samples.len()));
    add(samples, 0.0, &overhang);
}
