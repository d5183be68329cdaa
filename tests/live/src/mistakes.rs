use easing_core::tween;

pub fn show(seconds: f64) -> String {
    let (far, first) = (8.0_f32, 0_u8);
    let mut walk = tween! {
        x: 0 -> far over 4s
        and frame: first -> 4 over 4s linear
    };
    crate::after(seconds, &mut walk)
}
