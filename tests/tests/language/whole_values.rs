//! A tween with no channel moves the value itself.

use easing_core::{Batch, BoxedTween, MotionPath, Spline, Tween, tween};
use glam_034::{Vec2, vec2};

use crate::at;

tween! { pub struct Pop(size: f32) -> f32; 1 -> size over 80ms quad_out then -> 1 over 200ms }

#[test]
fn the_value_is_what_the_motions_move() {
    let mut fade = tween! { 0 -> 1 over 200ms then wait 1s then -> 0 over 1s };
    let alphas: [f32; 3] = [0.1, 0.5, 1.1].map(|dt| {
        fade.update(dt);
        fade.value()
    });
    assert_eq!(alphas, [0.5, 1.0, 0.5]);
    crate::assert_size(&fade, 24);

    let (mut boxed, mut alpha): (BoxedTween<f32>, _) = (fade.boxed(), 9.0);
    boxed.update(0.25);
    boxed.apply(&mut alpha);
    assert_eq!(alpha, 0.25);
}

#[test]
fn any_start_and_any_route_can_stand_first() {
    let (a, path) = (
        vec2(2.0, 0.0),
        MotionPath::new(Spline::linear(&[[0.0, 0.0], [8.0, 0.0]]).unwrap()),
    );
    assert_eq!(
        at(&tween! { vec2(0.0, 0.0) -> vec2(4.0, 2.0) over 1s }, 0.5),
        vec2(2.0, 1.0)
    );
    assert_eq!(at(&tween! { a by (2, 2) over 1s }, 0.5), vec2(3.0, 1.0));
    assert_eq!(
        at(&tween! { -a.x -> 0 over 1s then 7 -> 9 over 1s }, 1.5),
        8.0
    );
    assert_eq!(at(&tween! { (0, 0) -> (2, 4) at 1/s }, 100.0), (2.0, 4.0));
    assert_eq!(
        at(&tween! { [0; 2] -> [4; 2] over 1s stagger 500ms }, 0.75),
        [3.0, 1.0]
    );
    assert_eq!(at(&tween! { follow path over 1s }, 0.25), [2.0, 0.0]);
    assert_eq!(
        at(
            &tween! { wait 1s then loop yoyo { 0_u8 -> 10 over 1s } },
            2.2
        ),
        8
    );
    let half = |t: f32| t / 2.0;
    assert_eq!(
        at(&tween! { 0 -> 4 over 1s half then += 1 over 1s }, 2.0),
        3.0
    );
    assert_eq!(at(&tween! { 0 -> 4 over 1s and += 1 over 0s }, 0.5), 3.0);
}

#[test]
fn an_item_declares_the_type_and_plays_in_a_batch() {
    const POP: Tween<Pop> = Pop::new(3.0).play();
    assert_eq!([0.04, 0.18].map(|time| at(&POP, time)), [2.5, 2.0]);
    let mut batch = Batch::from_iter([Pop::new(3.0), Pop::new(5.0)]);
    batch.update(0.18);
    assert_eq!(batch.values(), [2.0, 3.0]);
}

#[test]
fn under_for_it_moves_the_whole_target_and_can_then_name_its_parts() {
    let mut tween = tween! { for Vec2; (0, 0) -> (4, 4) over 1s then y: by 2 over 1s };
    tween.update(1.5);
    let mut target = Vec2::NAN;
    tween.apply(&mut target);
    assert_eq!([target, tween.value()], [vec2(4.0, 5.0); 2]);
}

#[test]
fn a_tuple_of_numbers_is_a_vector_in_a_set_too() {
    assert_eq!(
        crate::shown(&tween! { for (Vec2,); 0 = (1, 2.5) }, 0.0).0,
        vec2(1.0, 2.5)
    );
}
