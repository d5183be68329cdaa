//! Crushers, lifts and ferries.

use easing_core::Tween;
use macroquad::prelude::{Rect, Vec2, vec2};

use super::cartoon::{blob, eye, limb, shard, slab};
use super::props::coil;
use super::scene::Scene;
use crate::kit::palette::{CORAL, CREAM, INK, MINT, MIST, PLUM, VIOLET};
use crate::kit::{Canvas, Paint, Tint};
use crate::level::{CrusherPlan, Route};
use crate::rules::Drive;
use crate::rules::motion::{Crusher, CrusherState, CrusherValue};

/// The face of a crusher or of their king.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mood {
    #[default]
    Asleep,
    Watchful,
    Angry,
    Dazed,
}

impl Mood {
    pub fn of(crusher: &Tween<Crusher>) -> Self {
        match crusher.state() {
            Some(CrusherState::Warning | CrusherState::Falling) => Self::Angry,
            Some(CrusherState::Down) => Self::Dazed,
            Some(CrusherState::Rising) => Self::Asleep,
            _ => Self::Watchful,
        }
    }
}

/// Draws the ways along which they go.
pub fn tracks(canvas: &mut Canvas, scene: &Scene) {
    for platform in &scene.world.platforms {
        let is_near = |reach: f32| scene.shows(platform.top.now, platform.size.length() + reach);
        match &platform.drive {
            Drive::Crusher(_, plan) if is_near(plan.drop) => gantry(canvas, scene, plan),
            Drive::Lift(_, _, plan) if is_near(plan.rise) => {
                track(
                    canvas,
                    (0..(plan.rise * 2.0) as u32).map(|i| plan.at - vec2(0.0, i as f32 / 2.0)),
                );
            }
            Drive::Ferry(ferry) if is_near(ferry.route.curve.path.length()) => {
                track(canvas, dots(&ferry.route, 0.5))
            }
            _ => {}
        }
    }
}

pub fn draw(canvas: &mut Canvas, scene: &Scene) {
    for platform in &scene.world.platforms {
        let (top, size) = (scene.at(platform.top), platform.size);
        match &platform.drive {
            Drive::Crusher(cycle, plan) if scene.shows(top, size.length() + plan.drop) => {
                crusher(canvas, scene, cycle, plan, top);
            }
            Drive::Lift(_, sag, _) if scene.shows(top, size.x + 2.0) => {
                let hub = top + vec2(0.0, 1.2 - 0.8 * sag.value());
                coil(canvas, top + vec2(0.0, 0.3), hub, 0.25);
                rotor(canvas, scene, hub);
                deck(canvas, top, size);
            }
            Drive::Ferry(_) if scene.shows(top, size.x + 1.0) => {
                for side in [-0.3, 0.3] {
                    rotor(canvas, scene, top + vec2(side * size.x, 0.5));
                }
                deck(canvas, top, size);
            }
            _ => {}
        }
    }
}

/// Points about `spacing` apart from one end of a route to the other.
pub fn dots(route: &Route, spacing: f32) -> impl Iterator<Item = Vec2> {
    let path = &route.curve.path;
    let count = (path.length() / spacing).clamp(1.0, 1000.0).ceil();
    (0..=count as u32)
        .map(move |i| route.origin + path.position_at(path.length() * i as f32 / count))
}

fn track(canvas: &mut Canvas, dots: impl Iterator<Item = Vec2>) {
    dots.for_each(|dot| canvas.circle(dot + vec2(0.0, 0.2), 0.055, CREAM.fade(0.45)));
}

fn deck(canvas: &mut Canvas, top: Vec2, size: Vec2) {
    let rect = Rect::new(top.x - size.x / 2.0, top.y + 0.03, size.x, size.y);
    slab(canvas, rect, [0.1, 0.1, 0.2, 0.2], VIOLET.mix(MIST, 0.3));
    canvas.rounded(Rect { h: 0.16, ..rect }, 0.08, MINT);
}

fn rotor(canvas: &mut Canvas, scene: &Scene, hub: Vec2) {
    let axle = hub + vec2(0.0, 0.32);
    limb(canvas, hub, axle, 0.05, MIST);
    blob(canvas, hub, vec2(0.3, 0.17), VIOLET.mix(MIST, 0.3));
    canvas.ellipse(axle, vec2(0.6, 0.07), CREAM.fade(0.25));
    canvas.ellipse(
        axle,
        vec2(0.6 * scene.sway(3.5, hub.x * 0.05).abs(), 0.05),
        CREAM,
    );
}

fn crusher(
    canvas: &mut Canvas,
    scene: &Scene,
    cycle: &Tween<Crusher>,
    plan: &CrusherPlan,
    top: Vec2,
) {
    let (size, floor) = (plan.block.size(), plan.block.max.y + plan.drop);
    let CrusherValue { x, glow, .. } = cycle.value();
    let beam = Paint::Vertical(
        (floor - plan.drop, CORAL.fade(0.0)),
        (floor, CORAL.fade(0.55 * glow)),
    );
    canvas.rect(
        Rect::new(plan.block.min.x, floor - plan.drop, size.x, plan.drop),
        beam,
    );

    let center = top + vec2(x, size.y / 2.0);
    canvas.shifted(center, |canvas| {
        block(canvas, size, glow);
        canvas.rounded(
            Rect::new(-size.x / 2.0, -size.y / 2.0, size.x, 0.2),
            0.1,
            MINT,
        );
        let (scale, gaze) = (
            (size / vec2(3.0, 2.0)).min_element().min(1.5),
            scene.world.focus.now - center,
        );
        let chin = vec2(0.0, size.y / 2.0 - 1.05 * scale);
        canvas.placed(chin, 0.0, Vec2::splat(scale), |canvas| {
            face(canvas, Mood::of(cycle), gaze)
        });
    });
}

/// The frame in which a crusher slides. It is paler than anything solid.
fn gantry(canvas: &mut Canvas, scene: &Scene, plan: &CrusherPlan) {
    let (left, right) = (plan.block.min.x + 0.35, plan.block.max.x - 0.35);
    let (top, floor) = (plan.block.min.y + 0.4, plan.block.max.y + plan.drop);
    let color = scene.theme.rock.mix(MIST, 0.2);
    for rung in 0..(floor - top) as u32 {
        let (y, [from, to]) = (
            top + rung as f32,
            if rung % 2 == 0 {
                [left, right]
            } else {
                [right, left]
            },
        );
        canvas.line(vec2(from, y), vec2(to, y + 1.0), 0.05, color.fade(0.45));
    }
    for x in [left, right] {
        canvas.line(vec2(x, top), vec2(x, floor), 0.15, color);
    }
    canvas.line(vec2(left, top), vec2(right, top), 0.15, color);
}

/// A block with teeth, around the origin. It glows as `heat` goes from 0 to 1.
pub fn block(canvas: &mut Canvas, size: Vec2, heat: f32) {
    let (half, teeth) = (size / 2.0, (size.x * 2.0).round());
    let pitch = size.x / teeth;
    for tooth in 0..teeth as u32 {
        let left = vec2(-half.x + pitch * tooth as f32, half.y - 0.32);
        shard(
            canvas,
            [
                left,
                left + vec2(pitch, 0.0),
                left + vec2(pitch / 2.0, 0.36),
            ],
            CORAL,
        );
    }
    let stone = VIOLET.mix(MIST, 0.8).mix(CORAL, 0.6 * heat);
    slab(
        canvas,
        Rect::new(-half.x, -half.y, size.x, size.y - 0.3),
        [0.12; 4],
        stone,
    );
    canvas.rounded_border(
        Rect::new(0.17 - half.x, 0.33 - half.y, size.x - 0.34, size.y - 0.78),
        0.12,
        0.04,
        PLUM.fade(0.25),
    );
    for course in 2..size.y as u32 {
        let y = half.y - course as f32;
        canvas.line(
            vec2(0.17 - half.x, y),
            vec2(half.x - 0.17, y),
            0.04,
            PLUM.fade(0.25),
        );
        let x = if course % 2 == 0 { -0.4 } else { 0.4 };
        canvas.line(
            vec2(x, y),
            vec2(x, (y - 1.0).max(0.33 - half.y)),
            0.04,
            PLUM.fade(0.25),
        );
    }
}

/// A face for a block of three tiles by two, around the origin.
pub fn face(canvas: &mut Canvas, mood: Mood, gaze: Vec2) {
    for side in [-1.0, 1.0] {
        let at = vec2(0.58 * side, -0.05);
        let stroke = |canvas: &mut Canvas, from: Vec2, to: Vec2, width| {
            canvas.line(
                at + from * vec2(side, 1.0),
                at + to * vec2(side, 1.0),
                width,
                INK,
            );
        };
        match mood {
            Mood::Asleep => canvas.arc(at - vec2(0.0, 0.1), 0.22, (0.3, 2.54), 0.08, INK),
            Mood::Dazed => {
                stroke(canvas, vec2(0.18, -0.16), vec2(-0.16, 0.0), 0.09);
                stroke(canvas, vec2(0.18, 0.16), vec2(-0.16, 0.0), 0.09);
            }
            Mood::Watchful | Mood::Angry => {
                eye(canvas, at, 0.25, gaze.normalize_or_zero());
                let frown = if mood == Mood::Angry { 0.2 } else { 0.0 };
                stroke(canvas, vec2(-0.3, -0.32 + frown), vec2(0.3, -0.35), 0.13);
            }
        }
    }
    if mood == Mood::Angry {
        slab(canvas, Rect::new(-0.33, 0.3, 0.66, 0.18), [0.06; 4], CREAM);
        for x in [-0.11, 0.11] {
            canvas.line(vec2(x, 0.3), vec2(x, 0.48), 0.03, INK);
        }
    } else {
        canvas.line(vec2(-0.18, 0.38), vec2(0.18, 0.38), 0.08, INK);
    }
}
