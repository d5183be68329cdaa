//! The easings: their values, their text and their pictures.

mod adjustable;
mod bezier;
mod combinators;
mod css;
mod mistakes;
mod named;
mod plots;
mod samples;
mod slices;
mod stored;
mod text;

use easing_core::{Ease, Easing};

/// 0 to 1 in steps that are exact in `f32`.
fn grid() -> impl Iterator<Item = f32> {
    (0..=1024u16).map(|i| f32::from(i) / 1024.0)
}

#[track_caller]
fn parse(text: &str) -> Ease {
    match text.parse() {
        Ok(ease) => ease,
        Err(error) => panic!("{text:?}: {error}"),
    }
}

#[track_caller]
fn assert_near(what: impl std::fmt::Debug, found: impl Into<f64>, expected: f64, tolerance: f64) {
    let found = found.into();
    assert!(
        (found - expected).abs() <= tolerance,
        "{what:?}: found {found}, expected {expected} within {tolerance}"
    );
}

/// Asserts that `curve` stays within `tolerance` of `formula` from 0 to 1.
#[track_caller]
fn assert_follows(curve: impl Easing, formula: impl Fn(f64) -> f64, tolerance: f64) {
    for t in grid() {
        assert_near(t, curve.at(t), formula(t.into()), tolerance);
    }
}

fn out(f: impl Fn(f64) -> f64) -> impl Fn(f64) -> f64 {
    move |t| 1.0 - f(1.0 - t)
}

fn in_out(f: impl Fn(f64) -> f64) -> impl Fn(f64) -> f64 {
    move |t| match t < 0.5 {
        true => f(2.0 * t) / 2.0,
        false => 1.0 - f(2.0 - 2.0 * t) / 2.0,
    }
}
