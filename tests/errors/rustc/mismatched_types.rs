use easing_core::tween;

fn main() {
    let (start, goal) = (1.0_f32, 2.0_f64);
    let mut t = tween! { x: start -> goal over 1s then -> start over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
