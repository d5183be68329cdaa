//! The game, played with no window.

mod camera;
mod command_line;
mod hero;
mod level_files;
mod machines;
mod progress;
mod recording;
mod released;
mod screens;
mod slips;
mod sound;
mod whole_levels;

use std::path::PathBuf;
use std::sync::Arc;

use demo_game::document::Document;
use demo_game::level::{self, Level};
use demo_game::playthrough::Playthrough;
use demo_game::rules::{Buttons, Event, Inputs, World};
use fastrand::Rng;

/// A level file of one room, with `things` after its map.
fn level_text(map: &str, things: &str) -> String {
    format!("format = 1\nname = 'Test'\n[[room]]\nmap = '''\n{map}\n'''\n{things}\n")
}

/// A one-room level, ready for the first press. The rows of `map` are separated by spaces.
fn world(map: &str, things: &str) -> World {
    let text = level_text(&map.replace(' ', "\n"), things);
    let level = Level::parse(Document::new("test.toml", &text)).unwrap();
    let mut run = Playthrough::new(Arc::new(level), None);
    run.skip_tour();
    run.world.step(Buttons::NONE);
    run.world
}

/// Plays inputs such as `"30RJ 10"`, and shows `observe` the world after each step.
fn watch(world: &mut World, inputs: &str, mut observe: impl FnMut(&World)) {
    let inputs = Inputs::parse(inputs).unwrap();
    for step in 0..inputs.steps() {
        world.step(inputs.at(step));
        observe(world);
    }
}

/// Plays inputs, and returns what happened.
fn play(world: &mut World, inputs: &str) -> Vec<Event> {
    let mut events = Vec::new();
    watch(world, inputs, |world| {
        events.extend(world.events.iter().map(|&(event, _)| event))
    });
    events
}

fn built_in() -> impl Iterator<Item = Arc<Level>> {
    (1..=level::COUNT).map(|number| Level::built_in(number).unwrap())
}

/// Buttons mashed for about `steps` steps, with a leaning to the right.
fn mash(rng: &mut Rng, steps: u32) -> Inputs {
    let mut inputs = Inputs::default();
    while inputs.steps() < steps {
        let buttons = Buttons {
            left: rng.f32() < 0.3,
            right: rng.f32() < 0.65,
            jump: rng.bool(),
        };
        inputs.push(buttons, rng.u32(1..60));
    }
    inputs
}

/// The path of a file that does not exist yet.
fn scratch(name: &str) -> PathBuf {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_file(&path);
    path
}
