use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 1s then tween! { x: 1 -> 0 over 1s } };
    t.update(1.0);
}
