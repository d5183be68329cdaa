use macroquad::prelude::*;

use super::Transition;
use crate::kit::palette::*;
use crate::kit::{Canvas, Input, Paint, Style, VIEW, palette};

/// The title and the menu.
#[derive(Debug)]
pub struct Title;

impl Title {
    pub(super) fn update(&mut self, input: &Input) -> Transition {
        if input.pressed(&[KeyCode::L]) {
            Transition::Lab
        } else {
            Transition::Stay
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas) {
        canvas.tile(
            Rect::new(0.0, 0.0, VIEW.x, VIEW.y),
            Paint::Vertical((0.0, PLUM), (VIEW.y, ROSE)),
        );
        canvas.glow(vec2(1000.0, 480.0), 300.0, PEACH);
        canvas.circle(vec2(1000.0, 480.0), 70.0, palette::GOLD);
        let ridge = (0..=128).map(|i| vec2(i as f32 * 10.0, 540.0 + 40.0 * (i as f32 / 9.0).sin()));
        canvas.area(ridge, VIEW.y, NIGHT);
        canvas.text(
            "Tween Peaks",
            vec2(640.0, 160.0),
            Style::bold(110.0, CREAM).centered(),
        );
        canvas.panel(Rect::new(340.0, 280.0, 600.0, 80.0));
        canvas.code(
            "tween! { pos: 100 -> 750 over 5s cubic_in then wait 1s }",
            vec2(370.0, 320.0),
            16.0,
        );
        canvas.hints(&[("← →", "run"), ("L", "lab")], vec2(640.0, 680.0));
    }
}
