use easing_core::{Tween, tween};

tween! {
    pub Lift(top: f32) -> { y: f32 };
    y: 0 -> top over 2s
}

struct Level {
    lift: Tween<Lift>,
}

fn main() {
    let mut level = Level { lift: Lift::new(1.0).play() };
    level.lift.update(0.1);
    println!("{}", level.lift.value().y + 1.0);
}
