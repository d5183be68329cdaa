//! From a level file to a [`Level`].

use std::collections::BTreeMap;
use std::sync::Arc;

use easing_core::Ease;
use glam::{Vec2, vec2};
use toml::Spanned;

use super::file::{LevelFile, RoomEntry, RouteEntry, Within, advice};
use super::map::{self, Layout};
use super::{CrusherPlan, Curve, FORMAT, Level, LiftPlan, Route};
use crate::aabb::Aabb;
use crate::document::{Document, FileError};
use crate::rules::{Hero, Inputs};

const MAX_PATHS: usize = 128;
const MAX_MOVING_THINGS: usize = 512;

pub fn level(source: Document) -> Result<Level, FileError> {
    let file: LevelFile = source.parse(FORMAT, advice).map_err(|error| {
        if source.is_a_replay() {
            FileError::new(
                source.name(),
                "this is a replay, not a level; play it with `--replay`",
            )
        } else {
            error
        }
    })?;
    let mut curves = BTreeMap::new();
    for (name, entry) in &file.path {
        let fail = |cause| source.error(entry.span(), format!("path `{name}`: {cause}"));
        if curves.len() == MAX_PATHS {
            return Err(fail(format!("a level has at most {MAX_PATHS} paths")));
        }
        curves.insert(
            name.as_str(),
            Arc::new(Curve::new(entry.get_ref()).map_err(fail)?),
        );
    }

    let layout = map::layout(&source, &file.room)?;
    let mut builder = Builder {
        source: &source,
        curves,
        layout,
    };
    let mut moving = builder.layout.things.pads.len();
    for (index, room) in file.room.iter().enumerate() {
        moving += room.crushers.len()
            + room.lifts.len()
            + room.ferries.len()
            + room.enemies.len()
            + room.chains.len();
        if moving > MAX_MOVING_THINGS {
            let limit =
                format!("a level has at most {MAX_MOVING_THINGS} platforms, pads and enemies");
            return Err(source.error(room.map.span(), limit));
        }
        builder.furnish(room, builder.layout.rooms[index].bounds.min)?;
    }

    let Layout {
        grid,
        rooms,
        start,
        goal,
        things,
    } = builder.layout;
    let winning_run = file
        .winning_run
        .map(|run| Inputs::parse_in(&source, &run))
        .transpose()?;
    Ok(Level {
        source,
        number: None,
        name: file.name.0,
        subtitle: file.subtitle.0,
        sky: file.sky,
        grid,
        rooms,
        start,
        goal,
        things,
        winning_run,
    })
}

struct Builder<'a> {
    source: &'a Document,
    curves: BTreeMap<&'a str, Arc<Curve>>,
    layout: Layout,
}

impl Builder<'_> {
    /// Adds the things of a room whose top left corner is `origin`.
    fn furnish(&mut self, room: &RoomEntry, origin: Vec2) -> Result<(), FileError> {
        for spanned in &room.crushers {
            let entry = spanned.get_ref();
            let block = Aabb::new(
                origin + entry.at.0,
                vec2(or(entry.width, 3.0), or(entry.height, 2.0)),
            );
            let shaft = block.union(block.moved(vec2(0.0, entry.drop.0)));
            let mut spawns = self
                .layout
                .things
                .checkpoints
                .iter()
                .chain([&self.layout.start]);
            if spawns.any(|&feet| shaft.overlaps(Aabb::standing(feet, Hero::SIZE))) {
                return Err(self.source.error(
                    spanned.span(),
                    "this crusher would hit the start or a checkpoint",
                ));
            }
            self.layout.things.crushers.push(CrusherPlan {
                block,
                drop: entry.drop.0,
                offset: entry.offset.0,
            });
        }
        self.layout
            .things
            .lifts
            .extend(room.lifts.iter().map(|entry| LiftPlan {
                at: origin + entry.at.0,
                width: or(entry.width, 3.0),
                rise: entry.rise.0,
                seconds: or(entry.seconds, 2.0),
                ease: entry.ease.clone().unwrap_or(Ease::SineInOut),
                offset: entry.offset.0,
            }));
        for entry in &room.ferries {
            let width = or(entry.width.as_ref().map(|width| *width.get_ref()), 3.0);
            let route = self.route(entry, origin)?;
            self.layout.things.ferries.push((route, width));
        }
        for entry in room.enemies.iter().chain(&room.chains) {
            self.refuse(&entry.width, "only a ferry has a `width`")?;
        }
        for entry in &room.enemies {
            let route = self.route(entry, origin)?;
            self.layout.things.enemies.push(route);
        }
        for entry in &room.chains {
            self.refuse(&entry.ease, "a chain has no `ease`")?;
            let route = self.route(entry, origin)?;
            self.layout.things.chains.push(route);
        }
        if let Some(entry) = &room.boss {
            let fail = |cause| self.source.error(entry.path.span(), cause);
            let (origin, curve) = (origin + entry.at.0, self.curve(&entry.path)?);
            let home = origin + curve.path.position_at(0.0);
            let floor = self
                .layout
                .grid
                .floor_under(home)
                .ok_or_else(|| fail("the boss needs rock under it"))?;
            if !curve.is_closed() {
                return Err(fail("the boss's path must end where it starts"));
            }
            let route = Route {
                origin,
                curve,
                speed: 1.0,
                ease: Ease::Linear,
                offset: 0.0,
            };
            if self.layout.things.boss.replace((route, floor)).is_some() {
                return Err(fail("a level has only one boss"));
            }
        }
        let signs = room
            .signs
            .iter()
            .map(|sign| (origin + sign.at.0, sign.text.0.clone()));
        self.layout.things.signs.extend(signs);
        Ok(())
    }

    fn route(&self, entry: &RouteEntry, origin: Vec2) -> Result<Route, FileError> {
        Ok(Route {
            origin: origin + entry.at.0,
            curve: self.curve(&entry.path)?,
            speed: or(entry.speed, 3.0),
            ease: entry
                .ease
                .as_ref()
                .map_or(Ease::Linear, |ease| ease.get_ref().clone()),
            offset: entry.offset.0,
        })
    }

    fn curve(&self, name: &Spanned<String>) -> Result<Arc<Curve>, FileError> {
        self.curves
            .get(name.get_ref().as_str())
            .cloned()
            .ok_or_else(|| {
                let known: Vec<_> = self.curves.keys().copied().collect();
                let cause = format!(
                    "no path is called `{}`; the paths are [{}]",
                    name.get_ref(),
                    known.join(", ")
                );
                self.source.error(name.span(), cause)
            })
    }

    fn refuse<T>(&self, key: &Option<Spanned<T>>, cause: &str) -> Result<(), FileError> {
        key.as_ref()
            .map_or(Ok(()), |key| Err(self.source.error(key.span(), cause)))
    }
}

fn or<const MIN: i32, const MAX: i32>(number: Option<Within<MIN, MAX>>, default: f32) -> f32 {
    number.map_or(default, |number| number.0)
}
