//! The figure, the star and the ground.

use std::f32::consts::TAU;

use easing_core::Timeline;
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::figure::Figure;
use super::take::Take;
use crate::kit::palette::{CREAM, GOLD, INK, MINT, MIST, NIGHT, PLUM, ROSE, VIOLET};
use crate::kit::{Canvas, Paint, Style, Tint, inset};
use crate::lab::motion::Shout;
use crate::lab::widgets::critter;
use crate::view::star;

pub const PANEL: Rect = Rect::new(656.0, 72.0, 436.0, 368.0);
/// Where the figure's `(0, 0)` is in the view.
pub const ORIGIN: Vec2 = vec2(PANEL.x + PANEL.w / 2.0, 392.0);
pub const STAR_RADIUS: f32 = 18.0;
const RADIUS: f32 = 34.0;
const GRID: f32 = 100.0;

/// The place on the stage that is nearest to `point` of the view, in whole units.
pub fn place_at(point: Vec2) -> Vec2 {
    let room = inset(PANEL, STAR_RADIUS + 4.0);
    (point.clamp(room.point(), room.point() + room.size()) - ORIGIN).round()
}

/// `hover` goes from 0 to 1 as the pointer comes to the star.
pub fn draw(canvas: &mut Canvas, take: &Take, hover: f32) {
    let sky = Paint::Vertical((PANEL.y, NIGHT), (ORIGIN.y, PLUM.mix(ROSE, 0.35)));
    canvas.rounded(PANEL, 16.0, sky);
    let ground = Rect::new(PANEL.x, ORIGIN.y, PANEL.w, PANEL.bottom() - ORIGIN.y);
    canvas.rounded_each(ground, [0.0, 0.0, 16.0, 16.0], NIGHT);
    canvas.rect(Rect { h: 6.0, ..ground }, MINT.mix(NIGHT, 0.35));
    draw_grid(canvas);

    let figure = drawable(take.figure());
    canvas.clipped(inset(PANEL, 2.0), |canvas| {
        canvas.shifted(ORIGIN, |canvas| {
            canvas.glow(figure.star, 44.0 + 12.0 * hover, GOLD.fade(0.3));
            star(canvas, figure.star, STAR_RADIUS + 3.0 * hover, GOLD);
            canvas.faded(figure.alpha, |canvas| draw_figure(canvas, &figure));
        });
        for (row, (event, age)) in take.past_events().take(3).enumerate() {
            let shout = Shout::new().sample(age.into());
            let at = vec2(ORIGIN.x, PANEL.y + 30.0 + 26.0 * row as f32 + shout.drop);
            let style = Style::bold(22.0, CREAM.fade(shout.alpha)).centered();
            canvas.fitted(event.as_str(), at, PANEL.w - 40.0, style);
        }
    });
    canvas.rounded_border(PANEL, 16.0, 1.5, VIOLET.fade(0.7));
}

fn draw_grid(canvas: &mut Canvas) {
    let (line, label) = (VIOLET.fade(0.3), Style::mono(12.0, MIST.fade(0.7)));
    for x in [-2.0, -1.0, 0.0, 1.0, 2.0].map(|step| step * GRID) {
        canvas.polyline(
            [PANEL.y, ORIGIN.y].map(|y| vec2(ORIGIN.x + x, y)),
            1.0,
            line,
        );
        canvas.text(x, ORIGIN + vec2(0.985 * x, 26.0), label.centered());
    }
    for y in [-1.0, -2.0, -3.0].map(|step| step * GRID) {
        canvas.polyline(
            [PANEL.x, PANEL.right()].map(|x| vec2(x, ORIGIN.y + y)),
            1.0,
            line,
        );
        canvas.text(y, vec2(PANEL.x + 24.0, ORIGIN.y + y + 11.0), label);
    }
}

/// It is squashed against its feet, and turns about its middle.
fn draw_figure(canvas: &mut Canvas, figure: &Figure) {
    let middle = vec2(0.0, -RADIUS - 3.0);
    if figure.scale.abs().min_element() > 0.01 {
        canvas.placed(figure.pos, 0.0, figure.scale, |canvas| {
            canvas.placed(middle, figure.angle, Vec2::ONE, |canvas| {
                critter(canvas, Vec2::ZERO, RADIUS, figure.color, vec2(0.8, 0.0));
                canvas.arc(vec2(6.0, 8.0), 10.0, (0.1 * TAU, 0.3 * TAU), 3.0, INK);
            });
        });
    }
    for (index, size) in figure
        .sparks
        .into_iter()
        .enumerate()
        .filter(|(_, size)| *size > 0.01)
    {
        let way = Vec2::from_angle(TAU * (0.5 + index as f32 / 10.0));
        star(canvas, figure.pos + middle + 70.0 * way, 13.0 * size, CREAM);
    }
}

/// The figure with no number that is too large to draw, or is no number. A script can give either.
fn drawable(figure: Figure) -> Figure {
    let within = |number: f32, most: f32| {
        if number.is_nan() {
            0.0
        } else {
            number.clamp(-most, most)
        }
    };
    let both = |vector: Vec2, most| vec2(within(vector.x, most), within(vector.y, most));
    let color: [f32; 4] = figure.color.into();
    Figure {
        pos: both(figure.pos, 1e4),
        scale: both(figure.scale, 30.0),
        angle: within(figure.angle, 1e9),
        color: Color::from(color.map(|part| within(part, 1.0))),
        alpha: within(figure.alpha, 1.0),
        sparks: figure.sparks.map(|size| within(size, 30.0)),
        star: both(figure.star, 1e4),
    }
}
