use easing_core::tween;

#[derive(Clone, Default)]
struct Pose {
    pos: (f32, f32),
    x: f32,
}

fn main() {
    let hover = tween! { for Pose; x: -> 1 over 1s };
    let mut t = tween! { for Pose; play hover then wait 1s };
    t.update(0.1);
}
