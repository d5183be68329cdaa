use easing_core::tween;

fn main() {
    let _ = tween! { for Pose; pos: (0, 0) -> (1, 1) over 1s and pos.1: 0 -> 1 over 1s };
    let _ = tween! { for Pose; pos.1: 0 -> 1 over 1s overlap 1ms pos: (0, 0) -> (1, 1) over 1s };
}
