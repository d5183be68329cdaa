//! What the overlay has to show: everything that a tween or a graph moves.

use std::any::type_name_of_val;
use std::fmt::Debug;

use easing_core::{Timeline, Tween};
use glam::{Vec2, vec2};

use super::Stage;
use super::scene::Scene;
use crate::level::Route;
use crate::rules::motion::LifeState;
use crate::rules::{Drive, Journey, Traveller, Trip};

#[derive(Default)]
pub struct Thing<'a> {
    /// The name of the tween's type, and that of its state.
    pub name: &'static str,
    pub state: String,
    pub is_blending: bool,
    /// Whether it has little to show, or is always near.
    pub is_dull: bool,
    /// Its middle, and how far below that its label goes.
    pub center: Vec2,
    pub reach: f32,
    pub route: Option<&'a Route>,
}

impl<'a> Thing<'a> {
    fn graph<G>(graph: &G, state: impl Debug, is_blending: bool) -> Self {
        Self {
            name: name_of(graph),
            state: format!("{state:?}"),
            is_blending,
            ..Self::default()
        }
    }

    fn tween<T: Timeline<State: Debug>>(tween: &Tween<T>, route: Option<&'a Route>) -> Self {
        let state = tween.state().map(|state| format!("{state:?}"));
        Self {
            name: name_of(tween.timeline()),
            state: state.unwrap_or_default(),
            is_dull: tween.is_paused(),
            route,
            ..Self::default()
        }
    }

    fn traveller(traveller: &'a Traveller) -> Self {
        match &traveller.trip {
            Trip::Patrol(tween) => Self::tween(tween, Some(&traveller.route)),
            Trip::Circuit(tween) => Self::tween(tween, Some(&traveller.route)),
        }
    }

    fn at(mut self, center: Vec2, reach: f32) -> Self {
        (self.center, self.reach) = (center, reach);
        self
    }
}

fn name_of<T>(value: &T) -> &'static str {
    let path = type_name_of_val(value);
    path.rsplit("::").next().unwrap_or(path)
}

/// Everything that moves. Each keeps its index from frame to frame.
pub fn things<'a>(stage: &Stage, scene: &Scene<'a>) -> Vec<Thing<'a>> {
    let (world, antics, temper) = (scene.world, &stage.figure.antics, &stage.temper);
    let mut hero = Thing::graph(antics, antics.state(), antics.is_blending());
    hero.is_dull = true;
    let mut things = vec![hero.at(scene.at(world.hero.feet) - vec2(0.0, 0.45), -1.1)];
    for platform in &world.platforms {
        let thing = match &platform.drive {
            Drive::Crusher(cycle, _) => Thing::tween(cycle, None),
            Drive::Lift(cycle, ..) => Thing::tween(cycle, None),
            Drive::Ferry(traveller) => Thing::traveller(traveller),
        };
        let bounds = platform.bounds_at(scene.at(platform.top));
        things.push(thing.at(bounds.center(), platform.size.y / 2.0));
    }
    for enemy in &world.enemies {
        let body = &enemy.bodies()[0];
        let thing = match &enemy.journey {
            Journey::Alone(_) if body.life.state() != Some(LifeState::Alive) => {
                Thing::tween(&body.life, Some(enemy.route()))
            }
            Journey::Alone(traveller) => Thing::traveller(traveller),
            Journey::Chain(crawl, route) => Thing::tween(crawl, Some(route)),
        };
        things.push(thing.at(scene.at(body.center), 0.45));
    }
    for (pad, &foot) in world.pads.iter().zip(&world.level.things.pads) {
        things.push(Thing::tween(pad, None).at(foot, 0.0));
    }
    for door in &world.doors {
        let mut thing = Thing::graph(&door.gate, door.gate.state(), door.gate.is_blending());
        thing.is_dull = door.is_locked() || !door.is_shut();
        things.push(thing.at(door.frame.center(), door.frame.size().y / 2.0));
    }
    if let Some(boss) = world.boss.as_ref().filter(|boss| !boss.is_gone()) {
        let phases = match &boss.downfall {
            Some(downfall) => Thing::tween(downfall, None),
            None => Thing::tween(&boss.phases, Some(&boss.route)),
        };
        let temper = Thing::graph(temper, temper.state(), temper.is_blending());
        let center = scene.at(boss.center);
        things.extend([
            phases.at(center, 1.2),
            temper.at(center - Vec2::Y * 1.6, -0.7),
        ]);
    }
    things
}
