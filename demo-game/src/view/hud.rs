//! What is drawn over a level: the coins, the rank, the clock and captions.

use std::fmt;

use easing_core::{Follower, Spring, Tween};
use macroquad::prelude::{Rect, Vec2, vec2};

use super::Camera;
use super::cartoon::{coin, star};
use super::motion::{Bump, Caption, CoinFlight, Reveal};
use crate::kit::palette::{CREAM, GOLD, INK, MIST, PLUM, SKY};
use crate::kit::{Canvas, Style, Tint, VIEW};
use crate::rules::{Event, Experience, Phase, World};

const COUNTER: Vec2 = vec2(44.0, 42.0);
const BADGE: Vec2 = vec2(176.0, 42.0);
/// The room for a caption, in the middle and clear of the coins.
const CAPTION_WIDTH: f32 = 570.0;

/// Seconds, printed as `1:07.3`.
pub struct Stopwatch(pub f32);

impl fmt::Display for Stopwatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0) as u32;
        write!(
            f,
            "{}:{:02}.{}",
            tenths / 600,
            tenths / 10 % 60,
            tenths % 10
        )
    }
}

#[derive(Debug)]
pub struct Hud {
    experience: Experience,
    /// The coins of earlier levels, which count towards the rank.
    purse: u32,
    /// The coins of this level that have reached the counter.
    counted: u32,
    flights: Vec<Tween<CoinFlight>>,
    counter: Tween<Bump>,
    badge: Tween<Bump>,
    /// The rank, and as its fraction the way to the next.
    bar: Follower<f32>,
    /// The index of the room whose name is shown.
    caption: (usize, Tween<Caption>),
    /// From the tour's black bars to the figures.
    reveal: Tween<Reveal>,
    /// The seconds for which the hero has stood still.
    idle: f32,
    hints: Tween<Reveal>,
}

impl Hud {
    pub fn new(world: &World, purse: u32) -> Self {
        let experience = Experience::default();
        let (rank, part) = experience.rank(purse);
        let mut hud = Self {
            experience,
            purse,
            counted: 0,
            flights: Vec::new(),
            counter: Bump::new(1.0).play(),
            badge: Bump::new(1.0).play(),
            bar: Follower::new(rank as f32 + part, Spring::from_duration(0.4, 0.0)),
            caption: (usize::MAX, Caption::new().play()),
            reveal: Reveal::new().play(),
            idle: 0.0,
            hints: Reveal::new().play(),
        };
        hud.counter.finish();
        hud.badge.finish();
        if !matches!(world.phase, Phase::Touring(_)) {
            hud.reveal.finish();
        }
        hud
    }

    /// Reacts to the step that `world` has just taken.
    pub fn observe(&mut self, world: &World, camera: &Camera) {
        for &(_, at) in world
            .events
            .iter()
            .filter(|(event, _)| *event == Event::Coin)
        {
            self.flights
                .push(CoinFlight::new(camera.shot(1.0).project(at), COUNTER).play());
        }
        if matches!(world.phase, Phase::Playing) && self.caption.0 != camera.room() {
            self.caption = (camera.room(), Caption::new().play());
        }
    }

    pub fn update(&mut self, dt: f32, world: &World) {
        self.flights.iter_mut().for_each(|flight| flight.update(dt));
        self.flights.retain(|flight| !flight.is_finished());
        let counted = world.score.coins - self.flights.len() as u32;
        if counted != self.counted {
            let [(was, _), (rank, part)] =
                [self.counted, counted].map(|coins| self.experience.rank(self.purse + coins));
            self.bar.set_target(rank as f32 + part);
            (self.counted, self.counter) = (counted, Bump::new(1.5).play());
            if rank > was {
                self.badge = Bump::new(2.2).play();
            }
        }
        self.counter.update(dt);
        self.badge.update(dt);
        self.bar.update(dt);
        self.caption.1.update(dt);
        if !matches!(world.phase, Phase::Touring(_)) {
            self.reveal.update(dt);
            self.idle = if world.hero.velocity == Vec2::ZERO {
                self.idle + dt
            } else {
                0.0
            };
            let is_wanted = world.score.seconds() < 12.0 || self.idle > 2.0;
            self.hints.update(if is_wanted { dt } else { -dt });
        }
    }

    /// How clearly the controls should show: they do at first, and when the player seems at a loss.
    pub fn hint_opacity(&self) -> f32 {
        self.hints.value().shown
    }

    pub fn draw(&self, canvas: &mut Canvas, world: &World) {
        let shown = self.reveal.value().shown;
        if shown < 1.0 {
            letterbox(canvas, world, 1.0 - shown);
        }
        canvas.faded(shown, |canvas| {
            self.draw_purse(canvas, world);
            canvas.rounded(
                Rect::new(VIEW.x - 132.0, 20.0, 112.0, 44.0),
                22.0,
                INK.fade(0.6),
            );
            canvas.text(
                Stopwatch(world.score.seconds()),
                vec2(VIEW.x - 76.0, 42.0),
                Style::mono(19.0, CREAM).centered(),
            );
        });
        let (room, caption) = (
            world.level.rooms.get(self.caption.0),
            self.caption.1.value(),
        );
        if let Some(name) = room.map(|room| &room.name).filter(|name| !name.is_empty()) {
            canvas.faded(caption.alpha, |canvas| {
                let (style, y) = (Style::bold(24.0, CREAM).centered(), 42.0 + caption.drop);
                let (name, style) = style.fit(name, CAPTION_WIDTH);
                let width = style.width(&name) + 44.0;
                canvas.rounded(
                    Rect::new((VIEW.x - width) / 2.0, y - 22.0, width, 44.0),
                    22.0,
                    INK.fade(0.6),
                );
                canvas.text(name, vec2(VIEW.x / 2.0, y), style);
            });
        }
        for flight in self.flights.iter().map(Tween::value) {
            coin(canvas, vec2(flight.x, flight.y), flight.radius, 1.0);
        }
    }

    fn draw_purse(&self, canvas: &mut Canvas, world: &World) {
        let (counter, badge) = (self.counter.value(), self.badge.value());
        canvas.rounded(Rect::new(20.0, 20.0, 300.0, 44.0), 22.0, INK.fade(0.6));
        coin(canvas, COUNTER, 13.0 * counter.scale, 1.0);
        canvas.placed(
            COUNTER + vec2(38.0, 0.0),
            0.0,
            Vec2::splat(counter.scale),
            |canvas| {
                canvas.text(
                    self.counted,
                    Vec2::ZERO,
                    Style::bold(24.0, counter.color).centered(),
                );
            },
        );
        let total = world.level.things.coins.len();
        canvas.text(
            format_args!("/ {total}"),
            COUNTER + vec2(58.0, 2.0),
            Style::body(17.0, MIST),
        );

        let (bar, level) = (
            Rect::new(BADGE.x + 10.0, BADGE.y - 6.0, 116.0, 12.0),
            self.bar.value(),
        );
        let is_full = level > Experience::TOP_RANK as f32;
        let (rank, _) = self.experience.rank(self.purse + self.counted);
        let part = if is_full { 1.0 } else { (level + 1e-3).fract() };
        canvas.rounded(bar, 6.0, PLUM);
        canvas.rounded(
            Rect {
                w: bar.w * part,
                ..bar
            },
            6.0,
            SKY,
        );
        canvas.placed(BADGE, 0.0, Vec2::splat(badge.scale), |canvas| {
            star(canvas, Vec2::ZERO, 23.0, INK);
            star(canvas, Vec2::ZERO, 19.0, badge.color.mix(GOLD, 0.7));
            canvas.text(rank, vec2(0.0, 0.5), Style::bold(15.0, INK).centered());
        });
    }
}

/// The black bars of the tour, with the level's name, `shown` of the way in.
fn letterbox(canvas: &mut Canvas, world: &World, shown: f32) {
    const BAR: f32 = 92.0;
    let (top, bottom) = (BAR * (shown - 1.0), VIEW.y - 0.6 * BAR * shown);
    canvas.tile(Rect::new(0.0, top, VIEW.x, BAR), INK);
    canvas.tile(Rect::new(0.0, bottom, VIEW.x, BAR), INK);
    canvas.fitted(
        &world.level.name,
        vec2(VIEW.x / 2.0, top + 34.0),
        VIEW.x - 80.0,
        Style::bold(38.0, CREAM).centered(),
    );
    canvas.fitted(
        &world.level.subtitle,
        vec2(VIEW.x / 2.0, top + 70.0),
        VIEW.x - 80.0,
        Style::body(19.0, MIST).centered(),
    );
    canvas.hints(&[("Space", "start")], vec2(VIEW.x / 2.0, bottom + 27.0));
}
