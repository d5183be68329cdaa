//! Plain geometry in `f64` to judge curves by, and curves to judge.

use easing_core::{MotionPath, Spline, SplineError, Vector};
use easing_tests::Rng;

pub type P = [f32; 2];

pub fn wide<V: Vector>(v: V) -> Vec<f64> {
    (0..V::DIMENSIONS).map(|i| v.component(i).into()).collect()
}

pub fn distance(a: &[f64], b: &[f64]) -> f64 {
    assert_eq!(a.len(), b.len());
    a.iter()
        .zip(b)
        .map(|(a, b)| (a - b) * (a - b))
        .sum::<f64>()
        .sqrt()
}

pub fn gap<V: Vector>(a: V, b: V) -> f64 {
    distance(&wide(a), &wide(b))
}

#[track_caller]
pub fn assert_near<V: Vector + std::fmt::Debug>(found: V, expected: V, tolerance: f64) {
    assert!(
        gap(found, expected) <= tolerance,
        "{found:?} is not within {tolerance} of {expected:?}"
    );
}

/// A Bézier curve of any degree by repeated interpolation, in homogeneous coordinates.
pub fn de_casteljau(points: &[P], weights: &[f32], t: f64) -> [f64; 2] {
    let mut row = [[0.0; 3]; 33];
    for (i, &[x, y]) in points.iter().enumerate() {
        row[i] = [x, y, 1.0].map(|c| f64::from(c) * f64::from(*weights.get(i).unwrap_or(&1.0)));
    }
    for remaining in (1..points.len()).rev() {
        for i in 0..remaining {
            let (a, b, s) = (row[i], row[i + 1], 1.0 - t);
            row[i] = [
                s * a[0] + t * b[0],
                s * a[1] + t * b[1],
                s * a[2] + t * b[2],
            ];
        }
    }
    [row[0][0] / row[0][2], row[0][1] / row[0][2]]
}

pub fn random_points(rng: &mut Rng, count: usize) -> Vec<P> {
    (0..count)
        .map(|_| [rng.f32(), rng.f32()].map(|x| x * 200.0 - 100.0))
        .collect()
}

/// `count + 1` evenly spaced values over the spline's domain.
pub fn sweep<V: Vector>(spline: &Spline<V>, count: u16) -> impl Iterator<Item = f32> + use<V> {
    let (start, end) = spline.domain().into_inner();
    (0..=count).map(move |i| start + (end - start) * (f32::from(i) / f32::from(count)))
}

/// Every kind of spline over the same points: 4, 7, 10 or so of them, with increasing `times`.
pub fn every_kind(
    points: &[P],
    times: &[f32],
) -> Vec<(&'static str, Result<Spline<P>, SplineError>)> {
    let n = points.len();
    let tcb = vec![[0.25, -0.5, 0.75]; n];
    let weights: Vec<f32> = (0..n).map(|i| [1.0, 0.25, 3.0][i % 3]).collect();
    let knots = [&[times[0]; 2], &times[..n - 1], &[times[n - 2]; 2]].concat();
    vec![
        ("linear", Spline::linear(points)),
        ("bezier", Spline::bezier(points)),
        ("hermite", Spline::hermite(times, points, points)),
        ("catmull_rom", Spline::catmull_rom(points, 0.5)),
        (
            "catmull_rom_closed",
            Spline::catmull_rom_closed(points, 1.0),
        ),
        ("cardinal", Spline::cardinal(points, 0.5)),
        ("cardinal_closed", Spline::cardinal_closed(points, -0.5)),
        ("kochanek_bartels", Spline::kochanek_bartels(points, &tcb)),
        (
            "kochanek_bartels_closed",
            Spline::kochanek_bartels_closed(points, &tcb),
        ),
        ("natural", Spline::natural(times, points)),
        ("monotone", Spline::monotone(times, points)),
        ("bspline", Spline::bspline(2, points, &knots)),
        ("bspline_clamped", Spline::bspline_clamped(3, points)),
        ("bspline_uniform", Spline::bspline_uniform(2, points)),
        ("bspline_closed", Spline::bspline_closed(4, points)),
        ("nurbs", Spline::nurbs(2, points, &weights, &knots)),
        ("circle", Spline::circle(points[0], points[1][0].abs())),
    ]
}

/// Every kind of spline over seven ordinary points.
pub fn ordinary_splines(seed: u64) -> impl Iterator<Item = (&'static str, Spline<P>)> {
    let points = random_points(&mut Rng::with_seed(seed), 7);
    let splines = every_kind(&points, &[-1.0, 0.5, 1.0, 3.0, 3.25, 5.0, 7.0]);
    splines
        .into_iter()
        .map(|(kind, spline)| (kind, spline.unwrap()))
}

/// What any path must do, however degenerate.
#[track_caller]
pub fn assert_sound(path: &MotionPath<P>, about: &dyn std::fmt::Debug) {
    let length = path.length();
    assert!(
        length.is_finite() && length >= 0.0,
        "length {length}: {about:?}"
    );
    let inside = (0..=8).map(|i| length * (i as f32 / 8.0));
    for at in inside.chain([
        -1.0,
        f32::MAX,
        f32::NAN,
        f32::INFINITY,
        f32::NEG_INFINITY,
        1e-45,
    ]) {
        let (position, direction) = (path.position_at(at), path.direction_at(at));
        assert!(
            position.iter().all(|x| x.is_finite()),
            "{position:?} at {at}: {about:?}"
        );
        assert!(
            (gap(direction, [0.0; 2]) - 1.0).abs() < 1e-6,
            "{direction:?} at {at}: {about:?}"
        );
    }
    for point in [[1.0, 2.0], [f32::MAX, f32::MIN], [f32::NAN, 0.0]] {
        assert!(
            (0.0..=length).contains(&path.nearest(point)),
            "nearest to {point:?}: {about:?}"
        );
    }
}
