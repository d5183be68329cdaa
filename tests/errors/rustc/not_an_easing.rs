use easing_core::tween;

fn main() {
    let speed = 2_u8;
    let mut t = tween! { x: 0 -> 1 over 1s speed };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
