use easing_core::tween;

fn main() {
    let _ = tween! { x: play other over 1s };
    let _ = tween! { for Pose; Flash::new() };
    let _ = tween! { for Pose; other then wait 1s };
    let _ = tween! { for Pose; play };
    let _ = tween! { for Pose; wait 1s play other };
    tween! { struct Hit for Pose; play flash() }
}
