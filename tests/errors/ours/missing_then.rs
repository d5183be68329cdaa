use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s wait 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> 1 over 1s cubic_in y: 0 -> 1 over 1s };
    let _ = tween! { x: 0 -> 1 over 1s than wait 1s };
    let _ = tween! { wait 1s then };
    let _ = tween! { then wait 1s };
}
