use std::fmt::Display;
use std::sync::Arc;

use easing_core::Tween;
use macroquad::prelude::{KeyCode, Rect};

use super::Transition;
use super::motion::{STRIPES, Wipe, WipeState, WipeValue};
use super::notice::Notice;
use super::play::Play;
use super::progress::Progress;
use super::title::Title;
use crate::document::Printable;
use crate::kit::palette::{INK, VIOLET};
use crate::kit::{Canvas, Input, VIEW};
use crate::lab::Lab;
use crate::level::{Level, Sky};
use crate::playthrough::Playthrough;
use crate::rules::Phase;
use crate::save::Save;
use crate::sound::{Effect, Mix};

/// The gain of the music behind a menu that has stopped the game.
const HUSHED: f32 = 0.45;

#[derive(Debug)]
enum Screen {
    Title(Box<Title>),
    Play(Box<Play>),
    Lab(Box<Lab>),
}

/// The whole game: the screen that is shown, and the way from one screen to the next.
#[derive(Debug)]
pub struct Game {
    screen: Screen,
    wipe: Option<Tween<Wipe>>,
    progress: Progress,
    mix: Mix,
    notice: Option<Notice>,
    /// Whether the next level starts with its overlay on.
    wants_overlay: bool,
    is_over: bool,
}

impl Default for Game {
    fn default() -> Self {
        Self::new()
    }
}

impl Game {
    /// The game at its title screen.
    pub fn new() -> Self {
        let progress = Progress::new();
        let screen = Screen::Title(Box::new(Title::new(&progress)));
        Self {
            screen,
            wipe: None,
            progress,
            mix: Mix::default(),
            notice: None,
            wants_overlay: false,
            is_over: false,
        }
    }

    /// Takes up saved progress in place of its own. It is for a game that has yet to be updated.
    pub fn restore(&mut self, save: Save) {
        self.progress.save = save;
        match &self.screen {
            Screen::Title(_) => self.go(Transition::Title),
            Screen::Play(play) => self.start(play.run.clone()),
            Screen::Lab(_) => {}
        }
    }

    /// The progress that is worth saving.
    pub fn save(&self) -> &Save {
        &self.progress.save
    }

    /// What the last update wants heard.
    pub fn mix(&self) -> &Mix {
        &self.mix
    }

    /// Goes straight to the lab.
    pub fn open_lab(&mut self, lab: Lab) {
        self.screen = Screen::Lab(Box::new(lab));
    }

    /// Goes straight into a level.
    pub fn start(&mut self, run: Playthrough) {
        let index = self.progress.admit(&run.world.level);
        self.screen = Screen::Play(Box::new(Play::new(index, run, &self.progress)));
        self.show_overlay(self.wants_overlay);
    }

    /// Turns the overlay of paths and source on or off.
    pub fn show_overlay(&mut self, is_on: bool) {
        self.wants_overlay = is_on;
        if let Screen::Play(play) = &mut self.screen {
            play.overlay.is_on = is_on;
        }
    }

    /// Replaces the player's own level. If it is being played it starts again, with the hero where
    /// he was if `keeps_place` is set and there is still room for him there.
    pub fn reload(&mut self, level: Level, keeps_place: bool) {
        self.announce(&format_args!("reloaded {}", Printable(level.source.name())));
        let level = Arc::new(level);
        let index = self.progress.admit(&level);
        let Screen::Play(play) = &self.screen else {
            return;
        };
        if play.index == index {
            let (world, is_scripted) = (&play.run.world, play.run.script().is_some());
            let mut run = Playthrough::new(
                level.clone(),
                level.winning_run.clone().filter(|_| is_scripted),
            );
            let stays = keeps_place && !is_scripted && matches!(world.phase, Phase::Playing);
            if !(stays && run.warp(world.hero.feet.now)) {
                run.skip_tour();
            }
            self.start(run);
        }
    }

    /// Shows a message for long enough to read it, in place of any other.
    pub fn announce(&mut self, news: &impl Display) {
        self.notice = Some(Notice::new(&news.to_string(), false));
    }

    /// Shows an error until the next reload.
    pub fn complain(&mut self, error: &impl Display) {
        self.notice = Some(Notice::new(&error.to_string(), true));
    }

    /// Ends the game.
    pub fn quit(&mut self) {
        self.is_over = true;
    }

    /// Whether the window should close.
    pub fn is_over(&self) -> bool {
        self.is_over
    }

    /// The level on show, if it is paused or won or the game is over: the moments to save it.
    pub fn run_at_rest(&self) -> Option<&Playthrough> {
        match &self.screen {
            Screen::Play(play) if self.is_over || !play.is_running() => Some(&play.run),
            _ => None,
        }
    }

    /// Moves on by `dt` seconds.
    pub fn update(&mut self, dt: f32, input: &Input) {
        // macroquad times a frame by the time of day, which can be set back.
        let dt = dt.max(0.0);
        let is_leaving = self.wipe.as_ref().and_then(Tween::state) == Some(WipeState::Covering);
        self.mix.begin_frame();
        let is_typing = matches!(&self.screen, Screen::Lab(lab) if lab.takes_keys(input));
        let wants_mute = input.pressed(&[KeyCode::M]) && !is_typing;
        let input = if is_leaving { &Input::default() } else { input };
        let transition = match &mut self.screen {
            Screen::Title(title) => title.update(dt, input, &mut self.mix),
            Screen::Lab(lab) => {
                let (tab, transition) = (lab.tab(), lab.update(dt, input));
                if lab.tab() != tab {
                    self.mix.play(Effect::Move);
                }
                transition
            }
            Screen::Play(play) => {
                let transition = play.update(dt, input, &mut self.progress, &mut self.mix);
                self.wants_overlay = play.overlay.is_on;
                transition
            }
        };
        if wants_mute {
            self.toggle_sound();
        }
        self.notice.iter_mut().for_each(|notice| notice.update(dt));

        if let Some(mut wipe) = self.wipe.take().filter(|wipe| !wipe.is_finished()) {
            wipe.update(dt);
            wipe.events().for_each(|to| self.go(to));
            self.wipe = Some(wipe);
        }
        if transition != Transition::Stay && !is_leaving {
            self.wipe = Some(Wipe::new(transition).play());
            self.mix.play(Effect::Choose);
        }
        self.mix
            .end_frame(dt, self.music(), self.save().settings.gain());
    }

    fn toggle_sound(&mut self) {
        let is_on = !self.save().settings.sound;
        self.progress.save.settings.sound = is_on;
        if !self
            .notice
            .as_ref()
            .is_some_and(|notice| notice.is_complaint)
        {
            self.announce(&if is_on { "sound on" } else { "sound off" });
        }
    }

    /// The sky whose music belongs to the screen, and its gain.
    fn music(&self) -> Option<(Sky, f32)> {
        match &self.screen {
            Screen::Title(title) => Some((title.sky(), 1.0)),
            Screen::Play(play) => {
                let gain = if play.is_running() { 1.0 } else { HUSHED };
                Some((play.run.world.level.sky, gain))
            }
            Screen::Lab(_) => None,
        }
    }

    fn go(&mut self, to: Transition) {
        match to {
            Transition::Stay => {}
            Transition::Quit => self.quit(),
            Transition::Title => self.screen = Screen::Title(Box::new(Title::new(&self.progress))),
            Transition::Lab => match Lab::new(None) {
                Ok(lab) => self.open_lab(lab),
                Err(error) => self.complain(&error),
            },
            Transition::Level(index) | Transition::Retry(index) => {
                let mut run = Playthrough::new(self.progress.levels[index].clone(), None);
                if to == Transition::Retry(index) {
                    run.skip_tour();
                }
                self.screen = Screen::Play(Box::new(Play::new(index, run, &self.progress)));
                self.show_overlay(self.wants_overlay);
            }
        }
    }

    /// Draws the whole view.
    pub fn draw(&self, canvas: &mut Canvas) {
        match &self.screen {
            Screen::Title(title) => title.draw(canvas, self.save().settings),
            Screen::Play(play) => play.draw(canvas, self.save().settings),
            Screen::Lab(lab) => lab.draw(canvas),
        }
        self.notice.iter().for_each(|notice| notice.draw(canvas));
        if let Some(wipe) = &self.wipe {
            draw_wipe(canvas, wipe.value());
        }
    }

    /// One line that says what is shown: the screen's name, and then `name=value` pairs.
    pub fn status(&self) -> String {
        match &self.screen {
            Screen::Title(title) => {
                let sound = if self.save().settings.sound {
                    "on"
                } else {
                    "off"
                };
                format!("title entry={} sound={sound}", title.menu.selected + 1)
            }
            Screen::Play(play) => format!("play {}", play.status()),
            Screen::Lab(lab) => format!("lab {}", lab.status()),
        }
    }
}

fn draw_wipe(canvas: &mut Canvas, wipe: WipeValue) {
    let height = VIEW.y / STRIPES as f32;
    for (color, lead) in [(VIOLET, 24.0), (INK, 0.0)] {
        for (row, (left, right)) in wipe.tails.into_iter().zip(wipe.heads).enumerate() {
            let stripe = Rect::new(
                left - lead,
                row as f32 * height - 2.0,
                right - left + 2.0 * lead,
                height + 4.0,
            );
            canvas.rounded(stripe, height, color);
        }
    }
}
