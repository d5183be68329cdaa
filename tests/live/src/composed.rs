use easing_core::{MotionPath, Spline, tween};
use glam_034::{Vec2, vec2};

#[derive(Default)]
struct Pose {
    pos: Vec2,
    dir: Vec2,
    scale: f32,
    row: [f32; 2],
}

tween! { struct Pop -> f32; 1 -> 5 over 4s }

pub fn show(seconds: f64) -> String {
    let road = MotionPath::new(Spline::linear(&[vec2(0.0, 0.0), vec2(8.0, 0.0)]).unwrap());
    let mut all = tween! {
        for Pose;
        { pos: follow road facing dir over 4s then pos.y: by 4 over 4s }
        and scale: play Pop::new()
        and row: [0; 2] -> [8; 2] over 4s stagger 1s
    };
    let mut pose = Pose::default();
    all.update(seconds);
    all.apply(&mut pose);
    format!("{} {} {} {:?}", pose.pos, pose.dir, pose.scale, pose.row)
}
