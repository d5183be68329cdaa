//! `+=` and `-=` lie on top of whatever else moves a channel.

use easing_core::{Batch, tween};
use glam_034::{Vec2, vec2};

use crate::{at, shown};

#[test]
fn an_offset_makes_a_move_into_an_arc() {
    let (from, to) = (Vec2::ZERO, vec2(100.0, 0.0));
    let hop = tween! { pos: from -> to over 600ms and pos += (0, -40) over 600ms quad_out.there_and_back() };
    assert_eq!(
        [0.15, 0.3, 0.6].map(|time| at(&hop, time).pos),
        [vec2(25.0, -30.0), vec2(50.0, -40.0), to]
    );
}

#[test]
fn offsets_add_up_and_stay_while_later_steps_move_the_value_beneath() {
    let tween = tween! { x = 1 and x += 10 over 1s and x -= 4 over 2s then x: by 2 over 1s then -> 0 over 1s };
    assert_eq!(
        [0.5, 2.0, 2.5, 4.0].map(|time| at(&tween, time).x),
        [5.0, 7.0, 8.0, 6.0]
    );
}

#[test]
fn each_pass_starts_an_offset_afresh_and_a_yoyo_takes_it_back() {
    let count = 0;
    let tween = tween! { a = 0 and b = 0 and c = 0 and repeat 3 { a += 4 over 1s } and repeat 2 yoyo { b += 4 over 1s } and repeat count { c += 4 over 1s } };
    let values = [1.25, 5.0]
        .map(|time| at(&tween, time))
        .map(|v| [v.a, v.b, v.c]);
    assert_eq!(values, [[1.0, 3.0, 0.0], [4.0, 0.0, 0.0]]);
}

#[test]
fn an_offset_can_lie_on_a_part_an_integer_or_the_value_of_an_item() {
    let tween = tween! { for (Vec2, u8); 0: (0, 0) -> (2, 2) over 1s and 0.y += 6 over 1s and 1 = 9 and 1 -= 4 over 1s };
    assert_eq!(shown(&tween, 0.5), (vec2(1.0, 4.0), 7));
    tween! { struct Bump(height: f32) -> f32; 0 -> 2 over 1s and += height over 1s }
    let mut batch = Batch::from_iter([Bump::new(6.0)]);
    batch.update(0.5);
    assert_eq!(batch.values(), [4.0]);
}
