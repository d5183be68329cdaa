//! Points on paths and splines.

use std::hint::black_box;

use bevy_curve::cubic_splines::{CubicCardinalSpline, CubicGenerator};
use easing_core::{MotionPath, Spline, tween};
use glam::Vec2;
use kurbo::{CubicBez, MeasuredCurve, Shape};

use super::OURS;
use super::moves::phases;
use crate::race::{Frame, Race, shuffled};

pub const FOLLOWING: &str = "following a path";
pub const PATH_PEER: &str = "kurbo";
pub const PATH_BUILDING: &str = "building a path";
pub const CATMULL_ROM: &str = "Catmull-Rom";
pub const SPLINE_PEERS: [&str; 2] = ["bevy_curve", "splines"];

const CUBIC: [[f32; 2]; 4] = [[0.0, 0.0], [30.0, 100.0], [120.0, -40.0], [200.0, 60.0]];
const KNOTS: usize = 16;

/// Replaces each pair by the point that its first number stands for, one call at a time.
fn points(point: impl Fn(f32) -> [f32; 2] + 'static) -> Frame {
    Box::new(move |_, pairs| {
        for pair in pairs.chunks_exact_mut(2) {
            let point = point(pair[0]);
            pair.copy_from_slice(&point);
        }
    })
}

fn path() -> MotionPath<Vec2> {
    MotionPath::new(Spline::bezier(&black_box(CUBIC).map(Vec2::from)).unwrap())
}

/// The same cubic, measured as finely as a `MotionPath` promises.
fn measured_curve(length: f32) -> MeasuredCurve {
    let [a, b, c, d] = black_box(CUBIC).map(|[x, y]| (f64::from(x), f64::from(y)));
    let (cubic, accuracy) = (CubicBez::new(a, b, c, d), 1e-5 * f64::from(length));
    let mut curves = MeasuredCurve::from_path(cubic.path_elements(accuracy), accuracy);
    curves.next().expect("the cubic has a length")
}

/// A frame that steps each item, and stores its place and its heading.
fn travellers<T: 'static>(
    items: impl Iterator<Item = T>,
    step: impl Fn(&mut T, f32) -> [f32; 4] + 'static,
) -> Frame {
    let mut items: Vec<T> = items.collect();
    Box::new(move |dt, results| {
        for (item, result) in items.iter_mut().zip(results.chunks_exact_mut(4)) {
            result.copy_from_slice(&step(item, dt));
        }
    })
}

fn following() -> Race {
    let length = path().length();
    // Either may be out by 1e-5 of the length.
    Race::new(FOLLOWING, 2e-5 * length)
        .width(4)
        .enter(OURS, || {
            let path = path();
            let tweens = phases().map(|phase| {
                let mut tween = tween! { pos: follow path facing heading over 60s };
                tween.seek(phase);
                tween
            });
            travellers(tweens, |tween, dt| {
                tween.update(dt);
                let value = tween.value();
                [value.pos.x, value.pos.y, value.heading.x, value.heading.y]
            })
        })
        .enter(PATH_PEER, move || {
            let curve = measured_curve(length);
            let speed = curve.length() / 60.0;
            travellers(phases(), move |time, dt| {
                *time += dt;
                let frame = curve.frame(f64::from(*time) * speed);
                [
                    frame.point.x,
                    frame.point.y,
                    frame.tangent.x,
                    frame.tangent.y,
                ]
                .map(|x| x as f32)
            })
        })
}

fn path_building() -> Race {
    let length = path().length();
    Race::new(PATH_BUILDING, 2e-5 * length)
        .items(100)
        .enter(OURS, || {
            Box::new(|_, lengths| lengths.fill_with(|| path().length()))
        })
        .enter(PATH_PEER, move || {
            Box::new(move |_, lengths| lengths.fill_with(|| measured_curve(length).length() as f32))
        })
}

fn knots<V: From<[f32; 2]>>() -> Vec<V> {
    let point = |pair: &[f32]| V::from([100.0 * pair[0], 100.0 * pair[1]]);
    shuffled(2 * KNOTS).chunks(2).map(point).collect()
}

/// A parameter outside the first and last segments, which each library ends in its own way.
fn inner(unit: f32) -> f32 {
    1.0 + unit * (KNOTS - 3) as f32
}

fn catmull_rom() -> Race {
    Race::new(CATMULL_ROM, 1e-3)
        .width(2)
        .enter(OURS, || {
            let spline = Spline::catmull_rom(&knots::<Vec2>(), 0.0).unwrap();
            points(move |unit| spline.position(inner(unit)).into())
        })
        .enter(SPLINE_PEERS[0], || {
            let spline = CubicCardinalSpline::new_catmull_rom(knots::<Vec2>());
            let curve = spline.to_curve().unwrap();
            points(move |unit| curve.position(inner(unit)).into())
        })
        .enter(SPLINE_PEERS[1], || {
            use splines::{Interpolation, Key};
            let key = |(i, point)| Key::new(i as f32, point, Interpolation::CatmullRom);
            let keys = knots::<glam_030::Vec2>().into_iter().enumerate().map(key);
            let spline = splines::Spline::from_iter(keys);
            points(move |unit| spline.sample(inner(unit)).unwrap().into())
        })
}

pub fn races() -> [Race; 3] {
    [following(), path_building(), catmull_rom()]
}
