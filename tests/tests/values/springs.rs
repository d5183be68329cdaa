use easing_core::{Follower, Spring, SpringError, Time};
use easing_tests::{Rng, numbers, reference};
use glam_033::Vec2;

use crate::assert_near;

fn released(spring: Spring, from: f32, to: f32) -> Follower<f32> {
    let mut follower = Follower::new(from, spring);
    follower.set_target(to);
    follower
}

fn after(mut follower: Follower<f32>, dt: impl Into<Time>) -> [f32; 2] {
    follower.update(dt);
    [follower.value(), follower.velocity()]
}

#[test]
fn matches_the_reference() {
    for case in reference("springs") {
        let [mass, stiffness, damping, from, to, v0] =
            ["mass", "stiffness", "damping", "from", "to", "v0"]
                .map(|field| case[field].as_f64().unwrap() as f32);
        let mut follower = released(Spring::new(mass, stiffness, damping).unwrap(), from, to);
        follower.set_velocity(v0);
        let frequency = (stiffness / mass).sqrt();
        let size = [from, to, v0 / frequency]
            .into_iter()
            .fold(1.0, |a, b| b.abs().max(a));
        let [times, positions, velocities] = ["t", "pos", "vel"].map(|field| numbers(&case[field]));
        for (i, t) in times.into_iter().enumerate() {
            let [value, velocity] = after(follower, t);
            assert_near(&[value], &[positions[i]], 2e-5 * f64::from(size));
            assert_near(
                &[velocity],
                &[velocities[i]],
                2e-5 * f64::from(size * frequency),
            );
        }
    }
}

#[test]
fn nearly_critical_is_nearly_the_same_as_critical() {
    for ulps in -3..=3 {
        let damping = f32::from_bits(20_f32.to_bits().wrapping_add_signed(ulps));
        let follower = released(Spring::new(1.0, 100.0, damping).unwrap(), 1.0, 0.0);
        for t in [1e-4_f64, 0.1, 0.5, 2.0] {
            let decay = (-10.0 * t).exp();
            let expected = [(1.0 + 10.0 * t) * decay, -100.0 * t * decay];
            assert_near(&after(follower, t), &expected, 2e-6);
        }
    }
}

#[test]
fn any_slicing_of_time_gives_the_same_bits() {
    let mut rng = Rng::with_seed(5);
    let start = released(Spring::from_duration(1.0, 0.8), -30.0, 500.0);
    let (mut sliced, mut total) = (start, Time::ZERO);
    for _ in 0..200 {
        let dt = Time::from(rng.f32() * 0.03);
        total += dt;
        sliced.set_target(500.0);
        sliced.update(dt);
        assert_eq!([sliced.value(), sliced.velocity()], after(start, total));
    }
}

#[test]
fn lands_exactly_on_a_distant_target_in_small_steps() {
    let mut follower = released(Spring::default(), 0.0, 100_000.0);
    for _ in 0..5000 {
        follower.update(0.001);
    }
    assert_eq!(follower.value(), 100_000.0);
}

#[test]
fn a_change_in_flight_keeps_position_and_velocity() {
    let mut follower = Follower::new(Vec2::ZERO, Spring::default());
    follower.set_target(Vec2::new(10.0, -3.0));
    follower.update(0.1);
    let (value, velocity) = (follower.value(), follower.velocity());
    follower.set_target(Vec2::new(-1e6, 7.0));
    follower.set_spring(Spring::from_duration(100.0, 1.0));
    follower.update(0.0);
    assert_eq!((follower.value(), follower.velocity()), (value, velocity));
    follower.update(1e-4);
    assert_near(
        &follower.value().to_array(),
        &(value + velocity * 1e-4).to_array(),
        1e-4,
    );

    follower.set_value(Vec2::ONE);
    assert_eq!(
        (follower.value(), follower.target()),
        (Vec2::ONE, Vec2::new(-1e6, 7.0))
    );
    follower.reset(Vec2::X);
    assert_eq!(follower, Follower::new(Vec2::X, follower.spring()));
}

#[test]
fn odd_time_steps_do_no_harm() {
    let start = released(Spring::default(), 1.0, 5.0);
    let mut follower = start;
    follower.update(0.3);
    assert_eq!(after(follower, f32::NAN), after(start, 0.3));
    assert_eq!(after(follower, -0.1), after(start, 0.2));
    assert_eq!(after(follower, f32::NEG_INFINITY), [1.0, 0.0]);
    assert_eq!(after(follower, f32::INFINITY), [5.0, 0.0]);
}

#[test]
fn what_is_not_finite_is_ignored() {
    let start = released(Spring::default(), 1.0, 5.0);
    for set in [
        Follower::set_target,
        Follower::set_value,
        Follower::set_velocity,
        Follower::reset,
    ] {
        let mut follower = start;
        set(&mut follower, f32::NAN);
        set(&mut follower, f32::INFINITY);
        assert_eq!(follower, start);
    }
}

#[test]
fn any_spring_stays_finite() {
    let mut rng = Rng::with_seed(6);
    let sizes = [0.0, 1e-45, 1e-20, 1e-3, 1.0, 7.0, 1e4, 1e20, f32::MAX];
    let mut any = || sizes[rng.usize(..sizes.len())];
    for _ in 0..20_000 {
        let spring = Spring::new(any(), any(), any());
        let spring = spring.unwrap_or(Spring::from_duration(any(), any() - any()));
        let mut follower = released(spring, -any(), any());
        follower.set_velocity(any());
        let state = after(follower, any());
        assert!(
            state.iter().all(|x| x.is_finite()),
            "{follower:?} gave {state:?}"
        );
    }
}

#[test]
fn with_no_stiffness_it_coasts() {
    for (damping, expected) in [
        (0.0, [6.0, 3.0]),
        (1.5, [2.0 - 2.0 * (-3_f64).exp(), 3.0 * (-3_f64).exp()]),
    ] {
        let mut follower = released(Spring::new(1.0, 0.0, damping).unwrap(), 0.0, 50.0);
        follower.set_velocity(3.0);
        assert_near(&after(follower, 2.0), &expected, 1e-6);
    }
}

#[test]
fn a_duration_is_a_period_and_a_bounce_is_a_damping_ratio() {
    let ringing = released(Spring::from_duration(0.4, 1.0), 0.0, 1.0);
    assert_near(
        &[after(ringing, 0.2)[0], after(ringing, 0.4)[0]],
        &[2, 0],
        1e-6,
    );
    for (bounce, ratio) in [
        (0.0, 1.0),
        (0.3, 0.7),
        (-0.5, 2.0),
        (9.0, 0.0),
        (f32::NAN, 1.0),
    ] {
        assert_near(
            &[Spring::from_duration(0.4, bounce).damping_ratio()],
            &[ratio],
            1e-6,
        );
    }
    for seconds in [0.0, -1.0, f32::NAN] {
        let instant = released(Spring::from_duration(seconds, 1.0), 0.0, 1.0);
        assert_eq!(after(instant, 1e-6), [1.0, 0.0]);
    }
}

#[test]
fn once_at_rest_it_stays_within_the_tolerance() {
    let mut follower = released(Spring::from_duration(0.3, 0.9), 100.0, 0.0);
    let (mut rested, mut passed_through) = (false, false);
    for _ in 0..5000 {
        follower.update(0.001);
        rested |= follower.is_at_rest(1.0);
        passed_through |= !rested && follower.value().abs() < 1.0;
        assert!(!rested || follower.value().abs() <= 1.0);
    }
    assert!(rested && passed_through);
    assert!(Follower::new(3.0, Spring::default()).is_at_rest(0.0));
}

#[test]
fn a_bad_constant_is_named() {
    assert_eq!(
        Spring::new(1.0, -1.0, 1.0),
        Err(SpringError::Stiffness(-1.0))
    );
    assert_eq!(
        Spring::new(1.0, 1.0, f32::INFINITY),
        Err(SpringError::Damping(f32::INFINITY))
    );
    assert_eq!(
        Spring::new(f32::NAN, 1.0, 1.0).unwrap_err().to_string(),
        "the spring's mass is NaN; give a finite number above zero"
    );
}
