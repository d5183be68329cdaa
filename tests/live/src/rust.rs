use easing_core::tween;

pub fn show(seconds: f64) -> String {
    let (side, place) = (Some(1_u8), 2);
    let mut all = tween! {
        a = match side { Some(0) => -1.5, Some(1) => 2.5_f32, _ => 0.0 }
        and b = if place > 1 && place < 3 { size_of::<u8>() as f32 * 3.5 } else { 0.0 }
        and c = { let double = (place * 20) as f32; double + 4.5 }
    };
    crate::after(seconds, &mut all)
}
