use demo_game::rules::{Buttons, Event, Experience, World};
use glam::vec2;

use crate::{play, watch, world};

const FLAT: &str = ".S.........................G ############################";
const LEDGE: &str = ".S.................G ###................# .................... .................... ....................";

fn height_of_jump(inputs: &str) -> f32 {
    let mut world = world(FLAT, "");
    let mut highest = 0.0_f32;
    watch(&mut world, inputs, |world| {
        highest = highest.max(1.0 - world.hero.feet.now.y)
    });
    highest
}

#[test]
fn the_longer_jump_is_held_the_higher_it_goes() {
    // v² / 2g, for 18.5 tiles/s against 50 tiles/s² when held and 125 when not.
    assert!((height_of_jump("90J") - 3.42).abs() < 0.1);
    assert!((height_of_jump("1J 89") - 1.37).abs() < 0.1);
    assert!((2.0..3.0).contains(&height_of_jump("15J 75")));
}

#[test]
fn he_gathers_speed_and_loses_it() {
    let mut world = world(FLAT, "");
    let speeds = ["6R", "30R", "6", "30"].map(|inputs| {
        play(&mut world, inputs);
        (world.hero.velocity.x * 100.0).round() / 100.0
    });
    assert_eq!(speeds, [3.5, 8.5, 5.0, 0.0]);
}

fn run_off_the_ledge() -> World {
    let mut world = world(LEDGE, "");
    while world.hero.is_grounded {
        play(&mut world, "1R");
    }
    world
}

#[test]
fn a_jump_still_works_just_after_an_edge() {
    assert!(play(&mut run_off_the_ledge(), "9 1J").contains(&Event::Jumped));
    assert!(!play(&mut run_off_the_ledge(), "13 1J").contains(&Event::Jumped));
}

#[test]
fn a_press_just_before_landing_is_remembered() {
    let mut probe = world(FLAT, "");
    play(&mut probe, "1J");
    let airtime = (1..).find(|_| {
        probe.step(Buttons::NONE);
        probe.hero.is_grounded
    });
    let jumps = |early: u32| {
        let events = play(
            &mut world(FLAT, ""),
            &format!("1J {} 1J 60", airtime.unwrap() - early),
        );
        events
            .iter()
            .filter(|&&event| event == Event::Jumped)
            .count()
    };
    assert_eq!((jumps(10), jumps(20)), (2, 1));
}

#[test]
fn spikes_send_him_back_to_the_checkpoint_within_a_second() {
    let mut world = world("S.o.C..^...G ############", "");
    while world.is_hero_alive() {
        play(&mut world, "1R");
    }
    assert_eq!(play(&mut world, "120"), [Event::Respawned]);
    assert_eq!(world.hero.feet.now, vec2(4.5, 1.0));
    assert_eq!((world.score.coins, world.score.deaths), (1, 1));
}

#[test]
fn only_rock_goes_on_above_the_map() {
    let mut world = world("S..^..=...#.G #############", "");
    play(&mut world, "60RJ 60R 60RJ");
    assert_eq!(world.score.deaths, 0);
    assert!((world.hero.bounds().max.x - 10.0).abs() < 1e-4);
}

#[test]
fn an_enemy_can_be_stomped_but_bites_from_the_side() {
    let enemy = "enemies = [{ at = [1.5, 3.6], path = 'p', speed = 1 }]\n[path.p]\nkind = 'linear'\npoints = [[0, 0], [0.6, 0]]";
    let mut above = world(".S.....G ........ ........ ........ ########", enemy);
    play(&mut above, "40");
    assert_eq!((above.score.stomps, above.score.deaths), (1, 0));
    let mut beside = world(".......G ........ ........ .....S.. ########", enemy);
    play(&mut beside, "80L");
    assert_eq!((beside.score.stomps, beside.score.deaths), (0, 1));
}

#[test]
fn every_rank_takes_more_coins_than_the_last_and_the_top_is_within_reach() {
    let experience = Experience::default();
    for rank in 2..=Experience::TOP_RANK {
        let coins = experience.threshold(rank);
        assert_eq!(
            (experience.rank(coins - 1).0, experience.rank(coins).0),
            (rank - 1, rank)
        );
    }
    let all: usize = crate::built_in()
        .map(|level| level.things.coins.len())
        .sum();
    assert!(experience.threshold(Experience::TOP_RANK) as usize <= all);
}
