use easing_core::tween;

fn main() {
    let mut t = tween! { x.y: 0 -> 1 over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
