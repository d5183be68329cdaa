//! What stands about in a level: coins, flags, pads, doors and signs.

use easing_core::Tween;
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::cartoon::{OUTLINE, blob, coin, limb, slab, star};
use super::motion::Hoist;
use super::scene::Scene;
use crate::kit::palette::{CREAM, GOLD, INK, MIST, PLUM, SKY, VIOLET};
use crate::kit::{Canvas, Style, Tint, centered};

pub fn coins(canvas: &mut Canvas, scene: &Scene) {
    let world = scene.world;
    let coins = world.level.things.coins.within(scene.visible().grown(1.0));
    for (_, at) in coins.filter(|&(index, _)| !world.taken[index]) {
        let phase = -0.08 * at.x;
        let center = at + vec2(0.0, 0.06 * scene.sway(0.6, phase));
        canvas.glow(center, 0.75, GOLD.fade(0.3));
        coin(canvas, center, 0.27, scene.sway(0.4, phase).abs().sqrt());
    }
}

/// Draws the checkpoints and the goal. `hoisted` holds the foot of each that has been reached.
pub fn flags(canvas: &mut Canvas, scene: &Scene, hoisted: &[(Vec2, Tween<Hoist>)]) {
    let (level, furled) = (&scene.world.level, Hoist::new().play().value());
    for (_, foot) in level.things.checkpoints.within(scene.visible().grown(3.0)) {
        let hoist = hoisted.iter().find(|(at, _)| *at == foot);
        let flag = hoist.map_or(furled, |(_, hoist)| hoist.value());
        canvas.glow(foot - vec2(0.0, 1.9), 1.1, SKY.fade(flag.glow));
        let middle = foot - vec2(0.0, flag.height);
        pennant(canvas, scene, middle, vec2(flag.length, 0.28), flag.color);
        pole(canvas, foot, 1.9, flag.color);
    }
    if scene.shows(level.goal, 5.0) {
        let middle = level.goal - vec2(0.0, 2.85);
        canvas.glow(middle, 2.8, GOLD.fade(0.3 + 0.08 * scene.sway(0.5, 0.0)));
        pennant(canvas, scene, middle, vec2(2.0, 0.62), GOLD);
        star(
            canvas,
            middle + vec2(0.6, 0.04 * scene.sway(1.1, -0.3)),
            0.28,
            CREAM,
        );
        pole(canvas, level.goal, 3.7, GOLD);
    }
}

fn pole(canvas: &mut Canvas, foot: Vec2, height: f32, knob: Color) {
    limb(canvas, foot, foot - vec2(0.0, height), 0.08, CREAM);
    blob(canvas, foot - vec2(0.0, height), Vec2::splat(0.11), knob);
    slab(
        canvas,
        Rect::new(foot.x - 0.25, foot.y - 0.16, 0.5, 0.2),
        [0.12, 0.12, 0.0, 0.0],
        VIOLET,
    );
}

/// A waving triangle, `size.x` long and `size.y` to either side of `middle`.
fn pennant(canvas: &mut Canvas, scene: &Scene, middle: Vec2, size: Vec2, color: Color) {
    const STEPS: i32 = 8;
    let outline = (-STEPS..=STEPS).map(|i| {
        let along = 1.0 - i.abs() as f32 / STEPS as f32;
        let wave = 0.07 * size.x * along * scene.sway(1.1, -along);
        middle + vec2(along * size.x, wave + size.y * i as f32 / STEPS as f32)
    });
    canvas.closed_line(outline.clone(), 2.0 * OUTLINE, INK);
    canvas.polygon(outline, color);
}

pub fn pads(canvas: &mut Canvas, scene: &Scene) {
    let pads = scene.world.pads.iter().zip(&scene.world.level.things.pads);
    for (pad, &foot) in pads.filter(|&(_, &foot)| scene.shows(foot, 2.0)) {
        let height = pad.value().height;
        let (top, width) = (foot - vec2(0.0, 0.38 * height), 1.35 - 0.2 * height);
        coil(canvas, foot, top, 0.3);
        slab(
            canvas,
            Rect::new(top.x - width / 2.0, top.y - 0.3, width, 0.34),
            [0.17, 0.17, 0.08, 0.08],
            SKY,
        );
        let arrow = [vec2(-0.17, -0.05), vec2(0.0, -0.2), vec2(0.17, -0.05)];
        canvas.polyline(arrow.map(|point| top + point), 0.08, PLUM);
    }
}

/// An upright spring.
pub fn coil(canvas: &mut Canvas, from: Vec2, to: Vec2, radius: f32) {
    let turns = (0..=5).map(|i| {
        from.lerp(to, i as f32 / 5.0) + vec2(if i % 2 == 0 { -radius } else { radius }, 0.0)
    });
    canvas.polyline(turns.clone(), 0.06 + 2.0 * OUTLINE, INK);
    canvas.polyline(turns, 0.06, MIST);
}

/// Draws the doors, which slide up behind the rock.
pub fn doors(canvas: &mut Canvas, scene: &Scene) {
    for door in scene
        .world
        .doors
        .iter()
        .filter(|door| scene.shows(door.frame.center(), 9.0))
    {
        let (size, center) = (door.frame.size(), door.parts.lock);
        let leaf = centered(center, size - vec2(0.14, 0.0));
        slab(canvas, leaf, [0.08; 4], VIOLET);
        for band in [leaf.y + 0.35, leaf.bottom() - 0.35] {
            slab(
                canvas,
                centered(vec2(center.x, band), vec2(0.94, 0.16)),
                [0.05; 4],
                GOLD,
            );
        }
        blob(canvas, center, Vec2::splat(0.33), GOLD);
        canvas.circle(center - vec2(0.0, 0.06), 0.1, INK);
        canvas.line(center, center + vec2(0.0, 0.15), 0.09, INK);
    }
}

pub fn keys(canvas: &mut Canvas, scene: &Scene) {
    let doors = scene.world.doors.iter().filter(|door| door.key.is_some());
    for parts in doors.map(|door| door.parts) {
        canvas.glow(parts.key, 1.5 * parts.size, GOLD.fade(0.5));
        canvas.placed(parts.key, parts.turn, Vec2::splat(parts.size), |canvas| {
            for x in [0.24, 0.44] {
                limb(canvas, vec2(x, 0.0), vec2(x, 0.2), 0.1, GOLD);
            }
            limb(canvas, vec2(-0.1, 0.0), vec2(0.46, 0.0), 0.12, GOLD);
            blob(canvas, vec2(-0.27, 0.0), Vec2::splat(0.24), GOLD);
            canvas.circle(vec2(-0.27, 0.0), 0.1, INK);
        });
    }
}

/// Draws the signs, in view units.
pub fn signs(canvas: &mut Canvas, scene: &Scene) {
    const STYLE: Style = Style::bold(19.0, CREAM).centered();
    const WIDEST: f32 = 900.0;
    for (at, text) in scene
        .world
        .level
        .things
        .signs
        .iter()
        .filter(|(at, _)| scene.shows(*at, 10.0))
    {
        canvas.placed(
            scene.shot.project(*at),
            0.0,
            Vec2::splat(scene.shot.zoom),
            |canvas| {
                let lines = || STYLE.wrap(text, WIDEST);
                let width = lines().map(|line| STYLE.width(line)).fold(0.0, f32::max);
                let height = 24.0 * lines().count() as f32;
                canvas.rounded(
                    centered(Vec2::ZERO, vec2(width + 30.0, height + 16.0)),
                    14.0,
                    INK.fade(0.6),
                );
                for (row, line) in lines().enumerate() {
                    canvas.text(
                        line,
                        vec2(0.0, 24.0 * (row as f32 + 0.5) - height / 2.0),
                        STYLE,
                    );
                }
            },
        );
    }
}
