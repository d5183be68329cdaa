use macroquad::prelude::{Rect, vec2};

use super::Transition;
use super::menu::Menu;
use crate::kit::palette::{CREAM, INK};
use crate::kit::{Canvas, Input, Style, Tint, VIEW, inset, keys};
use crate::save::{Settings, Volume};
use crate::sound::{Effect, Mix};

const CONTROLS: [(&str, &str); 5] = [
    ("← → A D", "run"),
    ("Space ↑ W", "jump"),
    ("Tab", "see the code"),
    ("R", "start again"),
    ("M", "mute"),
];
/// The index of the menu's row for the volume.
const VOLUME: usize = 2;
const BARS: usize = 10;

/// The menu in front of a level that is paused.
#[derive(Debug)]
pub struct Pause {
    heading: &'static str,
    /// The volume's row leads nowhere.
    menu: Menu<Option<Transition>>,
    is_dragging: bool,
}

impl Pause {
    /// The menu for the level at `index`.
    pub fn new(index: usize, is_script_over: bool) -> Self {
        let (heading, resume) = if is_script_over {
            ("End of replay", "Play on from here")
        } else {
            ("Paused", "Resume")
        };
        let entries = [
            (resume, Some(Transition::Stay)),
            ("Start again", Some(Transition::Retry(index))),
            ("Volume", None),
            ("Title", Some(Transition::Title)),
        ];
        Self {
            heading,
            menu: Menu::new(entries, vec2(470.0, 286.0), 340.0),
            is_dragging: false,
        }
    }

    /// Returns where to go, if that has been chosen. To stay is to resume.
    pub fn update(
        &mut self,
        dt: f32,
        input: &Input,
        settings: &mut Settings,
        mix: &mut Mix,
    ) -> Option<Transition> {
        let (before, meter) = (*settings, self.meter());
        let is_grabbed = self.is_dragging || input.clicked(inset(meter, -10.0));
        self.is_dragging = is_grabbed && input.dragging;
        // While the meter is held, the menu sees no input.
        let idle = Input::default();
        let chosen = self
            .menu
            .update(dt, if is_grabbed { &idle } else { input }, mix);

        let step = |key| f32::from(keys::RIGHT.contains(key)) - f32::from(keys::LEFT.contains(key));
        let turn: f32 = input.keys_pressed.iter().map(step).sum();
        let wanted = if is_grabbed {
            self.menu.selected = VOLUME;
            // Half a bar more, so that the bar under the pointer is lit.
            Some((input.pointer.x - meter.x) / meter.w + 0.5 / BARS as f32)
        } else {
            let is_turned = self.menu.selected == VOLUME && turn != 0.0;
            is_turned.then(|| settings.volume.part() + turn / BARS as f32)
        };
        if let Some(part) = wanted {
            *settings = Settings {
                sound: true,
                volume: Volume::nearest(part),
            };
        }
        if *settings != before {
            mix.play(Effect::Coin);
        }
        settings.sound ^= chosen == Some(None);
        chosen.flatten()
    }

    fn meter(&self) -> Rect {
        let row = self.menu.row(VOLUME as f32);
        Rect::new(row.right() - 166.0, row.y + 10.0, 150.0, row.h - 20.0)
    }

    pub fn draw(&self, canvas: &mut Canvas, settings: Settings) {
        canvas.tile(Rect::new(0.0, 0.0, VIEW.x, VIEW.y), INK.fade(0.55));
        canvas.panel(Rect::new(450.0, 196.0, 380.0, 298.0));
        let heading = Style::bold(36.0, CREAM).centered();
        canvas.text(self.heading, vec2(VIEW.x / 2.0, 242.0), heading);
        self.menu.draw(canvas);
        self.draw_meter(canvas, settings);
        if self.menu.selected == VOLUME {
            canvas.hint_bar(&[("← →", "change the volume"), ("M Enter", "mute")]);
        } else {
            canvas.hint_bar(&CONTROLS);
        }
    }

    fn draw_meter(&self, canvas: &mut Canvas, settings: Settings) {
        let (meter, look) = (self.meter(), self.menu.looks[VOLUME]);
        let full = look.full.fade(if settings.sound { 1.0 } else { 0.45 });
        for bar in 0..BARS {
            let (left, right) = (bar as f32 / BARS as f32, (bar + 1) as f32 / BARS as f32);
            let height = meter.h * (0.3 + 0.7 * right);
            let place = Rect::new(
                meter.x + meter.w * left,
                meter.bottom() - height,
                11.0,
                height,
            );
            let color = if left < settings.volume.part() {
                full
            } else {
                look.empty
            };
            canvas.rounded(place, 3.0, color);
        }
        if !settings.sound {
            let style = Style::body(18.0, look.note).right();
            canvas.text("off", vec2(meter.x - 14.0, meter.center().y + 2.0), style);
        }
    }
}
