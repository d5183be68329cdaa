use easing_core::tween;

fn main() {
    let _ = tween! { for Pose; play other then x: -> 1 over 1s };
    let _ = tween! { play other then by 1 over 1s };
}
