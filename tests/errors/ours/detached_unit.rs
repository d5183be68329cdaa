use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 5.s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { wait 250 ms };
    let _ = tween! { wait 2 seconds };
}
