//! A box in which code is typed.

mod buffer;
mod keys;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::ops::Range;

use macroquad::miniquad::window::clipboard_set;
use macroquad::prelude::{KeyCode, Rect, Vec2, vec2};

use super::{Grip, SHIFT};
use crate::kit::palette::{CORAL, GOLD, MIST, VIOLET};
use crate::kit::{Canvas, Font, Input, Stroke, Style, Tint};
pub use buffer::CAPACITY;
use buffer::{Buffer, Move};

const SIZE: f32 = 14.0;
/// The room for one character.
const CELL: Vec2 = vec2(SIZE * Canvas::CODE_ADVANCE, 20.0);
/// The room for the numbers of the lines.
const GUTTER: f32 = 44.0;
const DOUBLE_CLICK: f32 = 0.4;
const ENTER: [KeyCode; 2] = [KeyCode::Enter, KeyCode::KpEnter];

/// Text to edit. It has the keyboard from a click on it or Enter, until a click elsewhere or Esc.
#[derive(Debug)]
pub struct TextBox {
    pub buffer: Buffer,
    rect: Rect,
    has_focus: bool,
    /// The first column and the first line in view.
    scroll: Vec2,
    grip: Grip<()>,
    /// Where the last click put the caret.
    clicked: Option<usize>,
    /// Seconds since the last key or click.
    idle: f32,
    /// The clipboard needs a window, so the text waits for `draw`.
    copied: RefCell<Option<String>>,
}

impl TextBox {
    pub fn new(rect: Rect, text: &str) -> Self {
        Self {
            buffer: Buffer::new(text),
            rect,
            has_focus: false,
            scroll: Vec2::ZERO,
            grip: Grip::EMPTY,
            clicked: None,
            idle: 0.0,
            copied: RefCell::default(),
        }
    }

    pub fn has_focus(&self) -> bool {
        self.has_focus
    }

    /// Gives up the keyboard.
    pub fn leave(&mut self) {
        self.has_focus = false;
    }

    /// Whether the keys of `input` are for this box.
    pub fn takes_keys(&self, input: &Input) -> bool {
        self.has_focus_after_click(input) || input.pressed(&ENTER)
    }

    fn has_focus_after_click(&self, input: &Input) -> bool {
        input
            .click
            .map_or(self.has_focus, |at| self.rect.contains(at))
    }

    /// Shows another text from its top. Undo brings the old one back.
    pub fn replace(&mut self, text: &str) {
        self.buffer.replace_all(text);
        self.scroll = Vec2::ZERO;
    }

    pub fn update(&mut self, dt: f32, input: &Input) {
        self.idle += dt;
        self.has_focus = self.has_focus_after_click(input);
        self.point(input);
        for stroke in &input.strokes {
            self.hear(stroke);
        }
        if self.rect.contains(input.pointer) {
            self.scroll.y -= 3.0 * input.wheel;
        }
        let lines = self.buffer.text().split('\n');
        let widest = lines.clone().map(|line| line.chars().count()).max();
        let extent = vec2(widest.unwrap_or(0) as f32 + 1.0, lines.count() as f32);
        self.scroll = self.scroll.min(extent - self.view()).max(Vec2::ZERO);
    }

    fn point(&mut self, input: &Input) {
        let rect = self.rect;
        let is_held = self
            .grip
            .update(input, |at| rect.contains(at).then_some(()))
            .is_some();
        if !is_held {
            return;
        }
        if let Some(at) = input.click {
            self.buffer.go(self.move_to(at), input.held(&SHIFT));
            let before = self.clicked.replace(self.buffer.caret());
            if before == self.clicked && self.idle < DOUBLE_CLICK {
                self.buffer.select_word();
                self.grip = Grip::EMPTY;
                self.idle = 0.0;
                return;
            }
        }
        self.buffer.go(self.move_to(input.pointer), true);
        self.reveal_caret();
    }

    fn hear(&mut self, stroke: &Stroke) {
        match stroke {
            Stroke::Key {
                key: KeyCode::Escape,
                ..
            } => return self.leave(),
            _ if self.has_focus => keys::obey(&mut self.buffer, stroke, self.copied.get_mut()),
            Stroke::Key { key, .. } if ENTER.contains(key) => self.has_focus = true,
            // With no caret in sight, what is pasted is meant as the whole text.
            Stroke::Paste(text) if !text.is_empty() => return self.replace(text),
            Stroke::Key {
                key: KeyCode::Z | KeyCode::Y,
                command: true,
                ..
            } => {
                keys::obey(&mut self.buffer, stroke, &mut None);
            }
            _ => return,
        }
        self.clicked = None;
        self.reveal_caret();
    }

    /// How many columns and lines are in view.
    fn view(&self) -> Vec2 {
        ((self.rect.size() - vec2(GUTTER + 8.0, 0.0)) / CELL).floor()
    }

    fn cell(&self, offset: usize) -> Vec2 {
        let (line, column) = self.buffer.place(offset);
        vec2(column as f32, line as f32)
    }

    /// The top left corner of a cell.
    fn corner(&self, cell: Vec2) -> Vec2 {
        self.rect.point() + vec2(GUTTER, 0.0) + (cell - self.scroll) * CELL
    }

    fn move_to(&self, point: Vec2) -> Move {
        let cell = (point - self.corner(Vec2::ZERO)) / CELL;
        Move::To(cell.y as usize, cell.x.round() as usize)
    }

    fn reveal_caret(&mut self) {
        let caret = self.cell(self.buffer.caret());
        self.scroll = self.scroll.min(caret).max(caret + 1.0 - self.view());
        self.idle = 0.0;
    }

    /// A box round each visible line's part of `range`. A line's end counts as a character.
    fn boxes(&self, range: Range<usize>) -> impl Iterator<Item = Rect> {
        let (start, end) = (self.cell(range.start), self.cell(range.end));
        let lines = self
            .visible_lines()
            .filter(move |&(y, _)| (start.y..=end.y).contains(&y));
        lines.map(move |(y, line)| {
            let from = if y == start.y { start.x } else { 0.0 };
            let to = if y == end.y {
                end.x
            } else {
                line.chars().count() as f32 + 1.0
            };
            let corner = self.corner(vec2(from, y));
            Rect::new(corner.x, corner.y, (to - from) * CELL.x, CELL.y)
        })
    }

    fn visible_lines(&self) -> impl Iterator<Item = (f32, &str)> {
        let lines = self.buffer.text().split('\n').enumerate();
        let visible = lines
            .skip(self.scroll.y as usize)
            .take(self.view().y as usize);
        visible.map(|(index, line)| (index as f32, line))
    }

    /// Draws it with the bytes of any `mistake` underlined, and hands what was copied to the window.
    pub fn draw(&self, canvas: &mut Canvas, mistake: Option<Range<usize>>) {
        if let Some(text) = self.copied.take() {
            clipboard_set(&text);
        }
        let wrong_line = mistake.as_ref().map(|range| self.cell(range.start).y);
        for (y, _) in self.visible_lines() {
            let color = if wrong_line == Some(y) { CORAL } else { VIOLET };
            let at = vec2(
                self.rect.x + GUTTER - 12.0,
                self.corner(vec2(0.0, y + 0.5)).y,
            );
            canvas.text(y + 1.0, at, Style::mono(12.0, color).right());
        }
        let left = self.rect.x + GUTTER - 2.0;
        let page = Rect::new(left, self.rect.y, self.rect.right() - left, self.rect.h);
        canvas.clipped(page, |canvas| {
            for part in self.boxes(self.buffer.selection()) {
                canvas.tile(part, VIOLET.fade(if self.has_focus { 0.7 } else { 0.3 }));
            }
            let columns = (self.scroll.x + self.view().x) as usize + 1;
            for (y, line) in self.visible_lines() {
                let shown: String = line.chars().take(columns).map(in_one_cell).collect();
                canvas.code(&shown, self.corner(vec2(0.0, y + 0.5)), SIZE);
            }
            for part in mistake.into_iter().flat_map(|range| self.boxes(range)) {
                underline(
                    canvas,
                    Rect {
                        w: part.w.max(CELL.x),
                        ..part
                    },
                    page,
                );
            }
            if self.has_focus && self.idle.fract() < 0.6 {
                let at = self.corner(self.cell(self.buffer.caret()));
                canvas.rect(Rect::new(at.x - 1.0, at.y + 1.0, 2.0, CELL.y - 2.0), GOLD);
            }
        });
        self.draw_scroll_bar(canvas);
    }

    fn draw_scroll_bar(&self, canvas: &mut Canvas) {
        let (lines, rect) = (self.buffer.text().split('\n').count() as f32, self.rect);
        let hidden = lines - self.view().y;
        if hidden > 0.0 {
            let length = (rect.h * self.view().y / lines).max(16.0);
            let top = rect.y + (rect.h - length) * self.scroll.y / hidden;
            canvas.rounded(
                Rect::new(rect.right() - 4.0, top, 4.0, length),
                2.0,
                MIST.fade(0.5),
            );
        }
    }
}

/// The character, or a stand-in if the font lacks it or would put the columns out of line.
fn in_one_cell(character: char) -> char {
    let is_as_wide = || {
        let width = Style::mono(SIZE, MIST).width(character.encode_utf8(&mut [0; 4]));
        (width - CELL.x).abs() < 0.01
    };
    if character.is_ascii() || (Font::Mono.has(character) && is_as_wide()) {
        character
    } else {
        '?'
    }
}

/// A zigzag along the foot of what `page` shows of `part`.
fn underline(canvas: &mut Canvas, part: Rect, page: Rect) {
    let Some(part) = part.intersect(page) else {
        return;
    };
    canvas.tile(part, CORAL.fade(0.16));
    let teeth = (part.w / 3.0).round().max(1.0) as usize;
    let corner = |i: usize| {
        let x = part.x + part.w * i as f32 / teeth as f32;
        vec2(x, part.bottom() - 1.0 - 2.5 * (i % 2) as f32)
    };
    canvas.polyline((0..=teeth).map(corner), 1.4, CORAL);
}
