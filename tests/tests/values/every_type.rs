//! The contract of `Interpolate`, stamped over every type.

use std::fmt::Debug;

use easing_core::{Angle, Key, Keyable, LightRgba, OklabRgba, Rgba, Time, Track, Vector};
use macroquad::prelude::*;

/// What holds for any two values, which are `distance` apart.
fn keeps_the_contract<T: Keyable + PartialEq + Debug>(a: T, b: T, distance: f64) {
    for (from, to) in [(&a, &b), (&b, &a)] {
        assert_eq!(&from.interpolate(to, 0.0), from);
        assert_eq!(&from.interpolate(to, 1.0), to);
        assert_eq!(&from.interpolate(to, f32::NAN), from);
        for t in [-7.3, 0.1, 0.7, 1e30, f32::INFINITY] {
            assert_eq!(&from.interpolate(from, t), from, "standing still at {t}");
        }
        assert_eq!(from.distance_to(from), 0.0);
        crate::assert_near(&[from.distance_to(to)], &[distance], 1e-5);
    }
    let track = Track::new([(0.0, a.clone()), (4.0, b.clone())]).unwrap();
    assert_eq!(track.value_at(1.0), a.interpolate(&b, 0.25));
}

/// `at(n)` is the point `n` steps along a straight line through zero, and a step is `length` long.
fn moves_in_a_line<T: Keyable + PartialEq + Debug>(at: impl Fn(u8) -> T, length: f64) {
    keeps_the_contract(at(4), at(8), 4.0 * length);
    for (t, steps) in [(-0.5, 2), (0.25, 5), (0.5, 6), (1.5, 10)] {
        assert_eq!(at(4).interpolate(&at(8), t), at(steps), "at {t}");
    }
    assert_eq!(at(4).offset_by(&at(3)), at(7));
    // Level at both ends, a Hermite segment is 3u² − 2u³: 5/32 of the way at a quarter.
    let track = Track::new([Key::new(0.0, at(0)).smooth(), Key::new(4.0, at(32))]).unwrap();
    assert_eq!(track.value_at(1.0), at(5));
}

fn lists_its_components<V: Vector + PartialEq + Debug>(vector: V, components: &[f32]) {
    let found: Vec<_> = (0..V::DIMENSIONS).map(|i| vector.component(i)).collect();
    assert_eq!(found, components);
    assert_eq!(V::from_components(|i| components[i]), vector);
}

macro_rules! numbers {
    ($($number:ident)*) => {$(
        #[test]
        fn $number() {
            moves_in_a_line(|n| $number::try_from(n).unwrap(), 1.0);
        }
    )*};
}

#[allow(clippy::unnecessary_fallible_conversions, clippy::useless_conversion)]
mod number {
    use super::moves_in_a_line;

    numbers!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn time() {
    moves_in_a_line(|n| Time::from_secs(n.into()), 1.0);
}

#[test]
fn arrays() {
    moves_in_a_line(|n| [3 * n, 4 * n], 5.0);
    moves_in_a_line(|n| [[f32::from(n); 2]; 2], 2.0);
    keeps_the_contract::<[f32; 0]>([], [], 0.0);
    lists_its_components([1.0, 2.0, 3.0], &[1.0, 2.0, 3.0]);
    lists_its_components(7.0, &[7.0]);
}

#[test]
fn tuples() {
    moves_in_a_line(|n| (n,), 1.0);
    moves_in_a_line(|n| (3 * n, -4.0 * f32::from(n)), 5.0);
    moves_in_a_line(|n| (n, n, n, n, n, n, n, 0, 2 * n, n, 0, 2 * n), 4.0);
}

#[test]
fn angle() {
    keeps_the_contract(Angle::from_radians(0.1), Angle::from_radians(0.7), 0.6);
}

#[test]
fn colors() {
    let (black, white) = ([0.0, 0.0, 0.0, 1.0], [1.0; 4]);
    let diagonal = 3_f64.sqrt();
    keeps_the_contract::<Color>(black.into(), white.into(), diagonal);
    keeps_the_contract::<Rgba>(black.into(), white.into(), diagonal);
    keeps_the_contract::<LightRgba>(black.into(), white.into(), diagonal);
    keeps_the_contract::<OklabRgba>(black.into(), white.into(), 1.0);
    keeps_the_contract(
        Rgba::new(0.3, 0.1, 0.7, 0.0),
        Rgba::new(0.6, 0.5, 0.7, 0.0),
        0.5,
    );
    keeps_the_contract(
        Rgba::new(0.3, 0.1, 0.7, 0.0),
        Rgba::new(0.6, 0.1, 0.7, 0.4),
        0.5,
    );
}

#[test]
fn rect() {
    // The far corner moves by (3, 4) in each step.
    let at = |n: u8| Rect::new(n.into(), n.into(), (2 * n).into(), (3 * n).into());
    moves_in_a_line(at, 5.0);
}

macro_rules! vectors {
    ($($name:ident $direction:expr, $length:expr;)*) => {$(
        moves_in_a_line(|n| $name::from_array($direction.map(|d: u8| (d * n).into())), $length);
    )*};
}

macro_rules! glam_versions {
    ($($glam:ident)*) => {$(
        #[test]
        fn $glam() {
            use ::$glam::{
                DQuat, DVec2, DVec3, DVec4, IVec2, IVec3, IVec4, Quat, UVec2, UVec3, UVec4, Vec2,
                Vec3, Vec3A, Vec4,
            };
            let (two, three, four) = ([3, 4], [2, 3, 6], [1, 2, 4, 2]);
            vectors! {
                Vec2 two, 5.0; DVec2 two, 5.0; IVec2 two, 5.0; UVec2 two, 5.0;
                Vec3 three, 7.0; DVec3 three, 7.0; IVec3 three, 7.0; UVec3 three, 7.0;
                Vec4 four, 5.0; DVec4 four, 5.0; IVec4 four, 5.0; UVec4 four, 5.0;
                Vec3A three, 7.0;
            }
            keeps_the_contract(Quat::from_rotation_x(0.3), Quat::from_rotation_x(1.4), 1.1);
            keeps_the_contract(DQuat::from_rotation_y(0.3), -DQuat::from_rotation_y(1.4), 1.1);
            lists_its_components(Vec2::new(1.0, 2.0), &[1.0, 2.0]);
            lists_its_components(Vec3::new(1.0, 2.0, 3.0), &[1.0, 2.0, 3.0]);
            lists_its_components(Vec3A::new(1.0, 2.0, 3.0), &[1.0, 2.0, 3.0]);
            lists_its_components(Vec4::new(1.0, 2.0, 3.0, 4.0), &[1.0, 2.0, 3.0, 4.0]);
        }
    )*};
}

glam_versions!(glam_027 glam_033 glam_034);
