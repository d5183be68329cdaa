//! One `cubic_in` move.

use std::convert::Infallible;
use std::hint::black_box;

use ::tween::{CubicIn, Tweener};
use easing_core::{Animator, Timeline, Tween, tween};

use super::OURS;
use crate::race::{Frame, ITEMS, Race, each, shuffled};

pub const LITERAL: &str = "move of literals";
pub const RUN_TIME: &str = "move of run-time values";
pub const BOXED: &str = "boxed move";
pub const PEER: &str = "tween";
pub const ANIMATOR: &str = "`Animator`";

#[derive(Clone, Default)]
pub struct Pose {
    pub x: f32,
}

/// A frame in which each item writes into a pose.
pub fn posed<T: 'static>(
    items: impl Iterator<Item = T>,
    step: impl Fn(&mut T, f32, &mut Pose) + 'static,
) -> Frame {
    each(items, move |item, dt| {
        let mut pose = Pose::default();
        step(item, dt, &mut pose);
        pose.x
    })
}

/// The move takes a minute, so none of them ends during a run.
pub fn phases() -> impl Iterator<Item = f32> {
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

fn with_boxed_easing() -> Frame {
    let tweeners = phases().map(|phase| {
        let easing: Box<dyn ::tween::Tween<f32>> = black_box(Box::new(CubicIn));
        Tweener::new_at(100.0_f32, 750.0, 60.0_f32, easing, phase)
    });
    each(tweeners, |tweener, dt| tweener.move_by(dt))
}

fn slide(phase: f32) -> Tween<impl Timeline<Target = Pose, Event = Infallible> + Send + Sync> {
    let (from, to, length) = black_box((100.0_f32, 750.0_f32, 60.0_f32));
    let mut slide = tween! { for Pose; x: from -> to over length cubic_in };
    slide.seek(phase);
    slide
}

fn with_boxed_tweens() -> Frame {
    posed(
        phases().map(|phase| slide(phase).boxed()),
        |slide, dt, pose| {
            slide.update(dt);
            slide.apply(pose);
        },
    )
}

fn with_animators() -> Frame {
    let animators = phases().map(|phase| {
        let mut animator = Animator::<Pose>::new();
        animator.play(slide(phase));
        animator
    });
    posed(animators, |animator, dt, pose| animator.update(dt, pose))
}

pub fn races() -> [Race; 3] {
    let race = |name| Race::new(name, 1e-3).enter(PEER, with_tween_crate);
    [
        race(LITERAL).enter(OURS, with_literals),
        race(RUN_TIME).enter(OURS, with_run_time_values),
        Race::new(BOXED, 1e-3)
            .enter(PEER, with_boxed_easing)
            .enter(OURS, with_boxed_tweens)
            .enter(ANIMATOR, with_animators),
    ]
}
