use easing_core::tween;

#[derive(Clone, Default)]
struct Pose {
    pos: (f32, f32),
    x: f32,
}

tween! { struct Hover for Pose; x: -> 1 over 1s }
tween! { struct Twice for Pose; repeat 2 { play Hover::new() } }

fn main() {
    Twice::new().play().update(0.1);
}
