//! The sky and the distance, in view units. The further off a layer is, the less it scrolls.

use easing_core::ease;
use macroquad::prelude::{Rect, Vec2, vec2};

use super::camera::TILE;
use super::scene::{Scene, scatter};
use crate::kit::palette::{CREAM, MINT, SKY};
use crate::kit::{Canvas, Paint, Tint, VIEW};
use crate::level::Sky;

pub fn draw(canvas: &mut Canvas, scene: &Scene) {
    let [top, middle, horizon] = scene.theme.air;
    canvas.tile(
        Rect::new(0.0, 0.0, VIEW.x, 290.0),
        Paint::Vertical((0.0, top), (290.0, middle)),
    );
    canvas.tile(
        Rect::new(0.0, 290.0, VIEW.x, 230.0),
        Paint::Vertical((290.0, middle), (520.0, horizon)),
    );
    canvas.tile(Rect::new(0.0, 520.0, VIEW.x, VIEW.y - 520.0), horizon);
    stars(canvas, scene);
    sun(canvas, scene);
    if scene.theme.sky == Sky::Night {
        aurora(canvas, scene);
    } else {
        clouds(canvas, scene);
    }
    peaks(
        canvas,
        scene,
        Layer {
            depth: 0.06,
            seed: 10,
            base: 570.0,
            haze: 0.86,
        },
        300.0,
    );
    peaks(
        canvas,
        scene,
        Layer {
            depth: 0.13,
            seed: 20,
            base: 660.0,
            haze: 0.52,
        },
        250.0,
    );
    hills(
        canvas,
        scene,
        Layer {
            depth: 0.26,
            seed: 30,
            base: 560.0,
            haze: 0.3,
        },
        56.0,
    );
    hills(
        canvas,
        scene,
        Layer {
            depth: 0.45,
            seed: 40,
            base: 630.0,
            haze: 0.06,
        },
        115.0,
    );
}

#[derive(Clone, Copy)]
struct Layer {
    /// The part of the camera's motion that it shares.
    depth: f32,
    seed: i32,
    /// Its height in the view when the camera is at the bottom of the level.
    base: f32,
    haze: f32,
}

fn scroll(scene: &Scene, depth: f32) -> Vec2 {
    let bottom = scene.world.level.grid.size().y as f32 - VIEW.y / TILE / 2.0;
    let offset = (scene.shot.center - vec2(0.0, bottom)) * TILE * depth;
    -offset * vec2(1.0, 0.55)
}

/// The numbers of the things, `spacing` apart, that are within `reach` of the view.
fn in_view(scroll: f32, spacing: f32, reach: f32) -> impl Iterator<Item = i32> {
    ((-scroll - reach) / spacing).floor() as i32..=((VIEW.x - scroll + reach) / spacing) as i32
}

fn stars(canvas: &mut Canvas, scene: &Scene) {
    let shift = scroll(scene, 0.015).x;
    for i in in_view(shift, 14.0, 0.0) {
        let (height, size) = (scatter(i, 1), scatter(i, 2));
        let alpha =
            scene.theme.stars * (1.0 - height) * (0.75 + 0.25 * scene.sway(0.4, size * 9.0));
        canvas.circle(
            vec2(i as f32 * 14.0 + shift, height * 380.0),
            0.8 + 1.3 * size * size,
            CREAM.fade(alpha),
        );
    }
}

fn sun(canvas: &mut Canvas, scene: &Scene) {
    let (center, radius) = match scene.theme.sky {
        Sky::Dawn => (vec2(930.0, 270.0), 58.0),
        Sky::Dusk => (vec2(330.0, 350.0), 84.0),
        Sky::Night => (vec2(1040.0, 150.0), 42.0),
    };
    let (center, light) = (center + vec2(0.0, scroll(scene, 0.03).y), scene.theme.light);
    canvas.glow(center, radius * 5.0, light.fade(0.35));
    canvas.circle(center, radius * 1.3, light.fade(0.13));
    canvas.circle(center, radius, light);
    if scene.theme.sky == Sky::Night {
        for (x, y, size) in [(-13.0, -12.0, 9.0), (15.0, 8.0, 12.0), (-10.0, 20.0, 5.0)] {
            canvas.circle(
                center + vec2(x, y),
                size,
                light.mix(scene.theme.air[2], 0.22),
            );
        }
    }
}

fn aurora(canvas: &mut Canvas, scene: &Scene) {
    let shift = scroll(scene, 0.02).x;
    for (hem, color, phase) in [(290.0, MINT, 0.0), (210.0, SKY, 0.37)] {
        // Narrow upright strips, each bright at the hem and clear at the top.
        for column in 0..(VIEW.x / 4.0) as i32 {
            let (x, along) = (column as f32 * 4.0, column as f32 * 4.0 - shift);
            let y = hem
                + 46.0 * scene.sway(0.03, along / 900.0 + phase)
                + 12.0 * scene.sway(-0.07, along / 270.0);
            let shimmer =
                scene.sway(0.11, along / 330.0 + phase) + 0.4 * scene.sway(-0.2, along / 61.0);
            let (bright, clear) = (color.fade(0.15 + 0.06 * shimmer), color.fade(0.0));
            canvas.tile(
                Rect::new(x, y - 150.0, 4.0, 150.0),
                Paint::Vertical((y - 150.0, clear), (y, bright)),
            );
            canvas.tile(
                Rect::new(x, y, 4.0, 22.0),
                Paint::Vertical((y, bright), (y + 22.0, clear)),
            );
        }
    }
}

fn clouds(canvas: &mut Canvas, scene: &Scene) {
    /// The place along the cloud and the radius of each puff.
    const PUFFS: [(f32, f32); 5] = [
        (-0.75, 0.25),
        (-0.42, 0.3),
        (-0.05, 0.42),
        (0.4, 0.3),
        (0.78, 0.22),
    ];
    let shift = scroll(scene, 0.04) - vec2(5.0 * scene.clock.as_secs_f32(), 0.0);
    let color = scene.theme.air[2]
        .mix(CREAM, 0.55)
        .fade(0.75 - 0.6 * scene.theme.stars);
    for i in in_view(shift.x, 340.0, 400.0) {
        let base = shift
            + vec2(
                (i as f32 + scatter(i, 3) * 0.3) * 340.0,
                120.0 + 170.0 * scatter(i, 4),
            );
        let size = 70.0 + 55.0 * scatter(i, 5);
        let outline = (-40..=40).map(|step| {
            let x = step as f32 / 40.0;
            let heights = PUFFS.iter().zip(6..).map(|(&(middle, radius), seed)| {
                let squared = radius * radius - (x - middle).powi(2);
                if squared > 0.0 {
                    squared.sqrt() + radius * 0.5 * scatter(i, seed)
                } else {
                    0.0
                }
            });
            base + vec2(x, -0.9 * heights.fold(0.0, f32::max)) * size
        });
        canvas.area(
            outline,
            base.y,
            Paint::Vertical((base.y - 0.57 * size, color), (base.y, color.fade(0.0))),
        );
    }
}

fn peaks(canvas: &mut Canvas, scene: &Scene, layer: Layer, tallest: f32) {
    let (shift, theme) = (scroll(scene, layer.depth), scene.theme);
    let (base, color) = (layer.base + shift.y, theme.hazy(layer.haze));
    let mist = color.mix(theme.air[2], 0.45);
    // The even ones first, so that neighbours overlap both ways.
    for i in (0..2).flat_map(|row| in_view(shift.x, 230.0, 520.0).filter(move |i| i & 1 == row)) {
        let height = tallest * (0.55 + 0.45 * scatter(i, layer.seed));
        let apex = vec2(
            (i as f32 + 0.6 * scatter(i, layer.seed + 1)) * 230.0 + shift.x,
            base - height,
        );
        let point = |x: f32, y: f32| apex + vec2(x * 1.15, y) * height;
        let slope = |color| Paint::Vertical((apex.y, color), (base, mist));
        let (lit, shade) = (color.mix(theme.air[2], 0.18), color.mix(theme.land, 0.16));
        let ridge = 0.3 * scatter(i, layer.seed + 2) - 0.15;
        canvas.polygon([apex, point(1.0, 1.0), point(-1.0, 1.0)], slope(lit));
        canvas.polygon([apex, point(ridge, 1.0), point(-1.0, 1.0)], slope(shade));
        let snow = color.mix(theme.air[2].mix(CREAM, 0.75), 0.55);
        let notch = point(ridge * 0.3, 0.3);
        canvas.polygon(
            [
                apex,
                point(0.24, 0.24),
                point(0.15, 0.27),
                point(0.09, 0.21),
                notch,
            ],
            snow,
        );
        canvas.polygon(
            [
                apex,
                notch,
                point(-0.1, 0.2),
                point(-0.17, 0.28),
                point(-0.22, 0.22),
            ],
            snow.mix(shade, 0.45),
        );
    }
    canvas.tile(
        Rect::new(0.0, base - 1.0, VIEW.x, (VIEW.y + 1.0 - base).max(0.0)),
        mist,
    );
}

fn hills(canvas: &mut Canvas, scene: &Scene, layer: Layer, tree: f32) {
    let (shift, color) = (scroll(scene, layer.depth), scene.theme.hazy(layer.haze));
    let height = |x: f32| {
        let (knot, between) = (x.div_euclid(340.0) as i32, x.rem_euclid(340.0) / 340.0);
        let [from, to] = [knot, knot + 1].map(|knot| scatter(knot, layer.seed));
        layer.base - 80.0 * (from + (to - from) * ease::smoothstep(between))
    };
    let (density, tree) = if scene.theme.sky == Sky::Dusk {
        (0.75, tree * 1.25)
    } else {
        (0.45, tree)
    };
    let spacing = tree * 0.42;
    for i in in_view(shift.x, spacing, tree).filter(|&i| scatter(i / 3, layer.seed + 1) < density) {
        let (x, size) = (
            (i as f32 + 0.7 * scatter(i, layer.seed + 2)) * spacing,
            tree * (0.55 + 0.6 * scatter(i, layer.seed + 3)),
        );
        let root = vec2(x, height(x) + 0.12 * size) + shift;
        for (bottom, top, half) in [(0.0, 0.6, 0.27), (0.3, 0.82, 0.21), (0.56, 1.05, 0.15)] {
            let corners = [vec2(-half, -bottom), vec2(0.0, -top), vec2(half, -bottom)];
            canvas.polygon(corners.map(|corner| root + corner * size), color);
        }
    }
    let ridge = in_view(shift.x, 20.0, 20.0)
        .map(|i| vec2(i as f32 * 20.0, height(i as f32 * 20.0)) + shift);
    let (base, deep) = (layer.base + shift.y, color.mix(scene.theme.air[2], 0.12));
    canvas.area(
        ridge,
        VIEW.y.max(base + 1.0),
        Paint::Vertical((base, color), (base + 160.0, deep)),
    );
}
