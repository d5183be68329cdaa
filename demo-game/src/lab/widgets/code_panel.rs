use std::cell::Cell;
use std::ops::Range;

use easing_core::{Follower, Spring, Tween};
use macroquad::miniquad::window::clipboard_set;
use macroquad::prelude::{KeyCode, Rect, Vec2, Vec4, vec2, vec4};

use super::Button;
use crate::kit::palette::{CREAM, GOLD, INK, MINT, VIOLET};
use crate::kit::{Canvas, Input, Tint, inset};
use crate::lab::motion::{Copied, SNAP, spent};

const MARGIN: Vec2 = vec2(18.0, 7.0);
const BUTTON: Vec2 = vec2(100.0, 26.0);
/// From the top of the panel to the second row. The first is short, and shares this with the button.
const HEAD: f32 = 34.0;
/// The code is set in the first of these that fits.
const SIZES: [f32; 6] = [15.0, 14.0, 13.0, 12.0, 11.0, 10.0];
const GLIDE: Spring = Spring::from_duration(0.3, 0.0);

/// A page's code, with a button that copies it.
#[derive(Debug)]
pub struct CodePanel {
    /// Whether there is more to see than the button.
    pub is_open: bool,
    code: String,
    area: Rect,
    /// The code broken to fit, each row with the number of its line.
    rows: Vec<(usize, String)>,
    size: f32,
    frame: Follower<Vec4>,
    /// The first running row, and the number of them.
    running: Follower<Vec2>,
    button: Button,
    copied: Tween<Copied>,
    copies: u32,
    /// The clipboard needs a window, so the text waits for `draw`.
    is_due: Cell<bool>,
}

impl CodePanel {
    pub fn new(area: Rect) -> Self {
        Self {
            is_open: true,
            code: String::new(),
            area,
            rows: Vec::new(),
            size: SIZES[0],
            frame: Follower::new(vec4(area.x, area.y, area.w, area.h), GLIDE),
            running: Follower::new(Vec2::ZERO, SNAP),
            button: Button::new(Rect::default()),
            copied: spent(Copied::new()),
            copies: 0,
            is_due: Cell::new(false),
        }
    }

    /// How often the code has been copied.
    pub fn copies(&self) -> u32 {
        self.copies
    }

    /// Shows `code` in `area`, with the lines `running` lit.
    pub fn show(&mut self, code: String, area: Rect, running: Range<usize>, is_dragging: bool) {
        // The type does not grow during a drag, or it would flicker as digits come and go.
        let is_same_page = area == self.area;
        let largest = if is_dragging && is_same_page {
            self.size
        } else {
            SIZES[0]
        };
        (self.code, self.area) = (code, area);
        self.frame.set_target(vec4(area.x, area.y, area.w, area.h));
        for size in SIZES.into_iter().filter(|&size| size <= largest) {
            let columns = (area.w - 2.0 * MARGIN.x) / (size * Canvas::CODE_ADVANCE);
            (self.rows, self.size) = (wrap(&self.code, columns as usize), size);
            if self.fits() {
                break;
            }
        }
        let row = |line| self.rows.partition_point(|row| row.0 < line) as f32;
        let (first, end) = (row(running.start), row(running.end));
        self.running.set_target(vec2(first, end - first));
        if running.is_empty() {
            self.running.reset(Vec2::ZERO);
        }
    }

    /// Whether all of the code is in view.
    pub fn fits(&self) -> bool {
        HEAD + (self.rows.len() as f32 - 1.0) * self.leading() <= self.area.h - MARGIN.y
    }

    pub fn update(&mut self, dt: f32, input: &Input) {
        self.frame.update(dt);
        self.running.update(dt);
        let frame = self.frame();
        let width = BUTTON.x + if self.is_open { 0.0 } else { 24.0 };
        self.button.rect = Rect::new(frame.right() - width - 9.0, frame.y + 7.0, width, BUTTON.y);
        if self
            .button
            .update_with_key(dt, input, input.pressed(&[KeyCode::C]))
        {
            self.copies += 1;
            self.is_due.set(true);
            self.copied.restart();
        }
        self.copied.update(dt);
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        if self.is_due.take() {
            clipboard_set(&format!("{}\n", self.code));
        }
        if self.is_open {
            self.draw_code(canvas);
        }
        let (label, color) = match (self.copied.value().is_news, self.is_open) {
            (true, _) => ("Copied!", MINT),
            (false, true) => ("Copy", CREAM),
            (false, false) => ("Copy tween!", CREAM),
        };
        self.button.draw(canvas, label, color);
    }

    fn draw_code(&self, canvas: &mut Canvas) {
        let (frame, copied, leading) = (self.frame(), self.copied.value(), self.leading());
        canvas.rounded(frame, 16.0, INK.mix(MINT, 0.2 * copied.flash));
        canvas.rounded_border(frame, 16.0, 1.5, VIOLET.fade(0.7).mix(MINT, copied.flash));
        canvas.clipped(inset(frame, 2.0), |canvas| {
            let top = frame.y + HEAD - leading;
            let [first, count] = (self.running.value() * leading).to_array();
            let lit = Rect::new(frame.x + 8.0, top + first, frame.w - 16.0, count);
            canvas.rounded(lit, 5.0, VIOLET.fade(0.35));
            canvas.rounded(Rect { w: 3.0, ..lit }, 1.5, GOLD);
            let visible = (frame.h / leading) as usize;
            for (index, (_, row)) in self.rows.iter().take(visible).enumerate() {
                let at = vec2(frame.x + MARGIN.x, top + leading * (index as f32 + 0.5));
                canvas.code(row, at, self.size);
            }
        });
    }

    fn frame(&self) -> Rect {
        let [x, y, w, h] = self.frame.value().to_array();
        Rect::new(x, y, w, h)
    }

    fn leading(&self) -> f32 {
        self.size * Canvas::CODE_LEADING
    }
}

/// Breaks `code` into rows of at most `columns` bytes, between the points of a list if it can.
fn wrap(code: &str, columns: usize) -> Vec<(usize, String)> {
    const INDENT: &str = "    ";
    let mut rows = Vec::new();
    for (number, mut rest) in code.lines().enumerate() {
        let mut indent = "";
        while indent.len() + rest.len() > columns {
            let head = &rest[..(0..=columns - indent.len())
                .rfind(|&end| rest.is_char_boundary(end))
                .unwrap_or(0)];
            let space = head.rfind("], ").map(|at| at + 2).or(head.rfind(' '));
            let (row, after) = rest.split_at(space.filter(|&at| at > 0).unwrap_or(head.len()));
            rows.push((number, format!("{indent}{row}")));
            (rest, indent) = (after.trim_start(), INDENT);
        }
        rows.push((number, format!("{indent}{rest}")));
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_line_breaks_between_points_and_keeps_its_number() {
        let rows = wrap("a\nlet p = [[1, 2], [3, 4], [5, 6]];\nb", 22);
        let expected = [
            (0, "a"),
            (1, "let p = [[1, 2],"),
            (1, "    [3, 4], [5, 6]];"),
            (2, "b"),
        ];
        assert_eq!(rows, expected.map(|(line, row)| (line, row.to_owned())));
    }
}
