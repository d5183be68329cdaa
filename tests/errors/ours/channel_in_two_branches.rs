use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s and x: 1 -> 2 over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> 1 over 1s overlap 200ms x: 1 -> 2 over 1s };
}
