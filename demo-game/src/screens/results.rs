use easing_core::Tween;
use macroquad::prelude::{Rect, Vec2, vec2};

use super::Transition;
use super::menu::Menu;
use super::motion::{Tally, TallyState};
use super::progress::{coins_wanted, stars};
use crate::kit::palette::{CORAL, CREAM, GOLD, MIST, PLUM};
use crate::kit::{Canvas, Input, Style, Tint};
use crate::level;
use crate::rules::World;
use crate::sound::Mix;
use crate::view::{Stopwatch, star};

const CARD: Rect = Rect {
    x: 760.0,
    y: 96.0,
    w: 450.0,
    h: 528.0,
};

/// The card that slides in when a level is won.
#[derive(Debug)]
pub struct Results {
    tally: Tween<Tally>,
    menu: Menu,
}

impl Results {
    /// The results of the level at `index`.
    pub fn new(index: usize, world: &World) -> Self {
        let onward = if index + 1 < level::COUNT {
            ("Next level", Transition::Level(index + 1))
        } else {
            ("See how it moves: the lab", Transition::Lab)
        };
        let mut entries = [
            onward,
            ("Play again", Transition::Retry(index)),
            ("Title", Transition::Title),
        ];
        if index >= level::COUNT {
            entries.swap(0, 1);
        }
        Self {
            tally: Tally::new(world.score.seconds(), world.score.coins, world.score.deaths).play(),
            menu: Menu::new(entries, CARD.point() + vec2(24.0, 364.0), CARD.w - 48.0),
        }
    }

    pub fn update(&mut self, dt: f32, input: &Input, mix: &mut Mix) -> Transition {
        self.tally.update(dt);
        // A last jump at the flag must not choose from a menu that has not been seen.
        let is_shown =
            self.tally.state() != Some(TallyState::Cheering) && self.tally.value().slide < 28.0;
        is_shown
            .then(|| self.menu.update(dt, input, mix))
            .flatten()
            .unwrap_or(Transition::Stay)
    }

    pub fn draw(&self, canvas: &mut Canvas, world: &World) {
        let (tally, level, middle) = (self.tally.value(), &world.level, CARD.center().x);
        canvas.shifted(vec2(tally.slide, 0.0), |canvas| {
            canvas.panel(CARD);
            let heading = if level.number == Some(level::COUNT) {
                "You reached the summit!"
            } else {
                "Level clear!"
            };
            canvas.text(
                heading,
                vec2(middle, CARD.y + 46.0),
                Style::bold(34.0, CREAM).centered(),
            );
            canvas.fitted(
                &level.name,
                vec2(middle, CARD.y + 82.0),
                CARD.w - 48.0,
                Style::body(19.0, MIST).centered(),
            );

            let feats = [
                "the flag".to_owned(),
                format!("{} coins", coins_wanted(level)),
                "no falls".to_owned(),
            ];
            for (place, is_earned) in stars(world).into_iter().enumerate() {
                let center = vec2(middle + 116.0 * (place as f32 - 1.0), CARD.y + 152.0);
                let size = if is_earned { tally.stars[place] } else { 0.0 };
                star(canvas, center, 38.0, PLUM);
                canvas.glow(center, 80.0 * size, GOLD.fade(0.3));
                canvas.placed(center, size - 1.0, Vec2::splat(size), |canvas| {
                    star(canvas, vec2(0.0, 4.0), 42.0, GOLD.mix(CORAL, 0.45));
                    star(canvas, Vec2::ZERO, 42.0, GOLD);
                });
                canvas.text(
                    &feats[place],
                    center + vec2(0.0, 56.0),
                    Style::body(16.0, MIST.mix(GOLD, size)).centered(),
                );
            }

            let figures = [
                ("Time", Stopwatch(tally.seconds).to_string()),
                (
                    "Coins",
                    format!("{} / {}", tally.coins, level.things.coins.len()),
                ),
                ("Falls", tally.falls.to_string()),
            ];
            for (row, (name, figure)) in figures.into_iter().enumerate() {
                let y = CARD.y + 258.0 + 34.0 * row as f32;
                canvas.text(name, vec2(CARD.x + 48.0, y), Style::body(21.0, MIST));
                canvas.text(
                    figure,
                    vec2(CARD.right() - 48.0, y),
                    Style::mono(21.0, CREAM).right(),
                );
            }
            self.menu.draw(canvas);
        });
    }
}
