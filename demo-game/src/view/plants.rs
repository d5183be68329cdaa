//! Trees, bushes and fireflies. They are muted and have no outline, since nothing touches them.

use macroquad::prelude::{Color, Vec2, vec2};

use super::scene::{Scene, scatter};
use crate::aabb::Aabb;
use crate::kit::palette::{CREAM, GOLD, SKY};
use crate::kit::{Canvas, Paint, Tint};
use crate::level::{Sky, Tile};

/// The height of the tallest tree.
const TALLEST: i32 = 6;

pub fn draw(canvas: &mut Canvas, scene: &Scene) {
    let (level, area) = (&scene.world.level, scene.visible().grown(2.5));
    let (min, max) = (area.min.floor().as_ivec2(), area.max.as_ivec2());
    for (x, y) in (min.x..=max.x).flat_map(|x| (min.y..=max.y + TALLEST).map(move |y| (x, y))) {
        let is_clearing = |height: i32| {
            (x - 1..=x + 1).all(|x| {
                level.grid.at(x, y) == Tile::Rock
                    && (y - height..y).all(|y| level.grid.at(x, y) == Tile::Air)
            })
        };
        let (root, size) = (
            vec2(x as f32 + 0.5, y as f32 + 0.05),
            0.8 + 0.4 * scatter(x, y + 700),
        );
        // One chance in each few columns keeps them apart.
        let is_chosen = |every: i32| {
            x.rem_euclid(every) == (scatter(x.div_euclid(every), every) * every as f32 * 0.6) as i32
        };
        let is_tree =
            is_chosen(if level.sky == Sky::Dusk { 7 } else { 11 }) && is_clearing(TALLEST);
        if is_tree && !is_in_the_way(scene, root) {
            let lean = 0.015 * scene.sway(0.22, -0.05 * root.x);
            canvas.placed(root, lean, Vec2::splat(size), |canvas| tree(canvas, scene));
        } else if is_chosen(5) && is_clearing(1) {
            let lumps = [(-0.55, 0.0, 0.38), (0.5, 0.0, 0.44), (0.0, -0.15, 0.52)];
            canvas.placed(root, 0.0, Vec2::splat(size), |canvas| {
                foliage(canvas, scene, &lumps, leaves(scene))
            });
        }
    }
    fireflies(canvas, scene);
}

/// Whether a tree here would stand behind a sign, a flag or a crusher's frame.
fn is_in_the_way(scene: &Scene, root: Vec2) -> bool {
    let (level, things) = (&scene.world.level, &scene.world.level.things);
    let signs = things.signs.iter().map(|(at, _)| (at.x, 4.0));
    let strip = Aabb::new(vec2(root.x, 0.0), vec2(0.0, level.grid.size().y as f32));
    let flags = things
        .checkpoints
        .within(strip.grown(2.5))
        .map(|(_, foot)| foot)
        .chain([level.goal])
        .map(|foot| (foot.x, 2.5));
    let crushers = things
        .crushers
        .iter()
        .map(|plan| (plan.block.center().x, 1.5 + plan.block.size().x / 2.0));
    signs
        .chain(flags)
        .chain(crushers)
        .any(|(x, reach)| (x - root.x).abs() < reach)
}

fn leaves(scene: &Scene) -> Color {
    scene
        .theme
        .land
        .mix(scene.theme.grass, 0.26)
        .mix(scene.theme.rock, 0.25)
}

fn tree(canvas: &mut Canvas, scene: &Scene) {
    let bark = scene.theme.rock.mix(scene.theme.land, 0.3);
    canvas.polygon(
        [
            vec2(-0.2, 0.0),
            vec2(-0.09, -2.8),
            vec2(0.09, -2.8),
            vec2(0.2, 0.0),
        ],
        bark,
    );
    if scene.theme.sky == Sky::Night {
        for (bottom, half) in [(-0.8, 1.25), (-1.8, 1.0), (-2.8, 0.72)] {
            let snow = Paint::Vertical(
                (bottom - 1.8, leaves(scene).mix(CREAM, 0.45)),
                (bottom, leaves(scene)),
            );
            canvas.polygon(
                [
                    vec2(-half, bottom),
                    vec2(0.0, bottom - 1.8),
                    vec2(half, bottom),
                ],
                snow,
            );
        }
    } else {
        canvas.line(vec2(0.0, -1.4), vec2(0.7, -2.4), 0.11, bark);
        let lumps = [
            (0.1, -3.75, 0.95),
            (-0.8, -2.95, 0.8),
            (0.9, -2.9, 0.75),
            (0.05, -2.8, 0.7),
        ];
        foliage(canvas, scene, &lumps, leaves(scene));
    }
}

/// Round lumps of leaves, each given as its middle and its radius.
fn foliage(canvas: &mut Canvas, scene: &Scene, lumps: &[(f32, f32, f32)], color: Color) {
    let lit = color.mix(scene.theme.grass, 0.22);
    for &(x, y, radius) in lumps {
        canvas.circle(
            vec2(x, y),
            radius,
            Paint::Vertical((y - radius, lit), (y + 0.4 * radius, color)),
        );
    }
}

fn fireflies(canvas: &mut Canvas, scene: &Scene) {
    const CELL: f32 = 5.0;
    let color = match scene.theme.sky {
        Sky::Dawn => CREAM,
        Sky::Dusk => GOLD,
        Sky::Night => SKY,
    };
    let area = scene.visible().grown(1.0);
    let (min, max) = (
        (area.min / CELL).floor().as_ivec2(),
        (area.max / CELL).as_ivec2(),
    );
    for (x, y) in (min.x..=max.x).flat_map(|x| (min.y..=max.y).map(move |y| (x, y))) {
        let (a, b) = (scatter(x, y + 800), scatter(x, y + 900));
        let drift = vec2(scene.sway(0.07, 7.0 * a), scene.sway(0.11, 7.0 * b)) * 0.7;
        let (at, glow) = (
            vec2(x as f32 + a, y as f32 + b) * CELL + drift,
            scene.sway(0.2, 13.0 * a).max(0.0),
        );
        canvas.glow(at, 0.25, color.fade(0.4 * glow));
        canvas.circle(at, 0.035, color.fade(0.8 * glow));
    }
}
