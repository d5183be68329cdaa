//! The page of very many points in one `Batch`.

mod field;
mod meter;
mod motes;

use std::cell::RefCell;

use easing_core::Batch;
use macroquad::prelude::{KeyCode, Rect, vec2};

use crate::kit::palette::{CREAM, GOLD, INK, MINT, MIST, PEACH, VIOLET};
use crate::kit::{Canvas, Input, Style, Tint, inset};
use crate::lab::page::Page;
use crate::lab::widgets::Choice;
use field::Field;
use meter::Meter;
use motes::{Mote, swarm};

const SOURCE: &str = include_str!("motes.rs");
const COUNTS: [(&str, u32); 4] = [
    ("1,000", 1_000),
    ("10,000", 10_000),
    ("100,000", 100_000),
    ("500,000", 500_000),
];
const FIELD: Rect = Rect::new(24.0, 72.0, 606.0, 606.0);
const READINGS: Rect = Rect::new(642.0, 72.0, 614.0, 146.0);
const CODE: Rect = Rect::new(642.0, 230.0, 614.0, 448.0);

/// Points that each play their own instance of one timeline, and the time that it takes.
#[derive(Debug)]
pub struct Crowd {
    /// Empty until the page is first shown.
    pub motes: Batch<Mote>,
    counts: Choice,
    is_paused: bool,
    meter: Meter,
    field: RefCell<Field>,
}

impl Crowd {
    pub fn new() -> Self {
        let row = Rect::new(
            READINGS.x + 106.0,
            READINGS.y + 14.0,
            READINGS.w - 122.0,
            38.0,
        );
        Self {
            motes: Batch::new(),
            counts: Choice::new(row, COUNTS.len(), COUNTS.map(|(label, _)| label), 2),
            is_paused: false,
            meter: Meter::default(),
            field: RefCell::default(),
        }
    }

    fn count(&self) -> u32 {
        COUNTS[self.counts.selected()].1
    }

    fn draw_readings(&self, canvas: &mut Canvas) {
        let seconds = self.meter.mean();
        let readings = [
            (1e3 * seconds, "ms", "to update them all", GOLD),
            (
                1e9 * seconds / f64::from(self.count()),
                "ns",
                "for each point",
                MINT,
            ),
            (100.0 * 60.0 * seconds, "%", "of a frame at 60 Hz", PEACH),
        ];
        canvas.panel(READINGS);
        canvas.text(
            "Points",
            READINGS.point() + vec2(20.0, 33.0),
            Style::bold(22.0, CREAM),
        );
        self.counts.draw(canvas);
        for (column, (figure, unit, label, color)) in readings.into_iter().enumerate() {
            let at = READINGS.point() + vec2(READINGS.w * (column as f32 + 0.5) / 3.0, 88.0);
            let decimals = [100.0, 10.0, 0.1]
                .iter()
                .filter(|&&limit| figure < limit)
                .count();
            canvas.text(
                format_args!("{figure:.decimals$} {unit}"),
                at,
                Style::bold(32.0, color).centered(),
            );
            canvas.text(
                label,
                at + vec2(0.0, 32.0),
                Style::body(15.0, MIST).centered(),
            );
        }
    }
}

impl Page for Crowd {
    fn update(&mut self, dt: f32, input: &Input) {
        self.counts.steer(input);
        self.counts.update(dt, input);
        if self.motes.len() != self.count() as usize {
            (self.motes, self.meter) = (swarm(self.count()), Meter::default());
            self.is_paused = false;
        }
        self.is_paused ^= input.pressed(&[KeyCode::Space]);
        if !self.is_paused {
            self.meter.time(|| self.motes.update(dt));
        }
    }

    fn draw(&self, canvas: &mut Canvas) {
        canvas.rounded(FIELD, 16.0, INK);
        self.field
            .borrow_mut()
            .draw(canvas, inset(FIELD, 10.0), self.motes.values());
        canvas.rounded_border(FIELD, 16.0, 1.5, VIOLET.fade(0.7));
        if cfg!(debug_assertions) {
            let at = vec2(FIELD.x + 18.0, FIELD.bottom() - 20.0);
            canvas.text(
                "Debug build: run with --release for the real speed",
                at,
                Style::body(15.0, PEACH),
            );
        }
        self.draw_readings(canvas);
    }

    fn code(&self) -> String {
        let items: Vec<_> = SOURCE.lines().skip(2).collect();
        let count = COUNTS[self.counts.selected()].0.replace(',', "_");
        format!(
            "{}\nlet mut motes = swarm({count});\n\
             // Each frame: motes.update(dt), then draw motes.values()",
            items.join("\n")
        )
    }

    fn code_area(&self) -> Rect {
        CODE
    }

    fn hints(&self) -> &'static [(&'static str, &'static str)] {
        &[("← →", "fewer or more"), ("Space", "pause")]
    }

    fn status(&self) -> String {
        format!("points={} paused={}", self.motes.len(), self.is_paused)
    }
}
