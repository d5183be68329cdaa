//! Pins the interpreter's rules for composing to examples that can be worked on paper.
//!
//! Times are in seconds, and every motion is linear. The target has 100 in every field.

use easing_core::Time;
use easing_tests::Rng;

use super::Player;
use crate::generator::syntax::Channel::{Height, Pos, Seat, X};
use crate::generator::syntax::*;
use crate::inputs::Inputs;
use crate::stage::Stage;
use crate::subject::Action;

fn seconds(seconds: u32) -> Span {
    Span::Ticks(seconds * 1000 / TICK_MILLIS)
}

fn value(numbers: &[i32]) -> Value {
    Value::Literal(numbers.into())
}

fn motion(channel: Channel, route: Route, time: u32) -> Step {
    Step::Motion(Motion {
        channel,
        route,
        pace: Pace::Over(seconds(time)),
        stagger: None,
        curve: Curve::Unnamed,
    })
}

fn from_to(channel: Channel, from: &[i32], to: &[i32], time: u32) -> Step {
    motion(channel, Route::To(Some(value(from)), value(to)), time)
}

fn to(channel: Channel, to: &[i32], time: u32) -> Step {
    motion(channel, Route::To(None, value(to)), time)
}

fn by(channel: Channel, by: &[i32], time: u32) -> Step {
    motion(channel, Route::By(None, value(by)), time)
}

fn offset(amount: i32, time: u32) -> Step {
    Step::Offset(Offset {
        channel: X,
        subtracts: amount < 0,
        amount: value(&[amount.abs()]),
        span: seconds(time),
        curve: Curve::Unnamed,
    })
}

fn wait(time: u32) -> Step {
    Step::Wait(seconds(time))
}

fn together(steps: impl Into<Vec<Step>>) -> Step {
    Step::Block(vec![(Join::Then, steps.into())])
}

fn thrice(passes: Passes, steps: impl IntoIterator<Item = Step>) -> Step {
    let (count, body) = (Some(Count::Literal(3)), in_turn(steps));
    Step::Repeat {
        count,
        passes,
        body,
    }
}

fn closed(steps: impl IntoIterator<Item = Step>) -> Program {
    let (form, body) = (Form::default(), in_turn(steps));
    Program { form, body }
}

fn open(steps: impl IntoIterator<Item = Step>) -> Program {
    let mut program = closed(steps);
    program.form.open = true;
    program
}

/// What a channel shows at each time, with both run-time indices at `index`.
fn shown(program: &Program, index: usize, channel: Channel, times: &[f64]) -> Vec<f64> {
    let inputs = Inputs {
        target: Stage::filled_with(|| 100),
        indices: [index; SLOTS],
        ..Inputs::random(&mut Rng::with_seed(0), true)
    };
    let mut player = Player::new(program, &inputs);
    let at = |&time: &f64| {
        player.act(Action::Seek(Time::from(time)));
        let numbers = player.observe().1;
        inputs
            .place_of(channel)
            .filter_map(move |i| Some(numbers[i]?.value))
    };
    times.iter().flat_map(at).collect()
}

fn x(program: &Program, times: &[f64]) -> Vec<f64> {
    shown(program, 0, X, times)
}

#[test]
fn the_later_written_wins_once_it_has_begun_and_after_it_has_ended() {
    let long = Step::Play(closed([from_to(X, &[0], &[8], 4)]));
    let short = Step::Play(closed([wait(1), from_to(X, &[20], &[30], 1)]));
    let program = closed([wait(1), together([long, short])]);
    assert_eq!(x(&program, &[0.0, 1.5, 2.5, 4.0]), [0.0, 1.0, 25.0, 30.0]);
}

#[test]
fn offsets_lie_on_top_and_a_later_motion_starts_beneath_them() {
    let operand = Step::Play(closed([together([
        from_to(X, &[0], &[4], 2),
        offset(10, 1),
    ])]));
    let program = closed([operand, together([to(X, &[8], 2), offset(-2, 2)])]);
    assert_eq!(x(&program, &[0.5, 2.0, 3.0, 4.0]), [6.0, 14.0, 15.0, 16.0]);
}

#[test]
fn each_pass_of_a_plain_repeat_starts_its_offsets_afresh() {
    let program = open([thrice(Passes::Alike, [offset(4, 1)])]);
    assert_eq!(x(&program, &[0.5, 1.5, 3.0]), [102.0, 102.0, 104.0]);
}

#[test]
fn a_pass_adds_its_end_less_its_start() {
    let twice = |steps: Vec<Step>| {
        let program = closed([Step::Set(X, value(&[1])), thrice(Passes::Accumulate, steps)]);
        x(&program, &[2.0, 3.5, 6.0])
    };
    // From a step at time zero, 5, to 7.
    assert_eq!(
        twice(vec![from_to(X, &[5], &[7], 1), wait(1)]),
        [7.0, 9.0, 11.0]
    );
    // From what was left, 1, to 7.
    assert_eq!(
        twice(vec![wait(1), from_to(X, &[5], &[7], 1)]),
        [7.0, 12.0, 19.0]
    );
    assert_eq!(
        twice(vec![wait(1), Step::Set(X, value(&[7])), wait(1)]),
        [1.0, 7.0, 7.0]
    );
    assert_eq!(twice(vec![offset(4, 2)]), [5.0, 8.0, 13.0]);
}

#[test]
fn a_field_and_its_part_go_on_from_each_other() {
    let program = closed([
        from_to(Pos, &[0, 0], &[2, 4], 1),
        by(Height, &[10], 1),
        to(Pos, &[0, 0], 1),
    ]);
    assert_eq!(shown(&program, 0, Pos, &[1.5, 2.5]), [2.0, 9.0, 1.0, 7.0]);
    let program = closed([
        from_to(Height, &[1], &[3], 1),
        from_to(Pos, &[5, 6], &[7, 8], 1),
    ]);
    assert_eq!(shown(&program, 0, Pos, &[0.5]), [5.0, 2.0]);
}

#[test]
fn of_equal_indices_the_later_wins_and_out_of_range_nothing_is_written() {
    let [i, j] = [0, 1].map(|slot| Seat(Index::Input(slot)));
    let program = closed([together([
        from_to(i, &[0], &[2], 1),
        from_to(j, &[10], &[20], 1),
    ])]);
    assert_eq!(shown(&program, 2, Channel::Row, &[0.5]), [15.0]);
    assert!(shown(&program, 3, Channel::Row, &[0.5]).is_empty());
}

#[test]
fn an_open_tween_keeps_the_target_until_its_first_step() {
    assert_eq!(
        x(&open([wait(1), to(X, &[0], 1)]), &[0.5, 1.5]),
        [100.0, 50.0]
    );
    let set = [wait(1), Step::Set(X, value(&[3]))];
    assert_eq!(x(&open(set.clone()), &[0.5, 1.0]), [100.0, 3.0]);
    assert_eq!(x(&closed(set), &[0.5, 1.0]), [3.0, 3.0]);
}
