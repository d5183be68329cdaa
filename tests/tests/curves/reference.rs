//! Agreement with independent implementations.

use easing_core::{MotionPath, Spline, Vector};
use easing_tests::{numbers, reference};
use serde_json::Value;

use crate::geometry::{P, distance, wide};

fn floats(list: &Value) -> Vec<f32> {
    numbers(list).iter().map(|&x| x as f32).collect()
}

fn rows(list: &Value) -> Vec<Vec<f64>> {
    list.as_array().unwrap().iter().map(numbers).collect()
}

fn vectors<V: Vector>(list: &Value) -> Vec<V> {
    rows(list)
        .iter()
        .map(|row| V::from_components(|i| row[i] as f32))
        .collect()
}

fn build<V: Vector>(case: &Value) -> Spline<V> {
    let points = &vectors(&case["points"]);
    let list = |name| floats(&case[name]);
    let number = |name| case[name].as_f64().unwrap();
    match (case["kind"].as_str().unwrap(), case["closed"] == true) {
        ("bspline", _) => Spline::bspline(number("degree") as usize, points, &list("knots")),
        ("nurbs", _) => Spline::nurbs(
            number("degree") as usize,
            points,
            &list("weights"),
            &list("knots"),
        ),
        ("hermite", _) => Spline::hermite(&list("times"), points, &vectors(&case["tangents"])),
        ("natural", _) => Spline::natural(&list("times"), points),
        ("pchip", _) => Spline::monotone(&list("times"), points),
        ("catmull_rom", false) => Spline::catmull_rom(points, number("alpha") as f32),
        ("catmull_rom", true) => Spline::catmull_rom_closed(points, number("alpha") as f32),
        ("kochanek_bartels", false) => Spline::kochanek_bartels(points, &vectors(&case["tcb"])),
        ("kochanek_bartels", true) => {
            Spline::kochanek_bartels_closed(points, &vectors(&case["tcb"]))
        }
        (kind, _) => panic!("unknown kind {kind}"),
    }
    .unwrap()
}

/// Checks as many of the case's axes as `V` has.
fn check<V: Vector>(case: &Value) {
    let spline = build::<V>(case);
    let parameters = case.get("u").map_or_else(
        || {
            floats(&case["seg"])
                .iter()
                .zip(floats(&case["t"]))
                .map(|(segment, t)| segment + t)
                .collect()
        },
        floats,
    );
    assert_eq!(parameters.len(), rows(&case["pos"]).len());
    let compare = |field: &str, found: &dyn Fn(f32) -> V, tolerance: f64| {
        for (&u, expected) in parameters.iter().zip(rows(&case[field])) {
            for (found, expected) in wide(found(u)).iter().zip(expected) {
                assert!(
                    (found - expected).abs() <= tolerance,
                    "{field} at {u} is {found}, not {expected}: {case}"
                );
            }
        }
    };
    compare("pos", &|u| spline.position(u), 5e-5);
    if let Some(velocities) = case.get("der") {
        let largest = rows(velocities)
            .concat()
            .iter()
            .fold(1.0, |largest, x| x.abs().max(largest));
        compare("der", &|u| spline.velocity(u), 2e-5 * largest);
    }
}

#[test]
fn splines_match_the_reference_in_one_two_and_three_dimensions() {
    for case in reference("splines") {
        if numbers(&case["points"][0]).len() == 2 {
            check::<[f32; 2]>(&case);
            check::<glam_027::Vec2>(&case);
        } else {
            check::<[f32; 3]>(&case);
            check::<glam_034::Vec3>(&case);
        }
        // Only knots spaced by distance tie one axis to the others.
        if case["alpha"].as_f64().unwrap_or(0.0) == 0.0 {
            check::<f32>(&case);
        }
    }
}

#[test]
fn svg_paths_match_the_reference_to_the_promised_accuracy() {
    for case in reference("svg_paths") {
        let name = &case["name"];
        let path = MotionPath::<P>::from_svg(case["d"].as_str().unwrap()).unwrap();
        let length = case["length"].as_f64().unwrap();
        assert!(
            (f64::from(path.length()) - length).abs() <= 1e-5 * length,
            "{name}: {path:?}"
        );
        for (fraction, expected) in numbers(&case["fractions"])
            .iter()
            .zip(rows(&case["points"]))
        {
            let miss = distance(
                &wide(path.position_at((fraction * length) as f32)),
                &expected,
            );
            assert!(
                miss <= 1e-5 * length,
                "{name} at {fraction} is off by {miss}"
            );
        }
    }
}
