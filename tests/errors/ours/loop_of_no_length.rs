use easing_core::tween;

fn main() {
    let mut t = tween! { loop { x = 1 then wait 0s } };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
