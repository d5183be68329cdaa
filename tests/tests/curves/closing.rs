//! What `Z` does with a gap: an exporter's rounding is closed, and an edge is kept.

use std::f32::consts::TAU;

use easing_core::MotionPath;

use crate::geometry::{P, assert_near};

fn read(d: &str) -> MotionPath<P> {
    MotionPath::from_svg(d).unwrap()
}

#[test]
fn a_rounding_error_before_z_does_not_turn_the_heading() {
    // Each overshoots its start, on its way towards -y.
    for end in ["90.0002", "90.003", "90.04"] {
        for ending in ["v-#z", "v-#L0 0z", "v-#L0 0L0 0z", "c0-30 0-# 0-#z"] {
            let path = read(&format!("M0 0h90v90h-90{}", ending.replace('#', end)));
            assert_eq!(
                path.position_at(path.length()),
                [0.0, 0.0],
                "{ending} {end}"
            );
            assert_near(path.direction_at(path.length()), [0.0, -1.0], 1e-6);
        }
    }
}

#[test]
fn a_follower_goes_smoothly_across_a_gap_that_points_any_way() {
    const RING: &str = "M0 0C0 -5.5 4.5 -10 10 -10S20 -5.5 20 0 15.5 10 10 10 0 5.5";
    let mut endings = vec!["0 -.003".to_owned()];
    // The widest is 5e-4 of the length.
    for gap in [0.001, 0.003, 0.031] {
        let turns = (0..16_u8).map(|i| (f32::from(i) / 16.0 * TAU).sin_cos());
        endings.extend(turns.map(|(y, x)| format!("{:.4} {:.4}", gap * x, gap * y)));
    }
    for ending in endings {
        for close in ["Z", "L0 0Z"] {
            let path = read(&format!("{RING} {ending}{close}"));
            assert!(path.is_closed());
            for step in 0..=100_u8 {
                let [_, y] = path.direction_at(path.length() - f32::from(step) * 5e-4);
                assert!(y < -0.999, "{ending}{close} heads along y at {y}");
            }
        }
    }
}

#[test]
fn a_true_short_edge_stays() {
    for (what, d, length, heading) in [
        (
            "the end of a thin bar",
            "M.5 .5h900.5v.25h-900.5z",
            1801.5,
            [0.0, -1.0],
        ),
        (
            "a bevel",
            "M.15 0h90.35v90.5h-90.5v-90.3z",
            361.9,
            [0.6, -0.8],
        ),
        (
            "a step in whole numbers",
            "M0 0h9000v9000h-9001v-8999h1z",
            36_002.0,
            [0.0, -1.0],
        ),
        (
            "more than one rounded number explains",
            "M0 0h90v90h-90v-90.1z",
            360.2,
            [0.0, 1.0],
        ),
        (
            "a large share of a small shape",
            "M0 0h.9v.9h-.9v-.91z",
            3.62,
            [0.0, 1.0],
        ),
    ] {
        let path = read(d);
        assert!(
            (path.length() / length - 1.0).abs() < 1e-6,
            "{what}: {}",
            path.length()
        );
        assert_near(path.direction_at(path.length()), heading, 1e-4);
    }
}
