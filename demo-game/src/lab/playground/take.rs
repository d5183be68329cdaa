//! One good script, as it plays.

use easing_core::{Script, ScriptEvent, ScriptTimeline, Time, Tween};
use macroquad::prelude::Vec2;

use super::figure::Figure;
use super::survey::Survey;

/// How long a script that has ended is left to be seen, before it starts again.
const REST: f32 = 0.9;

/// A script that plays again and again.
#[derive(Debug)]
pub struct Take {
    pub survey: Survey,
    script: Script<Figure>,
    tween: Tween<ScriptTimeline<Figure>>,
    /// The figure before the script has written to it.
    base: Figure,
    /// Seconds since the script ended.
    rest: f32,
}

impl Take {
    pub fn new(script: Script<Figure>, star: Vec2) -> Self {
        let base = Figure {
            star,
            ..Figure::START
        };
        let tween = script.start(&base);
        Self {
            survey: Survey::new(&script, &tween, &base),
            script,
            tween,
            base,
            rest: 0.0,
        }
    }

    pub fn figure(&self) -> Figure {
        let mut figure = self.base.clone();
        self.tween.apply(&mut figure);
        figure
    }

    /// The numbers that the script has written, with names such as `pos.x`.
    pub fn numbers(&self) -> Vec<(String, f64)> {
        self.script.numbers(&self.figure())
    }

    pub fn time(&self) -> Time {
        self.tween.elapsed()
    }

    /// Whether the user or a `pause` step has stopped it.
    pub fn is_paused(&self) -> bool {
        self.tween.is_paused()
    }

    pub fn star(&self) -> Vec2 {
        self.base.star
    }

    /// A `moving` goal follows at once. Any other use of the star waits for the next start.
    pub fn move_star(&mut self, star: Vec2) {
        if star != self.base.star {
            self.base.star = star;
            self.resurvey();
        }
    }

    pub fn toggle_pause(&mut self) {
        crate::lab::motion::toggle_pause(&mut self.tween);
    }

    /// Stops at `time`.
    pub fn scrub(&mut self, time: Time) {
        self.tween.pause();
        self.tween.seek(time);
        self.rest = 0.0;
    }

    pub fn update(&mut self, dt: f32) {
        self.tween.update(dt);
        if self.tween.is_finished() && !self.is_paused() {
            self.rest += dt;
        }
        if self.rest > REST {
            *self = Self::new(self.script.clone(), self.star());
        } else if Survey::stretch(&self.tween).0 != self.survey.start {
            self.resurvey();
        }
    }

    /// The events that have been passed, latest first, each with the seconds since.
    pub fn past_events(&self) -> impl Iterator<Item = (&ScriptEvent, f32)> {
        self.survey.cues.iter().rev().filter_map(|(time, event)| {
            let age = (self.time() - *time).as_secs_f32();
            Some((event.as_ref().filter(|_| age >= 0.0)?, age + self.rest))
        })
    }

    fn resurvey(&mut self) {
        self.survey = Survey::new(&self.script, &self.tween, &self.base);
    }
}
