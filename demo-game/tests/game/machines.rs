use demo_game::rules::motion::{Crusher, CrusherState, Impact};
use demo_game::rules::{Event, Phase, World};
use easing_core::{Timeline, ease};
use glam::Vec2;

use crate::{play, watch, world};

/// A hero on the top row, over `depth` rows of air and a floor.
fn shaft(depth: usize, things: &str) -> World {
    world(
        &format!(
            "..S..........G {}##############",
            ".............. ".repeat(depth)
        ),
        things,
    )
}

#[test]
fn a_crusher_keeps_to_its_eight_second_cycle() {
    let crusher = Crusher::new(2.0, 7.0);
    for step in 0..320 {
        let (time, t) = (step as f32 / 20.0, step as f32 / 20.0 % 8.0);
        let height = 1.0 - ease::bounce_out(t / 2.0) + ease::sine_out((t - 4.0) / 2.0);
        assert!(
            (crusher.sample(time.into()).y - (7.0 - 5.0 * height)).abs() < 1e-4,
            "at {time} s"
        );
    }
    assert_eq!(crusher.state_at(7.5.into()), Some(CrusherState::Warning));
}

#[test]
fn a_crusher_reports_its_impacts_as_it_touches_the_floor() {
    let mut world = shaft(8, "crushers = [{ at = [6, 2], drop = 5, offset = 4 }]");
    let mut impacts = Vec::new();
    watch(&mut world, "960", |world| {
        for &(event, _) in &world.events {
            if let Event::Impact(impact, _) = event {
                impacts.push(impact);
                assert!((world.platforms[0].bounds().max.y - 9.0).abs() < 0.1);
            }
        }
    });
    assert_eq!(impacts, [Impact::Slam, Impact::Bump]);
}

/// Waits until he stands on the platform, then checks that he keeps his place on it.
fn assert_carries(mut world: World) {
    let has_boarded = (0..1000).any(|_| {
        play(&mut world, "1");
        world.hero.riding.is_some()
    });
    assert!(has_boarded);
    let offset = |world: &World| world.hero.feet.now - world.platforms[0].top.now;
    let (start, mut travelled) = (offset(&world), 0.0);
    watch(&mut world, "2000", |world| {
        assert_eq!((world.hero.riding, offset(world).y), (Some(0), 0.0));
        assert!((offset(world).x - start.x).abs() < 1e-3);
        assert!(
            !world
                .events
                .iter()
                .any(|(event, _)| matches!(event, Event::Landed(_)))
        );
        travelled += world.hero.feet.delta().length();
    });
    assert!(travelled > 20.0);
}

#[test]
fn the_fastest_crusher_carries_the_hero() {
    assert_carries(shaft(
        42,
        "crushers = [{ at = [1, 1], drop = 40, offset = 6 }]",
    ));
}

#[test]
fn a_lift_and_a_ferry_carry_the_hero() {
    assert_carries(shaft(
        9,
        "lifts = [{ at = [2.5, 8.5], rise = 8, seconds = 1, ease = 'back_in_out' }]",
    ));
    let path = "[path.p]\nkind = 'catmull_rom'\npoints = [[0, 0], [2, 3], [3, 0], [5, 4]]";
    assert_carries(shaft(
        9,
        &format!(
            "ferries = [{{ at = [2.5, 1.2], width = 12, path = 'p', speed = 4, ease = 'sine_in_out' }}]\n{path}"
        ),
    ));
}

#[test]
fn the_fastest_crusher_does_not_pass_through_the_hero() {
    let map = format!(
        "{}..S..........G ##############",
        ".............. ".repeat(41)
    );
    let mut world = world(&map, "crushers = [{ at = [4, 0], drop = 40, offset = 4 }]");
    assert!(!play(&mut world, "42R 200").contains(&Event::Died));
    assert!(play(&mut world, "240").contains(&Event::Died));
}

#[test]
fn a_lift_sags_under_the_hero_and_springs_back() {
    let mut world = shaft(9, "lifts = [{ at = [2.5, 2] }]");
    let mut lowest = 0.0_f32;
    watch(&mut world, "480", |world| {
        lowest = lowest.max(world.platforms[0].top.now.y)
    });
    assert!(
        lowest > 2.5,
        "it should overshoot, but only reached {lowest}"
    );
    assert!((world.platforms[0].top.now.y - 2.4).abs() < 1e-3);
    play(&mut world, "60R 480");
    assert!(
        world.platforms[0]
            .top
            .now
            .abs_diff_eq(Vec2::new(2.5, 2.0), 1e-3)
    );
}

#[test]
fn a_wild_easing_cannot_throw_a_lift_out_of_the_level() {
    let mut world = shaft(
        9,
        "lifts = [{ at = [2.5, 5], rise = 2, ease = 'polynomial(0, -1000000)' }]",
    );
    let mut highest = 5.0_f32;
    watch(&mut world, "1200", |world| {
        highest = highest.min(world.platforms[0].top.now.y)
    });
    assert!((0.5..1.5).contains(&highest), "{highest}");
}

#[test]
fn a_pad_throws_the_hero_twice_as_high_as_he_jumps() {
    let (mut world, mut highest) = (world("S.B.........G #############", ""), 0.0_f32);
    watch(&mut world, "30R 100", |world| {
        highest = highest.max(1.0 - world.hero.feet.now.y)
    });
    assert!((7.0..8.0).contains(&highest), "{highest}");
}

#[test]
fn a_door_waits_for_its_key() {
    let mut world = world("######### K..S.D..G #########", "");
    play(&mut world, "3600R");
    assert!(world.doors[0].is_locked() && world.hero.feet.now.x < 5.0);
    assert!(play(&mut world, "90L").contains(&Event::Key));
    assert!(matches!(world.phase, Phase::Unlocking(0)));
    play(&mut world, "480R");
    assert!(world.is_won());
}

#[test]
fn a_key_flies_into_its_lock_with_no_jump_from_any_point_of_its_bobbing() {
    for wait in [1, 50, 100, 150] {
        let mut world = world("######### K..S.D..G #########", "");
        let (mut key, mut velocity) = (world.doors[0].parts.key, glam::Vec2::ZERO);
        watch(&mut world, &format!("{wait} 60L 300"), |world| {
            let step = world.doors[0].parts.key - key;
            // The flight's curves speed it up by under 0.01 a step. A start from its place of rest
            // would be a jump of up to 0.2.
            assert!(step.distance(velocity) < 0.02, "{velocity}, then {step}");
            (key, velocity) = (key + step, step);
        });
        let door = &world.doors[0];
        assert!(door.parts.key == door.frame.center() && !door.is_shut());
    }
}

#[test]
fn an_enemy_keeps_its_speed_and_faces_where_it_goes() {
    let things = "enemies = [{ at = [5, 2], path = 'p', speed = 3 }]\n[path.p]\nkind = 'bezier'\npoints = [[0, 0], [1, 4], [5, 4], [6, 0]]";
    let (mut at_speed, mut leftwards) = (0, 0);
    watch(&mut shaft(9, things), "1600", |world| {
        let body = &world.enemies[0].bodies()[0];
        let velocity = body.center.delta() * 120.0;
        assert!(velocity.length() < 3.02);
        if velocity.length() > 2.98 {
            assert!(body.heading.dot(velocity.normalize()) > 0.999);
            at_speed += 1;
            leftwards += u32::from(velocity.x < 0.0);
        }
    });
    // The rest of the time it waits at the ends.
    assert!(at_speed > 1400 && leftwards > 600, "{at_speed} {leftwards}");
}
