//! Dragging, adding and removing points. All places are from the board's top left corner.

use std::fmt::Display;

use easing_core::Tween;
use macroquad::prelude::{KeyCode, Vec2, vec2};

use super::BOARD;
use super::kinds::Kind;
use super::sketch::{Side, Sketch, on_board};
use crate::kit::palette::{CORAL, CREAM, INK, MINT, MIST, VIOLET};
use crate::kit::{Canvas, Input, Style, Tint, centered};
use crate::lab::motion::{Refusal, Ripple, spent};
use crate::lab::widgets::{Grip, Hover, SHIFT, knob, ripple};

/// How near the pointer must be to take hold of something.
const REACH: f32 = 18.0;

/// A point, or one of its handles.
type Part = (usize, Option<Side>);

/// The sketch, and the hand that edits it.
#[derive(Debug)]
pub struct Board {
    pub sketch: Sketch,
    /// The point that was touched last.
    pub selected: usize,
    /// A part, and the way to it from the pointer.
    grip: Grip<(Part, Vec2)>,
    /// The part that the pointer is on, or was on last.
    lit: (Part, Hover),
    ripple: (Vec2, Tween<Ripple>),
    refusal: (String, Tween<Refusal>),
}

impl Board {
    pub fn new() -> Self {
        Self {
            sketch: Sketch::new(),
            selected: 4,
            grip: Grip::EMPTY,
            lit: ((0, None), Hover::new()),
            ripple: (Vec2::ZERO, spent(Ripple::new())),
            refusal: (String::new(), spent(Refusal::new())),
        }
    }

    /// Tells the user why nothing has happened.
    pub fn refuse(&mut self, reason: impl Display) {
        self.refusal = (reason.to_string(), Refusal::new().play());
    }

    pub fn update(&mut self, dt: f32, input: &Input, kind: Kind, is_loop: bool) {
        let local = |at: Vec2| BOARD.contains(at).then_some(at - BOARD.point());
        let clicked = input.click.and_then(local).and_then(|at| {
            let part = self
                .part_near(at, kind, is_loop)
                .or_else(|| self.add(at, is_loop))?;
            Some((part, self.place(part) - at))
        });
        let held = self.grip.update(input, |_| clicked);
        if let Some(((index, side), way)) = held {
            let (node, to) = (
                &mut self.sketch.nodes[index],
                input.pointer - BOARD.point() + way,
            );
            match side {
                None => node.at = on_board(to),
                // A click that moves nothing must not straighten a corner.
                Some(side) if on_board(to) == node.handle(side) => {}
                Some(side) => node.set_handle(side, to, !input.held(&SHIFT)),
            }
            self.selected = index;
        } else if input.pressed(&[KeyCode::Delete, KeyCode::Backspace]) {
            self.remove(self.selected);
        } else if let Some(at) = input.right_click.and_then(local)
            && let Some((index, None)) = self.part_near(at, kind, is_loop)
        {
            self.remove(index);
        }

        self.sketch.aim_handles(is_loop);

        let pointed = local(input.pointer).and_then(|at| self.part_near(at, kind, is_loop));
        let lit = self.grip.held().map(|(part, _)| part).or(pointed);
        if let Some(part) = lit.filter(|&part| part != self.lit.0) {
            self.lit = (part, Hover::new());
        }
        self.lit.1.update(dt, lit.is_some());
        self.ripple.1.update(dt);
        self.refusal.1.update(dt);
    }

    fn add(&mut self, at: Vec2, is_loop: bool) -> Option<Part> {
        let index = self.sketch.insert(at, is_loop);
        match index {
            Some(_) => self.ripple = (on_board(at), Ripple::new().play()),
            None => self.refuse(format_args!("The board holds {} points", Sketch::MOST)),
        }
        Some((index?, None))
    }

    fn remove(&mut self, index: usize) {
        let Some(node) = self.sketch.remove(index) else {
            return self.refuse(format_args!("Keep at least {} points", Sketch::FEWEST));
        };
        self.ripple = (node.at, Ripple::new().play());
        if self.selected >= index {
            self.selected = self.selected.saturating_sub(1);
        }
    }

    fn place(&self, (index, side): Part) -> Vec2 {
        let node = &self.sketch.nodes[index];
        side.map_or(node.at, |side| node.handle(side))
    }

    fn handles(&self, kind: Kind, is_loop: bool) -> impl Iterator<Item = Part> {
        let count = self.sketch.nodes.len();
        (0..count).flat_map(move |index| {
            kind.handles(index, count, is_loop)
                .iter()
                .map(move |&side| (index, Some(side)))
        })
    }

    /// A handle that lies on its point comes first, or it could never be pulled out again.
    fn part_near(&self, at: Vec2, kind: Kind, is_loop: bool) -> Option<Part> {
        let points = (0..self.sketch.nodes.len()).map(|index| (index, None));
        let distance = |part| self.place(part).distance(at);
        let parts = self.handles(kind, is_loop).chain(points);
        parts
            .min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
            .filter(|&part| distance(part) <= REACH)
    }

    fn hover(&self, part: Part) -> f32 {
        if part == self.lit.0 {
            self.lit.1.value()
        } else {
            0.0
        }
    }

    /// Draws what lies under the curve.
    pub fn draw_guides(&self, canvas: &mut Canvas, kind: Kind, is_loop: bool) {
        let grid = (1..18).flat_map(|x| (1..9).map(move |y| 50.0 * vec2(x as f32, y as f32)));
        canvas.specks(grid.map(|at| (at, VIOLET.fade(0.6))), 2.0);
        if kind.approximates() {
            let nodes = &self.sketch.nodes;
            let corners = nodes.iter().chain(nodes.first().filter(|_| is_loop));
            canvas.polyline(corners.map(|node| node.at), 1.5, VIOLET);
        }
    }

    pub fn draw_points(&self, canvas: &mut Canvas, kind: Kind, is_loop: bool) {
        for part in self.handles(kind, is_loop) {
            let (from, tip, hover) = (
                self.place((part.0, None)),
                self.place(part),
                self.hover(part),
            );
            canvas.line(from, tip, 1.5, MINT.fade(0.8));
            if kind == Kind::Hermite {
                let way = (tip - from).try_normalize().unwrap_or(Vec2::X) * (8.0 + 3.0 * hover);
                let corners = [
                    tip + way,
                    tip - way + 0.8 * way.perp(),
                    tip - way - 0.8 * way.perp(),
                ];
                canvas.closed_line(corners, 3.0, INK);
                canvas.polygon(corners, MINT.mix(CREAM, 0.4 * hover));
            } else {
                knob(canvas, tip, 5.5, MINT, hover);
            }
        }
        for (index, node) in self.sketch.nodes.iter().enumerate() {
            let weight = if kind == Kind::Nurbs {
                node.weight
            } else {
                1.0
            };
            let radius = 9.5 * weight.powf(0.2).max(0.8);
            if index == self.selected {
                canvas.ring(node.at, radius + 6.5, 1.5, CREAM.fade(0.7));
            }
            knob(canvas, node.at, radius, CREAM, self.hover((index, None)));
            canvas.text(index + 1, node.at, Style::bold(12.0, INK).centered());
        }
    }

    /// Draws what lies over everything.
    pub fn draw_remarks(&self, canvas: &mut Canvas) {
        ripple(canvas, self.ripple.0, &self.ripple.1, MIST);
        let (reason, refusal) = (&self.refusal.0, self.refusal.1.value());
        canvas.faded(refusal.alpha, |canvas| {
            let (at, style) = (
                vec2(BOARD.w / 2.0 + refusal.x, 32.0),
                Style::bold(16.0, INK).centered(),
            );
            let width = canvas.text_width(reason, style);
            canvas.rounded(centered(at, vec2(width + 32.0, 32.0)), 16.0, CORAL);
            canvas.text(reason, at, style);
        });
    }
}
