//! What is drawn over a level: the coins, the rank, the clock and captions.

use std::fmt;

use easing_core::{Animated, Animator, Tween, ease, tween};
use macroquad::prelude::{Rect, Vec2, vec2};

use super::Camera;
use super::cartoon::{coin, star};
use super::motion::{Caption, CoinFlight, Counted, Knock, Purse};
use crate::kit::palette::{CREAM, GOLD, INK, MIST, PLUM, SKY};
use crate::kit::{Canvas, Style, Tint, VIEW};
use crate::rules::{Event, Experience, Phase, World};

const COUNTER: Vec2 = vec2(44.0, 42.0);
const BADGE: Vec2 = vec2(176.0, 42.0);
/// The height of the black bar over a tour.
const BAR: f32 = 92.0;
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
    banked: u32,
    /// The coins of this level that have reached the counter.
    counted: u32,
    purse: Purse,
    animator: Animator<Purse, Counted>,
    /// The rank, and as its fraction the way to the next.
    bar: Animated<f32>,
    /// The index of the room whose name is shown.
    caption: (usize, Tween<Caption>),
    /// How much of the black bar shows, and the opacity of the figures that take its place.
    curtain: Animated<(f32, f32)>,
    /// The seconds for which the hero has stood still.
    idle: f32,
    hints: Animated<f32>,
}

impl Hud {
    pub fn new(world: &World, banked: u32) -> Self {
        let experience = Experience::default();
        let (rank, part) = experience.rank(banked);
        Self {
            experience,
            banked,
            counted: 0,
            purse: Purse {
                counter: COUNTER,
                counter_scale: 1.0,
                counter_color: CREAM,
                badge_scale: 1.0,
                coins: Vec::new(),
            },
            animator: Animator::new(),
            bar: Animated::new(rank as f32 + part),
            caption: (usize::MAX, Caption::new().play()),
            curtain: Animated::new(curtain(world)),
            idle: 0.0,
            hints: Animated::new(0.0),
        }
    }

    /// Reacts to the step that `world` has just taken.
    pub fn observe(&mut self, world: &World, camera: &Camera) {
        for &(event, at) in &world.events {
            if event == Event::Coin {
                self.animator.also(CoinFlight::new(self.purse.coins.len()));
                self.purse.coins.push((camera.shot(1.0).project(at), 13.0));
            }
        }
        if matches!(world.phase, Phase::Playing) && self.caption.0 != camera.room() {
            self.caption = (camera.room(), Caption::new().play());
        }
    }

    pub fn update(&mut self, dt: f32, world: &World) {
        self.animator.update(dt, &mut self.purse);
        if self.animator.is_idle() {
            self.purse.coins.clear();
        }
        let counted = self.counted + self.animator.events().count() as u32;
        if counted != self.counted {
            let [(was, _), (rank, part)] =
                [self.counted, counted].map(|coins| self.experience.rank(self.banked + coins));
            self.bar.to(rank as f32 + part, 0.4, ease::cubic_out);
            self.counted = counted;
            self.animator.play(Knock::new(COUNTER));
            if rank > was {
                self.animator
                    .also(tween! { for Purse; badge_scale: 2.2 -> 1 over 600ms elastic_out });
            }
        }
        self.bar.update(dt);
        self.caption.1.update(dt);
        self.curtain
            .to(curtain(world), 0.35, ease::cubic_in_out)
            .update(dt);
        let is_still = world.hero.velocity == Vec2::ZERO;
        self.idle = if is_still { self.idle + dt } else { 0.0 };
        let is_wanted = world.score.steps > 0 && (world.score.seconds() < 12.0 || self.idle > 2.0);
        self.hints
            .to(f32::from(is_wanted), 0.35, ease::cubic_in_out)
            .update(dt);
    }

    /// How clearly the controls should show: they do at first, and when the player seems at a loss.
    pub fn hint_opacity(&self) -> f32 {
        self.hints.value()
    }

    pub fn draw(&self, canvas: &mut Canvas, world: &World) {
        let (bar, opacity) = self.curtain.value();
        if bar > 0.0 {
            letterbox(canvas, world, bar);
        }
        canvas.faded(opacity, |canvas| {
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
        for &(center, radius) in self.purse.coins.iter().filter(|coin| coin.1 > 0.0) {
            coin(canvas, center, radius, 1.0);
        }
    }

    fn draw_purse(&self, canvas: &mut Canvas, world: &World) {
        let purse = &self.purse;
        canvas.rounded(Rect::new(20.0, 20.0, 300.0, 44.0), 22.0, INK.fade(0.6));
        coin(canvas, purse.counter, 13.0 * purse.counter_scale, 1.0);
        let (figure, scale) = (COUNTER + vec2(38.0, 0.0), Vec2::splat(purse.counter_scale));
        canvas.placed(figure, 0.0, scale, |canvas| {
            let style = Style::bold(24.0, purse.counter_color).centered();
            canvas.text(self.counted, Vec2::ZERO, style);
        });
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
        let (rank, _) = self.experience.rank(self.banked + self.counted);
        let part = if is_full { 1.0 } else { level.fract() };
        canvas.rounded(bar, 6.0, PLUM);
        canvas.rounded(
            Rect {
                w: bar.w * part,
                ..bar
            },
            6.0,
            SKY,
        );
        canvas.placed(BADGE, 0.0, Vec2::splat(purse.badge_scale), |canvas| {
            star(canvas, Vec2::ZERO, 23.0, INK);
            star(canvas, Vec2::ZERO, 19.0, CREAM.mix(GOLD, 0.7));
            canvas.text(rank, vec2(0.0, 0.5), Style::bold(15.0, INK).centered());
        });
    }
}

fn curtain(world: &World) -> (f32, f32) {
    let is_touring = matches!(world.phase, Phase::Touring(_));
    if is_touring { (BAR, 0.0) } else { (0.0, 1.0) }
}

/// The black bars of the tour, with the level's name. The upper one shows to a depth of `bar`.
fn letterbox(canvas: &mut Canvas, world: &World, bar: f32) {
    let (top, bottom) = (bar - BAR, VIEW.y - 0.6 * bar);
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
