use demo_game::level::Level;
use demo_game::playthrough::Playthrough;
use demo_game::rules::{Buttons, Inputs, Phase, World};
use demo_game::view::Camera;
use fastrand::Rng;
use glam::{Vec2, vec2};

use crate::{built_in, mash};

/// Plays `inputs`, checking that the camera's velocity never changes by much in one step.
fn film(world: &mut World, inputs: &Inputs, mut observe: impl FnMut(&World, &Camera)) -> Camera {
    let (mut camera, mut velocity) = (Camera::new(world), Vec2::ZERO);
    for step in 0..inputs.steps() {
        world.step(inputs.at(step));
        camera.step(world);
        let (before, now) = (camera.shot(0.0), camera.shot(1.0));
        let jolt = (now.center - before.center).distance(velocity);
        assert!(
            jolt < 0.3,
            "a jolt of {jolt} tiles at step {step} of {}",
            world.level.name
        );
        assert!((now.zoom - before.zoom).abs() < 0.03);
        velocity = now.center - before.center;
        observe(world, &camera);
    }
    camera
}

#[test]
fn the_camera_never_jumps_and_never_loses_the_hero() {
    for level in built_in() {
        let mut lost = 0;
        film(
            &mut World::new(level.clone()),
            level.winning_run.as_ref().unwrap(),
            |world, camera| {
                let is_seen = camera.shot(1.0).visible().overlaps(world.hero.bounds());
                lost += u32::from(matches!(world.phase, Phase::Playing) && !is_seen);
            },
        );
        assert_eq!(lost, 0, "{}", level.name);
    }
}

#[test]
fn the_camera_does_not_jump_when_one_move_interrupts_another() {
    let mut rng = Rng::with_seed(2);
    for level in built_in() {
        film(&mut World::new(level), &mash(&mut rng, 3000), |_, _| {});
    }
    // To and fro across the edge of a room, faster than a pan.
    let mut run = Playthrough::new(Level::built_in(1).unwrap(), None);
    let edge = run.world.level.rooms[1].bounds.min.x;
    assert!(run.warp(vec2(edge - 2.0, run.world.level.start.y)));
    let mut rooms = vec![0];
    film(
        &mut run.world,
        &Inputs::parse(&"62R 68L 6R ".repeat(4)).unwrap(),
        |_, camera| rooms.push(camera.room()),
    );
    rooms.dedup();
    assert!(rooms.len() > 6, "{rooms:?}");
}

#[test]
fn a_pan_lands_exactly_on_its_target() {
    let mut run = Playthrough::new(Level::built_in(2).unwrap(), None);
    let edge = run.world.level.rooms[1].bounds.min.x;
    assert!(run.warp(vec2(edge - 0.5, run.world.level.start.y)));
    let mut inputs = Inputs::parse("30R").unwrap();
    inputs.push(Buttons::NONE, 132);
    let camera = film(&mut run.world, &inputs, |_, _| {});
    assert_eq!(camera.room(), 1);
    assert_eq!(camera.shot(1.0), Camera::new(&run.world).shot(1.0));
}
