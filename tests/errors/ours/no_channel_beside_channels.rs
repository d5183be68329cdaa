use easing_core::tween;

fn main() {
    let _ = tween! { 0 -> 1 over 1s then x: 0 -> 1 over 1s };
    let _ = tween! { x: 0 -> 1 over 1s then play other };
    tween! { struct One -> f32; x: 0 -> 1 over 1s }
    tween! { struct Two -> { x: f32 }; 0 -> 1 over 1s }
}
