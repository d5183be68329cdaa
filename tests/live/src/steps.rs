use easing_core::tween;

pub fn show(seconds: f64) -> String {
    let far = 8.0_f32;
    let mut walk = tween! { x: 0 -> far over 2s then emit "turn" then y: 0 -> 4 over 2s };
    crate::after(seconds, &mut walk)
}
