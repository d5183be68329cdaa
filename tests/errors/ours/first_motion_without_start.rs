use easing_core::tween;

fn main() {
    let mut t = tween! { x: -> 1 over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: by 1 over 1s };
}
