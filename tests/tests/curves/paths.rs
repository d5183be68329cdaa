//! Motion by arc length.

use std::f32::consts::{FRAC_1_SQRT_2, TAU};

use easing_core::{MotionPath, Spline};
use easing_tests::Rng;

use crate::geometry::*;

fn bezier(points: &[P]) -> MotionPath<P> {
    MotionPath::new(Spline::bezier(points).unwrap())
}

/// Compares one weighted Bézier segment with a dense polyline through it, at every vertex.
fn assert_accurate(points: &[P], weights: &[f32]) {
    const STEPS: u32 = 4000;
    let knots = [vec![0.0; points.len()], vec![1.0; points.len()]].concat();
    let path = MotionPath::new(Spline::nurbs(points.len() - 1, points, weights, &knots).unwrap());
    // Very uneven weights crowd the motion into the ends, so there the samples crowd too.
    let power = if weights.iter().any(|&weight| weight > 100.0) {
        4
    } else {
        1
    };
    let (mut length, mut samples) = (0.0, vec![(0.0, de_casteljau(points, weights, 0.0))]);
    for step in 1..=STEPS {
        let x = f64::from(step) / f64::from(STEPS);
        let point = de_casteljau(
            points,
            weights,
            x.powi(power) / (x.powi(power) + (1.0 - x).powi(power)),
        );
        length += distance(&point, &samples[samples.len() - 1].1);
        samples.push((length, point));
    }
    assert!(
        (f64::from(path.length()) - length).abs() <= 2e-6 * length,
        "{points:?} {weights:?}: {path:?}, not {length}"
    );
    for (along, expected) in samples {
        let miss = distance(&wide(path.position_at(along as f32)), &expected) / length;
        assert!(
            miss <= 1e-5,
            "{points:?} {weights:?} at {along} is off by {miss}"
        );
    }
}

#[test]
fn positions_on_random_cubics_hold_to_the_promise() {
    let mut rng = Rng::with_seed(10);
    for _ in 0..25 {
        assert_accurate(&random_points(&mut rng, 4), &[1.0; 4]);
    }
}

#[test]
fn positions_hold_through_cusps_and_zero_length_handles() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..8 {
        let [a, b, c, d] = random_points(&mut rng, 4)[..] else {
            unreachable!()
        };
        // The end that makes the velocity vanish at `t`.
        let t = 0.3 + 0.69 * rng.f32();
        let r = (1.0 - t) / t;
        let cusp = [0, 1].map(|i| c[i] - 2.0 * r * (c[i] - b[i]) - r * r * (b[i] - a[i]));
        let on_a_line = [a, b, c, d].map(|[x, _]| [x, 0.0]);
        for points in [
            [a, b, c, cusp],
            [a, a, c, d],
            [a, a, d, d],
            [a, a, a, d],
            [a, d, d, d],
            on_a_line,
        ] {
            assert_accurate(&points, &[1.0; 4]);
        }
    }
}

#[test]
fn positions_hold_with_high_degrees_and_uneven_weights() {
    let mut rng = Rng::with_seed(12);
    for weights in [
        &[1.0, 1e6, 1.0][..],
        &[1e6, 1.0, 1.0],
        &[1.0, 1.0, 1e6],
        &[1e4, 1.0, 1e6, 1.0],
        &[1.0, 5.0, 0.2, 3.0, 1.0],
        &[1.0; 12],
    ] {
        assert_accurate(&random_points(&mut rng, weights.len()), weights);
    }
}

#[test]
fn a_circle_is_travelled_at_a_steady_angular_speed() {
    let path = MotionPath::new(Spline::circle([0.0, 0.0], 1.0).unwrap());
    assert!((path.length() - TAU).abs() < 1e-6);
    for step in -200..400 {
        let angle = step as f32 / 20.0;
        let (sin, cos) = angle.sin_cos();
        assert_near(path.position_at(angle), [cos, sin], 1e-5 * f64::from(TAU));
        assert_near(path.direction_at(angle), [-sin, cos], 1e-4);
    }
}

#[test]
fn ends_are_exact_and_open_paths_clamp() {
    for (kind, spline) in ordinary_splines(13) {
        let (start, end) = (spline.position(f32::MIN), spline.position(f32::MAX));
        let path = MotionPath::from(spline);
        assert_eq!(
            [0.0, f32::NAN, path.length()].map(|at| path.position_at(at)),
            [start, start, end],
            "{kind}"
        );
        if !path.is_closed() {
            assert_eq!(
                [-1.0, path.length() + 1.0, f32::INFINITY].map(|at| path.position_at(at)),
                [start, end, end],
                "{kind}"
            );
            assert_eq!(path.direction_at(1e9), path.direction_at(path.length()));
        }
    }
}

#[test]
fn closed_paths_wrap_both_ways() {
    let square = MotionPath::<P>::from_svg("M0 0h3v3h-3z").unwrap();
    for laps in [-1000.0, -1.0, 1.0, 1000.0] {
        assert_eq!(square.position_at(4.5 + 12.0 * laps), [3.0, 1.5]);
        assert_eq!(square.direction_at(4.5 + 12.0 * laps), [0.0, 1.0]);
    }
    assert_eq!(square.position_at(f32::INFINITY), [0.0, 0.0]);
}

#[test]
fn direction_is_the_way_the_path_leaves_and_at_the_end_arrives() {
    let (a, b, c) = ([0.0, 0.0], [0.0, 10.0], [10.0, 20.0]);
    let diagonal = [FRAC_1_SQRT_2; 2];
    let stray = [-1e-6, 1e-6];
    for (points, leaving, arriving) in [
        ([a, a, b, c], [0.0, 1.0], diagonal),
        ([a, b, c, c], [0.0, 1.0], diagonal),
        ([b, b, b, c], diagonal, diagonal),
        ([b, c, c, c], diagonal, diagonal),
    ] {
        let path = bezier(&points);
        assert_near(path.direction_at(0.0), leaving, 1e-4);
        assert_near(path.direction_at(path.length()), arriving, 1e-4);
    }
    assert_near(
        bezier(&[a, stray, b, c]).direction_at(0.0),
        [0.0, 1.0],
        1e-2,
    );

    let corner = MotionPath::new(Spline::linear(&[a, a, b, b, [5.0, 10.0], [5.0, 10.0]]).unwrap());
    assert_eq!(
        [0.0, 10.0, 15.0].map(|at| corner.direction_at(at)),
        [[0.0, 1.0], [1.0, 0.0], [1.0, 0.0]]
    );
}

#[test]
fn direction_turns_round_at_a_cusp() {
    let path = bezier(&[[0.0, 0.0], [100.0, 100.0], [0.0, 100.0], [100.0, 0.0]]);
    let cusp = path.length() / 2.0;
    assert_near(path.direction_at(cusp - 0.01), [0.0, 1.0], 0.02);
    assert_near(path.direction_at(cusp), [0.0, -1.0], 0.02);
    assert_near(path.direction_at(cusp + 0.01), [0.0, -1.0], 0.02);
}

#[test]
fn a_path_of_no_length_stays_put_and_points_along_x() {
    let path = bezier(&[[2.0, 3.0]; 4]);
    assert_eq!(
        (path.length(), path.position_at(1.0), path.direction_at(1.0)),
        (0.0, [2.0, 3.0], [1.0, 0.0])
    );
}

#[test]
fn nothing_on_a_path_is_nearer_than_the_nearest() {
    let mut rng = Rng::with_seed(14);
    for (kind, spline) in ordinary_splines(15) {
        let samples: Vec<P> = sweep(&spline, 1500).map(|u| spline.position(u)).collect();
        let path = MotionPath::new(spline);
        let on_the_path = [0, 333, 1001, 1500].map(|i| samples[i]);
        for point in random_points(&mut rng, 8).into_iter().chain(on_the_path) {
            let least = samples
                .iter()
                .map(|&sample| gap(sample, point))
                .fold(f64::MAX, f64::min);
            let found = gap(path.position_at(path.nearest(point)), point);
            assert!(
                found <= least + 1e-6 * f64::from(path.length()),
                "{kind}: {found} is more than {least}"
            );
        }
    }
}

#[test]
fn a_hundred_thousand_points_keep_their_accuracy() {
    // There and back between 0 and 1, with the velocity zero at every point.
    let points: Vec<f32> = (0..=100_000).map(|i| (i % 2) as f32).collect();
    let path = MotionPath::new(Spline::cardinal(&points, 1.0).unwrap());
    assert!((path.length() - 100_000.0).abs() < 0.02);
    assert!((path.position_at(99_998.25) - 0.25).abs() < 0.02);
    assert_eq!(path.direction_at(77_777.5), -1.0);
}

#[test]
fn clones_share_their_data_across_threads() {
    let path = bezier(&[[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [3.0, 0.0]]);
    let clone = path.clone();
    assert!(std::ptr::eq(path.spline(), clone.spline()));
    assert_eq!(
        std::thread::spawn(move || clone.length()).join().unwrap(),
        3.0
    );
}
