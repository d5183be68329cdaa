use easing_core::tween;

fn main() {
    let speed = 2.0_f32;
    let mut t = tween! { x: play speed then -> 1 over 1s };
    t.update(speed);
}
