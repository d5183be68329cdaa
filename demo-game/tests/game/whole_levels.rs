use std::collections::BTreeSet;

use demo_game::document::Document;
use demo_game::level::{Level, Tile};
use demo_game::playthrough::Playthrough;
use demo_game::replay::Replay;
use demo_game::rules::{Buttons, World};
use easing_core::Time;
use fastrand::Rng;

use crate::{built_in, mash};

fn assert_outside_solids(world: &World, context: &str) {
    // Not so strict as to count a rounding error.
    let body = world.hero.bounds().grown(-0.01);
    let rocks = world
        .level
        .grid
        .within(body)
        .filter(|(tile, _)| *tile == Tile::Rock)
        .map(|(_, square)| square);
    let crushers = world
        .platforms
        .iter()
        .filter(|platform| platform.is_solid())
        .map(|platform| platform.bounds());
    let doors = world
        .doors
        .iter()
        .filter(|door| door.is_shut())
        .map(|door| door.frame);
    let inside = rocks
        .chain(crushers)
        .chain(doors)
        .find(|solid| solid.overlaps(body));
    assert_eq!(
        inside, None,
        "{context}: the hero is at {}",
        world.hero.feet.now
    );
    assert!(world.hero.feet.now.is_finite());
}

#[test]
fn random_input_never_puts_the_hero_inside_a_solid() {
    let mut rng = Rng::with_seed(5);
    for level in built_in() {
        // From every second of the winning run, so that every room gets its share.
        let (mut guide, run) = (
            World::new(level.clone()),
            level.winning_run.as_ref().unwrap(),
        );
        for start in 0..run.steps() {
            guide.step(run.at(start));
            if start % 120 != 0 {
                continue;
            }
            let (mut world, inputs) = (guide.clone(), mash(&mut rng, 600));
            let context = format!("{} from step {start} with {inputs}", level.name);
            for step in 0..inputs.steps() {
                world.step(inputs.at(step));
                if world.is_hero_alive() && !world.is_won() {
                    assert_outside_solids(&world, &context);
                }
            }
        }
    }
}

#[test]
fn a_recording_gives_the_same_game_at_any_frame_rate() {
    let mut rng = Rng::with_seed(9);
    for level in built_in() {
        // A player on a machine whose frames are anything from 1 ms to 50 ms.
        let (mut live, inputs) = (Playthrough::new(level, None), mash(&mut rng, 800));
        let mut original = Vec::new();
        for frame in 0..inputs.steps() {
            let dt = Time::from_millis(rng.i64(1..50));
            live.advance(dt, inputs.at(frame), |world| {
                original.push((world.hero.clone(), world.score))
            });
        }
        let replay = Replay::parse(&Document::new("run.toml", &live.replay().to_string())).unwrap();
        assert_eq!(replay.level.number, live.world.level.number);

        for rate in [7.0_f32, 60.0, 144.0, 1000.0] {
            let mut run = Playthrough::new(replay.level.clone(), Some(replay.inputs.clone()));
            let mut seen = Vec::new();
            while !run.is_script_over() {
                run.advance((1.0 / rate).into(), Buttons::NONE, |world| {
                    seen.push((world.hero.clone(), world.score))
                });
            }
            assert!(seen.starts_with(&original), "at {rate} Hz");
        }
    }
}

#[test]
fn the_second_level_has_an_enemy_for_each_kind_of_spline() {
    let level = Level::built_in(2).unwrap();
    let kinds: BTreeSet<_> = level
        .things
        .enemies
        .iter()
        .map(|route| route.curve.kind.name())
        .collect();
    assert_eq!(
        kinds,
        [
            "bezier",
            "bspline",
            "catmull_rom",
            "hermite",
            "linear",
            "nurbs"
        ]
        .into()
    );
    assert!(!level.things.chains.is_empty());
}

#[test]
fn the_start_and_the_checkpoints_are_safe() {
    for level in built_in() {
        for &foot in level.things.checkpoints.iter().chain([&level.start]) {
            let mut run = Playthrough::new(level.clone(), None);
            assert!(run.warp(foot));
            assert_eq!(run.world.checkpoint, foot);
            run.advance(Time::from_secs(20), Buttons::NONE, |_| {});
            assert_eq!(run.world.score.deaths, 0, "{} at {foot}", level.name);
        }
    }
}
