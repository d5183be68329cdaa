//! The boss.

use std::f32::consts::TAU;

use macroquad::prelude::{Color, Vec2, vec2};

use super::cartoon::{blob, shard, slab, star};
use super::machines::{block, face};
use super::motion::{Bearing, TemperState};
use super::scene::Scene;
use crate::kit::palette::{CORAL, CREAM, GOLD, INK, SKY};
use crate::kit::{Canvas, Tint, centered};
use crate::rules::Boss;
use crate::rules::motion::KingState;

/// The state of his [`Temper`](super::motion::Temper) that goes with his phase.
pub fn temper(boss: &Boss) -> TemperState {
    match boss.phases.state() {
        _ if boss.health == 0 => TemperState::Raging,
        Some(KingState::Asleep) => TemperState::Snoring,
        Some(KingState::Hunting) => TemperState::Stalking,
        Some(KingState::Warning) => TemperState::Raging,
        Some(KingState::Slamming) => TemperState::Plunging,
        Some(KingState::Dazed) => TemperState::Reeling,
        Some(KingState::Rising) => TemperState::Rallying,
        _ => TemperState::Calm,
    }
}

pub fn draw(canvas: &mut Canvas, scene: &Scene, boss: &Boss, bearing: Bearing) {
    for wave in boss.waves.iter().flatten() {
        let (foot, size) = (scene.at(wave.foot), wave.roll.value().size);
        let center = foot - vec2(0.0, 0.33);
        canvas.glow(center, 1.3 * size, CORAL.fade(0.7));
        canvas.placed(center, foot.x * 2.0, Vec2::splat(size), |canvas| {
            star(canvas, Vec2::ZERO, 0.5, CORAL);
            star(canvas, Vec2::ZERO, 0.28, CREAM);
        });
    }
    let center = scene.at(boss.center);
    if boss.is_gone() || !scene.shows(center, 6.0) {
        return;
    }

    let (scale, blush, shadow) = (bearing.scale, bearing.blush, vec2(center.x, boss.floor));
    canvas.ellipse(shadow, vec2(1.7, 0.16), INK.fade(0.45));
    canvas.ellipse(shadow, vec2(1.7, 0.16), blush);
    canvas.glow(center, 4.2, blush.fade(0.7));
    let (swell, glow) = boss
        .downfall
        .as_ref()
        .map_or((1.0, 0.0), |end| (end.value().swell, end.value().glow));

    // He is squashed towards his teeth, so that they stay on the floor.
    let shift = vec2(bearing.shiver, (1.0 - scale.y) * Boss::SIZE.y / 2.0);
    canvas.placed(center + shift, 0.0, scale * swell, |canvas| {
        block(canvas, Boss::SIZE, 0.0);
        let stone = centered(vec2(0.0, -0.15), Boss::SIZE - vec2(0.0, 0.3));
        canvas.rounded(stone, 0.12, blush);
        crown(canvas, boss, bearing.band);
        canvas.placed(vec2(0.0, 0.1), 0.0, Vec2::splat(1.15), |canvas| {
            face(canvas, bearing.mood, scene.world.focus.now - center);
        });
        canvas.rounded(centered(Vec2::ZERO, Boss::SIZE), 0.15, CREAM.fade(glow));
    });
    if boss.is(KingState::Dazed) {
        for i in 0..4 {
            let around = Vec2::from_angle(TAU * scene.cycle(0.8, i as f32 / 4.0));
            star(
                canvas,
                center + vec2(1.3 * around.x, 0.2 * around.y - 1.75),
                0.2 + 0.05 * around.y,
                GOLD,
            );
        }
    }
}

/// Its points go in while he is dazed, and the band turns the colour of safe ground.
fn crown(canvas: &mut Canvas, boss: &Boss, band: Color) {
    let (spikes, top) = (boss.phases.value().spikes, -Boss::SIZE.y / 2.0);
    for i in -2..=2 {
        let foot = vec2(0.66 * i as f32, top + 0.1);
        let tip = foot + vec2(0.05 * i as f32, -if i % 2 == 0 { 1.0 } else { 0.7 }) * spikes;
        shard(
            canvas,
            [foot - vec2(0.33, 0.0), tip, foot + vec2(0.33, 0.0)],
            GOLD,
        );
        canvas.circle(tip, 0.09 * spikes, CORAL);
    }
    slab(
        canvas,
        centered(vec2(0.0, top + 0.18), vec2(Boss::SIZE.x + 0.1, 0.36)),
        [0.1; 4],
        band,
    );
    // One jewel for each stomp that he can still take.
    for jewel in 0..Boss::HEALTH {
        let color = if jewel < boss.health { SKY } else { INK };
        blob(
            canvas,
            vec2(0.9 * (jewel as f32 - 1.0), top + 0.18),
            vec2(0.16, 0.12),
            color,
        );
    }
}
