use std::sync::Arc;

use easing_core::{MotionPath, Spline, Time, Tween};
use glam::{Vec2, vec2};

use super::collision::Solids;
use super::event::{Event, Events};
use super::motion::{GateState, Pad, PadState, Respawn, Tour};
use super::{Boss, Buttons, Door, Enemy, Hero, Platform, RATE, STEP, Stepped};
use crate::aabb::Aabb;
use crate::level::{Level, Tile};

/// The seconds in which the rest of a tour is flown once a button is pressed.
const HURRIED_TOUR: f32 = 0.9;
/// How near the hero must come to the middle of a coin.
const COIN_REACH: f32 = 0.45;
/// The width and height of a checkpoint. It is as tall as any jump, so he cannot leap over it.
const CHECKPOINT: Vec2 = vec2(1.5, 5.0);

/// What the game is doing.
#[derive(Clone, Debug)]
pub enum Phase {
    /// The camera flies over the level from the flag to the start.
    Touring(Tween<Tour>),
    /// The player has control.
    Playing,
    /// Everything waits while the door with this index opens.
    Unlocking(usize),
    /// The hero is on his way back to the checkpoint.
    Respawning(Tween<Respawn>),
    /// The hero has reached the flag.
    Won,
}

/// How well a level has been played.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    /// The steps since the player took control.
    pub steps: u32,
    /// The coins taken.
    pub coins: u32,
    /// The enemies stomped.
    pub stomps: u32,
    /// The times that the hero died.
    pub deaths: u32,
}

impl Score {
    /// The time on the clock.
    pub fn seconds(self) -> f32 {
        self.steps as f32 / RATE as f32
    }
}

/// A level being played.
#[derive(Clone, Debug)]
pub struct World {
    /// The level.
    pub level: Arc<Level>,
    /// What the game is doing.
    pub phase: Phase,
    /// The hero.
    pub hero: Hero,
    /// The point of interest: the hero, his spark, a door, or the place that the tour has reached.
    pub focus: Stepped,
    /// The crushers, lifts and ferries.
    pub platforms: Vec<Platform>,
    /// The enemies.
    pub enemies: Vec<Enemy>,
    /// The boss.
    pub boss: Option<Boss>,
    /// The doors.
    pub doors: Vec<Door>,
    /// The tween of each of the level's pads.
    pub pads: Vec<Tween<Pad>>,
    /// Whether each of the level's coins has been taken.
    pub taken: Vec<bool>,
    /// Where the hero's feet come back to.
    pub checkpoint: Vec2,
    /// The score so far.
    pub score: Score,
    /// What happened in the last step, and where.
    pub events: Vec<(Event, Vec2)>,
}

impl World {
    /// The level at its start.
    pub fn new(level: Arc<Level>) -> Self {
        let things = &level.things;
        let crushers = things.crushers.iter().map(Platform::crusher);
        let decks = things
            .lifts
            .iter()
            .map(Platform::lift)
            .chain(things.ferries.iter().map(Platform::ferry));
        let chains = things.chains.iter().map(Enemy::chain);
        let mut world = Self {
            phase: tour(&level).map_or(Phase::Playing, Phase::Touring),
            hero: Hero::new(level.start),
            focus: Stepped::new(level.start),
            platforms: crushers.chain(decks).collect(),
            enemies: things
                .enemies
                .iter()
                .map(Enemy::alone)
                .chain(chains)
                .collect(),
            boss: things.boss.as_ref().map(Boss::new),
            doors: things.doors.iter().map(Door::new).collect(),
            pads: things.pads.iter().map(|_| Pad::new().play()).collect(),
            taken: vec![false; things.coins.len()],
            checkpoint: level.start,
            score: Score::default(),
            events: Events::with_capacity(32),
            level,
        };
        world.focus = Stepped::new(world.point_of_interest());
        world
    }

    /// Whether the hero has reached the flag.
    pub fn is_won(&self) -> bool {
        matches!(self.phase, Phase::Won)
    }

    /// Whether the hero is in one piece.
    pub fn is_hero_alive(&self) -> bool {
        !matches!(self.phase, Phase::Respawning(_))
    }

    pub(crate) fn warp(&mut self, feet: Vec2) -> bool {
        let solids = Solids {
            grid: &self.level.grid,
            platforms: &self.platforms,
            doors: &self.doors,
            except: None,
        };
        let is_inside =
            Aabb::new(Vec2::ZERO, self.level.grid.size().as_vec2()).distance_to(feet) == 0.0;
        let has_room = is_inside && !solids.contain(Aabb::standing(feet, Hero::SIZE));
        if has_room {
            (self.hero, self.phase, self.focus) =
                (Hero::new(feet), Phase::Playing, Stepped::new(feet));
            let passed = self
                .level
                .things
                .checkpoints
                .iter()
                .filter(|foot| (self.level.start.x..=feet.x).contains(&foot.x));
            self.checkpoint = *passed
                .max_by(|a, b| a.x.total_cmp(&b.x))
                .unwrap_or(&self.level.start);
        }
        has_room
    }

    /// Takes one step of [`STEP`], with `buttons` down.
    pub fn step(&mut self, buttons: Buttons) {
        self.events.clear();
        if !matches!(self.phase, Phase::Touring(_) | Phase::Won) {
            self.score.steps += 1;
        }
        if matches!(self.phase, Phase::Unlocking(_)) {
            self.hold_scenery();
        } else {
            self.step_scenery();
        }
        self.hero.feet.hold();

        let was = std::mem::discriminant(&self.phase);
        match &mut self.phase {
            Phase::Touring(tour) => {
                // A button does not cut the tour short, which would lose the player, but hurries it.
                if buttons != Buttons::NONE && tour.speed() == 1.0 {
                    let left = tour.duration().unwrap_or(Time::ZERO) - tour.elapsed();
                    tour.set_speed((left.as_secs_f32() / HURRIED_TOUR).max(1.0));
                }
                tour.update(STEP);
                if tour.is_finished() {
                    self.phase = Phase::Playing;
                }
            }
            Phase::Playing => self.play(buttons),
            Phase::Unlocking(index) => {
                let door = &mut self.doors[*index];
                door.step(&mut self.events);
                if !door.is_shut() {
                    self.phase = Phase::Playing;
                }
            }
            Phase::Respawning(flight) => {
                flight.update(STEP);
                if flight.is_finished() {
                    (self.hero, self.phase) = (Hero::new(self.checkpoint), Phase::Playing);
                    self.events.push((Event::Respawned, self.checkpoint));
                }
            }
            // He comes to rest. Whatever becomes of him now, he has won.
            Phase::Won => _ = self.move_hero(Buttons::NONE),
        }
        self.focus.step_to(self.point_of_interest());
        if was != std::mem::discriminant(&self.phase) {
            self.focus.hold();
        }
    }

    /// The door that is on show. The last of its time is for the camera to get back to the hero.
    pub fn opening_door(&self) -> Option<&Door> {
        let Phase::Unlocking(index) = self.phase else {
            return None;
        };
        Some(&self.doors[index]).filter(|door| door.gate.state() != GateState::Lingering)
    }

    fn point_of_interest(&self) -> Vec2 {
        match &self.phase {
            Phase::Touring(tour) => tour.value().pos,
            Phase::Respawning(flight) => flight.value().pos,
            _ => self
                .opening_door()
                .map_or(self.hero.feet.now, |door| door.frame.center()),
        }
    }

    fn step_scenery(&mut self) {
        let riding = self.hero.riding.filter(|_| self.is_hero_alive());
        for (index, platform) in self.platforms.iter_mut().enumerate() {
            platform.step(riding == Some(index), &mut self.events);
        }
        self.enemies.iter_mut().for_each(Enemy::step);
        self.pads.iter_mut().for_each(|pad| pad.update(STEP));
        for door in self.doors.iter_mut().filter(|door| door.key.is_some()) {
            door.step(&mut self.events);
        }
        if let Some(boss) = &mut self.boss {
            boss.step(self.hero.feet.now, &mut self.events);
        }
    }

    fn hold_scenery(&mut self) {
        self.platforms
            .iter_mut()
            .for_each(|platform| platform.top.hold());
        self.enemies.iter_mut().for_each(Enemy::hold);
        self.boss.iter_mut().for_each(Boss::hold);
    }

    fn play(&mut self, buttons: Buttons) {
        if self.move_hero(buttons) && !self.meet_dangers() {
            return self.collect();
        }
        let bottom = self.level.grid.size().y as f32;
        let place = self.hero.feet.now.min(vec2(f32::MAX, bottom));
        self.score.deaths += 1;
        self.events.push((Event::Died, place));
        self.phase = Phase::Respawning(Respawn::new(place, self.checkpoint).play());
    }

    /// Returns whether he has come through.
    fn move_hero(&mut self, buttons: Buttons) -> bool {
        let solids = Solids {
            grid: &self.level.grid,
            platforms: &self.platforms,
            doors: &self.doors,
            except: None,
        };
        let outcome = self.hero.step(buttons, solids, &mut self.events);
        if let (Some(&(Event::Landed(speed), _)), Some(index)) =
            (self.events.last(), self.hero.riding)
        {
            self.platforms[index].land(speed);
        }
        outcome.is_ok()
    }

    /// Returns whether any has hurt the hero.
    fn meet_dangers(&mut self) -> bool {
        let (hero, events) = (&mut self.hero, &mut self.events);
        let mut is_hurt = hero.feet.now.y > self.level.grid.size().y as f32 + 1.5;
        let body = hero.bounds();
        is_hurt |= self.level.grid.within(body).any(|(tile, square)| {
            tile == Tile::Spikes
                && body.overlaps(Aabb::new(square.min + vec2(0.2, 0.6), vec2(0.6, 0.4)))
        });
        for enemy in &mut self.enemies {
            is_hurt |= enemy.meet(hero, events);
        }
        is_hurt |= self
            .boss
            .as_mut()
            .is_some_and(|boss| boss.meet(hero, events));
        self.score.stomps += events
            .iter()
            .filter(|(event, _)| *event == Event::Stomped)
            .count() as u32;
        is_hurt
    }

    fn collect(&mut self) {
        let (body, events) = (self.hero.bounds(), &mut self.events);
        let touches =
            |foot, width, height| body.overlaps(Aabb::standing(foot, vec2(width, height)));
        for (index, coin) in self.level.things.coins.within(body.grown(1.0)) {
            if !self.taken[index] && body.distance_to(coin) < COIN_REACH {
                self.taken[index] = true;
                self.score.coins += 1;
                events.push((Event::Coin, coin));
            }
        }
        for (pad, &foot) in self.pads.iter_mut().zip(&self.level.things.pads) {
            if self.hero.velocity.y >= 0.0 && touches(foot, 0.9, 0.45) {
                pad.go(PadState::Sprung);
                pad.resume();
                self.hero.throw();
                events.push((Event::Bounced, foot));
            }
        }
        // Of two checkpoints that he touches at once, the later in the level's list counts.
        let touched = self
            .level
            .things
            .checkpoints
            .within(body.grown(CHECKPOINT.y));
        let touched = touched.filter(|&(_, foot)| touches(foot, CHECKPOINT.x, CHECKPOINT.y));
        let last = touched.max_by_key(|&(index, _)| index);
        if let Some((_, foot)) = last.filter(|&(_, foot)| foot != self.checkpoint) {
            self.checkpoint = foot;
            events.push((Event::Checkpoint, foot));
        }
        let dropped_key = self
            .boss
            .as_ref()
            .filter(|boss| boss.is_gone())
            .map(|boss| boss.center.now);
        for (index, door) in self
            .doors
            .iter_mut()
            .enumerate()
            .filter(|(_, door)| door.is_locked())
        {
            let taken = door.key.map_or(dropped_key, |key| {
                (body.distance_to(key) < 0.6).then_some(key)
            });
            if let Some(key) = taken {
                door.unlock(key);
                events.push((Event::Key, key));
                self.phase = Phase::Unlocking(index);
                return;
            }
        }
        if touches(self.level.goal, 1.0, 4.0) {
            events.push((Event::Won, self.level.goal));
            self.phase = Phase::Won;
        }
    }
}

/// A flight from the flag back to the start, by way of the middle of each room between them.
fn tour(level: &Level) -> Option<Tween<Tour>> {
    let (from, to) = (level.room_at(level.goal.x), level.room_at(level.start.x));
    let between = level.rooms.iter().take(from.max(to)).skip(from.min(to) + 1);
    let mut stops: Vec<_> = between
        .map(|room| room.bounds.center() + vec2(0.0, 2.0))
        .collect();
    if from > to {
        stops.reverse();
    }
    let points = [&[level.goal], &stops[..], &[level.start]].concat();
    let spline = Spline::catmull_rom(&points, 0.5).ok()?;
    Some(Tour::new(MotionPath::new(spline)).play())
}
