use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s easeInOutCubic };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: 0 -> 1 over 1s ease-in-out };
    let _ = tween! { x: 0 -> 1 over 1s "power2.out" };
    let _ = tween! { x: 0 -> 1 over 1s power2.inOut };
    let _ = tween! { x: 0 -> 1 over 1s Ease.OutBounce };
    let _ = tween! { x: 0 -> 1 over 1s cubic-bezier(0.2, 0, 0, 1) };
    let _ = tween! { x: 0 -> 1 over 1s ease: cubic_in };
}
