use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s stagger 50ms };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x: [0; 2] -> [1; 2] over 1s cubic_in stagger 50ms };
}
