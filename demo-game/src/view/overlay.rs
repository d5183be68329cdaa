//! How it moves: paths and control points, and beside each thing the `tween!` that drives it.

use std::any::type_name;
use std::fmt::Debug;

use easing_core::{Follower, Spring, Timeline, Tween};
use macroquad::prelude::{Rect, Vec2, vec2};

use super::Stage;
use super::listing::Listing;
use super::machines::dots;
use super::motion::Reveal;
use super::scene::Scene;
use crate::kit::palette::{CREAM, GOLD, INK, MIST, SKY};
use crate::kit::{Canvas, Input, Style, Tint, VIEW, centered, inset};
use crate::level::{Route, SplineKind};
use crate::playthrough::Playthrough;
use crate::rules::motion::LifeState;
use crate::rules::{Drive, Journey, Traveller, Trip};

const CODE: f32 = 13.0;
const LEADING: f32 = CODE * Canvas::CODE_LEADING;
const LABEL: f32 = 12.0;
const MARGIN: f32 = 20.0;

#[derive(Debug)]
pub struct Overlay {
    pub is_on: bool,
    listings: Vec<Listing>,
    reveal: Tween<Reveal>,
    /// The index of the thing whose whole source is shown.
    chosen: Option<usize>,
    /// Where the mouse is, and for how many more seconds it does the choosing.
    pointer: (Vec2, f32),
    /// The side of the view that the source is on: 0 for left, 1 for right.
    side: Follower<f32>,
    /// How far the source has faded, to let the hero be seen.
    veil: Tween<Reveal>,
}

/// Something that a tween moves.
struct Thing<'a> {
    /// The name of the tween's type, and that of its state.
    name: &'static str,
    state: String,
    is_paused: bool,
    /// Its middle, and half its height.
    center: Vec2,
    reach: f32,
    route: Option<&'a Route>,
}

impl Overlay {
    pub fn new() -> Self {
        Self {
            is_on: false,
            listings: Listing::all(),
            reveal: Reveal::new().play(),
            chosen: None,
            veil: Reveal::new().play(),
            pointer: (Vec2::ZERO, 0.0),
            side: Follower::new(0.0, Spring::from_duration(0.5, 0.1)),
        }
    }

    pub fn update(&mut self, dt: f32, input: &Input, stage: &Stage, run: &Playthrough) {
        self.reveal.update(if self.is_on { dt } else { -dt });
        if !self.is_on {
            return;
        }
        self.pointer = (
            input.pointer,
            if input.pointer_moved {
                3.0
            } else {
                self.pointer.1 - dt
            },
        );
        let scene = stage.scene(run);
        let hero = scene.shot.project(scene.world.focus.now);
        let ahead = hero + vec2(100.0 * scene.world.hero.facing, 0.0);
        let interest = if self.pointer.1 > 0.0 {
            self.pointer.0
        } else {
            ahead
        };
        // The one that is chosen already has a head start, so that the choice does not flicker.
        // One that waits at a `pause` has little to show, unless the mouse asks for it.
        let distance = |(index, thing): &(usize, Thing)| {
            let head_start = if self.chosen == Some(*index) {
                0.7
            } else {
                1.0
            };
            let dullness = if thing.is_paused && self.pointer.1 <= 0.0 {
                6.0
            } else {
                1.0
            };
            head_start * dullness * scene.shot.project(thing.center).distance(interest)
        };
        let in_view = things(&scene)
            .into_iter()
            .enumerate()
            .filter(|(_, thing)| scene.visible().grown(-1.0).distance_to(thing.center) < 0.5);
        let chosen = in_view.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        if let Some((listing, thing)) = chosen
            .as_ref()
            .and_then(|(_, thing)| Some((self.listing(thing)?, thing)))
        {
            // The source changes sides if that would hide less, and fades if it still hides the hero.
            let hides = |side, point| inset(card(listing, side), -30.0).contains(point);
            let harm = |side| {
                2 * u8::from(hides(side, hero))
                    + u8::from(hides(side, scene.shot.project(thing.center)))
            };
            let (side, hides_hero) = (self.side.target(), hides(self.side.value(), hero));
            if harm(1.0 - side) < harm(side) {
                self.side.set_target(1.0 - side);
            }
            self.veil.update(if hides_hero { 2.0 * dt } else { -dt });
        }
        self.chosen = chosen.map(|(index, _)| index);
        self.side.update(dt);
    }

    pub(super) fn opacity(&self) -> f32 {
        self.reveal.value().shown
    }

    /// Draws the paths, and what each thing is doing.
    pub(super) fn draw_labels(&self, canvas: &mut Canvas, scene: &Scene) {
        canvas.faded(self.opacity(), |canvas| {
            let things = things(scene);
            canvas.transformed(scene.shot.transform(), |canvas| {
                let routes = things.iter().filter_map(|thing| thing.route);
                routes
                    .filter(|route| scene.shows(route.origin, route.curve.path.length() + 8.0))
                    .for_each(|route| path(canvas, route));
            });
            // The chosen one comes last, and so is on top.
            let others = things
                .iter()
                .enumerate()
                .filter(|&(index, _)| self.chosen != Some(index));
            for (index, thing) in others.chain(
                self.chosen
                    .and_then(|index| Some((index, things.get(index)?))),
            ) {
                let opacity = 1.0 - scene.visible().distance_to(thing.center);
                canvas.faded(opacity, |canvas| {
                    self.label(canvas, scene, thing, self.chosen == Some(index))
                });
            }
        });
    }

    /// Draws the whole source of the thing that is nearest to the hero or the mouse.
    pub(super) fn draw_source(&self, canvas: &mut Canvas, scene: &Scene) {
        canvas.faded(
            self.opacity() * (1.0 - 0.7 * self.veil.value().shown),
            |canvas| {
                if let Some(thing) = self
                    .chosen
                    .and_then(|index| things(scene).into_iter().nth(index))
                {
                    self.source(canvas, &thing);
                }
            },
        );
    }

    fn listing(&self, thing: &Thing) -> Option<&Listing> {
        self.listings
            .iter()
            .find(|listing| listing.name == thing.name)
    }

    /// Draws a thing's state and the step that it is taking, under it.
    fn label(&self, canvas: &mut Canvas, scene: &Scene, thing: &Thing, is_chosen: bool) {
        let gist = self
            .listing(thing)
            .and_then(|listing| listing.gist(&thing.state))
            .unwrap_or_default();
        let kind = thing.route.map_or(String::new(), |route| {
            format!("  Spline::{}", route.curve.kind.name())
        });
        let title = format!("{}State::{}", thing.name, thing.state);
        let width = gist.len().max(title.len() + kind.len()) as f32 * LABEL * Canvas::CODE_ADVANCE;
        let anchor = scene.shot.project(thing.center + vec2(0.0, thing.reach));
        let (card, edge) = (
            centered(anchor + vec2(0.0, 30.0), vec2(width + 18.0, 42.0)),
            if is_chosen { GOLD } else { SKY },
        );
        canvas.polygon(
            [vec2(0.0, 1.0), vec2(7.0, 9.0), vec2(-7.0, 9.0)].map(|point| anchor + point),
            edge,
        );
        canvas.rounded(card, 8.0, INK.fade(0.88));
        canvas.rounded_border(card, 8.0, if is_chosen { 2.0 } else { 1.0 }, edge);
        let pen = card.point() + vec2(9.0, 13.0);
        let advance = canvas.text(&title, pen, Style::mono(LABEL, edge));
        canvas.text(&kind, pen + vec2(advance, 0.0), Style::mono(LABEL, MIST));
        canvas.code(gist, pen + vec2(0.0, 16.0), LABEL);
    }

    /// Draws the whole of a thing's tween, with its state lit.
    fn source(&self, canvas: &mut Canvas, thing: &Thing) {
        let Some(listing) = self.listing(thing) else {
            return;
        };
        let card = card(listing, self.side.value());
        canvas.rounded(card, 12.0, INK.fade(0.95));
        canvas.rounded_border(card, 12.0, 2.0, GOLD);
        canvas.text(
            "tween!",
            card.point() + vec2(16.0, 20.0),
            Style::mono(CODE, SKY),
        );
        canvas.text(
            "src/rules/motion.rs",
            vec2(card.right() - 16.0, card.y + 20.0),
            Style::mono(LABEL, MIST).right(),
        );
        let top = |line: usize| card.y + 36.0 + line as f32 * LEADING;
        if let Some(block) = listing.block(&thing.state) {
            let lit = Rect {
                y: top(block.start),
                h: block.len() as f32 * LEADING,
                ..inset(card, 8.0)
            };
            canvas.rounded(lit, 5.0, GOLD.fade(0.17));
        }
        for (index, line) in listing.lines.iter().enumerate() {
            canvas.code(line, vec2(card.x + 16.0, top(index) + LEADING / 2.0), CODE);
        }
    }
}

/// Where a listing goes, on the `side` of the view from 0 for left to 1 for right.
fn card(listing: &Listing, side: f32) -> Rect {
    let columns = listing
        .lines
        .iter()
        .map(|line| line.len())
        .max()
        .unwrap_or(0);
    let width = columns as f32 * CODE * Canvas::CODE_ADVANCE + 32.0;
    let height = listing.lines.len() as f32 * LEADING + 50.0;
    Rect::new(
        MARGIN + side * (VIEW.x - width - 2.0 * MARGIN),
        76.0,
        width,
        height,
    )
}

fn path(canvas: &mut Canvas, route: &Route) {
    let curve = &route.curve;
    let points = curve.points.iter().map(|&point| route.origin + point);
    if matches!(
        curve.kind,
        SplineKind::Bezier | SplineKind::Bspline | SplineKind::Nurbs
    ) {
        for (from, to) in points.clone().zip(points.clone().skip(1)) {
            canvas.line(from, to, 0.03, CREAM.fade(0.6));
        }
    }
    canvas.polyline(dots(route, 0.12), 0.12, INK.fade(0.5));
    canvas.polyline(dots(route, 0.12), 0.06, SKY);
    for (point, tangent) in points.clone().zip(&curve.tangents) {
        canvas.line(point, point + *tangent / 6.0, 0.03, GOLD);
        canvas.circle(point + *tangent / 6.0, 0.07, GOLD);
    }
    for point in points {
        canvas.circle(point, 0.12, INK);
        canvas.circle(point, 0.08, CREAM);
    }
}

impl<'a> Thing<'a> {
    fn new<T: Timeline<State: Debug>>(
        tween: &Tween<T>,
        center: Vec2,
        reach: f32,
        route: Option<&'a Route>,
    ) -> Self {
        let name = type_name::<T>().rsplit("::").next().unwrap_or_default();
        let state = tween
            .state()
            .map_or(String::new(), |state| format!("{state:?}"));
        Self {
            name,
            state,
            is_paused: tween.is_paused(),
            center,
            reach,
            route,
        }
    }

    fn traveller(traveller: &'a Traveller, center: Vec2, reach: f32) -> Self {
        match &traveller.trip {
            Trip::Patrol(tween) => Self::new(tween, center, reach, Some(&traveller.route)),
            Trip::Circuit(tween) => Self::new(tween, center, reach, Some(&traveller.route)),
        }
    }
}

/// Everything that moves. Each keeps its index from frame to frame.
fn things<'a>(scene: &Scene<'a>) -> Vec<Thing<'a>> {
    let world = scene.world;
    let mut things = Vec::new();
    things.extend(world.platforms.iter().map(|platform| {
        let (center, reach) = (
            platform.bounds_at(scene.at(platform.top)).center(),
            platform.size.y / 2.0,
        );
        match &platform.drive {
            Drive::Crusher(cycle, _) => Thing::new(cycle, center, reach, None),
            Drive::Lift(cycle, ..) => Thing::new(cycle, center, reach, None),
            Drive::Ferry(traveller) => Thing::traveller(traveller, center, reach),
        }
    }));
    things.extend(world.enemies.iter().map(|enemy| {
        let center = scene.at(enemy.bodies()[0].center);
        let life = &enemy.bodies()[0].life;
        match &enemy.journey {
            Journey::Alone(_) if life.state() != Some(LifeState::Alive) => {
                Thing::new(life, center, 0.45, Some(enemy.route()))
            }
            Journey::Alone(traveller) => Thing::traveller(traveller, center, 0.45),
            Journey::Chain(crawl, route) => Thing::new(crawl, center, 0.45, Some(route)),
        }
    }));
    things.extend(
        world
            .pads
            .iter()
            .zip(&world.level.things.pads)
            .map(|(pad, &foot)| Thing::new(pad, foot, 0.0, None)),
    );
    things.extend(world.doors.iter().map(|door| {
        Thing::new(
            &door.gate,
            door.frame.center(),
            door.frame.size().y / 2.0,
            None,
        )
    }));
    let boss = world.boss.as_ref().filter(|boss| !boss.is_gone());
    things.extend(boss.map(|boss| match &boss.downfall {
        Some(downfall) => Thing::new(downfall, scene.at(boss.center), 1.2, None),
        None => Thing::new(&boss.phases, scene.at(boss.center), 1.2, Some(&boss.route)),
    }));
    things
}
