use easing_core::tween;

fn main() {
    let start = (1.0_f32, 2.0_f32);
    let mut t = tween! { x: start -> 1 over 1s then wait 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
