use easing_core::tween;

tween! { struct Rise -> f32; 0 -> 8 over 2s }
tween! { struct Twice -> f32; repeat 2 { play Rise::new() } }

pub fn scene() -> crate::Scene {
    let mut twice = Twice::new().play();
    Box::new(move |seconds| crate::after(seconds, &mut twice))
}
