use easing_core::{Tween, tween};

tween! {
    pub struct Lift(curve: impl Fn(f32) -> f32) -> { y: f32 };
    y: 0 -> 1 over 2s curve
}

struct Level {
    lift: Tween<Lift>,
}

fn main() {
    let mut level = Level { lift: Lift::new(|t| t).play() };
    level.lift.update(0.1);
    println!("{}", level.lift.value().y + 1.0);
}
