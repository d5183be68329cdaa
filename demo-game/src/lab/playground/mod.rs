//! The page on which a script is typed, and plays at once.

pub mod figure;
pub mod presets;
mod ruler;
mod rust;
mod stage;
mod survey;
mod take;

use easing_core::{Script, ScriptError, Time, Tween};
use macroquad::prelude::{KeyCode, Rect, Vec2, vec2};

use crate::kit::palette::{CORAL, CREAM, GOLD, INK, MINT, MIST, VIOLET};
use crate::kit::{Canvas, Input, Style, Tint};
use crate::lab::motion::{Refusal, spent};
use crate::lab::page::{IMPORT, Page};
use crate::lab::widgets::{Button, CAPACITY, Choice, Grip, Hover, SHIFT, TextBox, arrows};
use figure::Figure;
use presets::PRESETS;
use take::Take;

const EDITOR: Rect = Rect::new(24.0, 72.0, 620.0, 368.0);
const TEXT: Rect = Rect::new(EDITOR.x + 4.0, 112.0, EDITOR.w - 12.0, 260.0);
/// The strip at the editor's foot that has the error, or else the channels.
const FOOT: Rect = Rect::new(EDITOR.x, 376.0, EDITOR.w, 64.0);
const CONTROLS: Rect = Rect::new(1104.0, 72.0, 152.0, 368.0);
const CHANNELS: &str = "pos.x pos.y  scale.x scale.y  angle  color  alpha  sparks[0..6]  star";

/// What the pointer can drag.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Handle {
    Playhead,
    /// With the way from the pointer to its middle.
    Star(Vec2),
}

/// A script, the figure that plays it, and its plot.
#[derive(Debug)]
pub struct Playground {
    pub editor: TextBox,
    /// The text as it was last read, and what is wrong with it.
    read: String,
    pub error: Option<ScriptError>,
    /// The last good script, and its `tween!`.
    pub take: Take,
    tween: String,
    presets: Choice,
    /// Whether the script is on show, or its Rust.
    view: Choice,
    play: Button,
    grip: Grip<Handle>,
    hovers: [Hover; 2],
    too_long: Tween<Refusal>,
}

impl Playground {
    pub fn new() -> Self {
        let (_, text) = PRESETS[0];
        let script = Script::parse(text).expect("a preset is a script");
        let row = |y, h| Rect::new(CONTROLS.x + 12.0, y, CONTROLS.w - 24.0, h);
        Self {
            editor: TextBox::new(TEXT, text),
            read: text.to_owned(),
            error: None,
            take: Take::new(script, Figure::START.star),
            tween: rust::tween(text).unwrap_or_default(),
            presets: Choice::new(row(84.0, 256.0), 1, PRESETS.map(|(name, _)| name), 0),
            view: Choice::new(row(348.0, 36.0), 2, ["Script", "Rust"], 0),
            play: Button::new(row(392.0, 36.0)),
            grip: Grip::EMPTY,
            hovers: [Hover::new(), Hover::new()],
            too_long: spent(Refusal::new()),
        }
    }

    fn edit(&mut self, dt: f32, input: &Input) {
        let preset = self.presets.selected();
        let is_clicked = self.presets.update(dt, input);
        for way in arrows(input).filter(|way| way.y != 0.0) {
            self.presets.step(way.y as isize);
        }
        if is_clicked || self.presets.selected() != preset {
            self.editor.replace(PRESETS[self.presets.selected()].1);
            // Choosing the one that is playing starts it again.
            self.read.clear();
        }
        self.view.update(dt, input);
        if self.shows_code() {
            self.editor.leave();
        } else {
            self.editor.update(dt, input);
        }
        let is_refused = self.editor.buffer.take_refusal();
        if is_refused {
            self.too_long.restart();
        }
        self.too_long.update(dt);

        let text = self.editor.buffer.text();
        if text != self.read {
            text.clone_into(&mut self.read);
            if !is_refused {
                self.too_long.finish();
            }
            self.error = Script::parse(text)
                .map(|script| {
                    self.take = Take::new(script, self.take.star());
                    self.tween = rust::tween(text).unwrap_or_default();
                })
                .err();
        }
    }

    fn handle_at(take: &Take, point: Vec2) -> Option<Handle> {
        let to_star = stage::ORIGIN + take.figure().star - point;
        if ruler::PANEL.contains(point) {
            Some(Handle::Playhead)
        } else if to_star.length() < stage::STAR_RADIUS + 6.0 && stage::PANEL.contains(point) {
            Some(Handle::Star(stage::ORIGIN + take.star() - point))
        } else {
            None
        }
    }

    fn draw_editor(&self, canvas: &mut Canvas) {
        let (news, color) = match (&self.error, self.editor.has_focus()) {
            (Some(_), _) => ("The last good script is playing.", CORAL),
            (None, true) => ("It plays as you type.", GOLD),
            (None, false) => ("Click in it to edit.", VIOLET),
        };
        canvas.rounded(EDITOR, 16.0, INK);
        let head = vec2(EDITOR.x + 18.0, EDITOR.y + 20.0);
        let width = canvas.text("Script", head, Style::bold(18.0, CREAM));
        canvas.text(
            news,
            head + vec2(width + 12.0, 1.0),
            Style::body(15.0, MIST),
        );
        self.editor
            .draw(canvas, self.error.as_ref().map(ScriptError::range));

        let corners = [0.0, 0.0, 16.0, 16.0];
        let (at, width) = (FOOT.point() + vec2(18.0, 14.0), FOOT.w - 36.0);
        let refusal = self.too_long.value();
        if refusal.alpha > 0.0 {
            canvas.rounded_each(FOOT, corners, CORAL.fade(0.14 * refusal.alpha));
            let text =
                format_args!("That would be longer than {CAPACITY} bytes, so nothing has changed.");
            canvas.text(
                text,
                at + vec2(refusal.x, 18.0),
                Style::body(16.0, CORAL.fade(refusal.alpha)),
            );
        } else if let Some(error) = &self.error {
            canvas.rounded_each(FOOT, corners, CORAL.fade(0.14));
            let (message, style) = (error.to_string(), Style::mono(13.0, CORAL.mix(CREAM, 0.55)));
            for (row, line) in style.wrap(&message, width).take(3).enumerate() {
                canvas.text(line, at + vec2(0.0, 18.0 * row as f32), style);
            }
        } else {
            canvas.rounded_each(FOOT, corners, VIOLET.fade(0.14));
            canvas.text(
                "The figure's channels",
                at + vec2(0.0, 6.0),
                Style::body(15.0, MIST),
            );
            canvas.text(CHANNELS, at + vec2(0.0, 30.0), Style::mono(13.0, MINT));
        }
        canvas.rounded_border(EDITOR, 16.0, 1.5, color.fade(0.7));
    }
}

impl Page for Playground {
    fn update(&mut self, dt: f32, input: &Input) {
        self.edit(dt, input);
        let take = &mut self.take;
        if self
            .play
            .update_with_key(dt, input, input.pressed(&[KeyCode::Space]))
        {
            take.toggle_pause();
        }
        let held = self.grip.update(input, |at| Self::handle_at(take, at));
        match held {
            Some(Handle::Playhead) => take.scrub(ruler::time_at(&take.survey, input.pointer.x)),
            Some(Handle::Star(way)) => take.move_star(stage::place_at(input.pointer + way)),
            None => {}
        }
        for way in arrows(input).filter(|way| way.x != 0.0) {
            let stride = if input.held(&SHIFT) { 10 } else { 100 };
            let strides = (take.time().as_secs_f64() * 1000.0 / stride as f64).round() as i64;
            take.scrub(Time::from_millis((strides + way.x as i64) * stride));
        }
        take.update(dt);

        let near = held.or(Self::handle_at(take, input.pointer));
        self.hovers[0].update(dt, near == Some(Handle::Playhead));
        self.hovers[1].update(dt, matches!(near, Some(Handle::Star(_))));
    }

    fn draw(&self, canvas: &mut Canvas) {
        self.draw_editor(canvas);
        ruler::draw(canvas, &self.take, self.hovers[0].value());
        stage::draw(canvas, &self.take, self.hovers[1].value());
        canvas.panel(CONTROLS);
        self.presets.draw(canvas);
        self.view.draw(canvas);
        let (label, color) = if self.take.is_paused() {
            ("Play", GOLD)
        } else {
            ("Pause", CREAM)
        };
        self.play.draw(canvas, label, color);
    }

    fn code(&self) -> String {
        format!(
            "{IMPORT}\n{}\nlet mut motion = {};\n\
             // Each frame: motion.update(dt), then motion.apply(&mut figure)",
            Figure::source(self.take.star()),
            self.tween
        )
    }

    fn code_area(&self) -> Rect {
        EDITOR
    }

    fn shows_code(&self) -> bool {
        self.view.selected() == 1
    }

    fn takes_keys(&self, input: &Input) -> bool {
        !self.shows_code() && self.editor.takes_keys(input)
    }

    fn hints(&self) -> &'static [(&'static str, &'static str)] {
        if self.editor.has_focus() {
            &[
                ("Ctrl+A", "all"),
                ("Ctrl+C", "copy"),
                ("Ctrl+V", "paste"),
                ("Ctrl+Z", "undo"),
                ("Esc", "stop typing"),
            ]
        } else {
            &[
                ("Enter", "type"),
                ("↑ ↓", "preset"),
                ("Drag", "scrub"),
                ("← →", "step"),
                ("Space", "pause"),
            ]
        }
    }

    fn status(&self) -> String {
        let lanes: Vec<_> = self
            .take
            .survey
            .lanes
            .iter()
            .map(|lane| &*lane.field)
            .collect();
        let error = self
            .error
            .as_ref()
            .map(|error| format!("{}:{}", error.line(), error.column()));
        let time = self
            .take
            .is_paused()
            .then(|| format!("{:.3}", self.take.time().as_secs_f64()));
        format!(
            "typing={} bytes={} error={} moves={} time={}",
            self.editor.has_focus(),
            self.read.len(),
            error.as_deref().unwrap_or("none"),
            lanes.join(","),
            time.as_deref().unwrap_or("running"),
        )
    }
}
