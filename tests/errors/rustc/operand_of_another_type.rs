use easing_core::tween;

#[derive(Clone, Default)]
struct Pose {
    pos: (f32, f32),
    x: f32,
}

fn main() {
    let fade = tween! { 0 -> 1 over 1s };
    let mut t = tween! { for Pose; play fade then wait 1s };
    t.update(0.1);
}
