//! One attempt at a level: the fixed-step clock, and the way from buttons to the rules.

use std::sync::Arc;

use easing_core::Time;
use glam::Vec2;

use crate::level::Level;
use crate::replay::Replay;
use crate::rules::{Buttons, Inputs, Phase, RATE, STEP, World};

/// A world, stepped by frames of any length, and a record of what was pressed.
#[derive(Clone, Debug)]
pub struct Playthrough {
    /// The world.
    pub world: World,
    /// The buttons to press in place of the player's.
    script: Option<Inputs>,
    record: Inputs,
    steps: u32,
    /// The time since the last step.
    lag: Time,
    /// Whether jump was down in a frame that was too short for a step.
    is_jump_pending: bool,
}

impl Playthrough {
    /// Starts `level`, to be played by `script` if there is one.
    pub fn new(level: Arc<Level>, script: Option<Inputs>) -> Self {
        Self {
            world: World::new(level),
            script,
            record: Inputs::default(),
            steps: 0,
            lag: Time::ZERO,
            is_jump_pending: false,
        }
    }

    /// Lets `dt` pass with `buttons` down, and shows `observe` the world after each step.
    pub fn advance(&mut self, dt: Time, buttons: Buttons, mut observe: impl FnMut(&World)) {
        self.lag += dt;
        self.is_jump_pending |= buttons.jump;
        while self.lag >= STEP {
            self.lag -= STEP;
            let jump = std::mem::take(&mut self.is_jump_pending) || buttons.jump;
            let pressed = match &self.script {
                Some(script) => script.at(self.steps),
                None => Buttons { jump, ..buttons },
            };
            if !self.world.is_won() {
                self.record.push(pressed, 1);
            }
            self.world.step(pressed);
            self.steps = self.steps.saturating_add(1);
            observe(&self.world);
        }
    }

    /// Gets the tour over with, as a press of the button would, so that it is part of the record.
    pub fn skip_tour(&mut self) {
        while matches!(self.world.phase, Phase::Touring(_)) {
            self.advance(
                STEP,
                Buttons {
                    jump: true,
                    ..Buttons::NONE
                },
                |_| {},
            );
        }
    }

    /// Ends the tour and puts the hero's feet at `feet`, which no record can repeat. Returns false,
    /// and does nothing, if there is no room for him there.
    pub fn warp(&mut self, feet: Vec2) -> bool {
        self.world.warp(feet)
    }

    /// Plays until the level is won or the script ends; with no script, does nothing for a minute.
    pub fn play_out(&mut self) {
        let steps = self.script.as_ref().map_or(60 * RATE, Inputs::steps);
        while self.steps < steps && !self.world.is_won() {
            self.advance(STEP, Buttons::NONE, |_| {});
        }
    }

    /// How far the frame is from the last step but one to the last, from 0 to 1.
    pub fn blend(&self) -> f32 {
        self.lag.as_secs_f32() / STEP.as_secs_f32()
    }

    /// The script that is playing, if the player is not.
    pub fn script(&self) -> Option<&Inputs> {
        self.script.as_ref()
    }

    /// Whether there is a script, and it has ended.
    pub fn is_script_over(&self) -> bool {
        self.script
            .as_ref()
            .is_some_and(|script| self.steps >= script.steps())
    }

    /// Gives the player the buttons, if the script has ended.
    pub fn take_over_ended_script(&mut self) {
        if self.is_script_over() {
            self.script = None;
        }
    }

    /// What has been pressed so far, up to the win.
    pub fn record(&self) -> &Inputs {
        &self.record
    }

    /// What has been played so far.
    pub fn replay(&self) -> Replay {
        Replay {
            level: self.world.level.clone(),
            inputs: self.record.clone(),
        }
    }
}
