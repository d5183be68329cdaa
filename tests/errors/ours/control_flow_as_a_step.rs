use easing_core::tween;

fn main() {
    let (angry, mood) = (true, 1);
    let _ = tween! { if angry { x: 0 -> 1 over 1s } };
    let _ = tween! { for Pose; x = 0 then for i in 0..3 { x: by 1 over 1s } };
    let _ = tween! { for i in 0..3 { x: 0 -> 1 over 1s } };
    let _ = tween! { x = 0 then match mood { _ => wait 1s } };
    let _ = tween! { while angry { x: 0 -> 1 over 1s } };
}
