//! One easing at work: plotted, and moving, growing, turning and fading things.

use std::f32::consts::PI;

use easing_core::{Ease, Easing, Time, Tween};
use macroquad::prelude::{KeyCode, Rect, Vec2, vec2};

use super::BOARD;
use super::plot::Plot;
use crate::kit::palette::{CREAM, GOLD, MINT, MIST, ROSE, SKY, VIOLET};
use crate::kit::{Canvas, Input, Style, Tint};
use crate::lab::motion::{Sample, toggle_pause};
use crate::lab::page::{IMPORT, SIDE, side_row};
use crate::lab::widgets::{Dial, Slider, critter, well};

const SECONDS: Dial = Dial::new("seconds", [0.2, 1.5, 4.0], 1);
const TRACK: Rect = side_row(438.0, 70.0);
const TILES: Rect = side_row(516.0, 92.0);

/// Plays one easing again and again.
#[derive(Debug)]
pub struct Preview {
    pub plot: Plot,
    ease: Ease,
    /// How long the plot takes to follow a change of easing in the next update.
    bend_time: f32,
    seconds: Slider,
    sample: Tween<Sample>,
}

impl Preview {
    /// A preview whose plot fills `rect`, and always has `range` in view.
    pub fn new(ease: Ease, rect: Rect, range: [f32; 2]) -> Self {
        Self {
            plot: Plot::new(rect, range, &ease),
            seconds: Slider::new(SECONDS, side_row(620.0, Slider::HEIGHT)),
            sample: Sample::new(time(SECONDS.start), ease.clone()).play(),
            ease,
            bend_time: 0.0,
        }
    }

    /// A preview whose plot fills the large panel.
    pub fn on_board(ease: Ease, range: [f32; 2]) -> Self {
        let rect = Rect::new(
            BOARD.x + 62.0,
            BOARD.y + 32.0,
            BOARD.w - 98.0,
            BOARD.h - 76.0,
        );
        Self::new(ease, rect, range)
    }

    /// The progress of the sample, and its eased value.
    pub fn sample(&self) -> Vec2 {
        let sample = self.sample.value();
        vec2(sample.t, sample.x)
    }

    /// Starts again, and bends the plot into the easing of the next update.
    pub fn introduce(&mut self) {
        self.bend_time = 0.3;
        self.sample.restart();
    }

    pub fn update(&mut self, dt: f32, input: &Input, ease: &Ease) {
        let before = self.seconds.value();
        self.seconds.update(dt, input);
        let seconds = self.seconds.value();
        if *ease != self.ease || seconds != before {
            self.ease = ease.clone();
            self.plot.bend_to(ease, self.bend_time);
            let mut sample = Sample::new(time(seconds), ease.clone()).play();
            sample.seek(self.sample.value().t * seconds);
            if self.sample.is_paused() {
                sample.pause();
            }
            self.sample = sample;
        }
        self.bend_time = 0.0;
        if input.pressed(&[KeyCode::Space]) {
            toggle_pause(&mut self.sample);
        }
        self.sample.update(dt);
        self.plot.update(dt);
    }

    pub fn code(&self) -> String {
        let (seconds, ease) = (self.seconds.value(), self.ease.to_string());
        format!(
            "{IMPORT}\n\
             let mut slide = tween! {{ loop {{ x: 0 -> 1 over {seconds}s {ease} then wait 600ms }} }};\n\
             // Each frame: slide.update(dt), then read slide.value().x"
        )
    }

    pub fn status(&self) -> String {
        let ease = self.ease.to_string().replace(' ', "");
        format!("easing={ease} seconds={}", self.seconds.value())
    }

    /// Draws the large panel and the plot in it.
    pub fn draw_board(&self, canvas: &mut Canvas) {
        canvas.panel(BOARD);
        self.plot.draw(canvas, self.sample());
        let (style, y) = (Style::mono(12.0, MIST).centered(), BOARD.bottom() - 24.0);
        for part in [0.0, 0.5, 1.0] {
            let at = vec2(self.plot.place(vec2(part, 0.0)).x, y);
            canvas.text(format_args!("{}s", part * self.seconds.value()), at, style);
        }
    }

    /// Draws the side panel, with a name and a few words.
    pub fn draw_side_panel(canvas: &mut Canvas, name: &str, about: &str) {
        let row = side_row(SIDE.y + 30.0, 0.0);
        canvas.panel(SIDE);
        canvas.text(name, row.point(), Style::mono(23.0, CREAM));
        canvas.paragraph(
            about,
            row.point() + vec2(0.0, 31.0),
            row.w,
            Style::body(15.0, MIST),
        );
    }

    /// Draws how far the easing goes each way, and where it ends.
    pub fn draw_extremes(&self, canvas: &mut Canvas) {
        let [low, high] = self.plot.extremes();
        let figures = [
            ("lowest", low),
            ("highest", high),
            ("at the end", self.ease.at(1.0)),
        ];
        for (index, (label, value)) in figures.into_iter().enumerate() {
            let at = vec2(
                TRACK.x + TRACK.w * (index as f32 + 0.5) / 3.0,
                TRACK.y - 38.0,
            );
            // Rounding first keeps a tiny negative number from showing as -0.00.
            let value = (100.0 * value).round() / 100.0 + 0.0;
            canvas.text(
                format_args!("{value:.2}"),
                at,
                Style::mono(16.0, SKY).centered(),
            );
            canvas.text(
                label,
                at + vec2(0.0, 19.0),
                Style::body(13.0, MIST).centered(),
            );
        }
    }

    /// Draws the lower part of the side panel.
    pub fn draw_uses(&self, canvas: &mut Canvas) {
        let value = self.sample().y;
        self.draw_track(canvas, value);
        let width = (TILES.w - 16.0) / 3.0;
        for (index, label) in ["scale", "turn", "fade"].into_iter().enumerate() {
            let tile = Rect {
                x: TILES.x + (width + 8.0) * index as f32,
                w: width,
                ..TILES
            };
            let center = tile.center() - vec2(0.0, 9.0);
            well(canvas, tile);
            caption(canvas, label, tile);
            let (angle, size, alpha, color) = match label {
                "scale" => (0.0, (0.3 + 0.7 * value).clamp(-1.4, 1.4), 1.0, MINT),
                "turn" => (PI * (value - 1.0), 1.0, 1.0, ROSE),
                _ => (0.0, 1.0, value, SKY),
            };
            canvas.faded(alpha, |canvas| {
                canvas.placed(center, angle, Vec2::splat(size), |canvas| {
                    critter(canvas, Vec2::ZERO, 23.0, color, vec2(0.0, -0.3));
                });
            });
        }
        self.seconds.draw(canvas);
    }

    /// The marks are at equal steps of time, so they crowd where the motion is slow.
    fn draw_track(&self, canvas: &mut Canvas, value: f32) {
        const MARKS: u32 = 24;
        let place = |value: f32| {
            let part = self.plot.part_of_reach(value).clamp(-0.02, 1.02);
            vec2(TRACK.x + 24.0 + (TRACK.w - 48.0) * part, TRACK.y + 27.0)
        };
        well(canvas, TRACK);
        caption(canvas, "move", TRACK);
        for end in [0.0, 1.0] {
            canvas.ring(place(end), 15.0, 1.5, VIOLET);
        }
        for mark in 0..=MARKS {
            let t = mark as f32 / MARKS as f32;
            let alpha = if t <= self.sample().x { 0.8 } else { 0.25 };
            canvas.circle(place(self.ease.at(t)), 2.5, GOLD.fade(alpha));
        }
        critter(canvas, place(value), 14.0, GOLD, Vec2::X);
    }
}

fn caption(canvas: &mut Canvas, label: &str, tile: Rect) {
    let at = vec2(tile.center().x, tile.bottom() - 13.0);
    canvas.text(label, at, Style::body(13.0, MIST).centered());
}

/// Exactly what `tween!` makes of a literal such as `1.3s`.
fn time(seconds: f32) -> Time {
    Time::from_millis((1000.0 * seconds).round() as i64)
}
