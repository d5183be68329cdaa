use easing_core::tween;

fn main() {
    let d = 1.0;
    let mut t = tween! { x: 0 -> 1 over d (linear) };
    t.update(d);
}
