//! Slips that published easing formulas often carry.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use easing_core::{Easing, ease};

use crate::{assert_follows, assert_near, grid};

#[test]
fn circ_in_out_changes_branch_at_one_half() {
    let rise = (1.0 - 0.75f64.sqrt()) / 2.0;
    assert_near(0.25, ease::circ_in_out(0.25), rise, 1e-15);
    assert_eq!(ease::circ_in_out(0.5), 0.5);
    assert_near(0.75, ease::circ_in_out(0.75), 1.0 - rise, 1e-15);
}

#[test]
fn quad_in_out_goes_on_past_one_half() {
    assert_eq!([0.5, 0.75, 1.0].map(ease::quad_in_out), [0.5, 0.875, 1.0]);
}

#[test]
fn expo_out_rises() {
    assert_eq!(ease::expo_out(0.5), 31.0 / 32.0);
}

#[test]
fn sine_in_is_the_one_that_starts_slowly() {
    assert_near("in", ease::sine_in(0.5), 1.0 - FRAC_1_SQRT_2, 1e-15);
    assert_follows(ease::sine_out, |t| (PI * t / 2.0).sin(), 3e-7);
}

#[test]
fn elastic_curves_approach_one() {
    let curves: [&dyn Easing; 6] = [
        &ease::elastic_in,
        &ease::elastic_out,
        &ease::elastic_in_out,
        &ease::elastic_sine_in,
        &ease::elastic_sine_out,
        &ease::elastic_out_with(2.0, 0.4),
    ];
    for (i, curve) in curves.into_iter().enumerate() {
        assert_near(i, curve.at(0.99999), 1.0, 1e-3);
    }
}

#[test]
fn bounce_is_parabolas_under_one_gravity_and_no_cosine() {
    for landing in [1.0, 2.0, 2.5] {
        assert_near(landing, ease::bounce_out(landing / 2.75), 1.0, 1e-15);
    }
    for t in [0.1, 0.3, 0.4, 0.6, 0.8, 0.95] {
        let [a, b, c] = [t - 0.01, t, t + 0.01].map(ease::bounce_out::<f64>);
        assert_near(t, (a - 2.0 * b + c) / 1e-4, 2.0 * 7.5625, 1e-9);
    }
}

#[test]
fn power_out_rises_for_odd_even_and_fractional_powers() {
    for p in [0.5, 2.0, 2.5, 3.0] {
        let expected = 1.0 - 0.25f64.powf(p.into());
        assert_near(p, ease::power_out(p).at(0.75), expected, 1e-6);
    }
}

#[test]
fn rebound_holds_its_own_ends() {
    assert_eq!(
        [-0.1, 0.0, 1.0, 1.1].map(ease::rebound),
        [1.0, 1.0, 0.0, 0.0]
    );
}

#[test]
fn the_bezier_basis_agrees_with_de_casteljau() {
    let curve = ease::cubic_bezier(0.25, -0.75, 0.625, 1.5);
    for s in grid().map(f64::from) {
        let x = crate::bezier::de_casteljau(0.25, 0.625, s);
        let y = crate::bezier::de_casteljau(-0.75, 1.5, s);
        assert_near(s, curve.at(x as f32), y, 2e-6);
    }
}

#[test]
fn an_eased_value_is_a_position_so_a_camera_arrives_at_any_frame_rate() {
    for rate in [24.0, 60.0, 144.0] {
        let camera = |frame: f32| ease::quad_out.penner(frame / rate, 3.0, 637.0, 2.0);
        assert_eq!([0.0, rate, 2.0 * rate].map(camera), [3.0, 480.75, 640.0]);
        // The last frame moves less than a pixel, which truncation would lose.
        let last_move = 640.0 - camera(2.0 * rate - 1.0);
        assert!(0.0 < last_move && last_move < 1.0);
    }
}
