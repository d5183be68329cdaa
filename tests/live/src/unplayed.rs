use easing_core::tween;

pub fn show(seconds: f64) -> String {
    if seconds == 0.0 {
        return crate::after(seconds, &mut crate::Still::new().play());
    }
    crate::after(seconds, &mut tween! { 0 -> 8 over 4s })
}
