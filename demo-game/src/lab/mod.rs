//! The lab: the library's curves, to look at and to play with, and the code that gives each.
//!
//! Only drawing needs a window.

mod crowd;
mod crusher;
mod curves;
mod motion;
mod page;
mod playground;
mod splines;
#[cfg(test)]
mod tests;
mod widgets;

use easing_core::Tween;
use macroquad::prelude::{KeyCode, Rect, vec2};

use crate::kit::palette::{CREAM, INK, NIGHT, PLUM};
use crate::kit::{Canvas, Input, Paint, Style, Tint, VIEW};
use crate::screens::Transition;
use motion::Arrival;
use page::Page;
use widgets::{Button, Choice, CodePanel};

/// The name of each page on the command line, and on its tab.
const PAGES: [(&str, &str); 7] = [
    ("easings", "Easings"),
    ("adjustable", "Adjustable"),
    ("bezier", "Bézier"),
    ("splines", "Splines"),
    ("timeline", "Timeline"),
    ("batch", "Batch"),
    ("playground", "Playground"),
];
const DIGITS: [KeyCode; PAGES.len()] = [
    KeyCode::Key1,
    KeyCode::Key2,
    KeyCode::Key3,
    KeyCode::Key4,
    KeyCode::Key5,
    KeyCode::Key6,
    KeyCode::Key7,
];
const TABS: Rect = Rect::new(220.0, 16.0, 840.0, 42.0);
const BACK: Rect = Rect::new(1156.0, 19.0, 100.0, 36.0);

/// The lab screen.
#[derive(Debug)]
pub struct Lab {
    /// Each keeps its settings while another is shown.
    pages: [Box<dyn Page>; PAGES.len()],
    tabs: Choice,
    back: Button,
    code: CodePanel,
    arrival: Tween<Arrival>,
}

impl Lab {
    /// Opens the lab at the page called `page`, or at the first. It needs no window.
    ///
    /// # Errors
    ///
    /// A one-line message if there is no such page.
    pub fn new(page: Option<&str>) -> Result<Self, String> {
        let index = page.map_or(Ok(0), find_page)?;
        let pages: [Box<dyn Page>; PAGES.len()] = [
            Box::new(curves::Named::new()),
            Box::new(curves::Adjustable::new()),
            Box::new(curves::Bezier::new()),
            Box::new(splines::Editor::new()),
            Box::new(crusher::Scrubber::new()),
            Box::new(crowd::Crowd::new()),
            Box::new(playground::Playground::new()),
        ];
        let mut lab = Self {
            code: CodePanel::new(pages[index].code_area()),
            pages,
            tabs: Choice::new(TABS, PAGES.len(), PAGES.map(|(_, tab)| tab), index),
            back: Button::new(BACK),
            arrival: Arrival::new().play(),
        };
        lab.update(0.0, &Input::default());
        lab.arrival.finish();
        Ok(lab)
    }

    /// Moves on by `dt` seconds. It needs no window.
    pub fn update(&mut self, dt: f32, input: &Input) -> Transition {
        // Keys are no shortcuts while they type, nor while something is dragged: they could take it
        // from under the hand.
        let keyless;
        let input = if input.dragging || self.takes_keys(input) {
            keyless = Input {
                keys_pressed: Vec::new(),
                ..input.clone()
            };
            &keyless
        } else {
            input
        };

        let shown = self.tabs.selected();
        self.tabs.update(dt, input);
        if let Some(index) = DIGITS.iter().position(|&key| input.pressed(&[key])) {
            self.tabs.select(index);
        } else if input.pressed(&[KeyCode::Tab]) {
            self.tabs
                .step(if input.held(&widgets::SHIFT) { -1 } else { 1 });
        }
        if self.tabs.selected() != shown {
            self.arrival.restart();
        }
        self.arrival.update(dt);

        let page = &mut self.pages[self.tabs.selected()];
        page.update(dt, input);
        self.code.show(
            page.code(),
            page.code_area(),
            page.running_lines(),
            input.dragging,
        );
        self.code.is_open = page.shows_code();
        self.code.update(dt, input);

        if self.back.update(dt, input) || input.pressed(&[KeyCode::Escape]) {
            Transition::Title
        } else {
            Transition::Stay
        }
    }

    /// Draws the whole view, and hands any code that was copied to the window's clipboard.
    pub fn draw(&self, canvas: &mut Canvas) {
        let backdrop = |canvas: &mut Canvas| {
            let dusk = Paint::Vertical((0.0, PLUM.mix(NIGHT, 0.25)), (VIEW.y, INK));
            canvas.tile(Rect::new(0.0, 0.0, VIEW.x, VIEW.y), dusk);
        };
        let (page, arrival) = (self.page(), self.arrival.value());
        backdrop(canvas);
        canvas.shifted(vec2(0.0, arrival.drop), |canvas| page.draw(canvas));
        canvas.faded(arrival.veil, backdrop);
        self.code.draw(canvas);

        canvas.text(
            "The lab",
            vec2(28.0, TABS.center().y),
            Style::bold(30.0, CREAM),
        );
        self.tabs.draw(canvas);
        self.back.draw(canvas, "Back", CREAM);
        let mut hints = page.hints().to_vec();
        if !self.takes_keys(&Input::default()) {
            hints.extend([("C", "copy"), ("Tab", "page"), ("Esc", "back")]);
        }
        canvas.hints(&hints, vec2(VIEW.x / 2.0, VIEW.y - 20.0));
    }

    /// Whether the keys of `input` are text that is being typed, and so are nobody's shortcuts.
    pub(crate) fn takes_keys(&self, input: &Input) -> bool {
        self.page().takes_keys(input)
    }

    /// The index of the page that is shown.
    pub(crate) fn tab(&self) -> usize {
        self.tabs.selected()
    }

    /// One line of `name=value` pairs, which `--trace` prints whenever it changes.
    pub fn status(&self) -> String {
        let (name, _) = PAGES[self.tabs.selected()];
        format!(
            "page={name} {} copies={}",
            self.page().status(),
            self.code.copies()
        )
    }

    fn page(&self) -> &dyn Page {
        &*self.pages[self.tabs.selected()]
    }
}

fn find_page(wanted: &str) -> Result<usize, String> {
    let lower = wanted.to_lowercase();
    let is_wanted = |&(name, tab): &(&str, &str)| lower == name || lower == tab.to_lowercase();
    PAGES.iter().position(is_wanted).ok_or_else(|| {
        let names = PAGES.map(|(name, _)| name).join(", ");
        format!(
            "the lab has no page `{}`; its pages are {names}",
            wanted.escape_debug()
        )
    })
}
