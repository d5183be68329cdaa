//! The page of the cubic Bézier easing.

use easing_core::ease::{CubicBezier, cubic_bezier};
use easing_core::{Ease, Follower};
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::gallery::Gallery;
use super::preview::Preview;
use super::{BOARD, CODE, SHELF};
use crate::kit::palette::{INK, MINT, ROSE};
use crate::kit::{Canvas, Input, Style, Tint};
use crate::lab::motion::SLIDE;
use crate::lab::page::{Page, side_row};
use crate::lab::widgets::{Dial, Grip, Hover, Slider, knob};

const PRESETS: [(&str, CubicBezier); 12] = [
    ("ease", CubicBezier::EASE),
    ("ease-in-out", CubicBezier::EASE_IN_OUT),
    ("ease-in", CubicBezier::EASE_IN),
    ("ease-out", CubicBezier::EASE_OUT),
    ("swift", cubic_bezier(0.2, 0.0, 0.0, 1.0)),
    ("glide", cubic_bezier(0.1, 0.9, 0.2, 1.0)),
    ("wind up", cubic_bezier(0.5, -0.5, 0.7, 0.4)),
    ("overshoot", cubic_bezier(0.3, 1.5, 0.6, 1.1)),
    ("catapult", cubic_bezier(0.7, -0.4, 0.3, 1.4)),
    ("hesitate", cubic_bezier(0.1, 0.9, 0.9, 0.1)),
    ("cliff", cubic_bezier(1.0, 0.0, 0.0, 1.0)),
    ("second try", cubic_bezier(0.3, 1.5, 0.7, -0.5)),
];
const FIRST: usize = 8;
const HEIGHTS: [f32; 2] = [-0.5, 1.5];
const COLORS: [Color; 2] = [ROSE, MINT];
/// How near a click must be to a handle, in view units.
const REACH: f32 = 26.0;

/// A cubic Bézier with two handles to drag.
#[derive(Debug)]
pub struct Bezier {
    gallery: Gallery,
    /// x1, y1, x2 and y2. The handles set these too.
    sliders: Vec<Slider>,
    /// Where each handle is drawn.
    handles: [(Follower<Vec2>, Hover); 2],
    /// A handle, and the way to it from the pointer.
    grip: Grip<(usize, Vec2)>,
    pub preview: Preview,
}

impl Bezier {
    pub fn new() -> Self {
        let ([x1, y1, x2, y2], [low, high]) = (PRESETS[FIRST].1.control_points(), HEIGHTS);
        let dials = [
            Dial::new("x1", [0.0, x1, 1.0], 2),
            Dial::new("y1", [low, y1, high], 2),
            Dial::new("x2", [0.0, x2, 1.0], 2),
            Dial::new("y2", [low, y2, high], 2),
        ];
        let presets = PRESETS.map(|(name, curve)| (name, curve.into()));
        Self {
            gallery: Gallery::new(SHELF, (2, 1), presets.into(), FIRST),
            sliders: Slider::column(&dials, side_row(210.0, 0.0)),
            handles: [vec2(x1, y1), vec2(x2, y2)]
                .map(|at| (Follower::new(at, SLIDE), Hover::new())),
            grip: Grip::EMPTY,
            preview: Preview::on_board(PRESETS[FIRST].1.into(), HEIGHTS),
        }
    }

    fn handle(&self, index: usize) -> Vec2 {
        vec2(
            self.sliders[2 * index].value(),
            self.sliders[2 * index + 1].value(),
        )
    }

    /// The handle within reach of `at`, and the way to it.
    fn handle_near(&self, at: Vec2) -> Option<(usize, Vec2)> {
        let ways = [0, 1].map(|index| (index, self.preview.plot.place(self.handle(index)) - at));
        let nearest = ways
            .into_iter()
            .min_by(|a, b| a.1.length().total_cmp(&b.1.length()));
        nearest.filter(|(_, way)| way.length() <= REACH && BOARD.contains(at))
    }
}

impl Page for Bezier {
    fn update(&mut self, dt: f32, input: &Input) {
        if self.gallery.update(dt, input) {
            let values = PRESETS[self.gallery.selected()].1.control_points();
            self.sliders
                .iter_mut()
                .zip(values)
                .for_each(|(slider, value)| slider.set(value));
            self.preview.introduce();
        }
        let clicked = input.click.and_then(|at| self.handle_near(at));
        let held = self.grip.update(input, |_| clicked);
        if let Some((index, way)) = held {
            let point = self.preview.plot.point_at(input.pointer + way);
            self.sliders[2 * index].set(point.x);
            self.sliders[2 * index + 1].set(point.y);
            let at = self.handle(index);
            self.handles[index].0.reset(at);
        }
        self.sliders
            .iter_mut()
            .for_each(|slider| slider.update(dt, input));

        let lit = held
            .or(self.handle_near(input.pointer))
            .map(|(index, _)| index);
        let [first, second] = [0, 1].map(|index| self.handle(index));
        for (index, (shown, hover)) in self.handles.iter_mut().enumerate() {
            shown.set_target([first, second][index]);
            shown.update(dt);
            hover.update(dt, lit == Some(index));
        }
        let ease = Ease::from(cubic_bezier(first.x, first.y, second.x, second.y));
        self.gallery.is_marked = *self.gallery.selection().1 == ease;
        self.preview.update(dt, input, &ease);
    }

    fn draw(&self, canvas: &mut Canvas) {
        self.gallery.draw(canvas, self.preview.sample().x);
        self.preview.draw_board(canvas);
        for (index, (shown, hover)) in self.handles.iter().enumerate() {
            let [end, at] = [Vec2::splat(index as f32), shown.value()]
                .map(|point| self.preview.plot.place(point));
            let color = COLORS[index];
            canvas.line(end, at, 2.0, color.fade(0.8));
            canvas.circle(end, 4.0, color);
            knob(canvas, at, 10.0, color, hover.value());
            let style = Style::bold(13.0, INK).centered();
            canvas.text(index + 1, at, style);
        }
        let about = "Drag the two handles to shape the curve. The numbers mean what they do in CSS, so they carry over from design tools.";
        Preview::draw_side_panel(canvas, "cubic_bezier", about);
        self.sliders.iter().for_each(|slider| slider.draw(canvas));
        self.preview.draw_uses(canvas);
    }

    fn code(&self) -> String {
        self.preview.code()
    }

    fn code_area(&self) -> Rect {
        CODE
    }

    fn hints(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("Drag", "a handle"),
            ("← ↑ ↓ →", "preset"),
            ("Space", "pause"),
        ]
    }

    fn status(&self) -> String {
        self.preview.status()
    }
}
