use easing_core::tween;

macro_rules! up_to {
    ($end:literal) => {
        tween! { 0 -> $end over 4s }
    };
}

#[rustfmt::skip]
pub fn show(seconds: f64) -> String {
    if seconds < 0.0 {
        return crate::after(1.0, &mut tween! { 0 -> 400 over 4s });
    }
    let (mut left, mut right) = (tween! { 0 -> 8 over 4s }, tween! { 0 -> 8 over 4s });
    [crate::after(seconds, &mut left), crate::after(seconds, &mut right), crate::after(seconds, &mut up_to!(4))].join(" ")
}
