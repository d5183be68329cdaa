//! Easings over a slice, and Bézier easings one call at a time.

use std::hint::black_box;

use bevy_curve::cubic_splines::CubicSegment;
use bevy_curve::{Curve, easing as bevy};
use easing_core::{Easing, ease};

use super::OURS;
use crate::race::{Frame, Race};

pub const PEERS: [&str; 2] = ["simple-easing", "bevy_curve"];
pub const CSS_EASE: &str = "CSS ease";

/// Bevy's bounce is made of slightly different parabolas from Penner's, up to this far from them.
pub const BEVY_BOUNCE: f32 = 0.051;

pub const FORMS: [&str; 3] = ["in", "out", "in_out"];

/// A loop that the compiler is free to vectorise.
fn map(easing: impl Fn(f32) -> f32 + 'static) -> Frame {
    Box::new(move |_, values| {
        for value in values {
            *value = easing(*value);
        }
    })
}

/// Calls that the compiler cannot merge, as when each belongs to a different animation.
fn one_by_one(easing: impl Fn(f32) -> f32 + 'static) -> Frame {
    map(move |t| black_box(easing(t)))
}

fn apply(easing: impl Easing + 'static) -> Frame {
    Box::new(move |_, values| easing.apply(values))
}

macro_rules! slices {
    ($difference:expr; $($name:ident $bevy:ident)*) => {[$(
        Race::new(stringify!($name), 1e-5)
            .enter_at_each_level(|| apply(ease::$name))
            .enter(PEERS[0], || map(simple_easing::$name))
            .enter(PEERS[1], || map(|t| bevy::$bevy.sample_unchecked(t)))
            .allowing($difference),
    )*]};
}

pub fn races() -> impl Iterator<Item = Race> {
    let slices = slices! { 0.0;
        sine_in SineInCurve sine_out SineOutCurve sine_in_out SineInOutCurve
        elastic_in ElasticInCurve elastic_out ElasticOutCurve elastic_in_out ElasticInOutCurve
        quad_in QuadraticInCurve quad_out QuadraticOutCurve quad_in_out QuadraticInOutCurve
        cubic_in CubicInCurve cubic_out CubicOutCurve cubic_in_out CubicInOutCurve
        quart_in QuarticInCurve quart_out QuarticOutCurve quart_in_out QuarticInOutCurve
        quint_in QuinticInCurve quint_out QuinticOutCurve quint_in_out QuinticInOutCurve
    };
    // Bevy rescales these, to take out the jump of 2⁻¹⁰ that Penner's have at one end.
    let expo = slices! { 1e-3;
        expo_in ExponentialInCurve expo_out ExponentialOutCurve expo_in_out ExponentialInOutCurve
    };
    let bounce = slices! { BEVY_BOUNCE;
        bounce_in BounceInCurve bounce_out BounceOutCurve bounce_in_out BounceInOutCurve
    };
    let css = Race::new(CSS_EASE, 1e-4)
        .enter(OURS, || {
            let curve = black_box(ease::cubic_bezier(0.25, 0.1, 0.25, 1.0));
            one_by_one(move |t| curve.at(t))
        })
        .enter(PEERS[1], || {
            let curve = black_box(CubicSegment::new_bezier_easing([0.25, 0.1], [0.25, 1.0]));
            one_by_one(move |t| curve.ease(t))
        });
    slices.into_iter().chain(expo).chain(bounce).chain([css])
}

/// The worst errors of easing-core and of bevy_curve on `cubic-bezier(1, 0, 0, 1)`, which is
/// vertical in the middle. Its x is ½ + 4(s − ½)³ and its y is 3s² − 2s³, so it has a closed form.
pub fn hard_bezier_errors() -> [f64; 2] {
    let ours = ease::cubic_bezier(1.0, 0.0, 0.0, 1.0);
    let bevy = CubicSegment::new_bezier_easing([1.0, 0.0], [0.0, 1.0]);
    let curves: [&dyn Fn(f32) -> f32; 2] = [&|t| ours.at(t), &|t| bevy.ease(t)];
    curves.map(|curve| {
        let error = |i: u32| {
            let t = i as f32 / 100_000.0;
            let s = 0.5 + ((f64::from(t) - 0.5) / 4.0).cbrt();
            (f64::from(curve(t)) - s * s * (3.0 - 2.0 * s)).abs()
        };
        (0..=100_000).map(error).fold(0.0, f64::max)
    })
}
