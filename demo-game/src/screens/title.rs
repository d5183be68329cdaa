use std::sync::Arc;

use easing_core::{Time, Tween};
use macroquad::prelude::{KeyCode, Rect, Vec2, vec2};

use super::Transition;
use super::menu::Menu;
use super::motion::{LETTERS, Logo};
use super::progress::Progress;
use crate::document::Document;
use crate::kit::palette::{CORAL, CREAM, GOLD, INK};
use crate::kit::{Canvas, Input, Style, Tint, VIEW, inset};
use crate::level::{Level, Sky};
use crate::playthrough::Playthrough;
use crate::rules::{Buttons, Experience, RATE};
use crate::save::{Record, Settings};
use crate::sound::Mix;
use crate::view::{Stage, Stopwatch, star};

const NAME: &[u8; LETTERS] = b"Tween Peaks";
/// The space for a best time and three stars.
const RECORD_WIDTH: f32 = 150.0;

/// The name and the menu, in front of a small level that plays itself.
#[derive(Debug)]
pub struct Title {
    run: Playthrough,
    stage: Stage,
    logo: Tween<Logo>,
    pub menu: Menu,
    records: Vec<Option<Record>>,
    coins: u32,
    rank: u32,
}

impl Title {
    pub fn new(progress: &Progress) -> Self {
        let scenery = Level::parse(Document::new(
            "title.toml",
            include_str!("../../levels/title.toml"),
        ));
        let mut run = Playthrough::new(
            Arc::new(scenery.expect("the title's level is tested")),
            None,
        );
        run.skip_tour();
        let levels = progress.levels.iter().enumerate().map(|(index, level)| {
            (
                format!("{}   {}", index + 1, level.name),
                Transition::Level(index),
            )
        });
        let quit = cfg!(not(target_arch = "wasm32")).then(|| ("Quit".to_owned(), Transition::Quit));
        let entries = levels
            .chain([("The lab".to_owned(), Transition::Lab)])
            .chain(quit);
        let mut menu = Menu::new(entries, vec2(420.0, 296.0), 440.0);
        menu.margin = RECORD_WIDTH;
        Self {
            stage: Stage::new(&run.world),
            run,
            logo: Logo::new().play(),
            menu,
            records: (0..progress.levels.len())
                .map(|index| progress.record(index))
                .collect(),
            coins: progress.purse(None),
            rank: Experience::default().rank(progress.purse(None)).0,
        }
    }

    pub fn sky(&self) -> Sky {
        self.run.world.level.sky
    }

    pub fn update(&mut self, dt: f32, input: &Input, mix: &mut Mix) -> Transition {
        let was = self.menu.selected;
        let chosen = self.menu.update(dt, input, mix);
        // The hero hops whenever the choice changes.
        let buttons = Buttons {
            jump: self.menu.selected != was || chosen.is_some(),
            ..Buttons::NONE
        };
        self.run
            .advance(Time::from(dt), buttons, |world| self.stage.observe(world));
        self.stage.update(dt, &self.run.world);
        self.logo.update(dt);
        if input.pressed(&[KeyCode::L]) {
            Transition::Lab
        } else {
            chosen.unwrap_or(Transition::Stay)
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, settings: Settings) {
        self.stage.draw(canvas, &self.run, None);
        self.draw_name(canvas);
        canvas.panel(inset(self.menu.bounds(), -16.0));
        self.menu.draw(canvas);
        self.draw_records(canvas);
        let mute = if settings.sound { "mute" } else { "unmute" };
        canvas.hint_bar(&[("↑ ↓", "choose"), ("Enter", "go"), ("M", mute)]);
    }

    fn draw_records(&self, canvas: &mut Canvas) {
        for (index, record) in self.records.iter().enumerate() {
            let (row, look) = (self.menu.row(index as f32), self.menu.looks[index]);
            let stars = record.map_or([false; 3], |record| record.stars);
            for (place, is_earned) in stars.into_iter().enumerate() {
                let center = vec2(row.right() - 72.0 + 23.0 * place as f32, row.center().y);
                let color = if is_earned { look.full } else { look.empty };
                star(canvas, center, 10.5, color);
            }
            if let Some(record) = record {
                canvas.text(
                    Stopwatch(record.steps as f32 / RATE as f32),
                    vec2(row.right() - 94.0, row.center().y),
                    Style::mono(15.0, look.note).right(),
                );
            }
        }
        if self.coins > 0 {
            let (text, style) = (
                format!("Rank {}, with {} coins", self.rank, self.coins),
                Style::bold(19.0, CREAM),
            );
            let pill = Rect::new(20.0, 20.0, style.width(&text) + 66.0, 44.0);
            canvas.rounded(pill, 22.0, INK.fade(0.6));
            star(canvas, vec2(44.0, 42.0), 13.0, GOLD);
            canvas.text(text, vec2(66.0, 42.0), style);
        }
    }

    fn draw_name(&self, canvas: &mut Canvas) {
        let (logo, style) = (self.logo.value(), Style::bold(128.0, CREAM));
        let widths = NAME.map(|letter| canvas.text_width(char::from(letter), style));
        let mut x = (VIEW.x - widths.iter().sum::<f32>()) / 2.0;
        for (index, letter) in NAME.map(char::from).into_iter().enumerate() {
            let (at, face) = (
                vec2(x, 124.0 - logo.heights[index]),
                if index < 5 { CREAM } else { GOLD },
            );
            for (drop, color) in [
                (13.0, INK.fade(0.4)),
                (6.0, face.mix(CORAL, 0.55)),
                (0.0, face),
            ] {
                canvas.text(letter, at + Vec2::Y * drop, Style { color, ..style });
            }
            x += widths[index];
        }
        let motto = Style::body(25.0, CREAM.fade(logo.motto)).centered();
        canvas.text(
            "You do the jumping. Tweens, splines and springs do the rest.",
            vec2(VIEW.x / 2.0, 224.0),
            motto,
        );
    }
}
