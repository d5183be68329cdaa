use easing_core::tween;
use glam_034::vec2;

pub fn show(seconds: f64) -> String {
    let (top, k, cell) = (10.0_f32, 2, 0_u8);
    let mut all = tween! {
        x: 0 -> 8 over 4s
        and y: top -> top + 4.0 over 2s * k
        and pos: (0, 0) -> vec2(8.0, 2.0) over 4s
        and frame: cell -> 40 over 4s
    };
    crate::after(seconds, &mut all)
}
