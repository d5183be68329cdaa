//! A large plot of one easing.

use easing_core::{Animated, Ease, Easing, Follower, Spring, ease};
use macroquad::prelude::{Rect, Vec2, vec2};

use crate::kit::palette::{CREAM, GOLD, MIST, SKY, VIOLET};
use crate::kit::{Canvas, Style, Tint};
use crate::lab::widgets::knob;

const STEPS: usize = 600;
const ZOOM: Spring = Spring::from_duration(0.35, 0.0);

/// `ease` at both ends of each of `steps` equal steps.
pub fn samples(ease: &Ease, steps: usize) -> Vec<f32> {
    let mut values: Vec<_> = (0..=steps).map(|i| i as f32 / steps as f32).collect();
    ease.apply(&mut values);
    values
}

/// The least and the greatest of `values`, 0 and 1.
pub fn extent(values: &[f32]) -> [f32; 2] {
    values.iter().fold([0.0, 1.0], |[low, high], &value| {
        [value.min(low), value.max(high)]
    })
}

fn part_of([low, high]: [f32; 2], value: f32) -> f32 {
    (value - low) / (high - low)
}

/// A curve on a grid, which zooms to hold it.
#[derive(Debug)]
pub struct Plot {
    rect: Rect,
    values: Vec<f32>,
    /// The curve on its way to those values.
    shown: Animated<[f32; STEPS + 1]>,
    /// Values that are in view whatever the curve.
    least_range: [f32; 2],
    range: Follower<[f32; 2]>,
    /// The [`extent`] of the curve.
    reach: Follower<[f32; 2]>,
}

impl Plot {
    pub fn new(rect: Rect, least_range: [f32; 2], ease: &Ease) -> Self {
        let mut plot = Self {
            rect,
            values: Vec::new(),
            shown: Animated::new([0.0; STEPS + 1]),
            least_range,
            range: Follower::new(least_range, ZOOM),
            reach: Follower::new(least_range, ZOOM),
        };
        plot.bend_to(ease, 0.0);
        plot.range.reset(plot.range.target());
        plot.reach.reset(plot.reach.target());
        plot
    }

    /// Bends the curve into `curve`, which takes so many `seconds`.
    pub fn bend_to(&mut self, curve: &Ease, seconds: f32) {
        self.values = samples(curve, STEPS);
        let goal = std::array::from_fn(|step| self.values[step]);
        self.shown.to(goal, seconds, ease::cubic_out);
        let ([low, high], [floor, ceiling]) = (extent(&self.values), self.least_range);
        self.reach.set_target([low, high]);
        // Whole quarters, so that the grid holds still while an argument changes a little.
        let [low, high] = [
            (4.0 * low + 0.02).floor() / 4.0,
            (4.0 * high - 0.02).ceil() / 4.0,
        ];
        self.range.set_target([low.min(floor), high.max(ceiling)]);
    }

    pub fn update(&mut self, dt: f32) {
        self.shown.update(dt);
        self.range.update(dt);
        self.reach.update(dt);
    }

    /// The least and the greatest value of the curve.
    pub fn extremes(&self) -> [f32; 2] {
        [f32::min, f32::max].map(|pick| self.values.iter().copied().reduce(pick).unwrap_or(0.0))
    }

    /// Where `value` lies in all the ground that the curve covers, from 0 to 1.
    pub fn part_of_reach(&self, value: f32) -> f32 {
        part_of(self.reach.value(), value)
    }

    /// The place in the view of a progress and a value.
    pub fn place(&self, point: Vec2) -> Vec2 {
        let rect = self.rect;
        vec2(
            rect.x + point.x * rect.w,
            rect.bottom() - part_of(self.range.value(), point.y) * rect.h,
        )
    }

    /// The inverse of [`place`](Self::place).
    pub fn point_at(&self, place: Vec2) -> Vec2 {
        let origin = self.place(Vec2::ZERO);
        (place - origin) / (self.place(Vec2::ONE) - origin)
    }

    /// Draws the curve, lit as far as `sample`.
    pub fn draw(&self, canvas: &mut Canvas, sample: Vec2) {
        self.draw_grid(canvas);
        let top = self.rect.y - 8.0;
        let clamp = |at: Vec2| vec2(at.x, at.y.clamp(top, self.rect.bottom() + 8.0));
        let point = |(i, value)| clamp(self.place(vec2(i as f32 / STEPS as f32, value)));
        let shown = self.shown.value();
        let line: Vec<_> = shown.into_iter().enumerate().map(point).collect();
        let passed = ((sample.x * STEPS as f32) as usize).min(STEPS);
        // The dot keeps to the curve while that bends.
        let value = sample.y + shown[passed] - self.values[passed];
        let dot = clamp(self.place(vec2(sample.x, value)));

        canvas.polyline(line.iter().copied(), 3.0, SKY.mix(VIOLET, 0.45));
        canvas.polyline(line[..=passed].iter().copied(), 3.5, SKY);
        let axes = [
            vec2(self.rect.x, dot.y),
            dot,
            vec2(dot.x, self.place(Vec2::ZERO).y),
        ];
        canvas.polyline(axes, 1.0, GOLD.fade(0.4));
        canvas.glow(dot, 24.0, GOLD.fade(0.4));
        knob(canvas, dot, 6.0, GOLD, 0.0);
    }

    fn draw_grid(&self, canvas: &mut Canvas) {
        let (rect, [low, high]) = (self.rect, self.range.value());
        for quarter in 0..=4 {
            let x = rect.x + rect.w * quarter as f32 / 4.0;
            canvas.polyline(
                [vec2(x, rect.y), vec2(x, rect.bottom())],
                1.0,
                VIOLET.fade(0.3),
            );
        }
        let has_room_for_halves = rect.h / (high - low) > 200.0;
        for quarter in (4.0 * low - 0.01).ceil() as i32..=(4.0 * high + 0.01).floor() as i32 {
            let value = quarter as f32 / 4.0;
            let ends = [0.0, 1.0].map(|t| self.place(vec2(t, value)));
            let is_end = quarter == 0 || quarter == 4;
            canvas.polyline(
                ends,
                1.0,
                if is_end {
                    MIST.fade(0.6)
                } else {
                    VIOLET.fade(0.3)
                },
            );
            if quarter % 4 == 0 || quarter % 2 == 0 && has_room_for_halves {
                let style = Style::mono(12.0, if is_end { CREAM } else { MIST.fade(0.7) });
                canvas.text(value, ends[0] - vec2(12.0, 0.0), style.right());
            }
        }
    }
}
