//! What curves allocate: in proportion to their points when built, and nothing afterwards.

use std::hint::black_box;

use allocation_counter::measure;
use easing_core::MotionPath;
use easing_tests::Rng;

use crate::geometry::*;

/// Checks that a hundred times the points take no more than twice the memory for each.
fn assert_in_proportion(build: impl Fn(usize)) {
    let [few, many] =
        [1000, 100_000].map(|count| measure(|| build(count)).bytes_total / count as u64);
    assert!(many <= 2 * few, "{few} bytes per point grew to {many}");
}

#[test]
fn every_kind_takes_a_hundred_thousand_points() {
    assert_in_proportion(|count| {
        let points = random_points(&mut Rng::with_seed(23), count);
        let times: Vec<f32> = (0..count).map(|i| i as f32 / 2.0).collect();
        for (kind, spline) in every_kind(&points, &times) {
            let spline = spline.unwrap();
            let mut samples = sweep(&spline, 50).flat_map(|u| spline.position(u));
            assert!(samples.all(|x| x.abs() < 1000.0), "{kind}");
        }
    });
}

#[test]
fn svg_text_of_a_hundred_thousand_points_is_measured_to_its_end() {
    assert_in_proportion(|count| {
        let path = MotionPath::<P>::from_svg(&format!("M0 0{}", "l3 4 3-4".repeat(count / 2)));
        let (path, count) = (path.unwrap(), count as f32);
        assert_eq!(path.length(), 5.0 * count);
        assert_near(
            path.position_at(5.0 * count - 2.5),
            [3.0 * count - 1.5, 2.0],
            1e-3,
        );
        assert_eq!(path.nearest([3.0 * count - 3.0, 9.0]), 5.0 * count - 5.0);
    });
}

#[test]
fn reading_and_cloning_a_path_allocate_nothing() {
    for (kind, spline) in ordinary_splines(24) {
        let path = MotionPath::new(spline);
        let allocations = measure(|| {
            let path = path.clone();
            for at in [-1.0, 0.75, 50.0, 1e9] {
                black_box((path.spline().position(at), path.spline().velocity(at)));
                black_box((
                    path.position_at(at),
                    path.direction_at(at),
                    path.nearest([at; 2]),
                ));
            }
        });
        assert_eq!(allocations.count_total, 0, "{kind}");
    }
}
