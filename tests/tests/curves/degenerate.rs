//! Finite input, however strange, gives finite output or an error.

use easing_core::{MotionPath, Spline, SplineError};
use easing_tests::Rng;

use crate::geometry::*;

const SCALES: [f32; 8] = [1e-45, 1e-38, 1e-20, 1e-3, 1.0, 1e7, 1e19, 2e29];

/// Points on a coarse grid, so that many coincide or line up, at one scale or a mix of them.
fn awkward_points(rng: &mut Rng, count: usize) -> Vec<P> {
    let scales = [(); 2].map(|()| SCALES[rng.usize(..SCALES.len())]);
    let (reach, mix) = (rng.i8(0..=3), rng.usize(1..=2));
    (0..count)
        .map(|_| [(); 2].map(|()| f32::from(rng.i8(-reach..=reach)) * scales[rng.usize(..mix)]))
        .collect()
}

fn assert_spline_is_sound(spline: Spline<P>) {
    for u in sweep(&spline, 12) {
        let values = [spline.position(u), spline.velocity(u)];
        assert!(
            values.as_flattened().iter().all(|x| x.is_finite()),
            "{values:?} at {u}: {spline:?}"
        );
    }
    let path = MotionPath::new(spline);
    assert_sound(&path, path.spline());
    let polyline = path.spline().flatten(path.length() / 100.0);
    assert!(polyline.as_flattened().iter().all(|x| x.is_finite()));
}

#[test]
fn every_kind_survives_doubled_huge_and_tiny_points() {
    let mut rng = Rng::with_seed(16);
    for _ in 0..60 {
        let count = [4, 7][rng.usize(..2)];
        let mut times: Vec<f32> = (1..=count)
            .map(|i| i as f32 * SCALES[rng.usize(..7)])
            .collect();
        times.sort_by(f32::total_cmp);
        for (kind, spline) in every_kind(&awkward_points(&mut rng, count), &times) {
            match spline {
                Ok(spline) => assert_spline_is_sound(spline),
                Err(SplineError::Overflow { .. }) if ["hermite", "natural"].contains(&kind) => {}
                Err(error) => panic!("{kind}: {error}"),
            }
        }
    }
}

#[test]
fn nurbs_survive_repeated_knots_and_uneven_weights() {
    let mut rng = Rng::with_seed(17);
    let mut built = 0;
    for _ in 0..150 {
        let degree = rng.usize(1..=5);
        let count = degree + rng.usize(1..=3);
        let mut knots = awkward_points(&mut rng, count + degree + 1)
            .iter()
            .map(|p| p[0])
            .collect::<Vec<_>>();
        knots.sort_by(f32::total_cmp);
        let weights: Vec<f32> = (0..count)
            .map(|_| [1e-3, 1.0, 1.0, 1e3][rng.usize(..4)])
            .collect();
        match Spline::nurbs(degree, &awkward_points(&mut rng, count), &weights, &knots) {
            Ok(spline) => {
                assert_spline_is_sound(spline);
                built += 1;
            }
            Err(SplineError::EmptyDomain { .. } | SplineError::RepeatedKnot { .. }) => {}
            Err(error) => panic!("{error}"),
        }
    }
    assert!(built > 50);
}

#[test]
fn any_alpha_gives_a_curve_or_reports_the_overflow() {
    let mut rng = Rng::with_seed(18);
    for alpha in [1e-30, 0.1, 2.0, 1e30].repeat(20) {
        match Spline::catmull_rom(&awkward_points(&mut rng, 5), alpha) {
            Ok(spline) => assert_spline_is_sound(spline),
            Err(error) => assert!(alpha > 1.0 && matches!(error, SplineError::Overflow { .. })),
        }
    }
}
