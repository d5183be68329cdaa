//! The tiles: rock, the grass on it, planks and spikes.

use macroquad::prelude::{Rect, Vec2, vec2};

use super::cartoon::{shard, slab};
use super::scene::{Scene, scatter};
use crate::kit::palette::{CORAL, CREAM, INK, PEACH, PLUM, ROSE, SKY, VIOLET};
use crate::kit::{Canvas, Paint, Tint};
use crate::level::Tile;

/// Draws one kind of detail on the tile in a column and a row.
type Pass = fn(&mut Canvas, &Scene, i32, i32);

pub fn draw(canvas: &mut Canvas, scene: &Scene) {
    let passes: [(Tile, Pass); 7] = [
        (Tile::Spikes, spikes),
        (Tile::Plank, plank),
        (Tile::Rock, rock),
        (Tile::Rock, core),
        (Tile::Rock, pebble),
        (Tile::Rock, undergrowth),
        (Tile::Rock, turf),
    ];
    let area = scene.visible().grown(1.0);
    let (min, max) = (area.min.floor().as_ivec2(), area.max.as_ivec2());
    for (tile, pass) in passes {
        for (x, y) in (min.y..=max.y).flat_map(|y| (min.x..=max.x).map(move |x| (x, y))) {
            if scene.world.level.grid.at(x, y) == tile {
                pass(canvas, scene, x, y);
            }
        }
    }
}

/// The dark at the bottom of the level, which tells a pit from a distant hill.
pub fn abyss(canvas: &mut Canvas, scene: &Scene) {
    let (view, bottom) = (scene.visible(), scene.world.level.grid.size().y as f32);
    let [rim, deep] = [bottom - 3.0, bottom + 0.3];
    let across = |top, height| Rect::new(view.min.x, top, view.size().x, height);
    canvas.tile(
        across(rim, deep - rim),
        Paint::Vertical((rim, INK.fade(0.0)), (deep, INK.fade(0.9))),
    );
    canvas.tile(across(deep, view.size().y), INK.fade(0.9));
}

/// Whether the tiles to the left, above, to the right and below are something other than `tile`.
fn edges(scene: &Scene, tile: Tile, x: i32, y: i32) -> [bool; 4] {
    [(-1, 0), (0, -1), (1, 0), (0, 1)]
        .map(|(dx, dy)| scene.world.level.grid.at(x + dx, y + dy) != tile)
}

fn corner(x: i32, y: i32) -> Vec2 {
    vec2(x as f32, y as f32)
}

fn rock(canvas: &mut Canvas, scene: &Scene, x: i32, y: i32) {
    let edges = edges(scene, Tile::Rock, x, y);
    let (at, color) = (corner(x, y), scene.theme.rock);
    if edges == [false; 4] {
        return canvas.tile(Rect::new(at.x, at.y, 1.0, 1.0), color);
    }
    // A soft edge reaches under its neighbour, or a seam would show.
    let [left, top, right, bottom] = edges.map(|is_open| if is_open { 0.0 } else { 0.05 });
    let radii = [0, 1, 2, 3].map(|i| {
        if edges[i] && edges[(i + 1) % 4] {
            0.3
        } else {
            0.0
        }
    });
    canvas.rounded_each(
        Rect::new(
            at.x - left,
            at.y - top,
            1.0 + left + right,
            1.0 + top + bottom,
        ),
        radii,
        color,
    );
}

/// Darker lumps, which run together deep in the rock.
fn core(canvas: &mut Canvas, scene: &Scene, x: i32, y: i32) {
    let is_buried = |x: i32, y: i32, reach: i32| {
        (-reach..=reach).all(|dx| {
            (-reach..=reach).all(|dy| scene.world.level.grid.at(x + dx, y + dy) == Tile::Rock)
        })
    };
    let (at, color) = (corner(x, y), scene.theme.rock.mix(INK, 0.42));
    if is_buried(x, y, 2) {
        canvas.tile(Rect::new(at.x, at.y, 1.0, 1.0), color);
    } else if is_buried(x, y, 1) {
        canvas.circle(at + 0.5, 0.76 + 0.24 * scatter(x, y), color);
    }
}

fn pebble(canvas: &mut Canvas, scene: &Scene, x: i32, y: i32) {
    let luck = scatter(x + 311, y);
    if luck < 0.3 {
        let center = corner(x, y)
            + vec2(
                0.3 + 0.4 * scatter(x, y + 50),
                0.55 + 0.2 * scatter(x, y + 90),
            );
        let color = scene.theme.rock.mix(VIOLET, 0.3);
        canvas.ellipse(center, vec2(0.08 + 0.35 * luck, 0.05 + 0.18 * luck), color);
        canvas.circle(center + vec2(0.17, 0.14), 0.04, color);
    }
}

/// The shadow of the grass, and what grows out of it.
fn undergrowth(canvas: &mut Canvas, scene: &Scene, x: i32, y: i32) {
    if scene.world.level.grid.at(x, y - 1) != Tile::Air {
        return;
    }
    let (at, dark) = (corner(x, y), scene.theme.grass.mix(PLUM, 0.45));
    for i in 0..3 {
        let radius = 0.15 + 0.05 * scatter(3 * x + i, y);
        canvas.circle(
            at + vec2((i as f32 + 0.5) / 3.0, 0.1 + radius),
            radius + 0.01,
            dark,
        );
    }
    let (luck, root) = (
        scatter(x, y + 400),
        at + vec2(0.25 + 0.5 * scatter(x, y + 500), 0.02),
    );
    let wind = 0.05 * scene.sway(0.35, -0.07 * at.x);
    if luck < 0.35 {
        for (lean, height) in [(-0.13, 0.2), (0.0, 0.32), (0.14, 0.23)] {
            let blade = [
                vec2(lean * 0.4 - 0.05, 0.0),
                vec2(lean + wind, -height),
                vec2(lean * 0.4 + 0.05, 0.0),
            ];
            canvas.polygon(
                blade.map(|point| root + point),
                scene.theme.grass.mix(dark, 0.3),
            );
        }
    } else if luck < 0.48 {
        let head = root + vec2(wind, -0.32);
        canvas.line(root, head, 0.04, dark);
        for petal in 0..5 {
            let color = if luck < 0.42 { ROSE } else { SKY };
            canvas.circle(
                head + Vec2::from_angle(petal as f32 * 1.257) * 0.065,
                0.05,
                color,
            );
        }
        canvas.circle(head, 0.04, CREAM);
    }
}

fn turf(canvas: &mut Canvas, scene: &Scene, x: i32, y: i32) {
    if scene.world.level.grid.at(x, y - 1) == Tile::Air {
        let (at, [is_left_end, _, is_right_end, _]) =
            (corner(x, y), edges(scene, Tile::Rock, x, y));
        let [left, right] =
            [is_left_end, is_right_end].map(|is_end| if is_end { 0.13 } else { 0.0 });
        let strip = Rect::new(
            at.x - 0.03 - left / 3.0,
            at.y - 0.02,
            1.06 + (left + right) / 3.0,
            0.26,
        );
        canvas.rounded_each(strip, [left, right, right, left], scene.theme.grass);
    }
}

fn plank(canvas: &mut Canvas, _: &Scene, x: i32, y: i32) {
    let (at, wood) = (corner(x, y), PEACH.mix(PLUM, 0.2));
    slab(
        canvas,
        Rect::new(at.x + 0.02, at.y + 0.03, 0.96, 0.24),
        [0.07; 4],
        wood,
    );
    for nail in [0.18, 0.82] {
        canvas.circle(at + vec2(nail, 0.15), 0.035, PLUM);
    }
}

fn spikes(canvas: &mut Canvas, _: &Scene, x: i32, y: i32) {
    for (middle, height) in [(0.2, 0.45), (0.8, 0.5), (0.5, 0.68)] {
        let foot = corner(x, y) + vec2(middle, 1.05);
        let tip = foot - vec2(0.0, height);
        shard(
            canvas,
            [foot - vec2(0.19, 0.0), tip, foot + vec2(0.19, 0.0)],
            CORAL,
        );
        canvas.polygon([foot, tip, foot + vec2(0.19, 0.0)], CORAL.mix(CREAM, 0.3));
    }
}
