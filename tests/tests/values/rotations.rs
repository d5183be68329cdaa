use std::f64::consts::FRAC_1_SQRT_2;

use easing_core::{Interpolate, Key, Track};
use easing_tests::Rng;
use glam_034::{DQuat, DVec3, Quat, Vec3};

use crate::assert_near;

fn any_axis(rng: &mut Rng) -> DVec3 {
    DVec3::from_array([(); 3].map(|()| rng.f64() - 0.5)).normalize()
}

#[test]
fn turns_steadily_about_one_axis_by_the_shorter_way() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..2000 {
        let from = DQuat::from_axis_angle(any_axis(&mut rng), rng.f64() * 6.0);
        let (axis, angle) = (any_axis(&mut rng), 3.1 * rng.f64().powi(rng.i32(1..12)));
        let to = DQuat::from_axis_angle(axis, angle) * from * if rng.bool() { 1.0 } else { -1.0 };
        let t = rng.f32() * 2.0 - 0.5;
        let expected = (DQuat::from_axis_angle(axis, angle * f64::from(t)) * from).to_array();

        assert_near(&from.interpolate(&to, t).to_array(), &expected, 1e-12);
        assert_near(
            &from.as_quat().interpolate(&to.as_quat(), t).to_array(),
            &expected,
            1e-6,
        );
        assert_near(&[from.distance_to(&to)], &[angle], 1e-12);
    }
}

#[test]
fn an_offset_is_applied_afterwards() {
    let start = Quat::from_axis_angle(Vec3::new(2.0, 3.0, 6.0) / 7.0, 1.0);
    let delta = Quat::from_axis_angle(Vec3::new(1.0, -2.0, 2.0) / 3.0, 2.0);
    assert_near(
        &start.offset_by(&delta).to_array(),
        &(delta * start).to_array(),
        1e-6,
    );
}

#[test]
fn odd_quaternions_still_give_rotations() {
    let turn = Quat::from_rotation_z(1.0);
    let zero = Quat::from_array([0.0; 4]);
    for (from, to, angle) in [
        (turn, -turn, 1.0),
        (zero, turn, 0.5),
        (Quat::IDENTITY * 3.0, turn * 0.1, 0.5),
    ] {
        let expected = Quat::from_rotation_z(angle).to_array();
        assert_near(&from.interpolate(&to, 0.5).to_array(), &expected, 1e-6);
    }
}

#[test]
fn a_rounded_key_is_a_rotation_wherever_a_track_shows_it() {
    let rounded = Quat::from_xyzw(0.0, 0.0, 0.71, 0.71);
    let quarter_turn = [0.0, 0.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2];
    let shapes: [fn(Key<_>) -> Key<_>; 3] = [|key| key, Key::stepped, Key::smooth];
    for shape in shapes {
        let keys = [
            (1.0, rounded),
            (2.0, rounded),
            (3.0, Quat::IDENTITY),
            (4.0, rounded),
        ];
        let track =
            Track::new(keys.map(|(time, turn)| shape(Key::new(time, (7_u8, [turn]))))).unwrap();
        for time in [0.0, 1.0, 1.5, 2.0, 4.0, 9.0] {
            let (other, [turn]) = track.value_at(time);
            assert_near(&turn.to_array(), &quarter_turn, 1e-7);
            assert_eq!(other, 7);
        }
    }
}

#[test]
fn the_length_of_a_key_does_not_bend_a_smooth_turn() {
    let middle = |length: f32| {
        let end = Key::new(1.0, Quat::from_rotation_z(1.0) * length);
        Track::new([Key::new(0.0, Quat::IDENTITY).smooth(), end])
            .unwrap()
            .value_at(0.5)
    };
    for length in [0.2, 1.004, 3.0] {
        assert_near(
            &middle(length).to_array(),
            &[0.0, 0.0, 0.25_f64.sin(), 0.25_f64.cos()],
            1e-6,
        );
    }
}

#[test]
fn a_key_of_length_one_keeps_its_bits() {
    let mut rng = Rng::with_seed(10);
    let kept = |turn: Quat| Track::new([(0.0, turn)]).unwrap().value_at(0.0);
    for _ in 0..2000 {
        let turn = DQuat::from_axis_angle(any_axis(&mut rng), rng.f64() * 6.0).as_quat();
        assert_eq!(kept(turn), turn);
        let normalised = kept(turn * 1.01);
        assert_eq!(kept(normalised), normalised);
    }
}
