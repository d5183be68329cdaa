//! Dust, sparks, ripples and flashes: what each event of the rules looks like.

use std::f32::consts::{PI, TAU};

use easing_core::{Animated, Batch, Time, tween};
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::motion::{Mote, Ripple};
use super::scene::scatter;
use crate::kit::palette::{CORAL, CREAM, GOLD, MINT, MIST, ROSE, SKY};
use crate::kit::{Canvas, Tint, VIEW};
use crate::rules::Event;
use crate::rules::motion::{Impact, Latch};

#[derive(Debug)]
pub struct Effects {
    motes: Batch<Mote>,
    ripples: Batch<Ripple>,
    flash: Animated<Color>,
    /// How many random numbers have been drawn.
    draws: i32,
}

impl Effects {
    pub fn new() -> Self {
        Self {
            motes: Batch::new(),
            ripples: Batch::new(),
            flash: Animated::default(),
            draws: 0,
        }
    }

    pub fn react(&mut self, event: Event, at: Vec2) {
        match event {
            Event::Jumped => self.dust(at, 4, 0.6),
            Event::Landed(speed) => self.dust(at, (speed / 3.0) as u32, speed / 20.0),
            Event::Coin => self.burst(at, 7, 0.9, GOLD),
            Event::Bounced => self.burst(at - vec2(0.0, 0.5), 10, 1.4, SKY),
            Event::Stomped => self.burst(at, 12, 1.5, CORAL),
            Event::Respawned => self.burst(at - vec2(0.0, 0.5), 10, 1.3, SKY),
            Event::Checkpoint => self.burst(at - vec2(0.0, 1.9), 16, 1.8, SKY),
            Event::Key | Event::Door(Latch::Click) => self.burst(at, 16, 2.0, GOLD),
            Event::Door(Latch::Clang) => self.dust(at - vec2(0.0, 1.3), 10, 1.2),
            Event::Impact(impact, width) => self.impact(at, impact, width),
            Event::Died => self.blast(at - vec2(0.0, 0.5), 2.6, CORAL),
            Event::BossHurt => self.blast(at, 3.0, CREAM),
            Event::BossBeaten => {
                self.blast(at, 8.0, GOLD);
                self.fireworks(at);
            }
            Event::Won => self.fireworks(at - vec2(0.0, 3.0)),
        }
    }

    /// Puffs that roll out along the ground.
    pub fn dust(&mut self, at: Vec2, count: u32, reach: f32) {
        for _ in 0..count {
            let to = at + vec2(self.between(-reach, reach), self.between(-0.3, -0.05));
            let (radius, life) = (
                self.between(0.08, 0.13) + 0.06 * reach,
                self.between(0.3, 0.55),
            );
            self.motes
                .push(Mote::new(at, to, -0.2, radius, CREAM.with_alpha(0.7), life));
        }
    }

    fn impact(&mut self, at: Vec2, impact: Impact, width: f32) {
        for side in [-0.5, 0.5] {
            let edge = at + vec2(side * width, 0.0);
            if impact == Impact::Bump {
                self.dust(edge, 4, 0.8);
                continue;
            }
            self.dust(edge, 9, 1.8);
            for tint in [GOLD, MIST].repeat(3) {
                let to =
                    edge + Vec2::from_angle(self.between(0.15, 0.45) * PI) * vec2(4.0 * side, -2.2);
                let life = self.between(0.4, 0.7);
                self.motes.push(Mote::new(edge, to, 1.6, 0.08, tint, life));
            }
        }
    }

    fn burst(&mut self, at: Vec2, count: u32, reach: f32, tint: Color) {
        self.burst_after(Time::ZERO, at, count, reach, tint);
    }

    fn burst_after(&mut self, delay: Time, at: Vec2, count: u32, reach: f32, tint: Color) {
        self.ripples
            .push_at(Ripple::new(at, 0.8 * reach, tint), -delay);
        for i in 0..count {
            let way = Vec2::from_angle(TAU * (i as f32 + self.between(0.0, 1.0)) / count as f32);
            let to = at + way * reach * self.between(0.5, 1.1);
            let (radius, life) = (
                self.between(0.05, 0.09) + 0.02 * reach,
                self.between(0.35, 0.55) * reach.sqrt(),
            );
            self.motes
                .push_at(Mote::new(at, to, 0.3 * reach, radius, tint, life), -delay);
        }
    }

    fn blast(&mut self, at: Vec2, reach: f32, tint: Color) {
        self.burst(at, 10 * reach as u32, reach, tint);
        self.flash
            .play(tween! { tint.fade(0.3) -> tint.fade(0.0) over 400ms quad_out });
    }

    fn fireworks(&mut self, around: Vec2) {
        for (i, tint) in (0..10).zip([GOLD, ROSE, MINT, SKY].into_iter().cycle()) {
            let at = around + vec2(self.between(-4.0, 4.0), self.between(-2.5, 1.0));
            self.burst_after(Time::from_millis(220 * i), at, 22, 2.2, tint);
        }
    }

    fn between(&mut self, low: f32, high: f32) -> f32 {
        self.draws = self.draws.wrapping_add(1);
        low + (high - low) * scatter(self.draws, 0)
    }

    pub fn update(&mut self, dt: f32) {
        self.motes.update(dt);
        self.motes.retire_finished();
        self.ripples.update(dt);
        self.ripples.retire_finished();
        self.flash.update(dt);
    }

    /// Draws what is in the level, in tiles.
    pub fn draw(&self, canvas: &mut Canvas) {
        for ripple in self.ripples.values() {
            canvas.ring(ripple.center, ripple.radius, ripple.width, ripple.color);
        }
        for mote in self.motes.values() {
            canvas.circle(mote.pos, mote.size, mote.color);
        }
    }

    /// Draws what covers the whole view.
    pub fn draw_flash(&self, canvas: &mut Canvas) {
        if !self.flash.is_idle() {
            canvas.tile(Rect::new(0.0, 0.0, VIEW.x, VIEW.y), self.flash.value());
        }
    }
}
