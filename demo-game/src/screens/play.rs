use easing_core::Time;
use macroquad::prelude::KeyCode;

use super::Transition;
use super::pause::Pause;
use super::progress::Progress;
use super::results::Results;
use crate::kit::{Canvas, Input, keys};
use crate::playthrough::Playthrough;
use crate::rules::{Buttons, Phase};
use crate::save::Settings;
use crate::sound::{Effect, Mix};
use crate::view::{Hud, Overlay, Stage};

const HINTS: [(&str, &str); 4] = [
    ("← →", "run"),
    ("Space", "jump"),
    ("Tab", "see the code"),
    ("Esc", "pause"),
];

/// A level, and whatever is in front of it.
#[derive(Debug)]
pub struct Play {
    /// The level's place among those on offer.
    pub index: usize,
    pub run: Playthrough,
    pub overlay: Overlay,
    stage: Stage,
    hud: Hud,
    mode: Mode,
}

#[derive(Debug)]
enum Mode {
    Running,
    Paused(Pause),
    Won(Results),
}

impl Play {
    pub fn new(index: usize, run: Playthrough, progress: &Progress) -> Self {
        let (stage, hud) = (
            Stage::new(&run.world),
            Hud::new(&run.world, progress.purse(Some(index))),
        );
        Self {
            index,
            run,
            overlay: Overlay::new(),
            stage,
            hud,
            mode: Mode::Running,
        }
    }

    pub fn is_running(&self) -> bool {
        matches!(self.mode, Mode::Running)
    }

    pub fn update(
        &mut self,
        dt: f32,
        input: &Input,
        progress: &mut Progress,
        mix: &mut Mix,
    ) -> Transition {
        self.overlay.is_on ^= input.pressed(&[KeyCode::Tab]);
        let wants_pause = input.pressed(&[KeyCode::Escape, KeyCode::P]);
        let mut transition = Transition::Stay;
        match &mut self.mode {
            Mode::Running if wants_pause || self.run.is_script_over() => {
                mix.play(Effect::Move);
                self.mode = Mode::Paused(Pause::new(self.index, self.run.is_script_over()));
            }
            Mode::Running => {
                self.advance(dt, input, mix);
                if self.run.world.is_won() {
                    if self.run.script().is_none() {
                        progress.note_win(self.index, &self.run.world);
                    }
                    (self.mode, self.overlay.is_on) =
                        (Mode::Won(Results::new(self.index, &self.run.world)), false);
                }
            }
            Mode::Paused(_) if self.overlay.is_on && !wants_pause => {}
            Mode::Paused(pause) => match pause
                .update(dt, input, &mut progress.save.settings, mix)
                .or(wants_pause.then_some(Transition::Stay))
            {
                Some(Transition::Stay) => {
                    self.run.take_over_ended_script();
                    self.mode = Mode::Running;
                }
                chosen => transition = chosen.unwrap_or(transition),
            },
            Mode::Won(results) => {
                transition = if wants_pause {
                    Transition::Title
                } else {
                    results.update(dt, input, mix)
                };
                self.advance(dt, input, mix);
            }
        }
        self.overlay.update(dt, input, &self.stage, &self.run);
        if input.pressed(&[KeyCode::R]) {
            Transition::Retry(self.index)
        } else {
            transition
        }
    }

    fn advance(&mut self, dt: f32, input: &Input, mix: &mut Mix) {
        let skips_tour =
            matches!(self.run.world.phase, Phase::Touring(_)) && input.pressed(&[KeyCode::Enter]);
        let buttons = Buttons {
            left: input.held(&keys::LEFT),
            right: input.held(&keys::RIGHT),
            jump: input.held(&[KeyCode::Space]) || input.held(&keys::UP) || skips_tour,
        };
        self.run.advance(Time::from(dt), buttons, |world| {
            self.stage.observe(world);
            self.hud.observe(world, &self.stage.camera);
            mix.observe(world, self.stage.camera.shot(1.0));
        });
        self.stage.update(dt, &self.run.world);
        self.hud.update(dt, &self.run.world);
    }

    pub fn draw(&self, canvas: &mut Canvas, settings: Settings) {
        self.stage.draw(canvas, &self.run, Some(&self.overlay));
        self.hud.draw(canvas, &self.run.world);
        match &self.mode {
            Mode::Running => {
                canvas.faded(self.hud.hint_opacity(), |canvas| canvas.hint_bar(&HINTS))
            }
            // With the overlay on, a pause is for reading it.
            Mode::Paused(_) if self.overlay.is_on => {
                canvas.hint_bar(&[("Esc", "resume"), ("Tab", "hide the code")])
            }
            Mode::Paused(pause) => pause.draw(canvas, settings),
            Mode::Won(results) => results.draw(canvas, &self.run.world),
        }
    }

    pub fn status(&self) -> String {
        let world = &self.run.world;
        let state = match (&self.mode, &world.phase) {
            (Mode::Paused(_), _) => "paused",
            (_, Phase::Touring(_)) => "touring",
            (_, Phase::Playing) => "playing",
            (_, Phase::Unlocking(_)) => "unlocking",
            (_, Phase::Respawning(_)) => "respawning",
            (_, Phase::Won) => "won",
        };
        let (feet, score) = (world.hero.feet.now, world.score);
        format!(
            "level={} state={state} x={} y={} coins={} deaths={} overlay={}",
            self.index + 1,
            feet.x.floor(),
            feet.y.round(),
            score.coins,
            score.deaths,
            if self.overlay.is_on { "on" } else { "off" },
        )
    }
}
