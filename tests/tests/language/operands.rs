//! `play`: tweens inside tweens.

use easing_core::{Batch, Key, MotionPath, Spline, Time, Timeline, Track, tween};

use crate::whole_values::Pop;
use crate::{advance, at, seconds, shown};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Sprite {
    scale: f32,
    glow: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Sfx {
    Zap,
    Done,
}

tween! { struct Flash for Sprite emits Sfx; emit Sfx::Zap then glow: 1 -> 0 over 400ms }

tween! {
    struct Hit(size: f32) for Sprite emits Sfx;
    scale: play Pop::new(size) and play Flash::new() then emit Sfx::Done
}

#[test]
fn operands_show_their_values_and_pass_on_their_events() {
    let mut hit =
        tween! { for Sprite; scale: play Pop::new(3.0) and play Flash::new() then emit Sfx::Done };
    let mut item = Hit::new(3.0).play();
    let expected = Sprite {
        scale: 2.5,
        glow: 0.9,
    };
    assert_eq!([shown(&hit, 0.04), shown(&item, 0.04)], [expected; 2]);
    assert_eq!(seconds(&hit), Some(0.4));
    assert_eq!(
        [advance(&mut hit, 1.0), advance(&mut item, 1.0)],
        [[Sfx::Zap, Sfx::Done]; 2]
    );
    hit.reverse();
    assert_eq!(advance(&mut hit, 1.0), [Sfx::Done, Sfx::Zap]);
}

#[test]
fn the_events_are_those_of_whichever_operand_has_any() {
    let (quiet, loud) = (
        tween! { 0 -> 1 over 1s },
        tween! { emit 'a' then 1 -> 2 over 1s },
    );
    assert_eq!(
        advance(
            &mut tween! { play quiet then play loud then play quiet },
            9.0
        ),
        ['a']
    );
    assert_eq!(advance(&mut tween! { x: play quiet then emit 7 }, 9.0), [7]);
    let silent: easing_core::BoxedTween<f32> = tween! { play quiet then play quiet }.boxed();
    assert_eq!(seconds(&silent), Some(2.0));
    assert_eq!(at(&tween! { play quiet then play quiet }, 1.5), 0.5);
}

#[test]
fn a_channel_goes_on_from_the_last_value_of_its_operand() {
    let track = Track::new([Key::new(0.0, 0.0_f32), Key::new(1.0, 8.0)]).unwrap();
    let tween = tween! { wait 1s then x: play track then by 2 over 1s then x: play track };
    assert_eq!(
        [0.0, 1.5, 2.5, 3.25].map(|time| at(&tween, time).x),
        [0.0, 4.0, 9.0, 2.0]
    );
    assert_eq!(track.keys().len(), 2);
}

#[test]
fn a_field_holds_what_it_was_left_with_until_the_step_of_a_later_operand_begins() {
    let first = tween! { for Sprite; scale: 0 -> 1 over 1s and scale += 10 over 1s };
    let second = tween! { for Sprite; glow: 7 -> 8 over 1s then scale: 5 -> 6 over 1s };
    let whole = tween! { for Sprite; play first then play second };
    let values = [0.5, 1.5, 2.5]
        .map(|time| shown(&whole, time))
        .map(|Sprite { scale, glow }| [scale, glow]);
    assert_eq!(values, [[5.5, 7.0], [11.0, 7.5], [15.5, 8.0]]);
}

#[test]
fn where_two_write_one_field_at_once_the_later_written_wins() {
    let (slow, fast) = (
        tween! { for Sprite; glow: 0 -> 1 over 2s },
        tween! { for Sprite; glow: 5 -> 6 over 1s },
    );
    assert_eq!(
        shown(&tween! { for Sprite; play slow and play fast }, 0.5).glow,
        5.5
    );
    assert_eq!(
        shown(&tween! { for Sprite; play fast and play slow }, 0.5).glow,
        0.25
    );
    assert_eq!(
        shown(
            &tween! { for Sprite; play fast and glow: 2 -> 3 over 1s },
            0.5
        )
        .glow,
        2.5
    );
}

#[test]
fn the_pause_of_an_operand_stops_the_whole_tween_in_each_pass() {
    let door = tween! { 0 -> 1 over 1s then emit 1 then pause then emit 2 then -> 3 over 1s };
    let mut tween = tween! { repeat 2 yoyo { play door } then emit 3 };
    let steps = [(); 3].map(|()| {
        tween.resume();
        (advance(&mut tween, 10.0), tween.value())
    });
    assert_eq!(
        steps,
        [(vec![1], 1.0), (vec![2, 2], 1.0), (vec![1, 3], 0.0)]
    );
}

#[test]
fn a_tween_plays_from_its_start_and_an_endless_one_holds_back_what_follows() {
    let mut spin = tween! { loop { 0 -> 4 over 1s } };
    spin.update(0.5);
    let tween = tween! { x: play spin then x = 9 };
    assert_eq!((at(&tween, 7.25).x, seconds(&tween)), (1.0, None));
}

#[test]
fn a_mirrored_pass_turns_the_direction_of_an_operand_round() {
    type Walker = ([f32; 2], [f32; 2]);
    let path = MotionPath::new(Spline::linear(&[[0.0, 0.0], [4.0, 0.0]]).unwrap());
    let walk = tween! { for Walker; 0: follow path facing 1 over 1s };
    assert_eq!(
        shown(&tween! { for Walker; loop yoyo { play walk } }, 1.25),
        ([3.0, 0.0], [-1.0, 0.0])
    );
}

#[test]
fn an_item_keeps_a_parameter_or_what_is_given_a_type_and_plays_in_a_batch() {
    fn pop() -> Pop {
        Pop::new(5.0)
    }
    tween! {
        struct Thrice(first: Track<f32>) -> f32;
        play first then play pop() as Pop then play Pop::new(3.0).play()
    }
    let track = Track::new([(0.0, 0.0), (1.0, 8.0)]).unwrap();
    let mut batch = Batch::new();
    for start in [0, 580, 860] {
        batch.push_at(Thrice::new(track.clone()), Time::from_millis(start));
    }
    batch.update(0.5);
    assert_eq!(batch.values(), [4.0, 5.0, 3.0]);
    assert_eq!(
        batch.timelines()[0].duration(),
        Some(Time::from_millis(1560))
    );
}

#[test]
fn a_tween_written_in_place_reads_its_own_units() {
    let k = 4_u8;
    let tween = tween! { x: play tween! { { 0 -> 1 over 1s / k then wait 250ms } overlap 250ms -> 90deg over 0s } };
    assert_eq!(
        (seconds(&tween), at(&tween, 1.0).x),
        (Some(0.5), std::f32::consts::FRAC_PI_2)
    );
}

#[test]
fn a_tween_can_be_borrowed_as_a_timeline_can() {
    let mut rise = tween! { 0 -> 4 over 1s then emit Sfx::Done };
    rise.update(0.5);
    let mut twice = tween! { repeat 2 { x: play &rise } };
    twice.update(1.25);
    assert_eq!(twice.value().x, 1.0);
    assert!(twice.events().eq([Sfx::Done]));
    assert_eq!(rise.value(), 2.0);
}
