use easing_core::tween;

fn main() {
    let _ = tween! { accumulate { x: 0 by 1 over 1s } };
    let _ = tween! { loop yoyo accumulate { x: 0 by 1 over 1s } };
    let _ = tween! { loop incremental { x: 0 by 1 over 1s } };
    let _ = tween! { for Pose; loop accumulate { play other } };
}
