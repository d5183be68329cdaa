use easing_core::tween;

fn main() {
    let mut t = tween! { state Rising { x: 0 -> 1 over 1s } };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
