//! The page of every named easing.

use easing_core::Ease;
use macroquad::prelude::{Rect, vec2};

use super::CODE;
use super::gallery::{Gallery, split_form};
use super::preview::Preview;
use crate::kit::palette::MIST;
use crate::kit::{Canvas, Input, Style};
use crate::lab::page::{Page, SIDE};

const WALL: Rect = Rect::new(24.0, 72.0, 900.0, 506.0);
const PLOT: Rect = Rect::new(SIDE.x + 54.0, 188.0, SIDE.w - 78.0, 228.0);

/// Every easing that takes no arguments.
#[derive(Debug)]
pub struct Named {
    gallery: Gallery,
    pub preview: Preview,
}

impl Named {
    pub fn new() -> Self {
        // `linear` goes from the front to the back, so that the families line up in threes.
        let mut all: Vec<_> = Ease::NAMED
            .iter()
            .filter_map(|ease| Some((ease.name()?, ease.clone())))
            .collect();
        all.rotate_left(1);
        let first = all.iter().position(|(_, ease)| *ease == Ease::BounceOut);
        let gallery = Gallery::new(WALL, (9, 3), all, first.unwrap_or(0));
        let preview = Preview::new(gallery.selection().1.clone(), PLOT, [0.0, 1.0]);
        Self { gallery, preview }
    }
}

impl Page for Named {
    fn update(&mut self, dt: f32, input: &Input) {
        if self.gallery.update(dt, input) {
            self.preview.introduce();
        }
        self.preview.update(dt, input, self.gallery.selection().1);
    }

    fn draw(&self, canvas: &mut Canvas) {
        let ((name, _), sample) = (self.gallery.selection(), self.preview.sample());
        self.gallery.draw(canvas, sample.x);
        let key = "\"in\" starts slowly and \"out\" ends slowly;\n\"in_out\" does both.";
        canvas.paragraph(key, vec2(550.0, 510.0), 360.0, Style::body(15.0, MIST));
        Preview::draw_side_panel(canvas, name, about(name));
        self.preview.plot.draw(canvas, sample);
        self.preview.draw_uses(canvas);
    }

    fn code(&self) -> String {
        self.preview.code()
    }

    fn code_area(&self) -> Rect {
        CODE
    }

    fn hints(&self) -> &'static [(&'static str, &'static str)] {
        &[("← ↑ ↓ →", "choose"), ("Space", "pause")]
    }

    fn status(&self) -> String {
        self.preview.status()
    }
}

fn about(name: &str) -> &'static str {
    match split_form(name).0 {
        "linear" => "One speed throughout. For clocks, belts and anything that loops.",
        "quad" => "Steady acceleration, as under gravity. Gentle enough for anything.",
        "cubic" => "Plainly eased, but calm. The usual choice for panels and cameras.",
        "quart" => "Brisk at one end, and slow to stir at the other.",
        "quint" => "Sharp, with a long quiet tail.",
        "sine" => "The softest of all. For breathing, bobbing and swaying.",
        "expo" => "Ten doublings of speed, end to end. For things that snap.",
        "circ" => "A quarter of a circle, which is vertical at its fast end.",
        "back" => "Goes a tenth too far. Winds up before it leaves, or pops as it lands.",
        "elastic" => "Rings like a plucked string. For jelly, badges and rewards.",
        "bounce" => "A dropped ball: four arcs, each a quarter as high as the last.",
        "back_sine" => "A much wider wind-up than back, made from a sine.",
        "elastic_sine" => "Another common elastic, with slightly slower swings.",
        "step" => "Jumps at half time. For blinks, and for swapping sprites.",
        "smoothstep" => "The shader's S-curve: at rest at both ends.",
        "smootherstep" => "An S-curve with neither speed nor acceleration at its ends.",
        "rebound" => "The height of a dropped ball: it starts at 1 and ends at 0.",
        _ => "",
    }
}
