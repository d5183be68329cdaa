//! The crusher itself, and what its player reports.

use easing_core::{Follower, Time, Tween};
use macroquad::prelude::{Rect, Vec2, vec2};

use super::TRAVEL;
use super::ruler::color_of;
use crate::kit::palette::{CREAM, GOLD, INK, MINT, MIST, NIGHT, PEACH, PLUM, ROSE, SKY, VIOLET};
use crate::kit::{Canvas, Paint, Style, Tint};
use crate::lab::motion::{Dust, SLIDE, spent};
use crate::lab::widgets::well;
use crate::rules::motion::{Crusher, Impact};
use crate::view::{Mood, block, face};

const PANEL: Rect = Rect::new(24.0, 72.0, 288.0, 400.0);
const FLOOR: f32 = 424.0;
/// View units to a tile of the game.
const TILE: f32 = 52.0;
const BLOCK: Vec2 = vec2(3.0, 2.0);
/// How far the crusher falls, in view units.
const DROP: f32 = 216.0;
const LOG_ROWS: usize = 3;

/// What is seen of the crusher, and the events that it has emitted.
#[derive(Debug)]
pub struct Stage {
    /// The latest events, newest first, and whether each was crossed backwards.
    pub log: Vec<(Impact, bool)>,
    /// How many rows the log has yet to slide down.
    scroll: Follower<f32>,
    dust: Tween<Dust>,
}

impl Stage {
    pub fn new() -> Self {
        Self {
            log: Vec::new(),
            scroll: Follower::new(0.0, SLIDE),
            dust: spent(Dust::new(0.0)),
        }
    }

    /// Notes an event that the playhead crossed in a move of `step`.
    pub fn report(&mut self, event: Impact, step: Time) {
        self.log.insert(0, (event, step < Time::ZERO));
        self.log.truncate(LOG_ROWS + 1);
        self.scroll.set_value(self.scroll.value() + 1.0);
        // After a leap the crusher is far from the floor, and dust would come from nothing.
        if step.as_secs_f32().abs() < 0.2 {
            self.dust = Dust::new(if event == Impact::Slam { 1.0 } else { 0.5 }).play();
        }
    }

    pub fn update(&mut self, dt: f32) {
        self.scroll.update(dt);
        self.dust.update(dt);
    }

    pub fn draw(&self, canvas: &mut Canvas, crusher: &Tween<Crusher>) {
        let (value, dust, middle) = (crusher.value(), self.dust.value(), PANEL.center().x);
        let sky = Paint::Vertical((PANEL.y, PLUM), (FLOOR, ROSE.mix(PEACH, 0.4)));
        canvas.rounded(PANEL, 16.0, sky);
        let ranges = [
            (
                VIOLET.mix(ROSE, 0.2),
                [70.0, 150.0, 96.0, 120.0, 84.0, 172.0, 110.0],
            ),
            (
                PLUM.mix(VIOLET, 0.4),
                [64.0, 30.0, 72.0, 40.0, 58.0, 26.0, 70.0],
            ),
        ];
        for (color, peaks) in ranges {
            let peak = |(i, height)| vec2(PANEL.x + PANEL.w * i as f32 / 6.0, FLOOR - height);
            canvas.area(peaks.into_iter().enumerate().map(peak), FLOOR, color);
        }
        let ground = Rect::new(PANEL.x, FLOOR, PANEL.w, PANEL.bottom() - FLOOR);
        canvas.rounded_each(ground, [0.0, 0.0, 16.0, 16.0], NIGHT);
        canvas.rect(Rect { h: 9.0, ..ground }, MINT);
        for side in [-1.0, 1.0] {
            let x = middle + side * 1.2 * TILE;
            canvas.line(
                vec2(x, PANEL.y + 20.0),
                vec2(x, FLOOR - 3.0),
                6.0,
                INK.fade(0.4),
            );
        }

        let height = 1.0 - (value.y - TRAVEL[0]) / (TRAVEL[1] - TRAVEL[0]);
        let center = vec2(
            middle + value.x * TILE,
            FLOOR - DROP * height - BLOCK.y * TILE / 2.0,
        );
        canvas.placed(
            center + vec2(0.0, dust.jolt),
            0.0,
            Vec2::splat(TILE),
            |canvas| {
                block(canvas, BLOCK, value.glow);
                face(canvas, Mood::of(crusher), Vec2::Y);
            },
        );
        for way in [vec2(1.0, -0.1), vec2(0.7, -0.5), vec2(0.3, -0.8)] {
            for side in [-1.0, 1.0] {
                let at = vec2(
                    side * (1.5 * TILE + way.x * dust.reach),
                    way.y * dust.reach - 6.0,
                );
                canvas.circle(
                    at + vec2(middle, FLOOR),
                    dust.size * (0.5 + 0.5 * way.x),
                    CREAM.fade(0.8),
                );
            }
        }
        canvas.rounded_border(PANEL, 16.0, 1.5, VIOLET);
    }

    /// Draws what the player's methods return, down from the top of `panel`.
    pub fn draw_readings(
        &self,
        canvas: &mut Canvas,
        panel: Rect,
        time: Time,
        crusher: &Tween<Crusher>,
    ) {
        let (left, right, value) = (panel.x + 20.0, panel.right() - 20.0, crusher.value());
        canvas.text(
            "The game's crusher",
            vec2(left, panel.y + 30.0),
            Style::bold(24.0, CREAM),
        );
        let state = crusher.state();
        let readings = [
            ("elapsed()", format!("{:.2}s", time.as_secs_f32()), CREAM),
            (
                "state()",
                state.map_or("None".to_owned(), |state| format!("{state:?}")),
                state.map_or(MIST, color_of),
            ),
            ("value().y", format!("{:.1}", value.y), SKY),
            ("value().glow", format!("{:.2}", value.glow), ROSE),
            ("events()", String::new(), GOLD),
        ];
        for (row, (call, result, color)) in readings.into_iter().enumerate() {
            let y = panel.y + 68.0 + 27.0 * row as f32;
            canvas.text(call, vec2(left, y), Style::mono(15.0, MIST));
            canvas.text(result, vec2(right, y), Style::mono(17.0, color).right());
        }

        const ROW: f32 = 28.0;
        let log = Rect::new(
            left,
            panel.y + 194.0,
            right - left,
            ROW * LOG_ROWS as f32 + 8.0,
        );
        well(canvas, log);
        canvas.clipped(log, |canvas| {
            for (index, (event, is_backwards)) in self.log.iter().enumerate() {
                let row = index as f32 - self.scroll.value();
                let y = log.y + 4.0 + ROW * (row + 0.5);
                canvas.faded((1.0 - 0.22 * row).min(LOG_ROWS as f32 - row), |canvas| {
                    canvas.text(
                        format_args!("Impact::{event:?}"),
                        vec2(left + 12.0, y),
                        Style::mono(15.0, GOLD),
                    );
                    let way = if *is_backwards {
                        "backwards"
                    } else {
                        "forwards"
                    };
                    canvas.text(way, vec2(right - 12.0, y), Style::body(15.0, MIST).right());
                });
            }
        });
    }
}
