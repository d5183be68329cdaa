//! Easings made from other easings.

use std::f64::consts::PI;

use easing_core::{Ease, Easing, ease};

use crate::{assert_follows, assert_near, in_out, named, out};

fn cube(t: f64) -> f64 {
    t.powi(3)
}

#[test]
fn mirrors_follow_their_formula() {
    assert_follows(ease::cubic_in.flip(), |t| 1.0 - cube(t), 1e-7);
    assert_follows(ease::cubic_in.reverse(), |t| cube(1.0 - t), 1e-7);
    assert_follows(ease::cubic_in.out(), out(cube), 1e-7);
    assert_follows(ease::cubic_in.out().out(), cube, 1e-7);
    assert_follows(ease::cubic_in.in_out(), in_out(cube), 1e-7);
    let hop = |t: f64| cube(1.0 - (2.0 * t - 1.0).abs());
    assert_follows(ease::cubic_in.there_and_back(), hop, 1e-7);
}

#[test]
fn a_chain_meets_at_its_split() {
    let chain = |split| ease::cubic_in.chain(ease::bounce_out, split);
    let f = |t: f64| match t < 0.25 {
        true => 0.25 * cube(4.0 * t),
        false => 0.25 + 0.75 * named::bounce_out((t - 0.25) / 0.75),
    };
    assert_follows(chain(0.25), f, 1e-6);
    for split in [0.1, 0.3, 0.7, 0.999] {
        assert_eq!(
            [0.0, split, 1.0].map(|t| chain(split).at(t)),
            [0.0, split, 1.0]
        );
    }
    for split in [0.0, -3.0] {
        assert_follows(chain(split), named::bounce_out, 1e-6);
    }
    for split in [1.0, f32::INFINITY] {
        assert_follows(chain(split), cube, 1e-7);
    }
    assert_eq!(chain(f32::NAN).at(0.5), 0.5);
}

#[test]
fn a_crossfade_is_weighted_by_t() {
    let f = |t: f64| (1.0 - t) * cube(t) + t * named::bounce_out(t);
    assert_follows(ease::cubic_in.crossfade(ease::bounce_out), f, 1e-6);
}

#[test]
fn clamping_cuts_off_both_overshoots() {
    let f = |t: f64| ease::back_in_out(t).clamp(0.0, 1.0);
    assert_follows(ease::back_in_out.clamped(), f, 1e-6);
}

#[test]
fn an_extended_curve_continues_along_its_end_slopes() {
    let rate = 10.0 * 2f64.ln();
    for (curve, start, end) in [
        (Ease::Linear, 1.0, 1.0),
        (Ease::CubicIn, 0.0, 3.0),
        (Ease::SineOut, PI / 2.0, 0.0),
        (Ease::BackOut, 4.70158, 0.0),
        (Ease::ExpoIn, rate / 1024.0, rate),
        (ease::steps(4).into(), 0.0, 0.0),
    ] {
        let extended = (&curve).extended();
        assert_near(&curve, extended.at(-1.0), -start, 1e-3);
        assert_near(&curve, extended.at(2.0), 1.0 + end, 1e-3);
        assert_follows(extended, |t| curve.at(t as f32).into(), 0.0);
        assert_eq!(extended.at(f32::NAN), 0.0);
    }
    assert_eq!(ease::step.extended().at(f32::INFINITY), 1.0);
}

#[test]
fn a_window_holds_its_ends_outside() {
    let window = ease::cubic_in.window(1.0, 4.0);
    let times = [f32::NAN, -9.0, 1.0, 3.0, 5.0, f32::INFINITY];
    assert_eq!(
        times.map(|t| window.at(t)),
        [0.0, 0.0, 0.0, 0.125, 1.0, 1.0]
    );
    for no_time in [0.0, -1.0, f32::NAN] {
        let jump = ease::cubic_in.window(1.0, no_time);
        assert_eq!([0.9, 1.0, 1.1].map(|t| jump.at(t)), [0.0, 1.0, 1.0]);
    }
}

#[test]
fn a_window_that_closes_at_one_ends_exactly() {
    for i in 0..=1000u16 {
        let (delay, duration) = (f32::from(i) / 1000.0, f32::from(1000 - i) / 1000.0);
        assert_eq!(
            ease::expo_out.window(delay, duration).at(1.0),
            1.0,
            "{delay}"
        );
    }
}

#[test]
fn two_windows_make_the_crusher() {
    let (fall, rise) = (
        ease::bounce_out.window(0.0, 2.0),
        ease::sine_out.window(4.0, 2.0),
    );
    for time in (0..24 * 64u16).map(|frame| f32::from(frame) / 64.0) {
        let t = time % 8.0;
        let expected = match f64::from(t) {
            t @ ..2.0 => 120.0 - 100.0 * named::bounce_out(t / 2.0),
            ..4.0 => 20.0,
            t @ ..6.0 => 20.0 + 100.0 * (PI * (t - 4.0) / 4.0).sin(),
            _ => 120.0,
        };
        assert_near(
            time,
            20.0 + 100.0 * (1.0 - fall.at(t) + rise.at(t)),
            expected,
            5e-5,
        );
    }
}

#[test]
fn combinators_clamp_t_for_a_function_that_does_not() {
    let raw = |t: f32| t * t;
    let curves: [&dyn Easing; 6] = [
        &raw.reverse(),
        &raw.out(),
        &raw.in_out(),
        &raw.there_and_back(),
        &raw.chain(raw, 0.3),
        &raw.crossfade(raw),
    ];
    for curve in curves {
        let at = |t| curve.at(t);
        assert_eq!([-2.0, f32::NAN, 3.0].map(at), [0.0, 0.0, 1.0].map(at));
    }
}

#[test]
fn boxed_and_borrowed_easings_combine() {
    let boxed: Box<dyn Easing> = Box::new(ease::quad_in);
    assert_eq!(boxed.crossfade(&Ease::Linear).out().at(0.5), 0.625);
}
