use easing_core::{Tween, tween};

tween! {
    pub struct Lift(top: f32) -> { y: f32 };
    state Rising { y: 0 -> top over 2 } then state Up { wait 1s }
}

struct Level {
    lift: Tween<Lift>,
}

fn main() {
    let mut level = Level { lift: Lift::new(1.0).play() };
    level.lift.update(0.1);
    println!("{}", level.lift.value().y + 1.0);
    level.lift.go(LiftState::Up);
}
