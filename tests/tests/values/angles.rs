use easing_core::{Angle, Interpolate};

use crate::assert_near;

fn between(from: f32, to: f32, t: f32) -> f32 {
    Angle::from_degrees(from)
        .interpolate(&Angle::from_degrees(to), t)
        .degrees()
}

#[test]
fn turns_the_shortest_way() {
    for (from, to, t, expected) in [
        (350.0, 10.0, 0.25, 355.0),
        (10.0, 350.0, 0.25, 5.0),
        (-170.0, 170.0, 0.25, -175.0),
        (0.0, 750.0, 0.5, 15.0),
        (0.0, 360.0, 0.5, 0.0),
        (350.0, 10.0, 1.5, 380.0),
    ] {
        assert_near(&[between(from, to, t)], &[expected], 1e-4);
    }
    let distance = Angle::from_degrees(350.0).distance_to(&Angle::from_degrees(10.0));
    assert_near(&[distance], &[20_f64.to_radians()], 1e-6);
}

#[test]
fn half_a_turn_goes_the_way_it_is_written() {
    for from in (-720..=720_i16).map(f32::from) {
        assert_near(&[between(from, from + 180.0, 0.5)], &[from + 90.0], 1e-3);
        assert_near(&[between(from, from - 180.0, 0.5)], &[from - 90.0], 1e-3);
    }
}

#[test]
fn arithmetic_does_not_wrap_until_asked() {
    let mut angle = Angle::from_degrees(300.0).offset_by(&Angle::from_degrees(100.0));
    assert_near(
        &[angle.degrees(), angle.wrapped().degrees()],
        &[400, 40],
        1e-4,
    );
    angle += Angle::from_degrees(30.0);
    angle -= -Angle::from_degrees(20.0) - Angle::from_degrees(10.0);
    assert_near(&[angle.degrees()], &[460], 1e-4);
    assert_eq!(Angle::from_degrees(180.0).radians(), std::f32::consts::PI);
}
