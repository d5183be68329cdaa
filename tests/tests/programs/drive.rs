//! Plays a compiled program and the reference side by side, and compares them after every action.

use std::panic::{AssertUnwindSafe, catch_unwind};

use easing_core::Time;
use easing_tests::Rng;

use crate::compiled::Make;
use crate::generator::Recipe;
use crate::generator::syntax::{Channel, Program, Step, steps};
use crate::inputs::Inputs;
use crate::reference::{Nanos, Player};
use crate::stage::Stage;
use crate::subject::{Action, Subject};

const MILLI: i64 = 1_000_000;
const SECOND: i64 = 1000 * MILLI;
/// What a field holds if the tween has not written it.
const UNTOUCHED: i16 = 9999;
const MOST_FAILURES_SHOWN: usize = 3;

/// Plays each program `runs` times, each with new inputs and `length` actions.
pub fn compare(programs: &[(Recipe, Make)], runs: u64, length: usize) {
    assert!(!programs.is_empty());
    let failures = programs.iter().filter_map(|&(recipe, make)| {
        let program = recipe.program();
        let source = program.source();
        let seed = source.bytes().map(u64::from).sum::<u64>() * runs;
        (0..runs).find_map(|run| {
            let mut rng = Rng::with_seed(seed + run);
            let inputs = Inputs::random(&mut rng, run % 3 != 2);
            let actions = script(&program, &inputs, &mut rng, length);
            let fault = |actions: &[Action]| first_fault(&program, make, &inputs, actions);
            fault(&actions)?;
            let actions = shrink(actions, |actions| fault(actions).is_some());
            let fault = fault(&actions)?;
            Some(format!(
                "{recipe:?}\n{source}\n{inputs:?}\nafter {actions:?}\n{fault}"
            ))
        })
    });
    let failures: Vec<_> = failures.take(MOST_FAILURES_SHOWN).collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n\n"));
}

/// Plays each program to its end, looking at every step on the way.
pub fn sweep(programs: &[(Recipe, Make)]) {
    for &(recipe, make) in programs {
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
        let fault = first_fault(&program, make, &inputs, &actions);
        assert_eq!(fault, None, "{recipe:?}");
    }
}

/// Leaves out every action that a failure does not need.
fn shrink(mut actions: Vec<Action>, fails: impl Fn(&[Action]) -> bool) -> Vec<Action> {
    // Two reversals can go only together.
    for width in [1, 2, 1] {
        for i in (0..actions.len()).rev() {
            let mut fewer = actions.clone();
            fewer.drain(i..actions.len().min(i + width));
            if fails(&fewer) {
                actions = fewer;
            }
        }
    }
    actions
}

fn script(program: &Program, inputs: &Inputs, rng: &mut Rng, length: usize) -> Vec<Action> {
    let names = steps(&program.body).into_iter().map(|step| match step {
        Step::State(name, _) => name + 1,
        _ => 0,
    });
    let states = names.max().unwrap_or(0);
    let mut player = Player::new(program, inputs);
    let mut next = || {
        let action = choose(&player, states, rng);
        player.act(in_whole_nanos(action, &player));
        action
    };
    (0..length).map(|_| next()).collect()
}

fn choose(player: &Player, states: usize, rng: &mut Rng) -> Action {
    let (now, length) = (player.now(), player.length());
    // The reference lists every event that it crosses, so it must not cross too many.
    let bounded = length.is_some() || now < 100 * SECOND;
    let boundary = |rng: &mut Rng| {
        let nudge = rng.choice([0, 0, 0, 0, 0, 0, 1, -1]).unwrap();
        let marks = player.times_near(Nanos::from(SECOND));
        rng.choice(marks).map_or(now, |time| time as i64) + nudge
    };
    let update = |dt| Action::Update(Time::from_nanos(dt));
    let seek = |time| Action::Seek(Time::from_nanos(time));
    if player.is_paused() && rng.bool() {
        return Action::Resume;
    }
    match rng.u8(..100) {
        0..20 => update(250 * MILLI * rng.i64(-1..=4)),
        20..32 => update(MILLI * rng.i64(-300..1000)),
        32..54 => {
            update(((boundary(rng) - now) as f64 / player.velocity()).clamp(-4e9, 4e9) as i64)
        }
        54..58 => update(SECOND * rng.i64(-10..20)),
        58..61 if length.is_some() => Action::Update(rng.choice([Time::MAX, Time::MIN]).unwrap()),
        61..68 => seek(boundary(rng)),
        68..72 => {
            seek(125 * MILLI * rng.i64(-2..length.unwrap_or(20 * SECOND) / (125 * MILLI) + 3))
        }
        72 => seek(250 * MILLI * rng.i64(0..40_000)),
        73..79 if states > 0 => Action::Go(rng.usize(..states)),
        79..82 if bounded => Action::Finish,
        82..86 => Action::Restart,
        86..93 => Action::Reverse,
        93..97 => {
            let speeds = [
                1.0,
                1.0,
                1.0,
                2.0,
                0.5,
                0.25,
                1.5,
                -1.0,
                -0.5,
                0.0,
                f32::NAN,
            ];
            Action::SetSpeed(rng.choice(speeds).unwrap())
        }
        97 => Action::Pause,
        98 => Action::Resume,
        _ => update(250 * MILLI),
    }
}

/// Trims an update so that it moves the playhead by whole nanoseconds at a speed in quarters.
/// What becomes of a fraction is tested in `language`.
fn in_whole_nanos(action: Action, player: &Player) -> Action {
    match action {
        Action::Update(dt) if player.velocity().fract() != 0.0 => {
            Action::Update(Time::from_nanos(dt.as_nanos() / 4 * 4))
        }
        _ => action,
    }
}

fn first_fault(program: &Program, make: Make, inputs: &Inputs, all: &[Action]) -> Option<String> {
    let play = AssertUnwindSafe(|| {
        let (mut subject, mut player) = (make(inputs), Player::new(program, inputs));
        difference(&*subject, &player).or_else(|| {
            all.iter().find_map(|&action| {
                let action = in_whole_nanos(action, &player);
                subject.act(action);
                player.act(action);
                difference(&*subject, &player)
            })
        })
    });
    catch_unwind(play).unwrap_or_else(|_| Some("it panicked".into()))
}

fn difference(subject: &dyn Subject, player: &Player) -> Option<String> {
    let (found, (expected, mut values)) = (subject.status(), player.observe());
    if found != expected {
        return Some(format!("   found {found:?}\nexpected {expected:?}"));
    }
    let (progress, fraction) = (f64::from(subject.progress()), player.progress());
    if !(progress - fraction).abs().le(&1e-6) {
        return Some(format!("progress is {progress}, not {fraction}"));
    }
    let untouched = Stage::filled_with(|| UNTOUCHED);
    let mut stage = untouched;
    subject.show(&mut stage);
    Channel::ALL.into_iter().find_map(|channel| {
        let numbers = stage.numbers(channel);
        let wanted = values.remove(&channel);
        let wanted = wanted.unwrap_or_else(|| untouched.numbers(channel));
        let rounding = if channel == Channel::Whole { 0.5 } else { 0.0 };
        let agree = |(found, wanted): (&f64, &f64)| {
            wanted.is_nan() || (found - wanted).abs() <= rounding + 2e-4 + 1e-6 * wanted.abs()
        };
        (!numbers.iter().zip(&wanted).all(agree))
            .then(|| format!("{channel:?} is {numbers:?}, not {wanted:?}, with {found:?}"))
    })
}
