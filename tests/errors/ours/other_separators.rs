use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s, y: 0 -> 1 over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> 1 over 1s; wait 1s };
    let _ = tween! { x: 0 -> 1 over 1s && y: 0 -> 1 over 1s };
    let _ = tween! { x: 0 -> 1 over 1s cubic_in; };
    let _ = tween! { x: 0 -> 1 over 1s with y: 0 -> 1 over 1s };
}
