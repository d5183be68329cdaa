use easing_core::tween;

fn main() {
    let fade = tween! { emit 'a' then 0 -> 1 over 1s };
    let mut t = tween! { emit "start" then play fade };
    t.update(0.1);
}
