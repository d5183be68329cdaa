//! Errors name their cause and place.

use easing_core::{Spline, SplineError};

use crate::geometry::every_kind;

#[test]
fn each_mistake_has_its_message() {
    let (three, knots) = ([1.0, 2.0, 3.0], [0.0, 0.0, 1.0, 2.0, 2.0]);
    let cases: [(Result<Spline<f32>, _>, &str); 25] = [
        (Spline::linear(&[]), "needs at least 2 points, but has 0"),
        (
            Spline::catmull_rom_closed(&[1.0], 0.5),
            "needs at least 2 points, but has 1",
        ),
        (Spline::bezier(&three), "needs at least 4 points, but has 3"),
        (Spline::bezier(&[0.0; 6]), "give 4 or 7 points, not 6"),
        (
            Spline::bspline_clamped(3, &three),
            "needs at least 4 points, but has 3",
        ),
        (
            Spline::linear(&vec![0.0; 4_000_001]),
            "at most 4000000 points",
        ),
        (
            Spline::catmull_rom(&three, f32::NAN),
            "`alpha` is NaN or infinite",
        ),
        (Spline::catmull_rom(&three, -0.5), "`alpha` is negative"),
        (
            Spline::cardinal(&three, f32::INFINITY),
            "`tension` is NaN or infinite",
        ),
        (
            Spline::kochanek_bartels(&three, &[[0.0; 3]]),
            "`tcb` must have 3 entries for these points, but has 1",
        ),
        (Spline::natural(&[], &three), "`times` must have 3 entries"),
        (
            Spline::monotone(&[0.0, 1.0, 1.0], &three),
            "`times[2]` is not later than `times[1]`",
        ),
        (
            Spline::hermite(&three, &three, &[0.0, f32::NAN, 0.0]),
            "`tangents[1]` is NaN",
        ),
        (
            Spline::hermite(&[0.0, 1.0, 1e20], &three, &[0.0, 0.0, 1e20]),
            "segment 1 swings too far",
        ),
        (
            Spline::bspline(0, &three, &knots),
            "`degree` must be from 1 to 32, but is 0",
        ),
        (
            Spline::bspline_closed(usize::MAX, &three),
            "`degree` must be from 1 to 32",
        ),
        (
            Spline::bspline(2, &three, &knots),
            "`knots` must have 6 entries for these points, but has 5",
        ),
        (
            Spline::bspline(1, &three, &[0.0, 2.0, 1.0, 3.0, 4.0]),
            "`knots[2]` is less than `knots[1]`",
        ),
        (
            Spline::bspline(1, &three, &[0.0, 1.0, 1.0, 1.0, 2.0]),
            "`knots[3]` must be greater than `knots[1]`",
        ),
        (
            Spline::bspline(1, &[0.0; 4], &[0.0, 0.0, 1.0, 1.0, 2.0, 2.0]),
            "`knots[3]` would tear the curve",
        ),
        (
            Spline::nurbs(1, &three, &[1.0, 0.0, 1.0], &knots),
            "`weights[1]` is zero or negative",
        ),
        (
            Spline::nurbs(1, &three, &[1.0, 1.0, -1.0], &knots),
            "`weights[2]` is zero or negative",
        ),
        (
            Spline::nurbs(1, &three, &[1e-7, 1.0, 1.0], &knots),
            "`weights[0]` is too small",
        ),
        (
            Spline::linear(&[0.0, f32::MAX]),
            "`points[1]` is too large: keep it within ±1e30",
        ),
        (
            Spline::circle(0.0, 1.0),
            "at least 2 components, but they have 1",
        ),
    ];
    for (result, expected) in cases {
        let message = result.unwrap_err().to_string();
        assert!(
            message.contains(expected),
            "{message:?} does not say {expected:?}"
        );
    }
    assert_eq!(
        Spline::circle([0.0; 2], -1.0),
        Err(SplineError::Negative { argument: "radius" })
    );
    assert_eq!(
        Spline::<[f32; 0]>::linear(&[[], []]),
        Err(SplineError::TooFewDimensions {
            needed: 1,
            found: 0
        })
    );
}

#[test]
fn every_kind_names_a_point_that_is_not_finite() {
    for bad in [f32::NAN, f32::NEG_INFINITY] {
        let points = [[0.0, bad], [1.0, 1.0], [2.0, 0.0], [3.0, 1.0]];
        for (kind, spline) in every_kind(&points, &[0.0, 1.0, 2.0, 3.0]) {
            let (argument, index) = if kind == "circle" {
                ("center", None)
            } else {
                ("points", Some(0))
            };
            assert_eq!(
                spline,
                Err(SplineError::NotFinite { argument, index }),
                "{kind}"
            );
        }
    }
}
