//! The page that scrubs through the timeline of the game's crusher.

mod ruler;
mod stage;
mod survey;

use std::ops::Range;

use easing_core::{Time, Tween};
use macroquad::prelude::{KeyCode, Rect};

use crate::kit::palette::{CREAM, GOLD};
use crate::kit::{Canvas, Input};
use crate::lab::page::{IMPORT, Page};
use crate::lab::widgets::{Button, Choice, Grip, SHIFT, arrows};
use crate::rules::motion::Crusher;
use crate::view::Listing;
use ruler::Ruler;
use stage::Stage;

/// The crusher's `y` at the top, and on the floor.
const TRAVEL: [f32; 2] = [0.0, 100.0];
const SPEEDS: [(&str, f32); 4] = [("-1×", -1.0), ("0.25×", 0.25), ("1×", 1.0), ("2×", 2.0)];
const CODE: Rect = Rect::new(324.0, 72.0, 620.0, 400.0);
const CONTROLS: Rect = Rect::new(956.0, 72.0, 300.0, 400.0);
/// What the code needs before the lines of the listing.
const PREAMBLE: &str = "#[derive(Clone)]\npub enum Impact { Slam, Bump }\ntween! {";

/// The crusher, its source, and a playhead to drag.
#[derive(Debug)]
pub struct Scrubber {
    /// It is kept in its second cycle, so that it can play backwards for ever too.
    pub crusher: Tween<Crusher>,
    listing: Listing,
    ruler: Ruler,
    pub stage: Stage,
    grip: Grip<()>,
    is_playing: bool,
    play: Button,
    speed: Choice,
}

impl Scrubber {
    pub fn new() -> Self {
        let mut crusher = Crusher::new(TRAVEL[0], TRAVEL[1]).play();
        let ruler = Ruler::new(crusher);
        crusher.seek(ruler.survey.cycle);
        let listing = Listing::all()
            .into_iter()
            .find(|item| item.name == "Crusher");
        let row = |y, h| Rect::new(CONTROLS.x + 20.0, y, CONTROLS.w - 40.0, h);
        Self {
            crusher,
            listing: listing.expect("the rules have a crusher"),
            ruler,
            stage: Stage::new(),
            grip: Grip::EMPTY,
            is_playing: true,
            play: Button::new(row(372.0, 36.0)),
            speed: Choice::new(
                row(418.0, 36.0),
                SPEEDS.len(),
                SPEEDS.map(|(label, _)| label),
                2,
            ),
        }
    }

    /// The time within the cycle.
    fn time(&self) -> Time {
        self.crusher.elapsed() - self.ruler.survey.cycle
    }

    /// Scrubbing is an `update` by the difference, and not a `seek`, so that it has events.
    fn advance(&mut self, step: Time) {
        self.crusher.update(step);

        for event in self.crusher.events() {
            self.stage.report(event, step);
            self.ruler.ring(event);
        }
        let cycle = self.ruler.survey.cycle.as_nanos();
        let within = self.crusher.elapsed().as_nanos().rem_euclid(cycle);
        self.crusher.seek(Time::from_nanos(cycle + within));
    }
}

impl Page for Scrubber {
    fn update(&mut self, dt: f32, input: &Input) {
        self.speed.update(dt, input);
        self.is_playing ^= self
            .play
            .update_with_key(dt, input, input.pressed(&[KeyCode::Space]));
        if self
            .grip
            .update(input, |at| ruler::PANEL.contains(at).then_some(()))
            .is_some()
        {
            self.is_playing = false;
            self.advance(self.ruler.time_at(input.pointer.x) - self.time());
        }
        for way in arrows(input).filter(|way| way.x != 0.0) {
            self.is_playing = false;
            let stride = if input.held(&SHIFT) { 10 } else { 100 };
            let strides = (self.time().as_secs_f64() * 1000.0 / stride as f64).round() as i64;
            self.advance(Time::from_millis((strides + way.x as i64) * stride) - self.time());
        }
        if self.is_playing {
            self.advance((dt * SPEEDS[self.speed.selected()].1).into());
        }
        self.ruler.update(
            dt,
            self.grip.held().is_some() || ruler::PANEL.contains(input.pointer),
        );
        self.stage.update(dt);
    }

    fn draw(&self, canvas: &mut Canvas) {
        self.stage.draw(canvas, &self.crusher);
        self.ruler.draw(canvas, self.time(), &self.crusher);
        canvas.panel(CONTROLS);
        self.stage
            .draw_readings(canvas, CONTROLS, self.time(), &self.crusher);
        let (label, color) = if self.is_playing {
            ("Pause", CREAM)
        } else {
            ("Play", GOLD)
        };
        self.play.draw(canvas, label, color);
        self.speed.draw(canvas);
    }

    fn code(&self) -> String {
        let (item, [top, floor]) = (self.listing.lines.join("\n    "), TRAVEL);
        format!(
            "{IMPORT}\n{PREAMBLE}\n    {item}\n}}\n\
             let mut crusher = Crusher::new({top:?}, {floor:?}).play();\n\
             crusher.seek({:.3});",
            self.time().as_secs_f64()
        )
    }

    fn code_area(&self) -> Rect {
        CODE
    }

    fn running_lines(&self) -> Range<usize> {
        let block = self
            .crusher
            .state()
            .and_then(|state| self.listing.block(&format!("{state:?}")));
        let above = 1 + PREAMBLE.lines().count();
        block.map_or(0..0, |block| above + block.start..above + block.end)
    }

    fn hints(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("Drag", "scrub"),
            ("← →", "step"),
            ("Space", "play or pause"),
        ]
    }

    fn status(&self) -> String {
        match self.crusher.state() {
            Some(state) if !self.is_playing => {
                format!("time={:.3} state={state:?}", self.time().as_secs_f64())
            }
            _ => format!("speed={}", SPEEDS[self.speed.selected()].1),
        }
    }
}
