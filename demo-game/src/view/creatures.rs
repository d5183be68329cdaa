//! The enemies: one creature for each kind of spline. Each is drawn around the origin, facing right.

use std::f32::consts::TAU;

use macroquad::prelude::{Rect, Vec2, vec2};

use super::cartoon::{blob, eye, limb, shard, slab};
use super::scene::Scene;
use crate::kit::palette::{CORAL, CREAM, INK, PEACH, PLUM, ROSE, VIOLET};
use crate::kit::{Canvas, Tint};
use crate::level::SplineKind;
use crate::rules::{Body, Enemy, Journey};

/// They look larger than their bite, which makes a near miss feel fair. Their feet stay put.
const SCALE: f32 = 1.2;

pub fn draw(canvas: &mut Canvas, scene: &Scene) {
    for enemy in &scene.world.enemies {
        for (link, body) in enemy.bodies().iter().enumerate().rev() {
            let (center, life) = (scene.at(body.center), body.life.value());
            if !scene.shows(center, 1.5) {
                continue;
            }
            let (angle, mirror) = attitude(enemy, body);
            let middle = center + vec2(0.0, 0.4 * (1.0 - life.scale.y));
            canvas.faded(life.alpha, |canvas| {
                canvas.placed(middle, 0.0, life.scale, |canvas| {
                    canvas.placed(Vec2::ZERO, angle, vec2(mirror, 1.0), |canvas| {
                        canvas.placed(
                            vec2(0.0, 0.4 * (1.0 - SCALE)),
                            0.0,
                            Vec2::splat(SCALE),
                            |canvas| creature(canvas, scene, enemy, link),
                        );
                    });
                });
            });
        }
    }
}

/// The angle by which a body is turned, and -1 if it is first mirrored.
fn attitude(enemy: &Enemy, body: &Body) -> (f32, f32) {
    let (curve, heading) = (&enemy.route().curve, body.heading);
    let mirror = if heading.x < 0.0 { -1.0 } else { 1.0 };
    let pitch = (heading * mirror).to_angle();
    match curve.kind {
        _ if matches!(enemy.journey, Journey::Chain(..)) => (pitch, mirror),
        // A beetle walks all the way round a block, with its feet on it.
        SplineKind::Linear if curve.is_closed() => (heading.to_angle(), 1.0),
        SplineKind::Linear | SplineKind::Bezier => (pitch, mirror),
        SplineKind::Hermite if body.center.delta() == Vec2::ZERO => (0.0, mirror),
        SplineKind::Hermite | SplineKind::CatmullRom => (0.4 * pitch, mirror),
        SplineKind::Bspline | SplineKind::Nurbs => (0.2 * heading.x, 1.0),
    }
}

fn creature(canvas: &mut Canvas, scene: &Scene, enemy: &Enemy, link: usize) {
    let (route, body) = (enemy.route(), &enemy.bodies()[link]);
    let is_moving = body.center.delta() != Vec2::ZERO;
    let beat = |hertz| scene.sway(hertz, 0.37 * route.origin.x - 0.15 * link as f32);
    match route.curve.kind {
        _ if matches!(enemy.journey, Journey::Chain(..)) => serpent(canvas, link, beat(2.0)),
        SplineKind::Linear => beetle(canvas, if is_moving { beat(4.0) } else { 0.0 }),
        SplineKind::Hermite => frog(canvas, is_moving),
        SplineKind::Bezier => swift(canvas, beat(3.0)),
        SplineKind::CatmullRom => bat(canvas, beat(3.5)),
        SplineKind::Bspline => jelly(canvas, scene, body.heading),
        SplineKind::Nurbs => urchin(canvas, scene.cycle(0.4, 0.0), body.heading),
    }
}

fn beetle(canvas: &mut Canvas, stride: f32) {
    for (x, swing) in [(-0.27, 1.0), (-0.04, -1.0), (0.19, 1.0)] {
        canvas.line(
            vec2(x, 0.15),
            vec2(x + 0.09 * swing * stride, 0.37),
            0.08,
            INK,
        );
    }
    canvas.line(vec2(0.4, -0.1), vec2(0.55, -0.36), 0.04, INK);
    canvas.circle(vec2(0.55, -0.36), 0.05, PEACH);
    blob(canvas, vec2(0.34, 0.04), Vec2::splat(0.2), VIOLET);
    slab(
        canvas,
        Rect::new(-0.46, -0.34, 0.76, 0.56),
        [0.3, 0.3, 0.08, 0.08],
        CORAL,
    );
    for (x, y, radius) in [(-0.28, 0.02, 0.07), (-0.1, -0.17, 0.08), (0.1, 0.04, 0.075)] {
        canvas.circle(vec2(x, y), radius, PLUM);
    }
    eye(canvas, vec2(0.41, 0.0), 0.095, Vec2::X);
}

fn frog(canvas: &mut Canvas, is_leaping: bool) {
    let skin = CORAL.mix(PEACH, 0.35);
    let (hind, fore) = if is_leaping {
        (vec2(-0.68, 0.42), vec2(0.42, 0.36))
    } else {
        (vec2(-0.1, 0.34), vec2(0.26, 0.34))
    };
    limb(canvas, vec2(-0.32, 0.2), hind, 0.13, CORAL);
    limb(canvas, vec2(0.2, 0.15), fore, 0.1, CORAL);
    blob(canvas, vec2(0.0, 0.02), vec2(0.44, 0.31), skin);
    canvas.ellipse(vec2(0.12, 0.19), vec2(0.23, 0.11), PEACH.mix(CREAM, 0.5));
    canvas.line(vec2(0.1, 0.03), vec2(0.43, 0.0), 0.04, INK);
    for x in [0.0, 0.25] {
        eye(canvas, vec2(x, -0.27), 0.13, Vec2::X);
    }
}

fn swift(canvas: &mut Canvas, flap: f32) {
    shard(
        canvas,
        [
            vec2(-0.2, -0.12),
            vec2(-0.2, 0.12),
            vec2(-0.75, 0.2),
            vec2(-0.52, 0.0),
            vec2(-0.75, -0.2),
        ],
        ROSE,
    );
    shard(
        canvas,
        [vec2(0.34, -0.1), vec2(0.64, 0.02), vec2(0.34, 0.11)],
        PEACH,
    );
    blob(canvas, Vec2::ZERO, vec2(0.43, 0.27), CORAL);
    canvas.ellipse(vec2(0.1, 0.14), vec2(0.24, 0.1), PEACH.mix(CREAM, 0.5));
    shard(
        canvas,
        [
            vec2(0.1, 0.0),
            vec2(-0.24, 0.02),
            vec2(-0.36, 0.6 * flap - 0.1),
        ],
        ROSE,
    );
    eye(canvas, vec2(0.23, -0.07), 0.09, Vec2::X);
}

fn bat(canvas: &mut Canvas, flap: f32) {
    for side in [-1.0, 1.0] {
        canvas.placed(
            vec2(0.18 * side, 0.0),
            0.55 * flap * side,
            vec2(side, 1.0),
            |canvas| {
                let wing = [
                    (0.0, -0.08),
                    (0.32, -0.3),
                    (0.66, 0.08),
                    (0.42, 0.04),
                    (0.33, 0.22),
                    (0.18, 0.1),
                    (0.0, 0.2),
                ];
                shard(canvas, wing.map(Vec2::from), CORAL);
            },
        );
        shard(
            canvas,
            [(0.04, -0.22), (0.24, -0.5), (0.27, -0.1)].map(|(x, y)| vec2(x * side, y)),
            ROSE,
        );
    }
    blob(canvas, Vec2::ZERO, Vec2::splat(0.3), ROSE);
    for x in [-0.08, 0.14] {
        eye(canvas, vec2(x, -0.04), 0.085, Vec2::X);
        canvas.polygon(
            [vec2(x - 0.04, 0.13), vec2(x + 0.04, 0.13), vec2(x, 0.24)],
            CREAM,
        );
    }
}

fn jelly(canvas: &mut Canvas, scene: &Scene, heading: Vec2) {
    canvas.glow(Vec2::ZERO, 1.3, ROSE.fade(0.4));
    for x in [-0.3, -0.1, 0.1, 0.3] {
        let strand = (0..7)
            .map(|i| i as f32 / 6.0)
            .map(|t| vec2(x + 0.1 * t * scene.sway(0.9, x - t), 0.15 + 0.55 * t));
        canvas.polyline(strand, 0.07, CORAL.mix(ROSE, 0.5));
    }
    let width = 0.96 + 0.06 * scene.sway(0.9, 0.0);
    slab(
        canvas,
        Rect::new(-width / 2.0, -0.4, width, 0.64),
        [0.32, 0.32, 0.12, 0.12],
        ROSE,
    );
    canvas.ellipse(vec2(-0.2, -0.26), vec2(0.13, 0.06), CREAM.fade(0.7));
    for x in [-0.16, 0.16] {
        eye(canvas, vec2(x, -0.02), 0.1, heading);
    }
}

fn urchin(canvas: &mut Canvas, turn: f32, heading: Vec2) {
    for spine in 0..10 {
        let out = Vec2::from_angle(TAU * (turn + spine as f32 / 10.0));
        shard(
            canvas,
            [
                out * 0.25 + out.perp() * 0.11,
                out * 0.58,
                out * 0.25 - out.perp() * 0.11,
            ],
            CORAL,
        );
    }
    blob(canvas, Vec2::ZERO, Vec2::splat(0.3), PLUM);
    eye(canvas, Vec2::ZERO, 0.17, heading);
}

fn serpent(canvas: &mut Canvas, link: usize, wriggle: f32) {
    shard(
        canvas,
        [
            vec2(-0.22, -0.2),
            vec2(-0.2 + 0.06 * wriggle, -0.52),
            vec2(0.12, -0.28),
        ],
        PEACH,
    );
    blob(
        canvas,
        Vec2::ZERO,
        vec2(0.38, 0.33),
        if link.is_multiple_of(2) { CORAL } else { ROSE },
    );
    canvas.ellipse(vec2(0.0, 0.19), vec2(0.22, 0.1), PEACH.mix(CREAM, 0.5));
    eye(canvas, vec2(0.16, -0.06), 0.1, Vec2::X);
}
