//! Single cubics, and splines as cubics or polylines.

use easing_core::{Cubic, Spline};
use easing_tests::Rng;

use crate::geometry::*;

#[test]
fn a_cubic_agrees_with_de_casteljau_in_both_forms() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..50 {
        let p: [P; 4] = random_points(&mut rng, 4).try_into().unwrap();
        let bezier = Cubic::from_bezier(p);
        let (ends, tangents) = bezier.to_hermite();
        assert_eq!(ends, [p[0], p[3]]);
        assert_near(tangents[0], [0, 1].map(|i| 3.0 * (p[1][i] - p[0][i])), 1e-4);
        assert_near(tangents[1], [0, 1].map(|i| 3.0 * (p[3][i] - p[2][i])), 1e-4);
        for cubic in [bezier, Cubic::from_hermite(ends, tangents)] {
            let t = rng.f32();
            assert!(distance(&wide(cubic.position(t)), &de_casteljau(&p, &[], t.into())) < 5e-5);
            assert_eq!(
                [f32::NAN, -1.0, 0.0, 1.0, 2.0].map(|t| cubic.position(t)),
                [p[0], p[0], p[0], p[3], p[3]]
            );
        }
    }
}

#[test]
fn cubics_trace_their_spline_or_there_are_none() {
    for (kind, spline) in ordinary_splines(8) {
        let Some(cubics) = spline.to_cubics() else {
            assert!(["bspline_closed", "nurbs", "circle"].contains(&kind));
            continue;
        };
        // With these times and knots, the first segment lasts 1.5.
        let (start, timed) = (*spline.domain().start(), *spline.domain().start() != 0.0);
        let u = start + 0.25 * if timed { 1.5 } else { 1.0 };
        assert_near(cubics[0].position(0.25), spline.position(u), 1e-4);
        assert_eq!(
            cubics.last().unwrap().position(1.0),
            spline.position(f32::MAX)
        );
    }
}

fn distance_from_polyline(point: P, polyline: &[P]) -> f32 {
    let point = glam_034::Vec2::from(point);
    let from_line = |ends: &[P]| {
        let [a, b] = [ends[0], ends[1]].map(glam_034::Vec2::from);
        let share = (point - a).dot(b - a) / (b - a).length_squared().max(f32::MIN_POSITIVE);
        point.distance(a.lerp(b, share.clamp(0.0, 1.0)))
    };
    polyline.windows(2).map(from_line).fold(f32::MAX, f32::min)
}

#[test]
fn a_polyline_stays_within_its_tolerance() {
    let doubling_back =
        Spline::bezier(&[[0.0, 0.0], [120.0, 0.0], [-60.0, 0.0], [10.0, 0.0]]).unwrap();
    for (kind, spline) in ordinary_splines(9).chain([("doubling back", doubling_back)]) {
        for tolerance in [5.0, 0.1] {
            let polyline = spline.flatten(tolerance);
            assert_eq!(polyline[0], spline.position(f32::MIN));
            assert_eq!(polyline[polyline.len() - 1], spline.position(f32::MAX));
            for u in sweep(&spline, 150) {
                assert!(
                    distance_from_polyline(spline.position(u), &polyline) <= tolerance,
                    "{kind} at {u}"
                );
            }
        }
    }
}

#[test]
fn a_polyline_has_few_points() {
    let corners = [[0.0, 0.0], [3.0, 1.0], [3.0, 9.0]];
    assert_eq!(Spline::linear(&corners).unwrap().flatten(0.0), corners);
    // A chord over the angle a misses a unit circle by a²/8, so 0.01 takes at least 23 of them.
    let circle = Spline::circle([0.0, 0.0], 1.0).unwrap();
    assert!((24..=3 * 23).contains(&circle.flatten(0.01).len()));
    for tolerance in [0.0, -1.0, f32::NAN, 1e-30] {
        assert_eq!(circle.flatten(tolerance).len(), circle.flatten(1e-6).len());
    }
}
