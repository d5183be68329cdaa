use easing_core::tween;

fn main() {
    let frames = 30_u32;
    let mut t = tween! { x: 0 -> 1 over frames };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
