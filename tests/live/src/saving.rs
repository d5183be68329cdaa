use easing_core::tween;

pub fn show(seconds: f64) -> String {
    let mut slide = tween! { 0 -> 8 over 4s };
    crate::after(seconds, &mut slide)
}
