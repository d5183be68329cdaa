//! Small plots, of which one is selected.

use easing_core::{Ease, Easing, Follower};
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::plot::{extent, samples};
use crate::kit::palette::{CREAM, GOLD, MINT, MIST, PEACH, PLUM, ROSE, SKY, VIOLET};
use crate::kit::{Canvas, Input, Style, Tint, centered, inset};
use crate::lab::motion::SLIDE;
use crate::lab::widgets::{Hover, arrows, well};

const COLORS: [Color; 4] = [SKY, MINT, PEACH, ROSE];
const LABEL_HEIGHT: f32 = 22.0;

#[derive(Debug)]
struct Thumbnail {
    label: &'static str,
    rect: Rect,
    color: Color,
    ease: Ease,
    /// Where the unit square lies.
    unit: Rect,
    line: Vec<Vec2>,
    hover: Hover,
}

impl Thumbnail {
    fn new(label: &'static str, ease: Ease, rect: Rect, color: Color) -> Self {
        let values = samples(&ease, 88);
        let [low, high] = extent(&values);
        let room = inset(
            Rect {
                h: rect.h - LABEL_HEIGHT + 6.0,
                ..rect
            },
            10.0,
        );
        let height = room.h / (high - low);
        let unit = Rect::new(room.x, room.y + (high - 1.0) * height, room.w, height);
        let step = 1.0 / (values.len() - 1) as f32;
        let line = values.iter().enumerate();
        let line = line
            .map(|(i, &value)| place(unit, i as f32 * step, value))
            .collect();
        Self {
            label,
            rect,
            color,
            ease,
            unit,
            line,
            hover: Hover::new(),
        }
    }

    fn draw(&self, canvas: &mut Canvas, t: f32, is_selected: bool) {
        let (rect, unit, hover) = (self.rect, self.unit, self.hover.value());

        canvas.faded(hover, |canvas| canvas.rounded(rect, 10.0, PLUM));
        for level in [0.0, 1.0] {
            let ends = [place(unit, 0.0, level), place(unit, 1.0, level)];
            canvas.polyline(ends, 1.0, VIOLET.fade(0.5));
        }
        canvas.polyline(self.line.iter().copied(), 2.0, self.color);
        canvas.circle(place(unit, t, self.ease.at(t)), 3.5, CREAM);

        let color = if is_selected {
            GOLD
        } else {
            MIST.mix(CREAM, hover)
        };
        let at = vec2(rect.center().x, rect.bottom() - LABEL_HEIGHT / 2.0 - 1.0);
        // A family is named once, under the first of its three forms.
        let (name, form) = split_form(self.label);
        let mut name_style = Style::bold(14.0, if is_selected { GOLD } else { self.color });
        let form_style = Style::body(13.0, color);
        if canvas.text_width(self.label, name_style) > rect.w - 8.0 {
            name_style.size = 12.0;
        }
        match form {
            "" => canvas.text(name, at, name_style.centered()),
            "in" => {
                let widths = [
                    canvas.text_width(name, name_style),
                    canvas.text_width(form, form_style),
                ];
                let gap = at + vec2((widths[0] - widths[1]) / 2.0, 0.0);
                canvas.text(name, gap - 2.0 * Vec2::X, name_style.right());
                canvas.text(form, gap + 2.0 * Vec2::X, form_style)
            }
            _ => canvas.text(form, at, form_style.centered()),
        };
    }
}

/// A name's family, and its `in`, `out` or `in_out` if it has one.
pub fn split_form(name: &str) -> (&str, &str) {
    let split = |form| Some((name.strip_suffix(form)?.strip_suffix('_')?, form));
    ["in_out", "out", "in"]
        .into_iter()
        .find_map(split)
        .unwrap_or((name, ""))
}

fn place(unit: Rect, t: f32, value: f32) -> Vec2 {
    vec2(unit.x + t * unit.w, unit.bottom() - value * unit.h)
}

/// A panel of easings, each with a moving sample.
#[derive(Debug)]
pub struct Gallery {
    panel: Rect,
    group: usize,
    thumbnails: Vec<Thumbnail>,
    selected: usize,
    frame: Follower<Vec2>,
    /// Whether the selection is drawn.
    pub is_marked: bool,
}

impl Gallery {
    /// Fills `panel` row by row. Each run of `group` easings stands together and has one colour.
    pub fn new(
        panel: Rect,
        (columns, group): (usize, usize),
        easings: Vec<(&'static str, Ease)>,
        selected: usize,
    ) -> Self {
        const GAP: f32 = 4.0;
        let (inner, rows) = (inset(panel, 9.0), easings.len().div_ceil(columns));
        let gaps = GAP * (columns / group - 1) as f32;
        let size = vec2((inner.w - gaps) / columns as f32, inner.h / rows as f32);
        let thumbnail = |(index, (label, ease))| {
            let (column, row): (usize, usize) = (index % columns, index / columns);
            let corner = inner.point()
                + size * vec2(column as f32, row as f32)
                + vec2(GAP * (column / group) as f32, 0.0);
            let rect = centered(corner + size / 2.0, size - vec2(3.0, 6.0));
            Thumbnail::new(label, ease, rect, COLORS[index / group % COLORS.len()])
        };
        let thumbnails: Vec<_> = easings.into_iter().enumerate().map(thumbnail).collect();
        let frame = Follower::new(thumbnails[selected].rect.center(), SLIDE);
        Self {
            panel,
            group,
            thumbnails,
            selected,
            frame,
            is_marked: true,
        }
    }

    pub fn selected(&self) -> usize {
        self.selected
    }

    /// The label and the easing that are selected.
    pub fn selection(&self) -> (&'static str, &Ease) {
        let thumbnail = &self.thumbnails[self.selected];
        (thumbnail.label, &thumbnail.ease)
    }

    /// Plots `ease` in the selected place.
    pub fn replace(&mut self, ease: &Ease) {
        let old = &mut self.thumbnails[self.selected];
        if old.ease != *ease {
            *old = Thumbnail::new(old.label, ease.clone(), old.rect, old.color);
        }
    }

    /// Whether a plot was picked, if only the same one again.
    pub fn update(&mut self, dt: f32, input: &Input) -> bool {
        let mut picked = self
            .thumbnails
            .iter()
            .position(|each| input.clicked(each.rect));
        for way in arrows(input) {
            picked = self
                .neighbour(picked.unwrap_or(self.selected), way)
                .or(picked);
        }
        self.selected = picked.unwrap_or(self.selected);
        self.frame
            .set_target(self.thumbnails[self.selected].rect.center());
        self.frame.update(dt);
        for each in &mut self.thumbnails {
            each.hover
                .update(dt, each.rect.contains(input.pointer) && !input.dragging);
        }
        picked.is_some()
    }

    /// Draws each plot with its sample at the progress `t`.
    pub fn draw(&self, canvas: &mut Canvas, t: f32) {
        canvas.panel(self.panel);
        for group in self.thumbnails.chunks(self.group) {
            well(
                canvas,
                group[0].rect.combine_with(group[group.len() - 1].rect),
            );
        }
        for (index, thumbnail) in self.thumbnails.iter().enumerate() {
            thumbnail.draw(canvas, t, self.is_marked && index == self.selected);
        }
        if self.is_marked {
            let size = self.thumbnails[self.selected].rect.size() + 2.0;
            canvas.rounded_border(centered(self.frame.value(), size), 11.0, 2.0, GOLD);
        }
    }

    /// Left and right go in reading order; up and down go to the nearest plot that way.
    fn neighbour(&self, from: usize, way: Vec2) -> Option<usize> {
        let count = self.thumbnails.len();
        if way.x != 0.0 {
            return from
                .checked_add_signed(way.x as isize)
                .filter(|&to| to < count);
        }
        let offset =
            |to: usize| self.thumbnails[to].rect.point() - self.thumbnails[from].rect.point();
        (0..count)
            .filter(|&to| offset(to).dot(way) > 1.0)
            .min_by_key(|&to| offset(to).length() as u32)
    }
}
