use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 at 300 };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> 1 at 2s };
    let _ = tween! { x: 0 -> 1 at 3/ms };
    let _ = tween! { x: 0 -> 1 at 0/s };
}
