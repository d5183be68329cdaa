//! Pieces that every screen shares, so that they look alike.

use macroquad::prelude::{Rect, Vec2, vec2};

use super::palette::{CREAM, INK, MIST, NIGHT, VIOLET};
use super::{Canvas, Style, Tint, VIEW, centered, inset};

const HINT_GAP: f32 = 26.0;
const KEY_HEIGHT: f32 = 24.0;
const KEY_STYLE: Style = Style::bold(14.0, INK).centered();
const HINT_STYLE: Style = Style::body(17.0, CREAM);

impl Canvas {
    /// Draws a dark card with a border and a shadow.
    pub fn panel(&mut self, rect: Rect) {
        self.rounded(
            inset(rect, -2.0).offset(vec2(0.0, 5.0)),
            18.0,
            INK.fade(0.35),
        );
        self.rounded(rect, 16.0, NIGHT.fade(0.97));
        self.rounded_border(rect, 16.0, 1.5, VIOLET.fade(0.7));
    }

    /// Draws a key of the keyboard with the middle of its left edge at `at`, and returns its width.
    pub fn keycap(&mut self, label: &str, at: Vec2) -> f32 {
        let width = self.keycap_width(label);
        let cap = Rect::new(at.x, at.y - KEY_HEIGHT / 2.0, width, KEY_HEIGHT);
        self.rounded(cap.offset(vec2(0.0, 2.0)), 6.0, VIOLET);
        self.rounded(
            Rect {
                h: cap.h - 1.0,
                ..cap
            },
            6.0,
            MIST.mix(CREAM, 0.6),
        );
        let arrows = [
            ("←", Vec2::NEG_X),
            ("→", Vec2::X),
            ("↑", Vec2::NEG_Y),
            ("↓", Vec2::Y),
        ];
        match arrows.iter().find(|(arrow, _)| *arrow == label) {
            Some(&(_, to)) => {
                let corners = [
                    to * 6.0,
                    to.perp() * 5.5 - to * 4.0,
                    -to.perp() * 5.5 - to * 4.0,
                ];
                self.polygon(corners.map(|corner| cap.center() + corner), INK);
            }
            None => _ = self.text(label, cap.center() - vec2(0.0, 0.5), KEY_STYLE),
        }
        width
    }

    /// Draws a row of controls around `center`: each some keys, separated by spaces, and what they do.
    pub fn hints(&mut self, hints: &[(&str, &str)], center: Vec2) {
        let width = self.hints_width(hints);
        let mut pen = center - vec2(width / 2.0, 0.0);
        for &(keys, action) in hints {
            for key in keys.split(' ') {
                pen.x += self.keycap(key, pen) + 4.0;
            }
            pen.x += 4.0 + self.text(action, pen + vec2(4.0, 0.0), HINT_STYLE) + HINT_GAP;
        }
    }

    /// Draws a row of controls at the foot of the view, on a dark strip.
    pub fn hint_bar(&mut self, hints: &[(&str, &str)]) {
        let center = vec2(VIEW.x / 2.0, VIEW.y - 28.0);
        let strip = centered(center, vec2(self.hints_width(hints) + 32.0, 40.0));
        self.rounded(strip, 20.0, INK.fade(0.6));
        self.hints(hints, center);
    }

    fn hints_width(&mut self, hints: &[(&str, &str)]) -> f32 {
        let mut width = -HINT_GAP;
        for &(keys, action) in hints {
            width += keys
                .split(' ')
                .map(|key| self.keycap_width(key) + 4.0)
                .sum::<f32>();
            width += 4.0 + self.text_width(action, HINT_STYLE) + HINT_GAP;
        }
        width
    }

    fn keycap_width(&mut self, label: &str) -> f32 {
        (self.text_width(label, KEY_STYLE) + 14.0).max(KEY_HEIGHT)
    }
}
