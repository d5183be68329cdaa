//! The crusher's cycle laid out from left to right: its states, its channels and its events.

use easing_core::{Time, Timeline, Tween};
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::TRAVEL;
use super::survey::Survey;
use crate::kit::palette::{CORAL, CREAM, GOLD, INK, MINT, MIST, PEACH, ROSE, SKY, VIOLET};
use crate::kit::{Canvas, Style, Tint, centered};
use crate::lab::motion::{Ripple, spent};
use crate::lab::widgets::{Hover, knob, ripple};
use crate::rules::motion::{Crusher, CrusherState, CrusherValue, Impact};

pub const PANEL: Rect = Rect::new(24.0, 484.0, 1232.0, 194.0);
const LEFT: f32 = 118.0;
const WIDTH: f32 = 1104.0;
// The height in the view of each row.
const CLOCK: f32 = 504.0;
const STATES: f32 = 535.0;
const CHANNELS: [f32; 2] = [564.0, 628.0];
const EVENTS: f32 = 656.0;
const STEPS: usize = 1100;

/// The colour that stands for `state`.
pub fn color_of(state: CrusherState) -> Color {
    match state {
        CrusherState::Falling => CORAL,
        CrusherState::Rising => SKY,
        CrusherState::Up => MINT,
        CrusherState::Warning => PEACH,
        _ => MIST,
    }
}

/// The timeline, with a playhead.
#[derive(Debug)]
pub struct Ruler {
    pub survey: Survey,
    /// `y` and `glow` over the cycle.
    lines: [Vec<Vec2>; 2],
    /// One for each event.
    ripples: Vec<Tween<Ripple>>,
    hover: Hover,
}

impl Ruler {
    pub fn new(crusher: Tween<Crusher>) -> Self {
        let survey = Survey::new(crusher);
        let line = |channel: usize| {
            let point = |step| {
                let part = step as f32 / STEPS as f32;
                let value = crusher
                    .timeline()
                    .sample((part * survey.cycle.as_secs_f32()).into());
                vec2(LEFT + WIDTH * part, heights(value)[channel])
            };
            (0..STEPS).map(point).collect()
        };
        Self {
            lines: [0, 1].map(line),
            ripples: vec![spent(Ripple::new()); survey.events.len()],
            hover: Hover::new(),
            survey,
        }
    }

    /// The time under `x`, to a hundredth of a second, and short of the next cycle.
    pub fn time_at(&self, x: f32) -> Time {
        let hundredths = 100.0 * self.survey.cycle.as_secs_f32();
        let at = ((x - LEFT) / WIDTH * hundredths)
            .round()
            .min(hundredths - 1.0);
        Time::from_millis(10 * at.max(0.0) as i64)
    }

    fn x_of(&self, time: Time) -> f32 {
        LEFT + WIDTH * time.as_secs_f32() / self.survey.cycle.as_secs_f32()
    }

    /// Shows that the playhead has crossed `event`.
    pub fn ring(&mut self, event: Impact) {
        let marks = self.survey.events.iter().zip(&mut self.ripples);
        marks
            .filter(|((kind, _), _)| *kind == event)
            .for_each(|(_, ripple)| ripple.restart());
    }

    pub fn update(&mut self, dt: f32, is_hovered: bool) {
        self.ripples.iter_mut().for_each(|ripple| ripple.update(dt));
        self.hover.update(dt, is_hovered);
    }

    pub fn draw(&self, canvas: &mut Canvas, time: Time, crusher: &Tween<Crusher>) {
        canvas.panel(PANEL);
        let legend = [
            ("state", STATES, MIST),
            ("y", 585.0, SKY),
            ("glow", 607.0, ROSE),
            ("events", EVENTS, GOLD),
        ];
        for (label, y, color) in legend {
            canvas.text(
                label,
                vec2(LEFT - 16.0, y),
                Style::mono(14.0, color).right(),
            );
        }
        for second in 0..=self.survey.cycle.as_secs_f32() as i64 {
            let x = self.x_of(Time::from_secs(second));
            canvas.text(
                format_args!("{second}s"),
                vec2(x, CLOCK),
                Style::mono(12.0, MIST).centered(),
            );
            canvas.polyline(
                [vec2(x, STATES + 18.0), vec2(x, EVENTS + 10.0)],
                1.0,
                VIOLET.fade(0.35),
            );
        }
        for (state, span) in &self.survey.states {
            let (from, to, color) = (self.x_of(span.start), self.x_of(span.end), color_of(*state));
            let band = Rect::new(from + 1.0, STATES - 14.0, to - from - 2.0, 28.0);
            let (fill, ink) = if crusher.state() == Some(*state) {
                (color, INK)
            } else {
                (color.fade(0.2), color)
            };
            canvas.rounded(band, 7.0, fill);
            canvas.text(
                format_args!("{state:?}"),
                band.center(),
                Style::bold(15.0, ink).centered(),
            );
        }
        canvas.polyline(self.lines[1].iter().copied(), 2.0, ROSE.fade(0.8));
        canvas.polyline(self.lines[0].iter().copied(), 3.0, SKY);
        for ((event, time), ring) in self.survey.events.iter().zip(&self.ripples) {
            let at = vec2(self.x_of(*time), EVENTS);
            canvas.polygon(
                [Vec2::X, Vec2::Y, -Vec2::X, -Vec2::Y].map(|way| at + 7.0 * way),
                GOLD,
            );
            canvas.text(
                format_args!("{event:?}"),
                at + vec2(13.0, 0.0),
                Style::body(15.0, CREAM),
            );
            ripple(canvas, at, ring, GOLD);
        }
        self.draw_playhead(canvas, time, crusher.value());
    }

    fn draw_playhead(&self, canvas: &mut Canvas, time: Time, value: CrusherValue) {
        let (x, hover) = (self.x_of(time), self.hover.value());
        canvas.line(vec2(x, CLOCK), vec2(x, EVENTS + 12.0), 2.0 + hover, CREAM);
        let [y, glow] = heights(value);
        knob(canvas, vec2(x, glow), 3.5, ROSE, 0.0);
        knob(canvas, vec2(x, y), 5.0, SKY, 0.0);
        let tag = centered(vec2(x, CLOCK), vec2(56.0, 22.0) + 4.0 * hover);
        canvas.rounded(tag, 8.0, CREAM);
        canvas.text(
            format_args!("{:.2}s", time.as_secs_f32()),
            tag.center(),
            Style::mono(14.0, INK).centered(),
        );
    }
}

/// Where `y` and `glow` are plotted. `y` points down, as it does on the stage.
fn heights(value: CrusherValue) -> [f32; 2] {
    let (fallen, [top, bottom]) = ((value.y - TRAVEL[0]) / (TRAVEL[1] - TRAVEL[0]), CHANNELS);
    [
        top + fallen * (bottom - top),
        bottom + 8.0 - 0.7 * value.glow * (bottom - top),
    ]
}
