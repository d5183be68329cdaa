use easing_core::tween;

fn main() {
    let _ = tween! { alpha: 1 -> .5 over 1s };
    let _ = tween! { alpha: 1 -> 0 over .25s };
    let _ = tween! { alpha: 1 -> 50% over 1s };
}
