use easing_core::tween;

tween! { struct Rise -> f32; 0 -> 8 over 2s }
tween! { struct Twice -> f32; repeat 2 { play Rise::new() } }

pub fn scene() -> crate::Scene {
    let (mut twice, mut value) = (Twice::new().play().boxed(), 0.0);
    Box::new(move |seconds| {
        twice.update(seconds);
        twice.apply(&mut value);
        format!("{value:?}")
    })
}
