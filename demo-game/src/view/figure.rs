//! The hero as he is drawn.

use std::f32::consts::TAU;

use easing_core::{Animator, Follower, Spring, Timeline, tween};
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::cartoon::{OUTLINE, blob, slab, star};
use super::motion::{Antics, AnticsState, Blink, Pose};
use super::scene::Scene;
use crate::kit::palette::{CREAM, INK, ROSE, SKY};
use crate::kit::{Canvas, Tint};
use crate::rules::{Event, Hero, Phase, World};

/// The distance that he runs in one step of each foot.
const STRIDE: f32 = 2.1;

#[derive(Debug)]
pub struct Figure {
    pose: Pose,
    pub antics: Antics,
    /// What plays to its end, whatever he does meanwhile.
    flourishes: Animator<Pose>,
    /// His velocity, late and overshooting, which is what his ears and scarf feel.
    wind: Follower<Vec2>,
    /// How far through a stride he is, from 0 to 1.
    gait: f32,
}

impl Figure {
    pub fn new() -> Self {
        let mut figure = Self {
            pose: Pose::default(),
            antics: Antics::new(),
            flourishes: Animator::new(),
            wind: Follower::new(Vec2::ZERO, Spring::from_duration(0.4, 0.6)),
            gait: 0.0,
        };
        figure.react(Event::Respawned, false);
        figure
    }

    pub fn react(&mut self, event: Event, has_won: bool) {
        let state = match event {
            Event::Won => AnticsState::Cheering,
            _ if has_won => return,
            Event::Jumped | Event::Stomped => AnticsState::Stretching,
            Event::Landed(speed) => {
                self.pose.dent = (speed / 55.0).min(0.4);
                AnticsState::Squashing
            }
            Event::Bounced | Event::BossHurt => {
                let somersault = tween! { for Pose; spin: 0 -> 360deg over 650ms cubic_in_out };
                self.flourishes.then(somersault);
                AnticsState::Stretching
            }
            Event::Respawned => {
                let thaw = tween! { for Pose; fur: SKY -> CREAM over 500ms quad_in };
                self.flourishes.also(thaw);
                AnticsState::Appearing
            }
            _ => return,
        };
        self.antics.go(state);
        // A second stomp stretches him again.
        self.antics.restart();
    }

    /// Moves on by `dt` seconds, and returns whether he has finished a stride on the ground.
    pub fn update(&mut self, dt: f32, world: &World) -> bool {
        let velocity = match world.phase {
            Phase::Playing | Phase::Won => world.hero.velocity,
            _ => Vec2::ZERO,
        };
        self.antics.update(dt, &mut self.pose);
        self.flourishes.update(dt, &mut self.pose);
        self.wind.set_target(velocity);
        self.wind.update(dt);
        let gait = self.gait + velocity.x.abs() * dt / STRIDE;
        self.gait = gait.fract();
        world.hero.is_grounded && gait >= 1.0
    }

    pub fn draw(&self, canvas: &mut Canvas, scene: &Scene) {
        if let Phase::Respawning(flight) = &scene.world.phase {
            let (center, size) = (
                scene.at(scene.world.focus) - vec2(0.0, 0.45),
                flight.value().size,
            );
            canvas.glow(center, 1.4 * size, SKY.fade(0.8));
            let angle = TAU * scene.cycle(1.5, 0.0);
            return canvas.placed(center, angle, Vec2::splat(size), |canvas| {
                star(canvas, Vec2::ZERO, 0.36, CREAM)
            });
        }
        let (hero, pose) = (&scene.world.hero, self.pose);
        let middle = scene.at(hero.feet) - vec2(0.0, pose.hop + 0.45 * pose.scale.y);
        canvas.placed(
            middle,
            pose.spin * hero.facing,
            pose.scale * vec2(hero.facing, 1.0),
            |canvas| {
                self.rabbit(canvas, scene, hero, pose.fur);
            },
        );
    }

    /// Draws him around his middle, facing right.
    fn rabbit(&self, canvas: &mut Canvas, scene: &Scene, hero: &Hero, fur: Color) {
        let wind = self.wind.value() * vec2(hero.facing / 8.5, 1.0 / 18.0);
        let pace = if hero.is_grounded {
            wind.x.abs().min(1.0)
        } else {
            0.0
        };
        let swing = Vec2::from_angle(TAU * self.gait) * pace;
        let foot = |canvas: &mut Canvas, side: f32| {
            let step = vec2(0.17 * side * swing.x, 0.13 * (side * swing.y).min(0.0));
            let dangle = if hero.is_grounded {
                Vec2::ZERO
            } else {
                vec2(0.06 * side, -0.06 * wind.y)
            };
            blob(
                canvas,
                vec2(0.19 * side * (1.0 - 0.7 * pace), 0.36) + step + dangle,
                vec2(0.13, 0.07),
                fur,
            );
        };

        foot(canvas, 1.0);
        let bounce = 0.012 * scene.sway(0.6, 0.0) - 0.06 * swing.y.abs();
        canvas.placed(vec2(0.0, bounce), 0.12 * wind.x, Vec2::ONE, |canvas| {
            for (x, splay) in [(0.14, 0.14), (-0.13, -0.2)] {
                let angle = splay * (1.0 - 2.0 * wind.y.min(0.0)) - 0.75 * wind.x;
                canvas.placed(
                    vec2(x, -0.36),
                    angle,
                    vec2(1.0, 1.0 + 0.2 * wind.y),
                    |canvas| {
                        blob(canvas, vec2(0.0, -0.26), vec2(0.105, 0.3), fur);
                        canvas.ellipse(vec2(0.01, -0.28), vec2(0.045, 0.18), ROSE);
                    },
                );
            }
            let trail = vec2(
                -0.22 - 0.5 * wind.x.max(0.0),
                0.26 * (1.0 - wind.x.abs().min(1.0)) - 0.35 * wind.y,
            );
            let scarf = (0..6).map(|i| i as f32 / 5.0).map(|t| {
                vec2(-0.3, 0.08) + trail * t + vec2(0.0, 0.07 * t * wind.x * scene.sway(4.0, -t))
            });
            canvas.polyline(scarf.clone(), 0.13 + 2.0 * OUTLINE, INK);
            canvas.polyline(scarf, 0.13, SKY);
            slab(
                canvas,
                Rect::new(-0.36, -0.45, 0.72, 0.8),
                [0.33, 0.33, 0.26, 0.26],
                fur,
            );
            canvas.rounded(Rect::new(-0.38, 0.05, 0.76, 0.14), 0.07, SKY);

            let open = Blink::new().sample(scene.clock);
            for x in [0.0, 0.23] {
                let at = vec2(x, -0.19 + 0.04 * wind.y);
                canvas.ellipse(at, vec2(0.05, 0.085 * open), INK);
                canvas.circle(at + vec2(0.015, -0.03), 0.02 * open, CREAM);
            }
            canvas.ellipse(vec2(-0.13, -0.06), vec2(0.07, 0.04), ROSE.fade(0.6));
            canvas.ellipse(vec2(0.125, -0.08), vec2(0.035, 0.025), ROSE);
        });
        foot(canvas, -1.0);
    }
}
