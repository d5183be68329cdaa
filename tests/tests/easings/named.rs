//! The easings without arguments, at both precisions.

use std::f64::consts::PI;

use easing_core::{Ease, Easing, ease};
use easing_tests::{Rng, numbers, reference};

use crate::{assert_near, grid, in_out, out};

struct Named {
    name: &'static str,
    single: fn(f32) -> f32,
    double: fn(f64) -> f64,
    formula: Box<dyn Fn(f64) -> f64>,
}

fn expo(t: f64) -> f64 {
    if t == 0.0 {
        0.0
    } else {
        (10.0 * (t - 1.0)).exp2()
    }
}

fn back(s: f64) -> impl Fn(f64) -> f64 {
    move |t| t * t * ((s + 1.0) * t - s)
}

fn elastic(p: f64) -> impl Fn(f64) -> f64 {
    move |t| -expo(t) * (2.0 * PI * (t - 1.0 - p / 4.0) / p).sin()
}

pub fn bounce_out(t: f64) -> f64 {
    let (c, h) = match t * 2.75 {
        ..1.0 => (0.0, 0.0),
        ..2.0 => (1.5, 0.75),
        ..2.5 => (2.25, 0.9375),
        _ => (2.625, 0.984375),
    };
    7.5625 * (t - c / 2.75).powi(2) + h
}

fn all() -> Vec<Named> {
    macro_rules! table {
        ($($name:ident = $formula:expr,)*) => {
            vec![$(Named {
                name: stringify!($name),
                single: ease::$name,
                double: ease::$name,
                formula: Box::new($formula),
            }),*]
        };
    }
    let power = |p| move |t: f64| t.powi(p);
    let sine = |t: f64| 1.0 - (PI * t / 2.0).cos();
    let circ = |t: f64| 1.0 - ((1.0 - t) * (1.0 + t)).sqrt();
    let back_sine = |t: f64| t.powi(3) - t * (PI * t).sin();
    let elastic_sine = |t: f64| (10.0 * (t - 1.0)).exp2() * (6.5 * PI * t).sin();
    let s = 1.70158;
    table! {
        linear = power(1),
        quad_in = power(2), quad_out = out(power(2)), quad_in_out = in_out(power(2)),
        cubic_in = power(3), cubic_out = out(power(3)), cubic_in_out = in_out(power(3)),
        quart_in = power(4), quart_out = out(power(4)), quart_in_out = in_out(power(4)),
        quint_in = power(5), quint_out = out(power(5)), quint_in_out = in_out(power(5)),
        sine_in = sine, sine_out = out(sine), sine_in_out = in_out(sine),
        expo_in = expo, expo_out = out(expo), expo_in_out = in_out(expo),
        circ_in = circ, circ_out = out(circ), circ_in_out = in_out(circ),
        back_in = back(s), back_out = out(back(s)), back_in_out = in_out(back(1.525 * s)),
        elastic_in = elastic(0.3), elastic_out = out(elastic(0.3)),
        elastic_in_out = in_out(elastic(0.45)),
        bounce_in = out(bounce_out), bounce_out = bounce_out,
        bounce_in_out = in_out(out(bounce_out)),
        back_sine_in = back_sine, back_sine_out = out(back_sine),
        back_sine_in_out = in_out(back_sine),
        elastic_sine_in = elastic_sine, elastic_sine_out = out(elastic_sine),
        elastic_sine_in_out = in_out(elastic_sine),
        step = f64::round,
        smoothstep = |t| 3.0 * t.powi(2) - 2.0 * t.powi(3),
        smootherstep = |t| 6.0 * t.powi(5) - 15.0 * t.powi(4) + 10.0 * t.powi(3),
        rebound = |t| 1.0 - bounce_out(t),
    }
}

/// A grid, random points, and points ever closer to 0, ½ and 1.
fn sweep() -> Vec<f32> {
    let mut rng = Rng::with_seed(1);
    let near = (2..=24).map(|i| 0.5f32.powi(i));
    grid()
        .chain(near.flat_map(|d| [d, 0.5 - d, 0.5 + d, 1.0 - d]))
        .chain((0..5000).map(|_| rng.f32()))
        .collect()
}

#[test]
fn the_31_penner_easings_match_the_reference() {
    let (all, cases) = (all(), reference("penner"));
    assert_eq!(cases.len(), 31);
    for case in cases {
        let curve = all.iter().find(|c| case["name"] == c.name).unwrap();
        for (t, y) in numbers(&case["t"]).into_iter().zip(numbers(&case["y"])) {
            assert_near((curve.name, t), (curve.single)(t as f32), y, 2e-6);
            // The file has nine digits.
            assert_near((curve.name, t), (curve.double)(t), y, 1e-8);
        }
    }
}

#[test]
fn each_is_as_close_to_its_formula_as_documented() {
    let sweep = sweep();
    for curve in all() {
        for &t in &sweep {
            let y = (curve.formula)(t.into());
            assert_near((curve.name, t), (curve.single)(t), y, 1e-6);
            assert_near((curve.name, t), (curve.double)(t.into()), y, 1e-14);
        }
    }
}

#[test]
fn the_ends_are_exact_and_hold_outside_and_nan_counts_as_zero() {
    for curve in all() {
        let start: f32 = if curve.name == "rebound" { 1.0 } else { 0.0 };
        let before = [0.0, -0.0, -1e-30, -7.0, f32::NEG_INFINITY, f32::NAN].map(|t| (t, start));
        let after = [1.0, 1.000_000_1, 7.0, f32::INFINITY].map(|t| (t, 1.0 - start));
        for (t, y) in before.into_iter().chain(after) {
            let found = (
                (curve.single)(t).to_bits(),
                (curve.double)(t.into()).to_bits(),
            );
            let expected = (y.to_bits(), f64::from(y).to_bits());
            assert_eq!(found, expected, "{} at {t}", curve.name);
        }
    }
}

#[test]
fn only_back_and_elastic_leave_the_unit_range() {
    let sweep = sweep();
    for curve in all() {
        let leaves = |&t: &f32| !(0.0..=1.0).contains(&(curve.single)(t));
        let overshoots = curve.name.starts_with("back") || curve.name.starts_with("elastic");
        assert_eq!(sweep.iter().any(leaves), overshoots, "{}", curve.name);
    }
}

#[test]
fn expo_and_elastic_keep_penners_jump() {
    assert_near("expo", ease::expo_in(1e-30_f32), 1.0 / 1024.0, 1e-9);
    assert_near("elastic", ease::elastic_in(1e-30_f32), -0.5 / 1024.0, 1e-8);
}

#[test]
fn ease_lists_every_one_and_runs_the_same_function() {
    let all = all();
    assert_eq!(Ease::NAMED.len(), all.len());
    for (chosen, curve) in Ease::NAMED.iter().zip(all) {
        assert_eq!(chosen.name(), Some(curve.name));
        assert!(
            grid().all(|t| chosen.at(t) == (curve.single)(t)),
            "{chosen}"
        );
    }
    assert_eq!(Ease::default(), Ease::Linear);
    assert_eq!(Ease::from(ease::steps(2)).name(), None);
}

#[test]
fn penners_call_takes_time_begin_change_and_duration() {
    let at = |t| ease::cubic_in.penner(t, 100.0, 650.0, 5.0);
    assert_eq!([0.0, 2.5, 5.0].map(at), [100.0, 181.25, 750.0]);
    assert_eq!([-1.0, f32::NAN, 9.0].map(at), [100.0, 100.0, 750.0]);
    assert_eq!(Ease::QuadOut.penner(1.0, 10.0, -8.0, 2.0), 4.0);
    for no_time in [0.0, -0.0, -1.0, f32::NAN] {
        let at = |t| ease::cubic_in.penner(t, 1.0, 2.0, no_time);
        assert_eq!([-0.5, 0.0, 0.5].map(at), [1.0, 3.0, 3.0]);
    }
}
