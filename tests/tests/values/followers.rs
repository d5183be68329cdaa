//! Followers that are changed every frame, start badly, or are saved.

use easing_core::{Follower, Spring, Time};
use easing_tests::Rng;
use glam_033::Vec2;
use serde_json::Value;

use crate::assert_near;

type Camera = Follower<[f32; 2]>;

const SAVED: &str = include_str!("stored/follower.json");

#[test]
fn a_change_every_frame_to_one_axis_does_not_hold_back_another() {
    let changes: [fn(&mut Camera, f32); 3] = [
        |camera, y| camera.set_target([5002.0, y]),
        |camera, y| camera.set_value([camera.value()[0], y]),
        |camera, y| camera.set_velocity([camera.velocity()[0], y]),
    ];
    for change in changes {
        let mut camera = Follower::new([5000.0, 0.0], Spring::from_duration(2.0, 0.0));
        camera.set_target([5002.0, 0.0]);
        for frame in 1..=1440_u16 {
            change(&mut camera, f32::from(frame % 2));
            camera.update(Time::from_frames(1, 144));
            // Critically damped, with an angular frequency of π. An `f32` has steps of 2⁻¹¹ here.
            let phase = std::f64::consts::PI * f64::from(frame) / 144.0;
            let expected = 5002.0 - 2.0 * (1.0 + phase) * (-phase).exp();
            assert_near(&[camera.value()[0]], &[expected], 2.5e-4);
        }
        assert_eq!(camera.value()[0], 5002.0);
    }
}

#[test]
fn it_arrives_though_its_own_target_or_spring_trembles() {
    let changes: [fn(&mut Follower<f32>, f32); 2] = [
        |follower, odd| follower.set_target(5002.0 + (odd - 0.5) / 64.0),
        |follower, odd| follower.set_spring(Spring::from_duration(2.0 + odd / 100.0, 0.0)),
    ];
    for change in changes {
        let mut follower = Follower::new(5000.0, Spring::from_duration(2.0, 0.0));
        follower.set_target(5002.0);
        for frame in 0..10_000_u16 {
            change(&mut follower, f32::from(frame % 2));
            follower.update(0.001);
        }
        assert_eq!(follower.value(), 5002.0);
    }
}

#[test]
fn a_start_that_is_not_finite_counts_as_zero() {
    for bad in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        let mut camera = Follower::new([bad, 3.0], Spring::default());
        camera.update(0.1);
        assert_eq!((camera.value(), camera.velocity()), ([0.0, 3.0], [0.0; 2]));
        camera.set_target([8.0, 9.0]);
        camera.update(10.0);
        assert_eq!(camera.value(), [8.0, 9.0]);
    }
}

#[test]
fn a_follower_is_read_and_written_as_documented() {
    let follower: Follower<Vec2> = serde_json::from_str(SAVED).unwrap();
    // Critically damped at 2 rad/s, an offset x and a velocity v are (2x + v/2)/e after 0.5 s.
    let offset = |x: f64, v: f64| (2.0 * x + v / 2.0) / std::f64::consts::E;
    let x = 5002.0 + offset(-2.0 + 1.0 / 8192.0, 0.0);
    let y = 1.0 + offset(-1.0, 8.0);
    assert_eq!(follower.value(), Vec2::new(x as f32, y as f32));
    assert_eq!(
        serde_json::to_value(follower).unwrap(),
        serde_json::from_str::<Value>(SAVED).unwrap()
    );
}

#[test]
fn a_saved_follower_goes_on_as_the_original_does() {
    let mut rng = Rng::with_seed(11);
    let mut original = Follower::new([5000.0, 0.0], Spring::from_duration(2.0, 0.3));
    let mut saved = original;
    for frame in 0..300 {
        saved = match frame % 2 {
            0 => serde_json::from_str(&serde_json::to_string(&saved).unwrap()).unwrap(),
            _ => toml::from_str(&toml::to_string(&saved).unwrap()).unwrap(),
        };
        assert_eq!(saved, original);
        let target = rng.bool().then(|| [5000.0 + rng.f32(), rng.f32()]);
        let dt = rng.f32() * 0.02 - 0.004;
        for follower in [&mut original, &mut saved] {
            follower.set_target(target.unwrap_or(follower.target()));
            follower.update(dt);
        }
    }
}

#[test]
fn a_damaged_save_is_refused_by_field() {
    for (good, bad, reason) in [
        ("5002.0", "1e39", "`target` is not finite"),
        ("8.0", "-1e39", "`start_velocity` is not finite"),
        ("500000000", "-1", "`elapsed_nanos` is negative"),
        ("1.0, \"stiff", "0.0, \"stiff", "mass is 0"),
    ] {
        let damaged: Value = serde_json::from_str(&SAVED.replace(good, bad)).unwrap();
        let message = serde_json::from_value::<Camera>(damaged)
            .unwrap_err()
            .to_string();
        assert!(message.contains(reason), "{message}");
    }
}
