use easing_core::tween;

fn main() {
    let i = 1_u8;
    let mut t = tween! { for [f32; 3]; [i]: 0 -> 1 over 1s };
    t.update(0.1);
}
