//! The page of the easings that take arguments.

use easing_core::Ease;
use macroquad::prelude::{KeyCode, Rect};

use super::families::{FAMILIES, Family};
use super::gallery::Gallery;
use super::preview::Preview;
use super::{CODE, SHELF};
use crate::kit::palette::CREAM;
use crate::kit::{Canvas, Input};
use crate::lab::page::{Page, side_row};
use crate::lab::widgets::{Button, Choice, Slider};

const TOP: f32 = 186.0;
const FIRST_FORM: usize = 1;

/// The controls of one family.
#[derive(Debug)]
struct Controls {
    family: &'static Family,
    form: Option<Choice>,
    sliders: Vec<Slider>,
    reset: Button,
}

impl Controls {
    fn new(family: &'static Family) -> Self {
        let forms = family.forms;
        let form = (!forms.is_empty())
            .then(|| Choice::new(side_row(TOP, 38.0), forms.len(), forms, FIRST_FORM));
        let top = if form.is_some() { TOP + 54.0 } else { TOP };
        let bottom = top + Slider::HEIGHT * family.dials.len() as f32;
        Self {
            family,
            form,
            sliders: Slider::column(family.dials, side_row(top, 0.0)),
            reset: Button::new(Rect {
                w: 90.0,
                ..side_row(bottom + 10.0, 32.0)
            }),
        }
    }

    fn form(&self) -> usize {
        self.form.as_ref().map_or(0, Choice::selected)
    }

    fn ease(&self) -> Ease {
        let arguments: Vec<_> = self.sliders.iter().map(Slider::value).collect();
        (self.family.make)(self.form(), &arguments)
    }

    /// Whether the easing has changed by a leap, and not by a slide.
    fn update(&mut self, dt: f32, input: &Input) -> bool {
        let form = self.form();
        let is_reset = self
            .reset
            .update_with_key(dt, input, input.pressed(&[KeyCode::R]));
        if is_reset {
            self.sliders.iter_mut().for_each(Slider::reset);
        }
        if let Some(form) = &mut self.form {
            form.update(dt, input);
        }
        self.sliders
            .iter_mut()
            .for_each(|slider| slider.update(dt, input));
        is_reset || self.form() != form
    }
}

/// Each family of easings with arguments, and a slider for each argument.
#[derive(Debug)]
pub struct Adjustable {
    gallery: Gallery,
    controls: Vec<Controls>,
    pub preview: Preview,
}

impl Adjustable {
    pub fn new() -> Self {
        let controls: Vec<_> = FAMILIES.iter().map(Controls::new).collect();
        let all = controls.iter().map(|each| (each.family.name, each.ease()));
        Self {
            gallery: Gallery::new(SHELF, (2, 1), all.collect(), 0),
            preview: Preview::on_board(controls[0].ease(), [0.0, 1.0]),
            controls,
        }
    }
}

impl Page for Adjustable {
    fn update(&mut self, dt: f32, input: &Input) {
        let is_picked = self.gallery.update(dt, input);
        let controls = &mut self.controls[self.gallery.selected()];
        if controls.update(dt, input) || is_picked {
            self.preview.introduce();
        }
        let ease = controls.ease();
        self.gallery.replace(&ease);
        self.preview.update(dt, input, &ease);
    }

    fn draw(&self, canvas: &mut Canvas) {
        let controls = &self.controls[self.gallery.selected()];
        self.gallery.draw(canvas, self.preview.sample().x);
        self.preview.draw_board(canvas);
        Preview::draw_side_panel(canvas, controls.family.name, controls.family.about);
        controls.form.iter().for_each(|form| form.draw(canvas));
        controls
            .sliders
            .iter()
            .for_each(|slider| slider.draw(canvas));
        controls.reset.draw(canvas, "Reset", CREAM);
        self.preview.draw_extremes(canvas);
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
            ("← ↑ ↓ →", "choose"),
            ("Wheel", "fine-tune"),
            ("R", "reset"),
            ("Space", "pause"),
        ]
    }

    fn status(&self) -> String {
        self.preview.status()
    }
}
