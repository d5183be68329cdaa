//! `Easing::apply`. Only an optimised build vectorises, so run these with `--release` too.

use easing_core::{Ease, Easing, ease};
use easing_tests::Rng;

use crate::samples;

#[track_caller]
fn assert_applies(name: &str, curve: &dyn Easing, inputs: &[f32]) {
    let mut levels = 0;
    ease::for_each_simd_level(|level| {
        levels += 1;
        let mut values = inputs.to_vec();
        curve.apply(&mut values);
        for (&t, y) in inputs.iter().zip(values) {
            assert_eq!(
                y.to_bits(),
                curve.at(t).to_bits(),
                "{name} at {t} on {level}"
            );
        }
    });
    assert!(levels > 0);
}

/// Enough to fill the widest unrolled loop and leave a remainder.
fn inputs(rng: &mut Rng) -> Vec<f32> {
    let random = (0..203).map(|_| samples::number(rng));
    samples::AWKWARD.into_iter().chain(random).collect()
}

#[test]
fn every_easing_gives_the_bits_of_at_on_every_level() {
    let mut rng = Rng::with_seed(7);
    let mut curves = Ease::NAMED.to_vec();
    curves.extend((0..20).flat_map(|_| samples::adjustable(&mut rng)));
    for curve in curves {
        assert_applies(&curve.to_string(), &curve, &inputs(&mut rng));
    }
}

#[test]
fn combinators_and_closures_do_too() {
    let inputs = inputs(&mut Rng::with_seed(8));
    let curves: [(&str, &dyn Easing); 6] = [
        ("mirrors", &ease::elastic_in.flip().reverse().out().in_out()),
        ("chain", &ease::quad_in.chain(ease::spring(0.4), 0.3)),
        (
            "crossfade",
            &ease::back_in.crossfade(ease::sine_out).clamped(),
        ),
        ("extended", &ease::expo_in.extended()),
        (
            "window",
            &ease::bounce_out.there_and_back().window(0.2, 0.5),
        ),
        ("closure", &|t: f32| t.max(0.25).sqrt()),
    ];
    for (name, curve) in curves {
        assert_applies(name, curve, &inputs);
    }
}

#[test]
fn a_slice_may_have_any_length() {
    let inputs = inputs(&mut Rng::with_seed(9));
    for length in 0..=130 {
        assert_applies("sine_out", &ease::sine_out, &inputs[..length]);
        assert_applies("ease-in", &ease::CubicBezier::EASE_IN, &inputs[..length]);
    }
}
