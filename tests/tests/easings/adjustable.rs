//! The easings that take arguments.

use std::f64::consts::TAU;

use easing_core::ease::{self, Jump, PiecewiseLinear};
use easing_core::{Ease, Easing, PiecewiseError};
use easing_tests::Rng;

use crate::{assert_follows, assert_near, grid, in_out, named, out, parse, samples};

fn peak(curve: impl Easing) -> f32 {
    grid().map(|t| curve.at(t)).fold(f32::MIN, f32::max)
}

#[test]
fn powers_follow_their_formula() {
    for p in [0.01, 0.5, 1.0, 2.0, 2.5, 7.0, 40.0] {
        let f = |t: f64| t.powf(p.into());
        assert_follows(ease::power_in(p), f, 1e-6);
        assert_follows(ease::power_out(p), out(f), 1e-6);
        assert_follows(ease::power_in_out(p), in_out(f), 1e-6);
    }
}

#[test]
fn exponentials_follow_their_formula_even_near_a_rate_of_zero() {
    for k in [-100.0, -10.0, -0.3, -1e-5, 1e-12, 1e-3, 1.0, 10.0, 100.0] {
        let rate = f64::from(k) * 2f64.ln();
        let f = |t: f64| (rate * t).exp_m1() / rate.exp_m1();
        assert_follows(ease::exponential(k), f, 1e-6);
    }
    assert_follows(ease::exponential(0.0), |t| t, 2e-7);
}

#[test]
fn polynomials_follow_their_formula() {
    for (a, b) in [(0.0, 0.0), (1.0, 0.0), (-2.0, 3.0), (4.0, -6.5)] {
        let f = |t: f64| a * t.powi(3) + b * t.powi(2) + (1.0 - a - b) * t;
        assert_follows(ease::polynomial(a as f32, b as f32), f, 1e-6);
    }
}

#[test]
fn backs_follow_their_formula() {
    let f = |s: f64| move |t: f64| t * t * ((s + 1.0) * t - s);
    for s in [0.0, 1.70158, 3.0, 10.0] {
        assert_follows(ease::back_in_with(s as f32), f(s), 1e-6);
        assert_follows(ease::back_out_with(s as f32), out(f(s)), 1e-6);
        assert_follows(ease::back_in_out_with(s as f32), in_out(f(1.525 * s)), 1e-6);
    }
    assert_near(1.70158, peak(ease::back_out_with(1.70158)), 1.1, 1e-4);
    assert_near(3, peak(ease::back_out_with(3.0)), 1.25, 1e-4);
}

#[test]
fn elastics_follow_their_formula() {
    for (amplitude, period) in [(1.0, 0.3), (1.0, 0.05), (1.5, 0.45), (4.0, 2.0)] {
        let (a, p) = (f64::from(amplitude), f64::from(period));
        let wave = |t: f64| a * (TAU * (t - 1.0) / p + (1.0 / a).asin()).sin();
        let f = |t: f64| ((10.0 * t).exp2() - 1.0) / 1023.0 * wave(t);
        assert_follows(ease::elastic_in_with(amplitude, period), f, 2e-6);
        assert_follows(ease::elastic_out_with(amplitude, period), out(f), 2e-6);
        assert_follows(
            ease::elastic_in_out_with(amplitude, period),
            in_out(f),
            2e-6,
        );
    }
}

#[test]
fn bounces_are_those_of_a_dropped_ball() {
    for (count, restitution) in [(0, 0.5), (1, 0.25), (3, 0.0), (4, 1.0), (8, 0.75)] {
        // The ball falls 1 in 1 second, and so leaves the ground at twice these speeds.
        let speeds = || (1..=count).map(|i| f64::from(restitution).powi(i as i32));
        let f = |t: f64| {
            let mut time = t * (1.0 + 2.0 * speeds().sum::<f64>()) - 1.0;
            if time <= 0.0 {
                return (time + 1.0).powi(2);
            }
            for speed in speeds() {
                if time <= 2.0 * speed {
                    return 1.0 - (2.0 * speed * time - time * time);
                }
                time -= 2.0 * speed;
            }
            1.0
        };
        assert_follows(ease::bounce_out_with(count, restitution), f, 2e-6);
        assert_follows(ease::bounce_in_with(count, restitution), out(f), 2e-6);
        assert_follows(
            ease::bounce_in_out_with(count, restitution),
            in_out(out(f)),
            2e-6,
        );
    }
    assert_follows(ease::bounce_out_with(3, 0.5), named::bounce_out, 1e-6);
}

#[test]
fn springs_follow_the_equation_of_motion() {
    for bounce in [0.0, 1e-6, 0.01, 0.3, 0.5, 0.8, 0.95] {
        let zeta = 1.0 - f64::from(bounce);
        let decay = 7.0 + 2.25 * zeta * zeta;
        let pull = |x: f64, v: f64| (decay / zeta).powi(2) * (1.0 - x) - 2.0 * decay * v;

        // The midpoint method, with 256 steps between points of the grid.
        let (mut x, mut v, h) = (0.0, 0.0, 1.0 / 1024.0 / 256.0);
        let mut path = vec![x];
        for _ in 0..1024 {
            for _ in 0..256 {
                let (mid_x, mid_v) = (x + v * h / 2.0, v + pull(x, v) * h / 2.0);
                (x, v) = (x + mid_v * h, v + pull(mid_x, mid_v) * h);
            }
            path.push(x);
        }
        assert_near(bounce, x, 1.0, 1e-3);
        assert_follows(
            ease::spring(bounce),
            |t| path[(t * 1024.0) as usize] / x,
            3e-6,
        );
    }
    for (bounce, top) in [(0.0, 1.0), (0.3, 1.05), (0.5, 1.16), (0.8, 1.53)] {
        assert_near(bounce, peak(ease::spring(bounce)), top, 0.005);
    }
}

#[test]
fn pulses_follow_their_formula() {
    for k in [0.0, 1.0, 8.0, 200.0] {
        let f = |t: f64| k * t * (1.0 - k * t).exp();
        assert_follows(ease::impulse(k as f32), f, 1e-6);
        for n in [0.5, 1.0, 4.0] {
            let f = |t: f64| (-k * t.powf(n)).exp();
            assert_follows(ease::exp_pulse(k as f32, n as f32), f, 1e-6);
        }
    }
    assert_eq!(ease::impulse(8.0).at(0.125), 1.0);
}

#[test]
fn a_punch_reaches_one_and_follows_its_formula() {
    for count in [1, 3, 16] {
        let crest = 0.25 / f64::from(count);
        let f = |t: f64| {
            let s = ((t - crest) / (1.0 - crest)).max(0.0);
            (TAU * f64::from(count) * t).sin() * (1.0 - s).powi(3) * (1.0 + 3.0 * s)
        };
        assert_follows(ease::punch(count), f, 1e-6);
        assert_near(count, ease::punch(count).at(crest as f32), 1.0, 1e-6);
    }
}

#[test]
fn a_shake_moves_by_smoothstep_through_fading_jolts_that_go_both_ways() {
    for seed in 0..50 {
        let shake = ease::shake(7, seed);
        let jolt = |i: f64| match i < 8.0 {
            true => f64::from(shake.at(i as f32 / 8.0)) / (1.0 - i / 8.0),
            false => 0.0,
        };
        for first in [1.0, 3.0, 5.0] {
            let (a, b) = (jolt(first), jolt(first + 1.0));
            assert!(a * b < 0.0 && (0.5..=1.0).contains(&a.abs()), "seed {seed}");
        }
        let f = |t: f64| {
            let (i, s) = ((8.0 * t).floor(), (8.0 * t).fract());
            (1.0 - t) * (jolt(i) + (jolt(i + 1.0) - jolt(i)) * s * s * (3.0 - 2.0 * s))
        };
        assert_follows(shake, f, 1e-6);
    }
}

#[test]
fn shakes_with_neighbouring_seeds_are_unrelated() {
    let dot = |a, b| -> f32 {
        let (a, b) = (ease::shake(511, a), ease::shake(511, b));
        grid().map(|t| a.at(t) * b.at(t)).sum()
    };
    for seed in 0..20 {
        assert!(dot(seed, seed + 1).abs() < 0.3 * dot(seed, seed), "{seed}");
    }
}

#[test]
fn each_step_begins_exactly_on_its_boundary() {
    for count in 1..=200u16 {
        let stairs = ease::steps(count.into());
        let boundary = |i: u16| f32::from(i) / f32::from(count);
        for i in 1..=count {
            let just_before = f32::from_bits(boundary(i).to_bits() - 1);
            assert_eq!(stairs.at(boundary(i)), boundary(i), "{i}/{count}");
            assert_eq!(stairs.at(just_before), boundary(i - 1), "{i}/{count}");
        }
    }
}

#[test]
fn an_argument_out_of_range_counts_as_the_nearest_and_nan_as_documented() {
    let (nan, inf) = (f32::NAN, f32::INFINITY);
    let cases: [(Ease, &str); 22] = [
        (ease::power_in(nan).into(), "power_in(1)"),
        (ease::power_in(-2.0).into(), "power_in(1.1754944e-38)"),
        (ease::exponential(nan).into(), "exponential(0)"),
        (ease::exponential(-inf).into(), "exponential(-100)"),
        (ease::polynomial(nan, inf).into(), "polynomial(0, 1e6)"),
        (ease::back_in_with(nan).into(), "back_in_with(1.70158)"),
        (ease::back_in_with(-1.0).into(), "back_in_with(0)"),
        (
            ease::elastic_in_with(nan, nan).into(),
            "elastic_in_with(1, 0.3)",
        ),
        (
            ease::elastic_in_with(0.5, 0.0).into(),
            "elastic_in_with(1, 0.01)",
        ),
        (
            ease::bounce_in_with(u32::MAX, nan).into(),
            "bounce_in_with(100, 0.5)",
        ),
        (ease::bounce_in_with(2, 3.0).into(), "bounce_in_with(2, 1)"),
        (ease::spring(nan).into(), "spring(0)"),
        (ease::spring(1.0).into(), "spring(0.95)"),
        (ease::impulse(nan).into(), "impulse(1)"),
        (ease::exp_pulse(-1.0, nan).into(), "exp_pulse(0, 1)"),
        (ease::punch(0).into(), "punch(1)"),
        (ease::shake(u32::MAX, 7).into(), "shake(10000, 7)"),
        (
            ease::cubic_bezier(-1.0, nan, 2.0, inf).into(),
            "cubic_bezier(0, 0, 1, 1e6)",
        ),
        (
            ease::cubic_bezier(nan, -inf, nan, 1.0).into(),
            "cubic_bezier(0, -1e6, 0, 1)",
        ),
        (ease::steps(0).into(), "steps(1)"),
        (ease::steps(u32::MAX).into(), "steps(1000000)"),
        (
            ease::steps_with(1, Jump::None).into(),
            "steps(2, jump-none)",
        ),
    ];
    for (found, expected) in cases {
        assert_eq!(found, parse(expected));
    }
}

#[test]
fn the_ends_are_exact_for_any_arguments() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..5000 {
        let arriving = samples::arriving(&mut rng).into_iter().map(|c| (c, 1f32));
        let returning = samples::returning(&mut rng).into_iter().map(|c| (c, 0.0));
        for (curve, end) in arriving.chain(returning) {
            let ends = [0.0, 1.0].map(|t| curve.at(t).to_bits());
            assert_eq!(ends, [0, end.to_bits()], "{curve}");
        }
    }
}

#[test]
fn any_arguments_give_finite_values_and_clamp_t() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..500 {
        for curve in samples::adjustable(&mut rng) {
            for t in samples::AWKWARD.into_iter().chain([rng.f32(), rng.f32()]) {
                let clamped = if t.is_nan() { 0.0 } else { t.clamp(0.0, 1.0) };
                assert!(curve.at(t).is_finite(), "{curve} at {t}");
                assert_eq!(curve.at(t), curve.at(clamped), "{curve} at {t}");
            }
        }
    }
}

#[test]
fn the_adjustable_forms_of_expo_and_elastic_have_no_jump() {
    for text in [
        "exponential(10)",
        "elastic_in_with(1, 0.3)",
        "elastic_out_with(2, 0.3)",
    ] {
        assert_near(text, parse(text).at(1e-7), 0.0, 1e-5);
        assert_near(text, parse(text).at(1.0 - 1e-7), 1.0, 1e-5);
    }
}

#[test]
fn bad_points_are_refused_with_their_index() {
    let refused = |points: &[(f32, f32)]| PiecewiseLinear::new(points).unwrap_err();
    for count in [0, 1, 10_001] {
        let error = refused(&vec![(0.0, 0.0); count]);
        assert_eq!(error, PiecewiseError::Count { count });
    }
    for bad in [(f32::NAN, 0.0), (1.0, f32::INFINITY), (2e6, 0.0)] {
        let error = refused(&[(0.0, 0.0), bad]);
        assert_eq!(error, PiecewiseError::OutOfRange { index: 1 });
    }
    assert_eq!(
        refused(&[(0.0, 0.0), (0.6, 1.0), (0.5, 1.0)]).to_string(),
        "point 2 is earlier than the one before it; sort them by t"
    );
}
