use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s cubic_inn };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> 1 over 1s bounce };
    let _ = tween! { x: 0 -> 1 over 1s ease_in_out_cubic };
    let _ = tween! { x: 0 -> 1 over 1s OutBack };
}
