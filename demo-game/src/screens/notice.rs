use easing_core::Tween;
use macroquad::prelude::{Rect, vec2};

use super::motion::Toast;
use crate::kit::palette::{CORAL, CREAM, MINT};
use crate::kit::{Canvas, Style, VIEW};

/// A message over any screen. Good news goes away by itself; a complaint stays until it is replaced.
#[derive(Debug)]
pub struct Notice {
    pub text: String,
    pub is_complaint: bool,
    toast: Tween<Toast>,
}

impl Notice {
    pub fn new(text: String, is_complaint: bool) -> Self {
        Self {
            text,
            is_complaint,
            toast: Toast::new().play(),
        }
    }

    pub fn update(&mut self, dt: f32) {
        if !self.is_complaint {
            self.toast.resume();
        }
        self.toast.update(dt);
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        const WIDEST: f32 = 1100.0;
        let style = Style::mono(16.0, CREAM);
        let length = canvas.text_width(&self.text, style);
        let lines = if length <= WIDEST {
            1.0
        } else {
            (1.1 * length / WIDEST).ceil()
        };
        let size = vec2(length.min(WIDEST) + 44.0, 22.0 * lines + 24.0);
        let top = VIEW.y + 10.0 - (size.y + 64.0) * self.toast.value().risen;
        let card = Rect::new((VIEW.x - size.x) / 2.0, top, size.x, size.y);
        canvas.panel(card);
        canvas.rounded_border(
            card,
            16.0,
            2.0,
            if self.is_complaint { CORAL } else { MINT },
        );
        canvas.paragraph(&self.text, card.point() + vec2(22.0, 23.0), WIDEST, style);
    }
}
