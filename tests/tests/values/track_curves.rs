//! The Hermite segments of a track.

use std::f64::consts::FRAC_PI_2;

use easing_core::{Angle, Interpolate, Key, Keyable, Track};
use easing_tests::{Rng, numbers, reference};
use glam_034::{DQuat, DVec4};

use crate::assert_near;

/// Smooth keys, one second apart.
fn smooth<T: Keyable>(values: impl IntoIterator<Item = T>) -> Track<T> {
    let keys = values.into_iter().zip(0_u8..);
    Track::new(keys.map(|(value, i)| Key::new(f64::from(i), value).smooth())).unwrap()
}

/// The slopes just before and just after `time`.
fn slopes(value_at: impl Fn(f64) -> f64, time: f64) -> [f64; 2] {
    [-1e-6, 1e-6].map(|dt| (value_at(time + dt) - value_at(time)) / dt)
}

/// Plays each reference spline of a kind, one axis at a time. `key` is told whether it is at an end.
fn matches_the_reference(kind: &str, key: impl Fn(Key<f32>, f32, bool) -> Key<f32>) {
    let cases: Vec<_> = reference("splines")
        .into_iter()
        .filter(|case| case["kind"] == kind)
        .collect();
    assert!(!cases.is_empty());
    for case in cases {
        let times = numbers(&case["times"]);
        for axis in 0..numbers(&case["points"][0]).len() {
            let part = |field: &str, i: usize| numbers(&case[field][i])[axis];
            let keys = times.iter().enumerate().map(|(i, time)| {
                let plain = Key::new(time - times[0], part("points", i) as f32);
                key(
                    plain,
                    part("tangents", i) as f32,
                    i == 0 || i + 1 == times.len(),
                )
            });
            let track = Track::new(keys).unwrap();
            for (i, u) in numbers(&case["u"]).into_iter().enumerate() {
                assert_near(&[track.value_at(u - times[0])], &[part("pos", i)], 5e-5);
            }
        }
    }
}

#[test]
fn given_tangents_match_the_reference() {
    matches_the_reference("hermite", |key, tangent, _| key.hermite(tangent, tangent));
}

#[test]
fn automatic_tangents_match_the_monotone_reference_between_its_ends() {
    matches_the_reference("pchip", |key, tangent, is_end| {
        if is_end {
            key.hermite(tangent, tangent)
        } else {
            key.smooth()
        }
    });
}

#[test]
fn a_key_can_arrive_and_leave_at_different_speeds() {
    let bounce = Key::new(2.0, 0.0).hermite(-8.0, 5.0);
    let track = Track::new([Key::new(0.0, 8.0).smooth(), bounce, Key::new(2.5, 3.0)]).unwrap();
    assert_near(&slopes(|t| track.value_at(t), 2.0), &[-8, 5], 1e-4);
}

#[test]
fn smooth_keys_never_overshoot() {
    let mut rng = Rng::with_seed(8);
    let mut time = 0.0;
    let keys = (0..300).map(|_| {
        time += 0.01 + rng.f64().powi(4) * 10.0;
        Key::new(time, rng.f32().powi(3)).smooth()
    });
    let track = Track::new(keys).unwrap();
    for pair in track.keys().windows(2) {
        let (from, to) = (&pair[0], &pair[1]);
        let at = |i: u8| from.time().interpolate(&to.time(), f32::from(i) / 16.0);
        let values: Vec<_> = (0..=16).map(|i| track.value_at(at(i))).collect();
        assert_eq!((&values[0], &values[16]), (from.value(), to.value()));
        assert!(
            values.is_sorted() || values.iter().rev().is_sorted(),
            "{values:?}"
        );
    }
}

#[test]
fn a_smooth_key_is_level_beside_a_jump() {
    let keys = [
        Key::new(0.0, 0.0).stepped(),
        Key::new(1.0, 1.0).smooth(),
        Key::new(2.0, 2.0),
        Key::new(2.0, 9.0),
    ];
    let track = Track::new(keys).unwrap();
    assert_eq!(track.value_at(1.25), 1.0 + 5.0 / 32.0);
}

#[test]
fn a_closed_loop_keeps_its_speed_across_the_join() {
    let wave = smooth([0.0, 1.0, 0.0, -1.0, 0.0]).looping();
    assert_near(&slopes(|t| wave.value_at(t), 4.0), &[1, 1], 1e-4);
    assert_eq!(wave.repeat(1).value_at(0.5), 0.5);
}

#[test]
fn angles_turn_the_shortest_way() {
    let spin = smooth([300.0, 30.0, 120.0, 210.0, -60.0].map(Angle::from_degrees)).looping();
    for time in (0..50_u8).map(|i| f32::from(i) / 10.0) {
        let error = spin.value_at(time) - Angle::from_degrees(300.0 + 90.0 * time);
        assert_near(&[error.wrapped().degrees()], &[0], 1e-3);
    }
}

#[test]
fn the_signs_of_quaternions_do_not_matter() {
    let turn = |i: u8| DQuat::from_rotation_y(f64::from(i) * FRAC_PI_2);
    let plain = smooth((0..5).map(turn)).looping();
    let flipped = smooth([turn(0), -turn(1), turn(2), -turn(3), -turn(4)]).looping();
    for time in (0..50).map(|i| f64::from(i) / 10.0) {
        let (a, b) = (plain.value_at(time), flipped.value_at(time));
        assert_near(&[a.length(), a.dot(b).abs()], &[1, 1], 1e-12);
        let steady = DQuat::from_rotation_y(time * FRAC_PI_2);
        assert_near(&[a.angle_between(steady)], &[0], 0.06);
    }
}

#[test]
fn quaternion_tangents_are_rates_of_components() {
    let (from, to) = (DQuat::IDENTITY, DQuat::from_rotation_x(1.0));
    let (leaving, arriving) = (
        DQuat::from_xyzw(0.0, 0.9, 0.0, 0.0),
        DQuat::from_xyzw(0.1, 0.0, 0.4, 0.0),
    );
    // Half way, a Hermite segment of length h is at (p0 + p1) / 2 + h (m0 − m1) / 8.
    let expected = DVec4::from((from + to) / 2.0 + (leaving - arriving) / 4.0).normalize();
    for sign in [1.0, -1.0] {
        let start = Key::new(0.0, from).hermite(leaving, leaving);
        let end = Key::new(2.0, to * sign).hermite(arriving * sign, arriving * sign);
        let middle = Track::new([start, end]).unwrap().value_at(1.0);
        assert_near(&middle.to_array(), &expected.to_array(), 1e-12);
    }
}
