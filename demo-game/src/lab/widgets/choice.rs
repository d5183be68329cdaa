use easing_core::Follower;
use macroquad::prelude::{Rect, Vec2, vec2};

use super::{Hover, arrows, well};
use crate::kit::palette::{CREAM, GOLD, INK, MIST, VIOLET};
use crate::kit::{Canvas, Input, Style, Tint, centered, inset};
use crate::lab::motion::SLIDE;

const PADDING: f32 = 4.0;

/// A grid of labels, of which one is selected.
#[derive(Debug)]
pub struct Choice {
    rect: Rect,
    columns: usize,
    options: Vec<(&'static str, Rect, Hover)>,
    selected: usize,
    highlight: Follower<Vec2>,
}

impl Choice {
    pub fn new(
        rect: Rect,
        columns: usize,
        labels: impl AsRef<[&'static str]>,
        selected: usize,
    ) -> Self {
        let (labels, inner) = (labels.as_ref(), inset(rect, PADDING));
        let size = inner.size() / vec2(columns as f32, labels.len().div_ceil(columns) as f32);
        let option = |(index, &label)| {
            let corner =
                inner.point() + size * vec2((index % columns) as f32, (index / columns) as f32);
            (label, centered(corner + size / 2.0, size), Hover::new())
        };
        let options: Vec<_> = labels.iter().enumerate().map(option).collect();
        let highlight = Follower::new(options[selected].1.center(), SLIDE);
        Self {
            rect,
            columns,
            options,
            selected,
            highlight,
        }
    }

    pub fn selected(&self) -> usize {
        self.selected
    }

    pub fn select(&mut self, index: usize) {
        self.selected = index;
        self.highlight.set_target(self.options[index].1.center());
    }

    /// Selects the option `by` places on, going round at the ends.
    pub fn step(&mut self, by: isize) {
        let index = (self.selected as isize + by).rem_euclid(self.options.len() as isize);
        self.select(index as usize);
    }

    /// Lets the arrow keys move the selection.
    pub fn steer(&mut self, input: &Input) {
        for way in arrows(input) {
            self.step(way.x as isize + way.y as isize * self.columns as isize);
        }
    }

    /// Whether an option was clicked.
    pub fn update(&mut self, dt: f32, input: &Input) -> bool {
        let mut cells = self.options.iter().map(|(_, cell, _)| *cell);
        let clicked = cells.position(|cell| input.clicked(cell));
        if let Some(index) = clicked {
            self.select(index);
        }
        for (_, cell, hover) in &mut self.options {
            hover.update(dt, cell.contains(input.pointer));
        }
        self.highlight.update(dt);
        clicked.is_some()
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        well(canvas, self.rect);
        for (_, cell, hover) in &self.options {
            canvas.rounded(*cell, 7.0, VIOLET.fade(0.45 * hover.value()));
        }
        let size = self.options[self.selected].1.size();
        canvas.rounded(centered(self.highlight.value(), size), 7.0, GOLD);
        for (label, cell, hover) in &self.options {
            let apart = ((self.highlight.value() - cell.center()).abs() / size).max_element();
            let color = MIST.mix(CREAM, hover.value()).mix(INK, 2.0 - 3.0 * apart);
            let style = Style::bold((0.53 * size.y).round().min(18.0), color);
            canvas.text(label, cell.center(), style.centered());
        }
    }
}
