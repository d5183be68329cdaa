use crate::{MotionPath, Vector};

/// A path of the tween's own, from anything that dereferences to one.
#[inline]
pub fn path<V: Vector>(path: &MotionPath<V>) -> MotionPath<V> {
    path.clone()
}

/// The point at a fraction of the path's length.
#[inline]
pub fn position<V: Vector>(path: &MotionPath<V>, fraction: f32) -> V {
    path.position_at(path.length() * fraction)
}

/// The direction at a fraction of the path's length.
#[inline]
pub fn direction<V: Vector>(path: &MotionPath<V>, fraction: f32) -> V {
    path.direction_at(path.length() * fraction)
}

/// A point that costs nothing, to be written over.
#[inline(always)]
pub fn nowhere<V: Vector>(_: &MotionPath<V>, _: f32) -> V {
    V::from_components(|_| 0.0)
}

/// The distance that an `at` covers.
#[inline]
pub fn path_length<V: Vector>(path: &MotionPath<V>) -> f64 {
    path.length().into()
}

/// The [`position`] or [`direction`] of each element of a staggered `follow`.
#[inline]
pub fn follow_each<V: Vector, const N: usize>(
    path: &MotionPath<V>,
    read: impl Fn(&MotionPath<V>, f32) -> V,
    eased: impl Fn(usize) -> f32,
) -> [V; N] {
    core::array::from_fn(|i| read(path, eased(i)))
}

/// Turns a direction round on the way back of a yoyo.
#[inline]
pub fn turn<V: Vector>(direction: V, mirrored: bool) -> V {
    if mirrored {
        V::from_components(|i| -direction.component(i))
    } else {
        direction
    }
}

/// [`turn`] for a staggered channel.
#[inline]
pub fn turn_each<V: Vector, const N: usize>(directions: [V; N], mirrored: bool) -> [V; N] {
    directions.map(|direction| turn(direction, mirrored))
}
