use easing_core::Time;
use macroquad::prelude::{KeyCode, Rect, vec2};

use super::Transition;
use super::menu::Menu;
use super::progress::Progress;
use super::results::Results;
use crate::kit::palette::{CREAM, INK};
use crate::kit::{Canvas, Input, Style, Tint, VIEW};
use crate::playthrough::Playthrough;
use crate::rules::{Buttons, Phase};
use crate::view::{Hud, Overlay, Stage};

const HINTS: [(&str, &str); 4] = [
    ("← →", "run"),
    ("Space", "jump"),
    ("Tab", "see the code"),
    ("Esc", "pause"),
];
const ALL_CONTROLS: [(&str, &str); 4] = [
    ("← → A D", "run"),
    ("Space ↑ W", "jump"),
    ("Tab", "see the code"),
    ("R", "start again"),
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
    Paused(Menu),
    Won(Results),
}

impl Play {
    pub fn new(index: usize, run: Playthrough, progress: &Progress) -> Self {
        let (stage, hud) = (
            Stage::new(&run.world),
            Hud::new(&run.world, progress.purse(index)),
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

    pub fn update(&mut self, dt: f32, input: &Input, progress: &mut Progress) -> Transition {
        self.overlay.is_on ^= input.pressed(&[KeyCode::Tab]);
        let wants_pause = input.pressed(&[KeyCode::Escape, KeyCode::P]);
        let mut transition = Transition::Stay;
        match &mut self.mode {
            Mode::Running if wants_pause || self.run.is_script_over() => {
                self.mode = Mode::Paused(self.pause_menu())
            }
            Mode::Running => {
                self.advance(dt, input);
                if self.run.world.is_won() {
                    if self.run.script().is_none() {
                        progress.note_win(self.index, &self.run.world);
                    }
                    (self.mode, self.overlay.is_on) =
                        (Mode::Won(Results::new(self.index, &self.run.world)), false);
                }
            }
            Mode::Paused(_) if self.overlay.is_on && !wants_pause => {}
            Mode::Paused(menu) => match menu
                .update(dt, input)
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
                    results.update(dt, input)
                };
                self.advance(dt, input);
            }
        }
        self.overlay.update(dt, input, &self.stage, &self.run);
        if input.pressed(&[KeyCode::R]) {
            Transition::Retry(self.index)
        } else {
            transition
        }
    }

    fn advance(&mut self, dt: f32, input: &Input) {
        let skips_tour =
            matches!(self.run.world.phase, Phase::Touring(_)) && input.pressed(&[KeyCode::Enter]);
        let buttons = Buttons {
            left: input.held(&[KeyCode::Left, KeyCode::A]),
            right: input.held(&[KeyCode::Right, KeyCode::D]),
            jump: input.held(&[KeyCode::Space, KeyCode::Up, KeyCode::W, KeyCode::Z]) || skips_tour,
        };
        self.run.advance(Time::from(dt), buttons, |world| {
            self.stage.observe(world);
            self.hud.observe(world, &self.stage.camera);
        });
        self.stage.update(dt, &self.run.world);
        self.hud.update(dt, &self.run.world);
    }

    fn pause_menu(&self) -> Menu {
        let resume = if self.run.is_script_over() {
            "Play on from here"
        } else {
            "Resume"
        };
        let entries = [
            (resume, Transition::Stay),
            ("Start again", Transition::Retry(self.index)),
            ("Title", Transition::Title),
        ];
        Menu::new(entries, vec2(490.0, 310.0), 300.0)
    }

    pub fn draw(&self, canvas: &mut Canvas) {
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
            Mode::Paused(menu) => {
                canvas.tile(Rect::new(0.0, 0.0, VIEW.x, VIEW.y), INK.fade(0.55));
                canvas.panel(Rect::new(470.0, 220.0, 340.0, 250.0));
                let heading = if self.run.is_script_over() {
                    "End of replay"
                } else {
                    "Paused"
                };
                canvas.text(
                    heading,
                    vec2(VIEW.x / 2.0, 266.0),
                    Style::bold(36.0, CREAM).centered(),
                );
                menu.draw(canvas);
                canvas.hint_bar(&ALL_CONTROLS);
            }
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
