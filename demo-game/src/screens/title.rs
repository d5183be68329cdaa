use std::sync::Arc;

use easing_core::{Time, Tween};
use macroquad::prelude::{KeyCode, Vec2, vec2};

use super::Transition;
use super::menu::Menu;
use super::motion::{LETTERS, Logo};
use super::progress::Progress;
use crate::document::Document;
use crate::kit::palette::{CORAL, CREAM, GOLD, INK, PLUM};
use crate::kit::{Canvas, Input, Style, Tint, VIEW, inset};
use crate::level::Level;
use crate::playthrough::Playthrough;
use crate::rules::Buttons;
use crate::view::{Stage, star};

const NAME: &[u8; LETTERS] = b"Tween Peaks";

/// The name and the menu, in front of a small level that plays itself.
#[derive(Debug)]
pub struct Title {
    run: Playthrough,
    stage: Stage,
    logo: Tween<Logo>,
    pub menu: Menu,
    stars: Vec<[bool; 3]>,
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
        let levels = progress.levels.iter().enumerate().map(|(index, standing)| {
            let name: String = standing.level.name.chars().take(20).collect();
            (format!("{}   {name}", index + 1), Transition::Level(index))
        });
        let quit = cfg!(not(target_arch = "wasm32")).then(|| ("Quit".to_owned(), Transition::Quit));
        let entries = levels
            .chain([("The lab".to_owned(), Transition::Lab)])
            .chain(quit);
        Self {
            stage: Stage::new(&run.world),
            run,
            logo: Logo::new().play(),
            menu: Menu::new(entries, vec2(450.0, 296.0), 380.0),
            stars: progress
                .levels
                .iter()
                .map(|standing| standing.stars)
                .collect(),
        }
    }

    pub fn update(&mut self, dt: f32, input: &Input) -> Transition {
        let was = self.menu.selected;
        let chosen = self.menu.update(dt, input);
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

    pub fn draw(&self, canvas: &mut Canvas) {
        self.stage.draw(canvas, &self.run, None);
        self.draw_name(canvas);
        canvas.panel(inset(self.menu.bounds(), -16.0));
        self.menu.draw(canvas);
        for (index, stars) in self.stars.iter().enumerate() {
            let row = self.menu.row(index as f32);
            let (earned, empty) = if index == self.menu.selected {
                (PLUM, PLUM.fade(0.2))
            } else {
                (GOLD, PLUM)
            };
            for (place, &is_earned) in stars.iter().enumerate() {
                let center = vec2(row.right() - 72.0 + 23.0 * place as f32, row.center().y);
                star(canvas, center, 10.5, if is_earned { earned } else { empty });
            }
        }
        canvas.hint_bar(&[("↑ ↓", "choose"), ("Enter", "go")]);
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
