use easing_core::tween;

#[derive(Default)]
struct Pose {
    scale: (f32, f32),
    name: String,
}

fn main() {
    let mut t = tween! { for Pose; size: 0 -> 1 over 1s then -> 0 over 1s };
    t.update(0.1);
    t.apply(&mut Pose::default());
}
