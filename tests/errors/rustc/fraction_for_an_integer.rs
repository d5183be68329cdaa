use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0_u8 -> 0.5 over 1s then wait 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
