use easing_core::{Time, Tween};
use glam::Vec2;

use super::effects::Effects;
use super::figure::Figure;
use super::motion::{Bearing, Hoist, Temper};
use super::scene::Scene;
use super::theme::Theme;
use super::{Camera, Overlay, backdrop, creatures, king, machines, plants, props, terrain};
use crate::kit::Canvas;
use crate::playthrough::Playthrough;
use crate::rules::{Event, World};

/// The picture of a world: the camera, and everything that moves only for show.
#[derive(Debug)]
pub struct Stage {
    pub camera: Camera,
    theme: Theme,
    pub(super) figure: Figure,
    pub(super) temper: Temper,
    bearing: Bearing,
    effects: Effects,
    /// The foot of each checkpoint that has been reached.
    flags: Vec<(Vec2, Tween<Hoist>)>,
    clock: Time,
}

impl Stage {
    pub fn new(world: &World) -> Self {
        let mut stage = Self {
            camera: Camera::new(world),
            theme: Theme::new(world.level.sky),
            figure: Figure::new(),
            temper: Temper::new(),
            bearing: Bearing::default(),
            effects: Effects::new(),
            flags: Vec::new(),
            clock: Time::ZERO,
        };
        stage.update(0.0, world);
        stage
    }

    /// Reacts to the step that `world` has just taken.
    pub fn observe(&mut self, world: &World) {
        self.camera.step(world);
        if let Some(boss) = &world.boss {
            self.temper.go(king::temper(boss));
            self.temper.set_speed(boss.phases.speed());
        }
        for &(event, at) in &world.events {
            self.figure.react(event, world.is_won());
            if self.camera.shot(1.0).visible().distance_to(at) < 6.0 {
                self.effects.react(event, at);
            }
            if event == Event::Checkpoint && self.flags.iter().all(|(foot, _)| *foot != at) {
                self.flags.push((at, Hoist::new().play()));
            }
        }
    }

    /// Moves on by one frame of `dt` seconds.
    pub fn update(&mut self, dt: f32, world: &World) {
        self.clock += Time::from(dt);
        if self.figure.update(dt, world) {
            self.effects.dust(world.hero.feet.now, 2, 0.25);
        }
        self.temper.update(dt, &mut self.bearing);
        self.effects.update(dt);
        self.flags
            .iter_mut()
            .for_each(|(_, hoist)| hoist.update(dt));
    }

    pub(super) fn scene<'a>(&'a self, run: &'a Playthrough) -> Scene<'a> {
        let (blend, clock) = (run.blend(), self.clock);
        Scene {
            world: &run.world,
            theme: &self.theme,
            shot: self.camera.shot(blend),
            blend,
            clock,
        }
    }

    /// Draws the whole view, from the back to the front.
    pub fn draw(&self, canvas: &mut Canvas, run: &Playthrough, overlay: Option<&Overlay>) {
        let scene = &self.scene(run);
        backdrop::draw(canvas, scene);
        canvas.faded(1.0 - overlay.map_or(0.0, Overlay::opacity), |canvas| {
            props::signs(canvas, scene)
        });
        canvas.transformed(scene.shot.transform(), |canvas| {
            plants::draw(canvas, scene);
            machines::tracks(canvas, scene);
            terrain::abyss(canvas, scene);
            props::flags(canvas, scene, &self.flags);
            props::doors(canvas, scene);
            terrain::draw(canvas, scene);
            props::pads(canvas, scene);
            props::coins(canvas, scene);
            machines::draw(canvas, scene);
            self.effects.draw(canvas);
        });
        // Behind whatever lives, so that the game can be played with the overlay on.
        if let Some(overlay) = overlay {
            overlay.draw_labels(canvas, self, scene);
        }
        canvas.transformed(scene.shot.transform(), |canvas| {
            creatures::draw(canvas, scene);
            if let Some(boss) = &scene.world.boss {
                king::draw(canvas, scene, boss, self.bearing);
            }

            self.figure.draw(canvas, scene);
            props::keys(canvas, scene);
        });
        self.effects.draw_flash(canvas);
        if let Some(overlay) = overlay {
            overlay.draw_source(canvas, self, scene);
        }
    }
}
