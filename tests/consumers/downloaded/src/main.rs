//! Uses both macros and the optional parts, so a file missing from a package would show.

use easing_core::prelude::*;

#[derive(Clone, Debug, PartialEq, Interpolate)]
struct Zoom(f32);

fn main() {
    let mut slide = tween! { pos: 100 -> 750 over 5s cubic_in then wait 1s };
    slide.update(2.5);
    assert_eq!(slide.value().pos, 181.25);

    let path = MotionPath::<[f32; 2]>::from_svg("M 0 0 H 64").unwrap();
    let mut shot = tween! { pos: follow path at 32/s and zoom: Zoom(1.0) -> Zoom(3.0) over 2s };
    shot.update(1.0);
    assert_eq!(
        (shot.value().pos, shot.value().zoom),
        ([32.0, 0.0], Zoom(2.0))
    );
    println!("the downloaded library works");
}
