use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 2sec };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { wait 0.5f };
    let _ = tween! { wait 2m };
    let _ = tween! { wait 30frames };
    let _ = tween! { wait 2q };
    let _ = tween! { x: 0 -> 100px over 1s };
    let _ = tween! { x: 0 -> 90degrees over 1s };
}
