use easing_core::tween;

fn main() {
    let goal = 1.0_f32;
    let mut t = tween! { x: 0 -> gaol over 1s then wait 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
