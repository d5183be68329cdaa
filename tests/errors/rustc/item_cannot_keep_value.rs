use easing_core::{Tween, tween};

#[derive(Default)]
struct Pose {
    scale: (f32, f32),
    name: String,
}

tween! {
    struct Lift(top: f32) for Pose;
    name = top.to_string()
}

struct Level {
    lift: Tween<Lift>,
}

fn main() {
    let mut level = Level { lift: Lift::new(1.0).play() };
    level.lift.update(0.1);
    level.lift.apply(&mut Pose::default());
}
