//! A block that falls, waits, rises and waits, for ever.

use std::f32::consts::FRAC_PI_2;
use std::hint::black_box;

use bevy_curve::{ConstantCurve, Curve, CurveExt, EaseFunction, EasingCurve, interval};
use easing_core::{Time, Timeline, Tween, tween};
use keyframe::functions::Linear;
use keyframe::{AnimationSequence, EasingFunction, keyframes};

use super::batches::batch;
use super::easings::BEVY_BOUNCE;
use crate::race::{Frame, ITEMS, Race, each, shuffled};

pub const NAME: &str = "crusher";
pub const PEERS: [&str; 4] = ["bevy_curve", "spanda", "keyframe", "animato"];
pub const BY_HAND: &str = "an `if` chain by hand";
pub const TWEEN: &str = "`Tween`";
pub const OWN_DT: &str = "`Tween`, each with its own `f32` `dt`";
pub const OWN_DT_PEER: &str = "bevy_curve, each with its own `dt`";
pub const SCALED: &str = "`Tween`, after `set_speed`";
pub const SCALED_PEER: &str = "bevy_curve, with a scaled `dt`";
pub const BATCH: &str = "`Batch`";

const LAP: f32 = 8.0;

/// The peers' `f32` clocks are a microsecond out, and the block falls at up to 275 a second.
pub const TOLERANCE: f32 = 2e-3;

tween! {
    pub struct Crusher -> { y: f32 };
    loop { y: 100 -> 0 over 2s bounce_out then wait 2s then y: -> 100 over 2s sine_out then wait 2s }
}

tween! {
    pub struct Thudding -> { y: f32 } emits ();
    loop {
        y: 100 -> 0 over 2s bounce_out then emit () then wait 2s
        then y: -> 100 over 2s sine_out then wait 2s
    }
}

/// How long each of `count` crushers has been running.
pub fn phases(count: usize) -> impl Iterator<Item = f32> {
    shuffled(count).into_iter().map(|unit| unit * LAP)
}

pub fn race() -> Race {
    Race::new(NAME, TOLERANCE)
        .enter(BY_HAND, || by_hand(ITEMS))
        .enter(TWEEN, || {
            each(players(Crusher::new()), |crusher, dt| {
                crusher.update(dt);
                crusher.value().y
            })
        })
        .enter("`Tween`, given a `Time`", || {
            let mut crushers: Vec<_> = players(Crusher::new()).collect();
            Box::new(move |dt, results| {
                let dt = Time::from(dt);
                for (crusher, result) in crushers.iter_mut().zip(results) {
                    crusher.update(dt);
                    *result = crusher.value().y;
                }
            })
        })
        .enter(OWN_DT, || {
            each(players(Crusher::new()), |crusher, dt| {
                // The conversion to `Time` cannot be lifted out of this loop.
                crusher.update(black_box(dt));
                crusher.value().y
            })
        })
        .enter("`Tween`, with an `emit` that is read", || {
            each(players(Thudding::new()), |crusher, dt| {
                crusher.update(dt);
                for thud in crusher.events() {
                    black_box(thud);
                }
                crusher.value().y
            })
        })
        .enter(SCALED, || {
            let slowed = players(Crusher::new()).map(|mut crusher| {
                crusher.set_speed(0.5);
                crusher
            });
            each(slowed, |crusher, dt| {
                crusher.update(2.0 * dt);
                crusher.value().y
            })
        })
        .enter(BATCH, || batch(ITEMS, Crusher::new, |value| value.y))
        .enter(PEERS[0], with_shared_dt)
        .allowing(100.0 * BEVY_BOUNCE)
        .enter(OWN_DT_PEER, || with_bevy_curve((), |_, dt| black_box(dt)))
        .allowing(100.0 * BEVY_BOUNCE)
        .enter(SCALED_PEER, || {
            with_bevy_curve(0.5, |speed, dt| speed * (2.0 * dt))
        })
        .allowing(100.0 * BEVY_BOUNCE)
        .enter("spanda", with_spanda)
        .enter("keyframe", with_keyframe)
        .enter("animato", with_animato)
}

fn players<T: Timeline + Copy>(timeline: T) -> impl Iterator<Item = Tween<T>> {
    phases(ITEMS).map(move |phase| {
        let mut player = timeline.play();
        player.seek(Time::from(phase));
        player
    })
}

fn bounce_out(t: f32) -> f32 {
    let arc = |centre: f32, top: f32| 7.5625 * (t - centre) * (t - centre) + top;
    if t < 1.0 / 2.75 {
        7.5625 * t * t
    } else if t < 2.0 / 2.75 {
        arc(1.5 / 2.75, 0.75)
    } else if t < 2.5 / 2.75 {
        arc(2.25 / 2.75, 0.9375)
    } else {
        arc(2.625 / 2.75, 0.984375)
    }
}

pub fn by_hand(count: usize) -> Frame {
    each(phases(count), |time, dt| {
        *time += dt;
        if *time >= LAP {
            *time -= LAP;
        }
        if *time < 2.0 {
            100.0 - 100.0 * bounce_out(*time / 2.0)
        } else if *time < 4.0 {
            0.0
        } else if *time < 6.0 {
            100.0 * ((*time - 4.0) / 2.0 * FRAC_PI_2).sin()
        } else {
            100.0
        }
    })
}

/// A curve has no clock, so all the crushers share one and keep only a time each, and the
/// `own` from which `step` works out how far that moves.
fn with_bevy_curve<T: Copy + 'static>(own: T, step: impl Fn(T, f32) -> f32 + 'static) -> Frame {
    let two_seconds = interval(0.0, 2.0).unwrap();
    let motion = |from: f32, to: f32, ease| {
        let curve = EasingCurve::new(from, to, ease);
        curve.reparametrize_linear(two_seconds).unwrap()
    };
    let curve = motion(100.0, 0.0, EaseFunction::BounceOut)
        .chain(ConstantCurve::new(two_seconds, 0.0))
        .and_then(|curve| curve.chain(motion(0.0, 100.0, EaseFunction::SineOut)))
        .and_then(|curve| curve.chain(ConstantCurve::new(two_seconds, 100.0)))
        .unwrap();
    // Wrapping the time here is faster than the curve's own `forever`.
    each(
        phases(ITEMS).map(|phase| (phase, own)),
        move |(time, own), dt| {
            *time += step(*own, dt);
            if *time >= LAP {
                *time -= LAP;
            }
            curve.sample_unchecked(*time)
        },
    )
}

pub fn with_shared_dt() -> Frame {
    with_bevy_curve((), |_, dt| dt)
}

fn with_spanda() -> Frame {
    use spanda::{Easing, KeyframeTrack, Loop, Update};
    let tracks = phases(ITEMS).map(|phase| {
        let mut track = KeyframeTrack::new()
            .push_with_easing(0.0, 100.0_f32, Easing::EaseOutBounce)
            .push(2.0, 0.0)
            .push_with_easing(4.0, 0.0, Easing::EaseOutSine)
            .push(6.0, 100.0)
            .push(8.0, 100.0)
            .looping(Loop::Forever);
        track.update(phase);
        track
    });
    each(tracks, |track, dt| {
        track.update(dt);
        track.value().unwrap()
    })
}

fn with_animato() -> Frame {
    use animato::{Easing, KeyframeTrack, Loop, Update};
    let tracks = phases(ITEMS).map(|phase| {
        let mut track = KeyframeTrack::new()
            .push_eased(0.0, 100.0_f32, Easing::EaseOutBounce)
            .push(2.0, 0.0)
            .push_eased(4.0, 0.0, Easing::EaseOutSine)
            .push(6.0, 100.0)
            .push(8.0, 100.0)
            .looping(Loop::Forever);
        track.update(phase);
        track
    });
    each(tracks, |track, dt| {
        track.update(dt);
        track.value().unwrap()
    })
}

fn with_keyframe() -> Frame {
    /// keyframe has no bounce of its own.
    struct BounceOut;

    impl EasingFunction for BounceOut {
        fn y(&self, x: f64) -> f64 {
            bounce_out(x as f32).into()
        }
    }

    let sequences = phases(ITEMS).map(|phase| {
        let mut sequence = keyframes![
            (100.0_f32, 0.0, BounceOut),
            (0.0, 2.0, Linear),
            (0.0, 4.0, keyframe::functions::EaseOut),
            (100.0, 6.0, Linear),
            (100.0, 8.0, Linear)
        ];
        sequence.advance_to(phase.into());
        sequence
    });
    each(sequences, |sequence, dt| {
        sequence.advance_and_maybe_wrap(dt.into());
        sequence.now()
    })
}
