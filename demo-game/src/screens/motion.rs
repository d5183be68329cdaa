//! Every scripted motion of the screens.

use easing_core::tween;
use macroquad::prelude::Color;

use super::Transition;
use crate::kit::palette::{CREAM, GOLD, INK, MIST, PLUM};
use crate::kit::{Tint, VIEW};

/// The number of stripes in a wipe.
pub const STRIPES: usize = 8;
/// Where a stripe starts and ends: out of sight, so that its round ends leave no gap.
const LEFT: f32 = -180.0;
const RIGHT: f32 = VIEW.x - LEFT;
/// The number of letters in the game's name.
pub const LETTERS: usize = 11;

tween! {
    /// Stripes run in from the left and out to the right. The screen changes between the two.
    pub struct Wipe(to: Transition)
        -> { heads: [f32; STRIPES], tails: [f32; STRIPES] } emits Transition;
    state Covering { heads: [LEFT; STRIPES] -> [RIGHT; STRIPES] over 220ms stagger 16ms quad_in }
    then emit to
    then tails: [LEFT; STRIPES] -> [RIGHT; STRIPES] over 300ms stagger 16ms quad_out
}

tween! {
    /// The letters of the name drop in one by one, and then a wave runs through them now and then.
    pub struct Logo -> { heights: [f32; LETTERS], motto: f32 };
    heights: [260.0; LETTERS] -> [0.0; LETTERS] over 900ms stagger 55ms bounce_out
    overlap 500ms motto: 0 -> 1 over 500ms
    then loop {
        wait 2s
        then heights: -> [16.0; LETTERS] over 900ms stagger 60ms punch(2)
    }
}

/// How a row of a menu is drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Look {
    pub slide: f32,
    pub alpha: f32,
    pub indent: f32,
    /// The colours of its label, its small print, and its stars or bars.
    pub label: Color,
    pub note: Color,
    pub full: Color,
    pub empty: Color,
}

tween! {
    /// A row arrives. A menu staggers as many of these as it has rows.
    pub struct Arrival(row: usize) for Vec<Look>;
    [row].slide: -30 -> 0 over 350ms back_out and [row].alpha: 0 -> 1 over 130ms
}

tween! {
    /// However fast the choice runs past a row, the blends leave no jump.
    pub graph Button for Look;
    state Idle blend 120ms {
        indent = 0 and label = CREAM and note = MIST and full = GOLD and empty = PLUM
    }
    state Selected blend 120ms {
        label = INK and note = PLUM and full = PLUM and empty = PLUM.fade(0.2)
        and loop yoyo { indent: 6 -> 9 over 600ms sine_in_out }
    }
    state Pressed blend 50ms { label = INK and indent: 22 -> 6 over 250ms back_out then go Selected }
}

tween! {
    /// The results slide in, the figures count up together, and the stars pop.
    pub struct Tally(seconds_taken: f32, coins_taken: u32, falls_taken: u32)
        -> { slide: f32, seconds: f32, coins: u32, falls: u32, stars: [f32; 3] };
    state Cheering { wait 900ms }
    then state Counting {
        slide: 560 -> 0 over 550ms back_out
        overlap 200ms {
            seconds: 0 -> seconds_taken over 900ms cubic_out
            and coins: 0 -> coins_taken over 900ms cubic_out
            and falls: 0 -> falls_taken over 900ms cubic_out
        }
        overlap 400ms stars: [0.0; 3] -> [1.0; 3] over 700ms stagger 220ms elastic_out
    }
}

tween! {
    /// The top of a message that rises, stays for some seconds or for ever, and sinks.
    pub struct Toast(height: f32, stay: f32) -> f32;
    VIEW.y + 10.0 -> VIEW.y - 54.0 - height over 350ms back_out
    then wait stay
    then -> VIEW.y + 10.0 over 250ms cubic_in
}
