use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 then wait 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> 1 2s };
    let _ = tween! { x: 0 -> 1 in 2s };
    let _ = tween! { x: 0 -> 1 cubic_in over 2s };
    let _ = tween! { x: 0 -> 1 -> 2 over 2s };
    let _ = tween! { x: 0 -> 1 over };
}
