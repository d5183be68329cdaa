use easing_core::{Sequence, tween};

struct Pose {
    x: f32,
}

fn main() {
    let _ = Sequence::<Pose>::new().then(tween! { for Pose; x: -> 1 over 1s });
}
