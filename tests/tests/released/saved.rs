//! What release 0.1.0 was given to write: one of every form that it could store.

use easing_core::ease::{self, CubicBezier, Jump, PiecewiseLinear};
use easing_core::{
    Angle, Ease, Key, LightRgba, MotionPath, OklabRgba, Rgba, Spline, Spring, Time, Track,
};
use serde::Deserialize;

/// Binary formats know a field by its place, so the order is part of the files.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Saved {
    pub angle: Angle,
    pub colors: (Rgba, LightRgba, OklabRgba),
    pub springs: Vec<Spring>,
    pub named: Vec<Ease>,
    pub adjustable: Vec<Ease>,
    pub splines: Vec<Spline<[f32; 2]>>,
    pub line: Spline<f32>,
    pub path: MotionPath<[f32; 3]>,
    pub drawn: MotionPath<[f32; 2]>,
    pub tracks: Vec<Track<f32>>,
    pub walk: Track<[f32; 2]>,
    pub pair: Track<(f64, i32)>,
    pub fade: Track<Rgba>,
    pub turn: Track<Angle>,
}

pub fn saved() -> Saved {
    let (red, blue) = (Rgba::rgb(1.0, 0.0, 0.0), Rgba::rgb(0.0, 0.0, 1.0));
    let corners = [[0.0, 0.0, 0.0], [3.0, 4.0, 0.0], [3.0, 4.0, 5.0]];
    let walk = [
        Key::new(0.0, [0.0, 1.0]).hermite([0.0, 0.0], [8.0, -8.0]),
        Key::new(1.0, [10.0, 1.0]).hermite([0.0, 0.0], [0.0, 0.0]),
    ];
    Saved {
        angle: Angle::from_radians(-7.5),
        colors: (
            Rgba::from_hex(0xff6347),
            LightRgba::new(0.25, 0.5, 0.75, 0.125),
            OklabRgba::new(1.5, -0.25, 0.1, 0.0),
        ),
        springs: vec![
            Spring::new(2.0, 50.0, 10.0).unwrap(),
            Spring::from_duration(0.3, 0.25),
        ],
        named: named(),
        adjustable: adjustable(),
        splines: splines(),
        line: Spline::linear(&[1.0, 3.0, -5.0]).unwrap(),
        path: MotionPath::new(Spline::linear(&corners).unwrap()),
        drawn: MotionPath::from_svg("M0 0H4V3Z").unwrap(),
        tracks: tracks(),
        walk: Track::new(walk).unwrap(),
        pair: Track::new([(0.0, (0.1, -4)), (2.0, (0.3, 4))]).unwrap(),
        fade: Track::new([(0.0, red), (1.0, blue)]).unwrap(),
        turn: Track::new([(0.0, Angle::ZERO), (1.0, Angle::from_radians(1.0))]).unwrap(),
    }
}

/// They are spelt out, since a later release may add to `Ease::NAMED`.
fn named() -> Vec<Ease> {
    use Ease::*;
    [
        &[Linear, Step, Smoothstep, Smootherstep, Rebound][..],
        &[QuadIn, QuadOut, QuadInOut, CubicIn, CubicOut, CubicInOut],
        &[QuartIn, QuartOut, QuartInOut, QuintIn, QuintOut, QuintInOut],
        &[SineIn, SineOut, SineInOut, ExpoIn, ExpoOut, ExpoInOut],
        &[CircIn, CircOut, CircInOut, BackIn, BackOut, BackInOut],
        &[ElasticIn, ElasticOut, ElasticInOut],
        &[BounceIn, BounceOut, BounceInOut],
        &[BackSineIn, BackSineOut, BackSineInOut],
        &[ElasticSineIn, ElasticSineOut, ElasticSineInOut],
    ]
    .concat()
}

fn adjustable() -> Vec<Ease> {
    let flash = PiecewiseLinear::new(&[(0.0, 0.0), (0.1, 1.0), (1.0, 0.25)]);
    vec![
        ease::power_in(2.5).into(),
        ease::power_out(0.5).into(),
        ease::power_in_out(3.0).into(),
        ease::exponential(-1e-7).into(),
        ease::polynomial(-2.0, 3.0).into(),
        ease::back_in_with(1.0).into(),
        ease::back_out_with(2.5).into(),
        ease::back_in_out_with(1.70158).into(),
        ease::elastic_in_with(1.0, 0.3).into(),
        ease::elastic_out_with(1.5, 0.4).into(),
        ease::elastic_in_out_with(2.0, 0.45).into(),
        ease::bounce_in_with(2, 0.4).into(),
        ease::bounce_out_with(5, 0.7).into(),
        ease::bounce_in_out_with(3, 0.5).into(),
        ease::spring(0.3).into(),
        ease::impulse(10.0).into(),
        ease::exp_pulse(5.0, 2.0).into(),
        ease::punch(3).into(),
        ease::shake(12, u32::MAX).into(),
        CubicBezier::EASE.into(),
        ease::steps(4).into(),
        ease::steps_with(4, Jump::Start).into(),
        ease::steps_with(4, Jump::None).into(),
        ease::steps_with(4, Jump::Both).into(),
        flash.unwrap().into(),
    ]
}

fn splines() -> Vec<Spline<[f32; 2]>> {
    let points = &[[0.0, 0.0], [2.0, 4.0], [6.0, 4.0], [8.0, 0.0]];
    let tangents = &[[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];
    let (times, tcb) = (&[0.0, 1.0, 3.0, 4.0], &[[0.25, -0.5, 0.75]; 4]);
    let knots = &[0.0, 0.0, 0.0, 1.0, 3.0, 3.0, 3.0];
    let splines = [
        Spline::linear(points),
        Spline::bezier(points),
        Spline::hermite(times, points, tangents),
        Spline::catmull_rom(points, 0.5),
        Spline::catmull_rom_closed(points, 1.0),
        Spline::cardinal(points, 0.5),
        Spline::cardinal_closed(points, -0.5),
        Spline::kochanek_bartels(points, tcb),
        Spline::kochanek_bartels_closed(points, tcb),
        Spline::natural(times, points),
        Spline::monotone(times, points),
        Spline::bspline(2, points, knots),
        Spline::bspline_clamped(3, points),
        Spline::bspline_uniform(2, points),
        Spline::bspline_closed(3, points),
        Spline::nurbs(2, points, &[1.0, 0.25, 3.0, 1.0], knots),
        Spline::circle([10.0, 10.0], 5.0),
    ];
    splines.map(Result::unwrap).into()
}

/// Every kind of key, and then every way to repeat.
fn tracks() -> Vec<Track<f32>> {
    let every_key = Track::new([
        Key::new(0.0, 0.0),
        Key::new(1.0, 10.0).eased(Ease::QuadIn),
        Key::new(2.0, 20.0).stepped(),
        Key::new(3.0, 40.0).hermite(-1.0, 8.0),
        Key::new(4.0, 50.0).hermite(0.0, 0.0),
        Key::new(5.0, 60.0).smooth(),
        Key::new(6.0, 0.0).eased(ease::power_in(3.0).into()),
        Key::new(7.0, 8.0),
        Key::new(Time::from_frames(431, 60), 0.1),
    ]);
    let ramp = Track::new([(0.0, 0.0), (1.0, 8.0)]).unwrap();
    vec![
        every_key.unwrap(),
        ramp.clone().repeat(3),
        ramp.clone().repeat_yoyo(2),
        ramp.clone().looping(),
        ramp.looping_yoyo(),
    ]
}

/// An easing whose text is longer than the 4,096 bytes that a CBOR reader lends out in one piece.
pub fn long_ease() -> Ease {
    let stops = (0..=512).map(|i| (i as f32 / 512.0, (i % 2) as f32));
    let stops: Vec<_> = stops.collect();
    PiecewiseLinear::new(&stops).unwrap().into()
}
