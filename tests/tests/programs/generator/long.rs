//! Programs of 1,000 steps, in which each step depends on the ones before it.

use super::syntax::*;

const STEPS: usize = 1000;

pub fn literal() -> Program {
    let step = |i| motion(i, Value::Literal(vec![(i * 5 % 17) as i32 - 8]), ticks(i));
    chain(false, (0..STEPS).map(step))
}

pub fn run_time() -> Program {
    let step = |i| {
        let slot = i / 7 % SLOTS;
        let value = if i % 3 == 2 {
            Value::Computed(slot)
        } else {
            Value::Input(slot)
        };
        let span = [Span::Input(i / 3 % TIME_TYPES.len()), ticks(i)][i % 5 / 4];
        motion(i, value, span)
    };
    chain(false, (0..STEPS).map(step))
}

pub fn with_cues() -> Program {
    let step = |i: usize| match i % 4 {
        _ if i % 100 == 98 => Step::Pause,
        0 | 1 => {
            let step = motion(i, Value::Input(i / 4 % SLOTS), ticks(i));
            Step::State(i / 4 * 2 + i % 4, in_turn([step]))
        }
        2 => Step::Emit {
            code: i as u32,
            computed: i % 3 == 0,
        },
        _ => Step::Wait(ticks(i)),
    };
    chain(true, (0..STEPS).map(step))
}

fn chain(item: bool, steps: impl Iterator<Item = Step>) -> Program {
    Program {
        form: Form {
            item,
            ..Form::default()
        },
        body: in_turn(steps),
    }
}

fn ticks(i: usize) -> Span {
    Span::Ticks((i % 7) as u32)
}

/// `x` is moved only by `by`, so its last step depends on its first.
fn motion(i: usize, value: Value, span: Span) -> Step {
    let from = (i < 2).then(|| Value::Literal(vec![1]));
    let (channel, route) = match i % 2 {
        0 => (Channel::X, Route::By(from, value)),
        _ => (Channel::Y, Route::To(from, value)),
    };
    Step::Motion(Motion {
        channel,
        route,
        pace: Pace::Over(span),
        stagger: None,
        curve: [Curve::Unnamed, Curve::QuadIn, Curve::BackOut][i % 3],
    })
}
