use easing_core::tween;

fn main() {
    let mut t = tween! { x: false -> true over 1s then -> false over 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
}
