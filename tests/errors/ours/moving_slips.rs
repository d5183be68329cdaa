use easing_core::tween;

fn main() {
    let _ = tween! { for Pose; x: -> moving goal over 1s };
    let _ = tween! { for s: Pose; x: -> moving goal over 1s };
    let _ = tween! { for s: Pose; x: -> moving s.goal at 2/s };
    let _ = tween! { for s: Pose; s.x: -> 1 over 1s };
}
