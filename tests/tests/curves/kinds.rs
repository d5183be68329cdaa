//! What each kind of spline promises.

use easing_core::{Cubic, MotionPath, Spline};
use easing_tests::Rng;

use crate::geometry::*;

const ZIGZAG: [P; 4] = [[0.1, 0.7], [30.3, 40.9], [31.7, 39.1], [90.1, -0.3]];

#[test]
fn bezier_curves_of_every_degree_agree_with_de_casteljau() {
    let mut rng = Rng::with_seed(1);
    for degree in 1..=32 {
        let points = random_points(&mut rng, degree + 1);
        let mut splines = vec![Spline::bspline_clamped(degree, &points).unwrap()];
        splines.extend(Spline::bezier(&points).ok().filter(|_| degree == 3));
        for spline in splines {
            for t in sweep(&spline, 32) {
                let expected = de_casteljau(&points, &[], t.into());
                assert!(
                    distance(&wide(spline.position(t)), &expected) < 1e-4,
                    "degree {degree} at {t}"
                );
            }
        }
    }
}

#[test]
fn each_bezier_control_point_is_weighted_by_its_bernstein_polynomial() {
    // (1 − t)³, 3(1 − t)²t, 3(1 − t)t² and t³ at ¼. A misplaced bracket changes the middle two.
    for (index, sixty_fourths) in [27.0, 27.0, 9.0, 1.0].into_iter().enumerate() {
        let mut points = [0.0; 4];
        points[index] = 64.0;
        assert_eq!(
            Spline::bezier(&points).unwrap().position(0.25),
            sixty_fourths
        );
        assert_eq!(Cubic::from_bezier(points).position(0.25), sixty_fourths);
    }
}

#[test]
fn interpolating_splines_hit_their_points_exactly() {
    let times = [0.1, 0.3, 1.7, 1.8];
    for (kind, spline) in every_kind(&ZIGZAG, &times) {
        let parameters = match kind {
            "hermite" | "natural" | "monotone" => times,
            _ if kind.starts_with(['l', 'k']) || kind.starts_with("ca") => [0.0, 1.0, 2.0, 3.0],
            _ => continue,
        };
        let spline = spline.unwrap();
        assert_eq!(parameters.map(|u| spline.position(u)), ZIGZAG, "{kind}");
    }
}

#[test]
fn velocity_is_the_derivative_of_position() {
    const STEP: f32 = 1.0 / 512.0;
    for (kind, spline) in ordinary_splines(2) {
        for offset in [0.125, 0.625, 1.875] {
            let u = spline.domain().start() + offset;
            let (before, after) = (spline.position(u - STEP), spline.position(u + STEP));
            let slope = [0, 1].map(|i| (after[i] - before[i]) / (2.0 * STEP));
            assert!(gap(spline.velocity(u), slope) < 0.05, "{kind} at {u}");
        }
    }
}

#[test]
fn a_parameter_outside_the_domain_is_clamped_and_nan_is_the_start() {
    for (kind, spline) in ordinary_splines(3) {
        let (start, end) = spline.domain().into_inner();
        for (u, inside) in [
            (f32::NAN, start),
            (f32::NEG_INFINITY, start),
            (start - 0.5, start),
            (end + 0.5, end),
            (f32::INFINITY, end),
        ] {
            assert_eq!(spline.position(u), spline.position(inside), "{kind} at {u}");
            assert_eq!(spline.velocity(u), spline.velocity(inside), "{kind} at {u}");
        }
    }
}

#[test]
fn closed_kinds_are_closed_and_no_others() {
    for (kind, spline) in ordinary_splines(4) {
        assert_eq!(
            spline.is_closed(),
            kind.ends_with("closed") || kind == "circle",
            "{kind}"
        );
    }
    assert!(
        Spline::linear(&[[0.0, 0.0], [1.0, 5.0], [0.0, 0.0]])
            .unwrap()
            .is_closed()
    );
    assert!(
        !Spline::linear(&[[0.0, 0.0], [1.0, 5.0], [0.0, 1e-4]])
            .unwrap()
            .is_closed()
    );
}

#[test]
fn smooth_loops_have_no_seam() {
    for (kind, spline) in ordinary_splines(22) {
        if ["cardinal_closed", "bspline_closed", "circle"].contains(&kind) {
            assert_near(spline.velocity(0.0), spline.velocity(f32::MAX), 1e-4);
        } else if kind == "catmull_rom_closed" {
            let path = MotionPath::new(spline);
            assert_near(
                path.direction_at(0.0),
                path.direction_at(path.length()),
                1e-5,
            );
        }
    }
}

#[test]
fn two_points_give_a_straight_line_at_a_steady_speed() {
    let (times, points) = ([0.0, 1.0], [2.0, 14.0]);
    for spline in [
        Spline::catmull_rom(&points, 0.5),
        Spline::cardinal(&points, 0.0),
        Spline::kochanek_bartels(&points, &[[0.0; 3]; 2]),
        Spline::natural(&times, &points),
        Spline::monotone(&times, &points),
    ] {
        assert_eq!(spline.unwrap().position(0.25), 5.0);
    }
}

#[test]
fn cardinal_is_catmull_rom_with_scaled_tangents() {
    let plain = Spline::catmull_rom_closed(&ZIGZAG, 0.0).unwrap();
    for tension in [-1.0, 0.0, 0.25, 1.0] {
        let cardinal = Spline::cardinal_closed(&ZIGZAG, tension).unwrap();
        for u in sweep(&plain, 4) {
            assert_near(
                cardinal.velocity(u),
                plain.velocity(u).map(|x| x * (1.0 - tension)),
                1e-5,
            );
        }
    }
}

#[test]
fn a_repeated_catmull_rom_point_is_a_pause_that_keeps_the_shape() {
    let [a, b, c, d] = ZIGZAG;
    for alpha in [0.0, 0.5, 1.0] {
        let plain = Spline::catmull_rom_closed(&ZIGZAG, alpha).unwrap();
        let doubled = Spline::catmull_rom_closed(&[a, b, b, c, d, a], alpha).unwrap();
        for (u, plain_u) in [
            (0.5, 0.5),
            (1.5, 1.0),
            (2.25, 1.25),
            (4.75, 3.75),
            (5.5, 0.0),
        ] {
            assert_eq!(doubled.position(u), plain.position(plain_u));
        }
    }
}

#[test]
fn a_monotone_spline_never_overshoots() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..100 {
        let values: Vec<f32> = (0..6).map(|_| f32::from(rng.i8(-3..=3)).powi(3)).collect();
        let times: Vec<f32> = (0..6).map(|i| i as f32 + rng.f32() * 0.99).collect();
        let spline = Spline::monotone(&times, &values).unwrap();
        for u in sweep(&spline, 200) {
            let i = times[1..5].partition_point(|&time| time <= u);
            let (low, high) = (values[i].min(values[i + 1]), values[i].max(values[i + 1]));
            assert!(
                (low - 2e-5..=high + 2e-5).contains(&spline.position(u)),
                "{spline:?} at {u}"
            );
        }
    }
}

#[test]
fn bspline_shortcuts_equal_the_knots_they_stand_for() {
    let points = random_points(&mut Rng::with_seed(6), 6);
    for degree in 1..=5 {
        let even = |count: usize| {
            (0..=count + degree)
                .map(|i| i as f32 - degree as f32)
                .collect::<Vec<_>>()
        };
        let clamped: Vec<f32> = even(6)
            .iter()
            .map(|knot| knot.clamp(0.0, (6 - degree) as f32))
            .collect();
        let wrapped = [&points[..], &points[..degree]].concat();
        for (short, long) in [
            (
                Spline::bspline_uniform(degree, &points),
                Spline::bspline(degree, &points, &even(6)),
            ),
            (
                Spline::bspline_clamped(degree, &points),
                Spline::bspline(degree, &points, &clamped),
            ),
            (
                Spline::bspline_closed(degree, &points),
                Spline::bspline(degree, &wrapped, &even(6 + degree)),
            ),
        ] {
            let (short, long) = (short.unwrap(), long.unwrap());
            assert_eq!(short.domain(), long.domain());
            for u in sweep(&long, 40) {
                assert_near(short.position(u), long.position(u), 1e-5);
            }
        }
    }
}

#[test]
fn a_circle_keeps_its_radius_and_its_plane() {
    let center = [1.0, -2.0, 3.0];
    let circle = Spline::circle(center, 5.0).unwrap();
    for u in sweep(&circle, 100) {
        assert!((gap(circle.position(u), center) - 5.0).abs() < 1e-6);
        assert_eq!(circle.position(u)[2], 3.0);
    }
}

#[test]
fn crowded_times_find_their_own_segment() {
    let times: Vec<f32> = (-40..40).map(|i| 2.0_f32.powi(i)).collect();
    let values: Vec<f32> = (0..80_u8).map(f32::from).collect();
    let stairs = Spline::hermite(&times, &values, &[0.0; 80]).unwrap();
    for (time, value) in times.iter().zip(&values[..79]) {
        assert_eq!(stairs.position(*time), *value);
        assert_eq!(stairs.position(time * 1.5), value + 0.5);
    }
}
