//! The spline editor.

mod board;
mod kinds;
mod runners;
mod sketch;

use easing_core::Follower;
use macroquad::prelude::{KeyCode, Rect};

use crate::kit::palette::{CREAM, GOLD, MIST};
use crate::kit::{Canvas, Input, Style, inset};
use crate::lab::motion::SLIDE;
use crate::lab::page::{IMPORT, Page, SIDE, side_row};
use crate::lab::widgets::{Button, Choice, Slider};
use board::Board;
use kinds::{Kind, Recipe};
use runners::Runners;
use sketch::Sketch;

const BOARD: Rect = Rect::new(24.0, 72.0, 900.0, 430.0);
const CODE: Rect = Rect::new(24.0, 514.0, 900.0, 164.0);
const KINDS: Rect = side_row(88.0, 150.0);
const SLIDERS: Rect = side_row(304.0, 0.0);
const LOOP: Rect = Rect {
    w: 136.0,
    ..side_row(630.0, 32.0)
};
const RESET: Rect = Rect {
    x: LOOP.x + 144.0,
    ..LOOP
};

/// A spline of any kind, with points to drag, and two runners on it.
#[derive(Debug)]
pub struct Editor {
    board: Board,
    kinds: Choice,
    /// The sliders of each kind.
    sliders: [Vec<Slider>; Kind::ALL.len()],
    /// The top of the chart of speeds, which takes the room that the sliders leave.
    chart_top: Follower<f32>,
    wants_loop: bool,
    loop_button: Button,
    reset_button: Button,
    /// The statements that build the spline that the runners are on.
    recipe: String,
    pub runners: Runners,
}

impl Editor {
    pub fn new() -> Self {
        let (board, kind) = (Board::new(), Kind::ALL[0]);
        let sliders = Kind::ALL.map(|kind| Slider::column(kind.dials(), SLIDERS));
        let Recipe { spline, code } = recipe(kind, &board.sketch, &sliders[0], false);
        Self {
            board,
            kinds: Choice::new(KINDS, 2, Kind::ALL.map(Kind::label), 0),
            sliders,
            chart_top: Follower::new(chart_top(kind), SLIDE),
            wants_loop: false,
            loop_button: Button::new(LOOP),
            reset_button: Button::new(RESET),
            recipe: code,
            runners: Runners::new(spline.expect("the first sketch is a spline")),
        }
    }

    fn kind(&self) -> Kind {
        Kind::ALL[self.kinds.selected()]
    }

    fn is_loop(&self) -> bool {
        self.wants_loop && self.kind().can_loop()
    }

    fn update_buttons(&mut self, dt: f32, input: &Input) {
        if self
            .loop_button
            .update_with_key(dt, input, input.pressed(&[KeyCode::L]))
        {
            if self.kind().can_loop() {
                self.wants_loop = !self.wants_loop;
            } else {
                self.board.refuse("This kind has no constructor for loops");
            }
        }
        if self
            .reset_button
            .update_with_key(dt, input, input.pressed(&[KeyCode::R]))
        {
            self.runners.leave_ghost();
            self.board = Board::new();
            self.wants_loop = false;
            self.sliders.iter_mut().flatten().for_each(Slider::reset);
        }
    }

    fn update_sliders(&mut self, dt: f32, input: &Input) {
        let (kind, selected) = (self.kind(), self.board.selected);
        for (index, slider) in self.sliders[self.kinds.selected()].iter_mut().enumerate() {
            let weight = &mut self.board.sketch.nodes[selected].weight;
            let is_weight = kind.weight_dial() == Some(index);
            if is_weight {
                slider.set(*weight);
            }
            slider.update(dt, input);
            if is_weight {
                *weight = slider.value();
            }
        }
    }
}

fn chart_top(kind: Kind) -> f32 {
    SLIDERS.y + Slider::HEIGHT * kind.dials().len() as f32 + 4.0
}

fn recipe(kind: Kind, sketch: &Sketch, sliders: &[Slider], is_loop: bool) -> Recipe {
    let values: Vec<_> = sliders.iter().map(Slider::value).collect();
    kind.recipe(sketch, &values, is_loop)
}

impl Page for Editor {
    fn update(&mut self, dt: f32, input: &Input) {
        let shape = (self.kind(), self.is_loop());
        self.kinds.steer(input);
        self.kinds.update(dt, input);
        self.update_buttons(dt, input);
        let (kind, is_loop) = (self.kind(), self.is_loop());
        if (kind, is_loop) != shape {
            self.runners.leave_ghost();
        }
        self.board.update(dt, input, kind, is_loop);
        self.update_sliders(dt, input);
        self.chart_top.set_target(chart_top(kind));
        self.chart_top.update(dt);

        let sliders = &self.sliders[self.kinds.selected()];
        let Recipe { spline, code } = recipe(kind, &self.board.sketch, sliders, is_loop);
        match spline {
            Ok(spline) if code != self.recipe => {
                self.recipe = code;
                self.runners.set(spline);
            }
            Ok(_) => {}
            Err(error) => self.board.refuse(error),
        }
        self.runners.update(dt, input);
    }

    fn draw(&self, canvas: &mut Canvas) {
        let kind = self.kind();
        canvas.panel(BOARD);
        canvas.clipped(inset(BOARD, 2.0), |canvas| {
            canvas.shifted(BOARD.point(), |canvas| {
                self.board.draw_guides(canvas, kind, self.is_loop());
                self.runners.draw_track(canvas);
                self.board.draw_points(canvas, kind, self.is_loop());
                self.runners.draw(canvas);
                self.board.draw_remarks(canvas);
            });
        });

        canvas.panel(SIDE);
        self.kinds.draw(canvas);
        let row = side_row(KINDS.bottom() + 20.0, 0.0);
        canvas.paragraph(kind.about(), row.point(), row.w, Style::body(15.0, MIST));
        self.sliders[self.kinds.selected()]
            .iter()
            .for_each(|slider| slider.draw(canvas));
        canvas.faded(if kind.can_loop() { 1.0 } else { 0.4 }, |canvas| {
            let (label, color) = if self.is_loop() {
                ("Loop: on", GOLD)
            } else {
                ("Loop: off", CREAM)
            };
            self.loop_button.draw(canvas, label, color);
        });
        self.reset_button.draw(canvas, "Reset", CREAM);
        let top = self.chart_top.value();
        self.runners
            .draw_speeds(canvas, side_row(top, LOOP.y - 12.0 - top));
    }

    fn code(&self) -> String {
        format!("{IMPORT}\n{}\n{}", self.recipe, self.runners.code())
    }

    fn code_area(&self) -> Rect {
        CODE
    }

    fn hints(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("Drag", "move"),
            ("Click", "add"),
            ("Right-click", "remove"),
            ("← →", "kind"),
            ("Space", "pause"),
        ]
    }

    fn status(&self) -> String {
        let points = self
            .board
            .sketch
            .nodes
            .iter()
            .map(|node| format!("{},{}", node.at.x, node.at.y));
        let points = points.collect::<Vec<_>>().join(";");
        format!(
            "kind={:?} loop={} points={points}",
            self.kind(),
            self.is_loop()
        )
    }
}
