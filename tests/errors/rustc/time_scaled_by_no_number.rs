use easing_core::tween;

fn main() {
    let slow = true;
    let mut t = tween! { x: 0 -> 1 over 300ms * slow };
    t.update(0.1);
}
