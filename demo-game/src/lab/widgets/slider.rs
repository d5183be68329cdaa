use easing_core::Follower;
use macroquad::prelude::{Rect, vec2};

use super::{Grip, Hover, knob};
use crate::kit::palette::{CREAM, INK, MIST, PEACH, SKY};
use crate::kit::{Canvas, Input, Style, Tint, inset};
use crate::lab::motion::SNAP;

/// What a slider sets.
#[derive(Clone, Copy, Debug)]
pub struct Dial {
    pub name: &'static str,
    pub min: f32,
    pub max: f32,
    /// The value at first.
    pub start: f32,
    /// Values are rounded to this many, so that the code for them is short and exact.
    pub decimals: u8,
}

impl Dial {
    pub const fn new(name: &'static str, [min, start, max]: [f32; 3], decimals: u8) -> Self {
        Self {
            name,
            min,
            max,
            start,
            decimals,
        }
    }

    fn steps_per_unit(&self) -> f32 {
        10_u32.pow(self.decimals.into()) as f32
    }

    fn nearest(&self, value: f32) -> f32 {
        let steps = (value.clamp(self.min, self.max) * self.steps_per_unit()).round();
        // Adding zero turns -0 into 0.
        steps / self.steps_per_unit() + 0.0
    }
}

/// A number, set by dragging or with the wheel.
#[derive(Debug)]
pub struct Slider {
    dial: Dial,
    rect: Rect,
    value: f32,
    shown: Follower<f32>,
    grip: Grip<()>,
    hover: Hover,
}

impl Slider {
    pub const HEIGHT: f32 = 48.0;

    pub fn new(dial: Dial, rect: Rect) -> Self {
        Self {
            dial,
            rect,
            value: dial.start,
            shown: Follower::new(dial.start, SNAP),
            grip: Grip::EMPTY,
            hover: Hover::new(),
        }
    }

    /// One slider for each of `dials`, down from the top of `rect`.
    pub fn column(dials: &[Dial], rect: Rect) -> Vec<Self> {
        let row = |index| {
            Rect::new(
                rect.x,
                rect.y + Self::HEIGHT * index as f32,
                rect.w,
                Self::HEIGHT,
            )
        };
        dials
            .iter()
            .enumerate()
            .map(|(index, &dial)| Self::new(dial, row(index)))
            .collect()
    }

    pub fn value(&self) -> f32 {
        self.value
    }

    pub fn set(&mut self, value: f32) {
        self.value = self.dial.nearest(value);
        self.shown.set_target(self.value);
    }

    pub fn reset(&mut self) {
        self.set(self.dial.start);
    }

    pub fn update(&mut self, dt: f32, input: &Input) {
        // A click on the label would move the knob by surprise.
        let track = inset(self.track(), -12.0);
        let is_held = self
            .grip
            .update(input, |at| track.contains(at).then_some(()))
            .is_some();
        let is_over = self.rect.contains(input.pointer) && !input.dragging;
        if is_held {
            let part = (input.pointer.x - self.rect.x) / self.rect.w;
            self.set(self.dial.min + part * (self.dial.max - self.dial.min));
        } else if is_over && input.wheel != 0.0 {
            let notches = input.wheel.abs().ceil().copysign(input.wheel);
            self.set(self.value + notches / self.dial.steps_per_unit());
        }
        self.hover.update(dt, is_held || is_over);
        self.shown.update(dt);
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        let (
            Dial {
                name,
                min,
                max,
                decimals,
                ..
            },
            track,
        ) = (self.dial, self.track());
        let (y, hover) = (self.rect.y + 10.0, self.hover.value());
        canvas.text(
            name,
            vec2(track.x, y),
            Style::body(16.0, MIST.mix(CREAM, hover)),
        );
        canvas.text(
            format_args!("{:.*}", decimals.into(), self.value),
            vec2(track.right(), y),
            Style::mono(15.0, PEACH).right(),
        );
        let x = |value: f32| track.x + track.w * ((value - min) / (max - min)).clamp(0.0, 1.0);
        let (zero, now) = (x(0.0), x(self.shown.value()));
        canvas.rounded(track, 3.0, INK);
        canvas.rounded(
            Rect {
                x: zero.min(now),
                w: (now - zero).abs(),
                ..track
            },
            3.0,
            SKY,
        );
        knob(canvas, vec2(now, track.center().y), 7.0, CREAM, hover);
    }

    fn track(&self) -> Rect {
        Rect::new(self.rect.x, self.rect.y + 28.0, self.rect.w, 6.0)
    }
}
