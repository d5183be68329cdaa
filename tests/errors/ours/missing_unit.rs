use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 2 };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { wait 0.5 };
}
