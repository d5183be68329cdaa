use easing_core::Tween;
use macroquad::prelude::{Color, Rect, Vec2};

use super::Hover;
use crate::kit::palette::{PLUM, VIOLET};
use crate::kit::{Canvas, Input, Style, Tint, centered};
use crate::lab::motion::{Press, spent};

/// A button. Its label is given when it is drawn, so that it can follow what the button controls.
#[derive(Debug)]
pub struct Button {
    pub rect: Rect,
    hover: Hover,
    press: Tween<Press>,
}

impl Button {
    pub fn new(rect: Rect) -> Self {
        Self {
            rect,
            hover: Hover::new(),
            press: spent(Press::new()),
        }
    }

    /// Whether it was clicked.
    pub fn update(&mut self, dt: f32, input: &Input) -> bool {
        self.update_with_key(dt, input, false)
    }

    /// Whether it was clicked or its key was pressed, which looks the same.
    pub fn update_with_key(&mut self, dt: f32, input: &Input, key_is_pressed: bool) -> bool {
        let is_pressed = key_is_pressed || input.clicked(self.rect);
        if is_pressed {
            self.press.restart();
        }
        self.press.update(dt);
        self.hover.update(dt, self.rect.contains(input.pointer));
        is_pressed
    }

    pub fn draw(&self, canvas: &mut Canvas, label: &str, color: Color) {
        let scale = Vec2::splat(self.press.value().scale);
        canvas.placed(self.rect.center(), 0.0, scale, |canvas| {
            let face = centered(Vec2::ZERO, self.rect.size());
            canvas.rounded(
                face,
                10.0,
                PLUM.mix(VIOLET, 0.15 + 0.6 * self.hover.value()),
            );
            canvas.rounded_border(face, 10.0, 1.5, VIOLET);
            canvas.text(label, Vec2::ZERO, Style::bold(16.0, color).centered());
        });
    }
}
