//! The Bézier solver, and the easings that are Béziers.

use easing_core::ease::{self, BezierForm, CubicBezier};
use easing_core::{Ease, Easing};
use easing_tests::Rng;

use crate::{assert_follows, assert_near, grid};

/// One coordinate of the curve from 0 to 1 with handles `a` and `b`.
pub fn de_casteljau(a: f64, b: f64, s: f64) -> f64 {
    let mix = |from: f64, to: f64| from + (to - from) * s;
    let (p, q, r) = (mix(0.0, a), mix(a, b), mix(b, 1.0));
    mix(mix(p, q), mix(q, r))
}

#[track_caller]
fn assert_solved(curve: CubicBezier, t: f32) {
    let [x1, y1, x2, y2] = curve.control_points().map(f64::from);
    let (mut s, mut step) = (0.5, 0.25_f64);
    for _ in 0..40 {
        let miss = de_casteljau(x1, x2, s) - f64::from(t);
        s -= if miss == 0.0 {
            0.0
        } else {
            step.copysign(miss)
        };
        step /= 2.0;
    }
    assert_near((curve, t), curve.at(t), de_casteljau(y1, y2, s), 1e-5);
}

#[test]
fn curves_with_vertical_tangents_are_solved_right_up_to_them() {
    let xs = [0.0, 1e-12, 0.001, 0.5, 0.999, 0.999_999_94, 1.0];
    for (x1, x2) in xs.into_iter().flat_map(|a| xs.map(|b| (a, b))) {
        for (y1, y2) in [(0.0, 1.0), (1.0, 0.0)] {
            let curve = ease::cubic_bezier(x1, y1, x2, y2);
            for d in (2..=24).map(|i| 0.5f32.powi(i)) {
                for t in [d.powi(6), d * d, d, 0.5 - d, 0.5 + d, 1.0 - d] {
                    assert_solved(curve, t);
                }
            }
        }
    }
}

#[test]
fn the_curve_that_defeats_newtons_method_is_right() {
    // Its x is ½ + 4(s − ½)³, which has a closed inverse.
    let y = |t: f64| ease::smoothstep(0.5 + ((t - 0.5) / 4.0).cbrt());
    let curve = ease::cubic_bezier(1.0, 0.0, 0.0, 1.0);
    assert_near(0.499, curve.at(0.499), y(0.499f32.into()), 1e-6);
    assert_follows(curve, y, 1e-5);
}

#[test]
fn random_curves_agree_with_bisection() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..3000 {
        // A third of the handles lie on an edge, where the curve is hardest.
        let [x1, y1, x2, y2] = std::array::from_fn(|_| 1.5 * rng.f32() - 0.25);
        let curve = ease::cubic_bezier(x1, y1, x2, y2);
        for _ in 0..20 {
            assert_solved(curve, rng.f32());
        }
    }
}

#[test]
fn the_css_keywords_never_go_backwards() {
    use CubicBezier as B;
    for curve in [B::EASE, B::EASE_IN, B::EASE_OUT, B::EASE_IN_OUT] {
        assert!(grid().map(|t| curve.at(t)).is_sorted(), "{curve}");
    }
}

#[test]
fn bezier_forms_are_as_close_as_they_say() {
    let (mut exact, mut approximate) = (Vec::new(), Vec::new());
    for named in Ease::NAMED {
        let (curve, tolerance, list) = match named.bezier_form() {
            Some(BezierForm::Exact(curve)) => (curve, 3e-7, &mut exact),
            Some(BezierForm::Approximate(curve)) => (curve, 0.02, &mut approximate),
            None => continue,
        };
        assert_follows(curve, |t| named.at(t as f32).into(), tolerance);
        list.push(named.to_string());
    }
    assert_eq!(
        exact.join(" "),
        "linear quad_in quad_out cubic_in cubic_out smoothstep"
    );
    assert_eq!(approximate, ["quad_in_out", "cubic_in_out"]);

    let own = ease::cubic_bezier(0.2, 0.0, 0.0, 1.0);
    assert_eq!(Ease::from(own).bezier_form(), Some(BezierForm::Exact(own)));
}
