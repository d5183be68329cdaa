use easing_core::{Tween, tween};

tween! {
    pub struct Lift(frames: u32) -> { y: f32 };
    y: 0 -> 1 over frames
}

struct Level {
    lift: Tween<Lift>,
}

fn main() {
    let mut level = Level { lift: Lift::new(30).play() };
    level.lift.update(0.1);
    println!("{}", level.lift.value().y + 1.0);
}
