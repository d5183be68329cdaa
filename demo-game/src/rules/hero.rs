use glam::{Vec2, vec2};

use super::collision::{Slide, Solids};
use super::event::{Event, Events};
use super::{Buttons, DT, Stepped};
use crate::aabb::{Aabb, SKIN};

const RUN_SPEED: f32 = 8.5;
const GROUND_ACCELERATION: f32 = 70.0;
const AIR_ACCELERATION: f32 = 50.0;
/// With the button held, a jump is 3.4 tiles high.
const JUMP_SPEED: f32 = 18.5;
const STOMP_SPEED: f32 = 20.0;
const PAD_SPEED: f32 = 27.5;
const RISING_GRAVITY: f32 = 50.0;
/// Letting go of the button ends the rise early.
const RELEASED_GRAVITY: f32 = 125.0;
const FALLING_GRAVITY: f32 = 64.0;
const TERMINAL_SPEED: f32 = 23.0;
/// The steps for which a jump still works after running off an edge.
const COYOTE_STEPS: u8 = 12;
/// The steps for which a press is remembered before landing.
const BUFFER_STEPS: u8 = 15;
/// The hero slips past a corner that he overlaps by no more than this.
const FORGIVENESS: f32 = 0.3;
/// The most upward speed that a platform adds to a jump.
const MAX_BOOST: f32 = 9.0;

/// The player's character.
#[derive(Clone, Debug, PartialEq)]
pub struct Hero {
    /// The point that he stands on.
    pub feet: Stepped,
    /// His speed, apart from what a platform adds.
    pub velocity: Vec2,
    /// -1 if he faces left, and 1 if right.
    pub facing: f32,
    /// Whether he stands on something.
    pub is_grounded: bool,
    /// The index of the platform that he stands on.
    pub riding: Option<usize>,
    /// The velocity of what he last stood on, which he keeps in the air.
    drift: Vec2,
    /// Whether a pad has thrown him, so that the button does not cut the rise short.
    is_thrown: bool,
    was_jump_down: bool,
    coyote: u8,
    buffer: u8,
}

/// The hero has been squeezed between two solids.
pub(super) struct Crushed;

impl Hero {
    /// His width and height.
    pub const SIZE: Vec2 = vec2(0.7, 0.9);

    /// A hero at rest, who does not jump until the button has been up.
    pub(super) fn new(feet: Vec2) -> Self {
        Self {
            feet: Stepped::new(feet),
            velocity: Vec2::ZERO,
            facing: 1.0,
            is_grounded: true,
            riding: None,
            drift: Vec2::ZERO,
            is_thrown: false,
            was_jump_down: true,
            coyote: 0,
            buffer: 0,
        }
    }

    /// The space that he fills.
    pub fn bounds(&self) -> Aabb {
        Aabb::standing(self.feet.now, Self::SIZE)
    }

    /// Takes one step, after the platforms have taken theirs.
    pub(super) fn step(
        &mut self,
        buttons: Buttons,
        solids: Solids,
        events: &mut Events,
    ) -> Result<(), Crushed> {
        self.feet.hold();
        self.ride(solids);
        self.give_way(solids)?;
        self.steer(buttons, events);
        self.run(solids);
        self.fall(solids, events);
        Ok(())
    }

    /// Springs off an enemy.
    pub(super) fn rebound(&mut self) {
        self.take_off(STOMP_SPEED);
    }

    /// Is thrown by a pad.
    pub(super) fn throw(&mut self) {
        self.take_off(PAD_SPEED);
        self.is_thrown = true;
    }

    fn take_off(&mut self, speed: f32) {
        self.velocity.y = -speed;
        (self.is_grounded, self.riding, self.is_thrown) = (false, None, false);
        (self.coyote, self.buffer) = (0, 0);
    }

    fn slide(&mut self, solids: Solids, axis: usize, distance: f32) -> Slide {
        let slide = solids.slide(self.bounds(), axis, distance);
        self.feet.now[axis] += slide.distance;
        slide
    }

    /// Goes wherever the platform under him has gone.
    fn ride(&mut self, solids: Solids) {
        let Some(index) = self.riding else { return };
        let (top, others) = (solids.platforms[index].top, solids.except(index));
        self.drift = top.delta() / DT;
        self.slide(others, 0, top.delta().x);
        if self
            .slide(others, 1, top.now.y - self.feet.now.y)
            .is_blocked
        {
            self.riding = None;
        } else {
            self.feet.now.y = top.now.y;
        }
    }

    /// Is pushed up or down by the crushers that have moved into him.
    fn give_way(&mut self, solids: Solids) -> Result<(), Crushed> {
        let old = Aabb::standing(self.feet.before, Self::SIZE);
        for (index, platform) in solids
            .platforms
            .iter()
            .enumerate()
            .filter(|(_, p)| p.is_solid())
        {
            let (block, body) = (platform.bounds(), self.bounds());
            let was_above = old.center().y < platform.bounds_at(platform.top.before).center().y;
            let push = if was_above {
                (block.min.y - body.max.y).min(0.0)
            } else {
                (block.max.y - body.min.y).max(0.0)
            };
            if push.abs() <= SKIN || !block.overlaps_along(body, 0) {
                continue;
            }
            let others = solids.except(index);
            if !self.slide(others, 1, push).is_blocked {
                let speed = platform.top.delta().y / DT;
                self.velocity.y = if was_above {
                    self.velocity.y
                } else {
                    self.velocity.y.max(speed)
                };
                continue;
            }
            let (left, right) = (block.min.x - body.max.x, block.max.x - body.min.x);
            let escape = if -left < right { left } else { right };
            if escape.abs() > FORGIVENESS || self.slide(others, 0, escape).is_blocked {
                return Err(Crushed);
            }
        }
        Ok(())
    }

    fn steer(&mut self, buttons: Buttons, events: &mut Events) {
        let direction = buttons.direction();
        if direction != 0.0 {
            self.facing = direction;
        }
        let grip = DT
            * if self.is_grounded {
                GROUND_ACCELERATION
            } else {
                AIR_ACCELERATION
            };
        self.velocity.x += (direction * RUN_SPEED - self.velocity.x).clamp(-grip, grip);

        let is_pressed = buttons.jump && !self.was_jump_down;
        self.was_jump_down = buttons.jump;
        self.buffer = if is_pressed {
            BUFFER_STEPS
        } else {
            self.buffer.saturating_sub(1)
        };
        self.coyote = if self.is_grounded {
            COYOTE_STEPS
        } else {
            self.coyote.saturating_sub(1)
        };
        if self.buffer > 0 && self.coyote > 0 {
            self.take_off(JUMP_SPEED + (-self.drift.y).clamp(0.0, MAX_BOOST));
            events.push((Event::Jumped, self.feet.now));
        }

        let gravity = match (self.velocity.y < 0.0, buttons.jump || self.is_thrown) {
            (true, true) => RISING_GRAVITY,
            (true, false) => RELEASED_GRAVITY,
            (false, _) => FALLING_GRAVITY,
        };
        self.velocity.y = (self.velocity.y + gravity * DT).min(TERMINAL_SPEED);
    }

    fn run(&mut self, solids: Solids) {
        let drift = if self.riding.is_some() {
            0.0
        } else {
            self.drift.x
        };
        let distance = (self.velocity.x + drift) * DT;
        if distance == 0.0 || !self.slide(solids, 0, distance).is_blocked {
            return;
        }
        // A ledge that he has all but cleared lifts him on to it.
        let raised = self.bounds().moved(vec2(distance, -FORGIVENESS));
        let has_headroom = !solids.slide(self.bounds(), 1, -FORGIVENESS).is_blocked;
        if self.velocity.y > -2.0 && has_headroom && !solids.contain(raised) {
            let settle = solids.slide(raised, 1, FORGIVENESS).distance;
            self.feet.now += vec2(distance, settle - FORGIVENESS);
            self.riding = None;
        } else {
            (self.velocity.x, self.drift.x) = (0.0, 0.0);
        }
    }

    fn fall(&mut self, solids: Solids, events: &mut Events) {
        let distance = self.velocity.y * DT;
        if distance < 0.0 {
            self.round_corner(solids, distance);
        }
        let slide = self.slide(solids, 1, distance);
        let mut support = (slide.is_blocked && distance > 0.0).then_some(slide.platform);
        if slide.is_blocked && distance < 0.0 {
            self.velocity.y = 0.0;
        }

        // A deck catches him if his feet have crossed it, whichever of the two did the moving.
        for (index, deck) in solids
            .platforms
            .iter()
            .enumerate()
            .filter(|(_, p)| !p.is_solid())
        {
            let lift = deck.top.now.y - self.feet.now.y;
            let has_crossed = self.feet.before.y <= deck.top.before.y + SKIN && lift < 0.0;
            if has_crossed
                && deck.bounds().overlaps_along(self.bounds(), 0)
                && !solids.slide(self.bounds(), 1, lift).is_blocked
            {
                self.feet.now.y = deck.top.now.y;
                support = Some(Some(index));
            }
        }

        if let Some(platform) = support {
            if !self.is_grounded {
                events.push((Event::Landed(self.velocity.y.max(0.0)), self.feet.now));
            }
            let under = platform.map(|index| solids.platforms[index].top);
            self.feet.now.y = under.map_or(self.feet.now.y, |top| top.now.y);
            self.drift = under.map_or(Vec2::ZERO, |top| top.delta() / DT);
            self.velocity.y = 0.0;
        }
        (self.is_grounded, self.riding) = (support.is_some(), support.flatten());
    }

    /// Steps aside from a corner that would just stop his rise.
    fn round_corner(&mut self, solids: Solids, rise: f32) {
        let body = self.bounds();
        let is_clear = |aside: f32| {
            !solids
                .slide(body.moved(vec2(aside, 0.0)), 1, rise)
                .is_blocked
        };
        if !is_clear(0.0) {
            let mut sidesteps = [1.0, -1.0, 2.0, -2.0, 3.0, -3.0]
                .map(|n| n * FORGIVENESS / 3.0)
                .into_iter();
            let found = sidesteps
                .find(|&aside| !solids.slide(body, 0, aside).is_blocked && is_clear(aside));
            self.feet.now.x += found.unwrap_or(0.0);
        }
    }
}
