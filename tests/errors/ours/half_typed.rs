use easing_core::tween;

fn main() {
    let goal = (1.0, 2.0);
    let mut t = tween! { x: 0 -> goal. over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> goal + };
    let _ = tween! { x: 0 -> over 1s };
}
