use easing_core::tween;

fn main() {
    let mut t = tween! { x: 0 -> 1 over 2 then wait 1s then -> 0 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
