use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s spring };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
