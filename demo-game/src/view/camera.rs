use easing_core::{Animated, Follower, Spring};
use glam::{Affine2, Vec2, Vec3, vec2};

use super::motion::{Pan, Quake};
use crate::aabb::Aabb;
use crate::kit::VIEW;
use crate::rules::{Event, Phase, STEP, World, motion::Impact};

/// The side of a tile in view units, at a zoom of 1.
pub const TILE: f32 = 48.0;
const FOLLOW: Spring = Spring::from_duration(0.6, 0.0);
/// Stiffer, to keep up with a tour that is hurried.
const FLY: Spring = Spring::from_duration(0.25, 0.0);
/// How far ahead of the hero the camera looks, in seconds of his running.
const LOOK_AHEAD: f32 = 0.5;
/// How far into the next room the camera looks, so that the hero is never at the picture's edge.
const PEEK: f32 = 5.0;
/// How far into the next room the hero must be for the camera to follow him.
const THRESHOLD: f32 = 0.75;

/// What is in the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shot {
    /// The point of the level in the middle of the view.
    pub center: Vec2,
    /// The magnification.
    pub zoom: f32,
}

impl Shot {
    /// From the level's tiles to the view's units.
    pub fn transform(self) -> Affine2 {
        let scale = TILE * self.zoom;
        Affine2::from_scale_angle_translation(
            Vec2::splat(scale),
            0.0,
            VIEW / 2.0 - self.center * scale,
        )
    }

    /// Where a point of the level is in the view.
    pub fn project(self, point: Vec2) -> Vec2 {
        self.transform().transform_point2(point)
    }

    /// The part of the level that is in view.
    pub fn visible(self) -> Aabb {
        let size = VIEW / (TILE * self.zoom);
        Aabb::new(self.center - size / 2.0, size)
    }
}

/// A spring that follows the subject, and an eased pan whenever the subject changes.
///
/// The spring cuts to a new subject, and a pan is an offset that hides the cut. Offsets add up, so
/// neither a pan nor a shake cuts off the one before. Positions here are `(x, y, zoom)`.
#[derive(Debug)]
pub struct Camera {
    room: usize,
    subject: Subject,
    follow: Follower<Vec3>,
    offset: Animated<Vec3>,
    /// The height that is kept in view: not every jump moves the camera.
    ground: f32,
    /// The position at the last two steps, the latest first.
    trail: [Vec3; 2],
}

impl Camera {
    /// A camera at rest on what matters in `world`.
    pub fn new(world: &World) -> Self {
        let room = world.level.room_at(world.focus.now.x);
        let subject = Subject::of(world, room);
        let target = aim(world, subject, world.focus.now.y);
        Self {
            room,
            subject,
            follow: Follower::new(target, FOLLOW),
            offset: Animated::new(Vec3::ZERO),
            ground: world.focus.now.y,
            trail: [target; 2],
        }
    }

    /// The index of the room that it shows.
    pub fn room(&self) -> usize {
        self.room
    }

    /// The picture at `blend`: 0 for a step ago, 1 for now.
    pub fn shot(&self, blend: f32) -> Shot {
        let position = self.trail[1].lerp(self.trail[0], blend);
        Shot {
            center: position.truncate(),
            zoom: position.z,
        }
    }

    /// Takes a step, after `world` has taken its own.
    pub fn step(&mut self, world: &World) {
        let focus = world.focus.now;
        let is_in_air = matches!(world.phase, Phase::Playing) && !world.hero.is_grounded;
        self.ground = if is_in_air {
            self.ground.clamp(focus.y, focus.y + 3.5)
        } else {
            focus.y
        };

        let bounds = world.level.rooms[self.room].bounds.grown(THRESHOLD);
        let has_left = !(bounds.min.x..bounds.max.x).contains(&focus.x);
        if has_left {
            self.room = world.level.room_at(focus.x);
        }
        let subject = Subject::of(world, self.room);
        let target = aim(world, subject, self.ground);
        if std::mem::replace(&mut self.subject, subject) != subject {
            let gap = self.follow.value() - target;
            let seconds = (0.55 + gap.length() / 70.0).min(1.0);
            self.offset
                .add(Pan::new(gap, self.follow.velocity(), seconds));
            self.follow.reset(target);
        }

        self.follow.set_spring(if subject == Subject::Tour {
            FLY
        } else {
            FOLLOW
        });
        self.follow.set_target(target);
        self.follow.update(STEP);
        self.offset.update(STEP);
        self.trail = [self.follow.value() + self.offset.value(), self.trail[0]];
        self.shake(world);
    }

    fn shake(&mut self, world: &World) {
        for &(event, at) in &world.events {
            let strength = match event {
                Event::Impact(Impact::Slam, _) => 0.22,
                Event::Impact(Impact::Bump, _) | Event::Stomped => 0.07,
                Event::Door(_) => 0.12,
                Event::Died | Event::BossHurt => 0.3,
                Event::BossBeaten => 0.6,
                _ => continue,
            };
            let nearness = (1.3 - at.distance(world.focus.now) / 11.0).min(1.0);
            if nearness > 0.0 {
                self.offset.add(Quake::new(strength * nearness));
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Subject {
    Tour,
    /// The hero or his spark, in the room with this index.
    Hero(usize),
    Door,
    Flag,
}

impl Subject {
    fn of(world: &World, room: usize) -> Self {
        match world.phase {
            Phase::Touring(_) => Self::Tour,
            Phase::Won => Self::Flag,
            _ if world.opening_door().is_some() => Self::Door,
            _ => Self::Hero(room),
        }
    }
}

/// Where the camera would like to be.
fn aim(world: &World, subject: Subject, ground: f32) -> Vec3 {
    let level = Aabb::new(Vec2::ZERO, world.level.grid.size().as_vec2());
    let focus = world.focus.now;
    let (center, zoom, mut limits) = match subject {
        Subject::Tour => (focus - vec2(0.0, 1.0), 0.72, level.grown(2.5)),
        Subject::Door => (focus - vec2(2.0, 1.5), 1.25, level),
        // To one side, clear of the results.
        Subject::Flag => (world.level.goal + vec2(3.5, -1.5), 1.4, level.grown(8.0)),
        Subject::Hero(room) => {
            let speed = if world.is_hero_alive() {
                world.hero.velocity.x
            } else {
                0.0
            };
            let ahead = LOOK_AHEAD * speed + 0.8 * world.hero.facing;
            let mut limits = world.level.rooms[room].bounds;
            // A room that all but fits the view is an arena, and the camera keeps nearly still.
            let peek = if limits.size().x <= VIEW.x / TILE + PEEK {
                1.5
            } else {
                PEEK
            };
            limits.min.x = (limits.min.x - peek).min(focus.x - PEEK).max(0.0);
            limits.max.x = (limits.max.x + peek).max(focus.x + PEEK).min(level.max.x);
            (vec2(focus.x + ahead, ground - 2.0), 1.0, limits)
        }
    };
    // The sky is open: the camera goes up as far as the hero does.
    limits.min.y = limits.min.y.min(focus.y - 3.0);
    let half = VIEW / (2.0 * TILE * zoom);
    let (low, high) = (limits.min + half, limits.max - half);
    let x = if low.x < high.x {
        center.x.clamp(low.x, high.x)
    } else {
        limits.center().x
    };
    Vec3::new(x, center.y.max(low.y).min(high.y), zoom)
}
