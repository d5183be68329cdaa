use easing_core::tween;

use crate::{at, seconds};

#[test]
fn and_binds_tighter_than_then_and_lasts_as_long_as_its_longest_step() {
    let tween = tween! { x: 0 -> 1 over 1s and y: 0 -> 4 over 2s then x: -> 3 over 1s };
    assert_eq!(seconds(&tween), Some(3.0));
    assert_eq!(
        [1.5, 2.5].map(|t| (at(&tween, t).x, at(&tween, t).y)),
        [(1.0, 3.0), (2.0, 4.0)]
    );
}

#[test]
fn overlap_starts_a_step_early_but_never_before_the_one_it_follows() {
    let tween = tween! { wait 1s then x: 0 -> 1 over 1s overlap 250ms y: 0 -> 1 over 1s overlap 1min z: 0 -> 1 over 500ms then w = 0 then w: -> 1 over 1s };
    assert_eq!(
        (at(&tween, 2.0).y, at(&tween, 2.0).z, at(&tween, 3.0).w),
        (0.25, 0.5, 0.25)
    );
    assert_eq!(seconds(&tween), Some(3.75));
}

#[test]
fn every_pass_starts_from_the_same_values() {
    let tween = tween! { x = 10 then repeat 3 { by 2 over 1s } then by 1 over 1s };
    assert_eq!(
        [0.5, 1.0, 2.5, 3.0, 4.0].map(|t| at(&tween, t).x),
        [11.0, 10.0, 11.0, 12.0, 13.0]
    );
}

#[test]
fn a_yoyo_mirrors_time_and_ends_on_the_side_that_its_count_says() {
    for (count, left) in [(-1, 1.0), (0, 1.0), (1, 9.0), (2, 1.0), (3, 9.0)] {
        let tween = tween! { repeat count yoyo { x: 1 -> 9 over 1s quad_in } then by 100 over 1s };
        assert_eq!(seconds(&tween), Some(f64::from(count.max(0) + 1)));
        assert_eq!(at(&tween, 99.0).x, left + 100.0, "{count} passes");
    }
    let tween = tween! { loop yoyo { x: 0 -> 16 over 1s quad_in } };
    assert_eq!(
        [0.25, 1.0, 1.75, 2.0, 1e6 + 0.25].map(|t| at(&tween, t).x),
        [1.0, 16.0, 1.0, 0.0, 1.0]
    );
}

#[test]
fn repeats_nest() {
    let tween = tween! { repeat 2 yoyo { repeat 2 { x: 0 -> 4 over 1s } then wait 1s } };
    assert_eq!(
        [0.25, 1.25, 2.5, 3.5, 4.25, 5.25, 6.0].map(|t| at(&tween, t).x),
        [1.0, 1.0, 4.0, 4.0, 3.0, 3.0, 0.0]
    );
}

#[test]
fn loops_of_different_lengths_run_side_by_side() {
    let tween =
        tween! { loop { x: 0 -> 2 over 2s } and loop { y: 0 -> 3 over 3s } and z: 0 -> 1 over 1s };
    let value = at(&tween, 7.5);
    assert_eq!(
        (value.x, value.y, value.z, seconds(&tween)),
        (1.5, 1.5, 1.0, None)
    );
}

#[test]
fn a_loop_that_turns_out_to_have_no_length_plays_once_and_holds() {
    let none = 0.0_f32;
    let mut tween = tween! { loop yoyo { x: 1 -> 2 over none then emit 'a' } };
    assert_eq!(crate::advance(&mut tween, 1.0), ['a']);
    assert_eq!(
        (crate::advance(&mut tween, 1.0), tween.value().x),
        (vec![], 2.0)
    );
}

#[test]
fn what_overlaps_the_end_of_an_endless_step_never_starts() {
    let (forever, lead) = (f32::INFINITY, 0.5_f32);
    let mut literal = tween! { x = 0 then wait forever overlap 500ms x = 1 and emit () };
    let mut run_time = tween! { wait forever overlap lead emit () };
    assert_eq!(
        (crate::advance(&mut literal, forever), literal.value().x),
        (vec![], 0.0)
    );
    assert_eq!(crate::advance(&mut run_time, forever), []);
}
