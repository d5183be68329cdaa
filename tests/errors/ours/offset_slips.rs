use easing_core::tween;

fn main() {
    let _ = tween! { x += 1 over 1s };
    let _ = tween! { for Pose; x += 1 };
    let _ = tween! { for Pose; x += 1 at 2/s };
    let _ = tween! { for Pose; row += [1; 3] over 1s stagger 50ms };
    let _ = tween! { for Pose; x: += 1 over 1s };
    let _ = tween! { for Pose; x *= 2 over 1s };
}
