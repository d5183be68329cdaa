use easing_core::Interpolate;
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
