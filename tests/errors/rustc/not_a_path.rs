use easing_core::tween;

fn main() {
    let points = [[0.0_f32; 2]; 4];
    let mut t = tween! { x: follow points over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
