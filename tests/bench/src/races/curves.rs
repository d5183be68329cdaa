//! Points on paths and splines.

use std::hint::black_box;

use bevy_curve::cubic_splines::{CubicCardinalSpline, CubicGenerator};
use easing_core::{MotionPath, Spline};
use glam::Vec2;
use kurbo::{CubicBez, ParamCurve, ParamCurveArclen};

use super::OURS;
use crate::race::{Frame, Race, shuffled};

pub const BY_DISTANCE: &str = "point at a distance";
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

fn by_distance() -> Race {
    let length = path().length();
    let accuracy = 1e-5 * length;
    // Either may be out by that much.
    Race::new(BY_DISTANCE, 2.0 * accuracy)
        .width(2)
        .enter(OURS, move || {
            let path = path();
            points(move |unit| path.position_at(unit * length).into())
        })
        .enter("kurbo", move || {
            let [a, b, c, d] = black_box(CUBIC).map(|[x, y]| (f64::from(x), f64::from(y)));
            let cubic = CubicBez::new(a, b, c, d);
            points(move |unit| {
                let point = cubic.eval(cubic.inv_arclen((unit * length).into(), accuracy.into()));
                [point.x as f32, point.y as f32]
            })
        })
}

fn path_building() -> Race {
    Race::new(PATH_BUILDING, 0.0).items(100).enter(OURS, || {
        Box::new(|_, lengths| lengths.fill_with(|| path().length()))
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
    [by_distance(), path_building(), catmull_rom()]
}
