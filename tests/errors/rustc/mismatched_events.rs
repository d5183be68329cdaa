use easing_core::tween;

fn main() {
    let mut t = tween! { x = 1 then emit "start" then emit 2 };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
