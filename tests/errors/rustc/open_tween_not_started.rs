use easing_core::tween;

#[derive(Clone, Default)]
struct Pose {
    pos: (f32, f32),
    x: f32,
}

tween! { struct Hover for Pose; x: -> 1 over 1s }

fn main() {
    let mut hover = tween! { for Pose; x: -> 1 over 1s };
    hover.update(0.1);
    let _ = hover.boxed();
    Hover::new().update(0.1);
    let _ = Hover::new().boxed();
}
