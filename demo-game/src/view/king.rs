//! The boss.

use std::f32::consts::TAU;

use macroquad::prelude::{Vec2, vec2};

use super::cartoon::{blob, shard, slab, star};
use super::machines::{Mood, block, face};
use super::scene::Scene;
use crate::kit::palette::{CORAL, CREAM, GOLD, INK, MINT, SKY};
use crate::kit::{Canvas, Tint, centered};
use crate::rules::Boss;
use crate::rules::motion::KingState;

pub fn draw(canvas: &mut Canvas, scene: &Scene, boss: &Boss) {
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

    let (mood, heat, tremble) = match boss.phases.state() {
        _ if boss.health == 0 => (Mood::Dazed, 1.0, 1.0),
        Some(KingState::Asleep) => (Mood::Asleep, 0.0, 0.0),
        Some(KingState::Hunting) => (Mood::Angry, boss.phases.value().hunt * 0.6, 0.0),
        Some(KingState::Warning) => (Mood::Angry, 1.0, 1.0),
        Some(KingState::Slamming) => (Mood::Angry, 1.0, 0.0),
        Some(KingState::Dazed | KingState::Rising) => (Mood::Dazed, 0.0, 0.0),
        _ => (Mood::Watchful, 0.0, 0.0),
    };
    canvas.ellipse(
        vec2(center.x, boss.floor),
        vec2(1.7, 0.16),
        INK.mix(CORAL, heat).fade(0.45 + 0.4 * heat),
    );
    let (swell, glow) = boss
        .downfall
        .as_ref()
        .map_or((1.0, 0.0), |end| (end.value().swell, end.value().glow));
    canvas.glow(center, 4.2, CORAL.mix(CREAM, glow).fade(0.12 + 0.3 * heat));

    let shiver = vec2(0.08 * tremble * scene.sway(16.0, 0.0), 0.0);
    canvas.placed(center + shiver, 0.0, Vec2::splat(swell), |canvas| {
        block(canvas, Boss::SIZE, heat);
        crown(canvas, boss);
        canvas.placed(vec2(0.0, 0.1), 0.0, Vec2::splat(1.15), |canvas| {
            face(canvas, mood, scene.world.focus.now - center);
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
fn crown(canvas: &mut Canvas, boss: &Boss) {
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
    let band = if boss.is(KingState::Dazed) {
        MINT.mix(GOLD, spikes)
    } else {
        GOLD
    };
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
