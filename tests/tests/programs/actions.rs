//! Chooses what is done to a tween.

use easing_core::Time;
use easing_tests::Rng;

use crate::generator::syntax::{Program, Step, steps};
use crate::inputs::Inputs;
use crate::reference::{Nanos, Player};
use crate::subject::Action;

pub const MILLI: i64 = 1_000_000;
const SECOND: i64 = 1000 * MILLI;

/// Actions that are aimed at the boundaries of the program.
pub fn actions(program: &Program, inputs: &Inputs, rng: &mut Rng, length: usize) -> Vec<Action> {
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
    let advances = rng.u8(..3) == 0;
    let update = |dt| match advances {
        true => Action::Advance(Time::from_nanos(dt)),
        false => Action::Update(Time::from_nanos(dt)),
    };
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
pub fn in_whole_nanos(action: Action, player: &Player) -> Action {
    let trim = |dt: Time| Time::from_nanos(dt.as_nanos() / 4 * 4);
    match action {
        // At no speed, it is a matter of taste whether time is used.
        Action::Advance(dt) if player.velocity() == 0.0 => Action::Update(dt),
        _ if player.velocity().fract() == 0.0 => action,
        Action::Update(dt) => Action::Update(trim(dt)),
        Action::Advance(dt) => Action::Advance(trim(dt)),
        _ => action,
    }
}

/// Leaves out every action that a failure does not need.
pub fn shrink(mut actions: Vec<Action>, fails: impl Fn(&[Action]) -> bool) -> Vec<Action> {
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
