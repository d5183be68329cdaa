use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s back_out(2) };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> 1 over 1s cubic_bezier(0.2, 1) };
}
