use easing_core::tween;

fn main() {
    let mut t = tween! { x = 1 then delay 1s };
    t.update(0.1);
    println!("{:?}", t.value().x);
    let _ = tween! { x = 1 then 1s };
    let _ = tween! { x = 1 then call done };
    let _ = tween! { x: 0 -> 1 over 1s yoyo };
    let _ = tween! { x: 0 -> 1 over 1s repeat 3 };
    let _ = tween! { repeat -1 { wait 1s } };
    let _ = tween! { repeat { wait 1s } };
    let _ = tween! { loop 3 { wait 1s } };
    let _ = tween! { loop pingpong { wait 1s } };
    let _ = tween! { pause 1s };
    let _ = tween! { wiat 1s };
}
