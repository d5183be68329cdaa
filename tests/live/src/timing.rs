use easing_core::tween;

pub fn show(seconds: f64) -> String {
    let count = 2;
    let mut ramp = tween! { 0 -> 16 over 4s linear };
    let mut stairs = tween! { 0 -> 16 over 4000ms steps(count * 2) };
    let mut own = tween! { 0 -> 16 over 4.0s |t: f32| t * 0.5 };
    [
        crate::after(seconds, &mut ramp),
        crate::after(seconds, &mut stairs),
        crate::after(seconds, &mut own),
    ]
    .join(" ")
}
