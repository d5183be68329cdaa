use easing_core::tween;

fn main() {
    let fade = tween! { 0 -> 1 over 1s }.boxed();
    let mut t = tween! { x: play fade };
    t.update(0.1);
}
