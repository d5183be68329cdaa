//! No word is reserved, so a program that uses one of the language's as a name keeps its meaning.

use easing_core::tween;

use crate::{advance, at};

#[test]
fn the_words_are_variables_and_channels() {
    let (play, go, moving, graph, blend, accumulate) =
        (1.0_f32, 2.0_f32, 3.0_f32, 4.0_f32, 1.0_f32, 2);
    let mut tween = tween! {
        graph: graph -> moving over blend
        and play: play -> go over go
        and go: play by go over play
        and moving: play - 1.0 -> moving - 1.0 at moving/s
        and blend = blend and accumulate = accumulate
        and repeat accumulate { wait play then emit go }
    };
    let v = at(&tween, 0.5);
    assert_eq!(
        [v.graph, v.play, v.go, v.moving, v.blend],
        [3.5, 1.25, 2.0, 1.5, 1.0]
    );
    assert_eq!((v.accumulate, advance(&mut tween, 9.0)), (2, vec![2.0; 2]));
}

#[test]
fn the_words_are_functions_and_easings() {
    fn play(t: f32) -> f32 {
        t * t
    }
    let (moving, go, accumulate, graph) = (play, play, play, (4.0_f32,));
    let tween = tween! {
        a: play(2.0) -> moving(4.0) over go(1.0) play
        and b: graph.0 -> moving (2.0) + 4.0 over 1s go
        and c: 0 -> 4 over 1s accumulate
    };
    let v = at(&tween, 0.5);
    assert_eq!([v.a, v.b, v.c], [7.0, 5.0, 1.0]);
}

#[test]
fn the_words_can_start_a_tween_with_no_channel() {
    let (play, go, graph, wait, follow) = (2.0_f32, 2.0_f32, 2.0_f32, 2.0_f32, 2.0_f32);
    let values = [
        at(&tween! { play -> 4 over 1s }, 0.5),
        at(&tween! { go by 2 over 1s }, 0.5),
        at(&tween! { graph by 2 over 1s }, 0.5),
        at(&tween! { wait -> 4 over 1s }, 0.5),
        at(&tween! { follow -> 4 over 1s }, 0.5),
    ];
    assert_eq!(values, [3.0; 5]);
}
