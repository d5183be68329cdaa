//! One `cubic_in` move.

use std::hint::black_box;

use ::tween::Tweener;
use easing_core::tween;

use super::OURS;
use crate::race::{Frame, ITEMS, Race, each, shuffled};

pub const LITERAL: &str = "move of literals";
pub const RUN_TIME: &str = "move of run-time values";
pub const PEER: &str = "tween";

/// The move takes a minute, so none of them ends during a run.
fn phases() -> impl Iterator<Item = f32> {
    shuffled(ITEMS).into_iter().map(|unit| unit * 45.0)
}

fn with_tween_crate() -> Frame {
    let tweeners = phases().map(|phase| Tweener::cubic_in_at(100.0_f32, 750.0, 60.0_f32, phase));
    each(tweeners, |tweener, dt| tweener.move_by(dt))
}

fn with_literals() -> Frame {
    let slides = phases().map(|phase| {
        let mut slide = tween! { x: 100 -> 750 over 60s cubic_in };
        slide.seek(phase);
        slide
    });
    each(slides, |slide, dt| {
        slide.update(dt);
        slide.value().x
    })
}

fn with_run_time_values() -> Frame {
    let slides = phases().map(|phase| {
        let (from, to, length) = black_box((100.0_f32, 750.0_f32, 60.0_f32));
        let mut slide = tween! { x: from -> to over length cubic_in };
        slide.seek(phase);
        slide
    });
    each(slides, |slide, dt| {
        slide.update(dt);
        slide.value().x
    })
}

pub fn races() -> [Race; 2] {
    let race = |name| Race::new(name, 1e-3).enter(PEER, with_tween_crate);
    [
        race(LITERAL).enter(OURS, with_literals),
        race(RUN_TIME).enter(OURS, with_run_time_values),
    ]
}
