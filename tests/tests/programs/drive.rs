//! Plays a compiled program beside the reference, or beside another, and compares them after every
//! action.

use std::panic::{AssertUnwindSafe, catch_unwind};

use easing_core::Time;
use easing_tests::Rng;

use crate::actions::{actions, in_whole_nanos, shrink};
use crate::built::Make;
use crate::compiled::Table;
use crate::expressions::take_notes;
use crate::generator::Recipe;
use crate::generator::syntax::{Channel, Program};
use crate::inputs::Inputs;
use crate::reference::{Player, Shown};
use crate::stage::{NUMBERS, Stage};
use crate::subject::{Action, Subject};

const MOST_FAILURES_SHOWN: usize = 30;

/// How many times a program is played, each with new inputs, and with how many actions.
#[derive(Clone, Copy)]
pub struct Effort {
    pub runs: u64,
    pub actions: usize,
}

/// Fails with the first few faults that `check` finds among `cases`.
pub fn check_all<T>(cases: impl IntoIterator<Item = T>, check: impl FnMut(T) -> Option<String>) {
    let mut cases = cases.into_iter().peekable();
    assert!(cases.peek().is_some());
    let failures: Vec<_> = cases.filter_map(check).take(MOST_FAILURES_SHOWN).collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n\n"));
}

/// Looks for inputs and actions that give a fault, and describes it with as few actions as it needs.
pub fn search(
    (title, program): (&str, &Program),
    effort: Effort,
    fault: impl Fn(&Inputs, &[Action]) -> Option<String>,
) -> Option<String> {
    let seed = title.bytes().map(u64::from).sum::<u64>() * effort.runs;
    (0..effort.runs).find_map(|run| {
        let mut rng = Rng::with_seed(seed + run);
        let inputs = Inputs::random(&mut rng, run % 3 != 2);
        let actions = actions(program, &inputs, &mut rng, effort.actions);
        let fault = |actions: &[Action]| {
            catch_unwind(AssertUnwindSafe(|| fault(&inputs, actions)))
                .unwrap_or_else(|_| Some("it panicked".into()))
        };
        fault(&actions)?;
        let actions = shrink(actions, |actions| fault(actions).is_some());
        let fault = fault(&actions)?;
        Some(format!("{title}\n{inputs:?}\nafter {actions:?}\n{fault}"))
    })
}

pub fn title(recipe: Recipe) -> String {
    format!("{recipe:?}\n{}", recipe.source().code)
}

/// Plays each program beside the reference, and follows what it evaluates.
pub fn compare(programs: Table, effort: Effort) {
    check_all(programs, |&(recipe, compiled)| {
        let (program, make) = (recipe.program(), compiled().program);
        let notes = recipe.source().notes;
        search((&title(recipe), &program), effort, |inputs, actions| {
            take_notes();
            let fault = against_reference(&program, &*make, inputs, actions);
            // Each expression is evaluated once and in order, and playing adds nothing to that.
            let found = take_notes();
            fault.or_else(|| (found != notes).then(|| format!("it noted {found:?}, not {notes:?}")))
        })
    });
}

/// Plays each program to its end, looking at every step on the way.
pub fn sweep(programs: Table) {
    for &(recipe, compiled) in programs {
        let program = recipe.program();
        let mut inputs = Inputs::random(&mut Rng::with_seed(0), true);
        inputs.seconds = [0.5, 0.25, 0.75, 1.0];
        let mut player = Player::new(&program, &inputs);
        let (mut actions, dt) = (Vec::new(), Time::from_millis(240));
        while !player.is_finished() {
            let action = if player.is_paused() {
                Action::Resume
            } else {
                Action::Update(dt)
            };
            player.act(action);
            actions.push(action);
        }
        let fault = against_reference(&program, &*compiled().program, &inputs, &actions);
        assert_eq!(fault, None, "{recipe:?}");
    }
}

pub fn against_reference(
    program: &Program,
    make: &dyn Make,
    inputs: &Inputs,
    actions: &[Action],
) -> Option<String> {
    let (mut subject, mut player) = (make.make(inputs), Player::new(program, inputs));
    difference(&*subject, &player).or_else(|| {
        actions.iter().find_map(|&action| {
            let action = in_whole_nanos(action, &player);
            subject.act(action);
            player.act(action);
            difference(&*subject, &player)
        })
    })
}

fn difference(subject: &dyn Subject, player: &Player) -> Option<String> {
    let (found, (mut expected, values)) = (subject.status(), player.observe());
    // At another speed, what is unused is exact only to a nanosecond of the timeline.
    if let (Some(a), Some(b), speed) = (found.unused, expected.unused, player.velocity().abs()) {
        if speed != 1.0 && (a - b).as_nanos().abs() as f64 <= (1.0 / speed).ceil() {
            expected.unused = found.unused;
        }
    }
    if found != expected {
        return Some(format!("   found {found:?}\nexpected {expected:?}"));
    }
    let (progress, fraction) = (f64::from(subject.progress()), player.progress());
    if !(progress - fraction).abs().le(&1e-6) {
        return Some(format!("progress is {progress}, not {fraction}"));
    }
    wrong_number(subject, &values).map(|fault| format!("{fault}, with {found:?}"))
}

pub fn shown_by(subject: &dyn Subject) -> Stage {
    let mut stage = Stage::untouched();
    subject.show(&mut stage);
    stage
}

fn wrong_number(subject: &dyn Subject, values: &[Option<Shown>; NUMBERS]) -> Option<String> {
    let (numbers, untouched) = (shown_by(subject).numbers(), Stage::untouched().numbers());
    (0..NUMBERS).find_map(|i| {
        let (wanted, slack) = match values[i] {
            Some(Shown { value, slack }) => (value, slack + 2e-4 + 1e-6 * value.abs()),
            None => (untouched[i], 0.0),
        };
        let error = (numbers[i] - wanted).abs();
        if wanted.is_nan() || error <= slack {
            return None;
        }
        let (field, number) = Stage::locate(i);
        let is_rounded = field == Channel::Whole && error <= slack + 0.5;
        (!is_rounded).then(|| format!("{field:?}[{number}] is {}, not {wanted}", numbers[i]))
    })
}
