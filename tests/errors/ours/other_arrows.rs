use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 => 1 over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0..1 over 1s };
    let _ = tween! { x: 0 to 1 over 1s };
    let _ = tween! { x: from 0 to 1 over 1s };
    let _ = tween! { x: 1 over 1s };
    let _ = tween! { x = 0 -> 1 over 1s };
    let _ = tween! { x 0 -> 1 over 1s };
    let _ = tween! { x: 5 };
}
