//! Particles that each have their own ends, size, colour and lifetime.

use std::hint::black_box;

use easing_core::{Batch, Rgba, Timeline, tween};
use glam::{Vec2, Vec4, vec2};

use super::OURS;
use crate::race::{Frame, ITEMS, Race, shuffled};

pub const COOLING: &str = "particles that change colour";
pub const FADING: &str = "particles that fade";
pub const PEER: &str = "a plain loop";

const EMBER: Rgba = Rgba::rgb(0.5, 0.1, 0.0);

/// A frame leaves the values where a renderer would read them, and copies out only so many to check.
const CHECKED: usize = 32;

tween! {
    struct Cooling(from: Vec2, to: Vec2, width: f32, tint: Rgba, life: f32) -> { pos: Vec2, size: f32, color: Rgba };
    pos: from -> to over life quad_out and size: width -> 0 over life and color: tint -> EMBER over life
}

tween! {
    struct Fading(from: Vec2, to: Vec2, width: f32, tint: Rgba, life: f32) -> { pos: Vec2, size: f32, color: Rgba };
    pos: from -> to over life quad_out and size: width -> 0 over life and color: tint -> Rgba::TRANSPARENT over life
}

struct Particle {
    from: Vec2,
    to: Vec2,
    width: f32,
    tint: Vec4,
    life: f32,
    age: f32,
}

/// Each lives for more than a minute, so none of them ends during a run.
fn particles() -> Vec<Particle> {
    let particle = |unit: &[f32]| Particle {
        from: vec2(unit[0], unit[1]),
        to: 100.0 * vec2(unit[2], unit[3]),
        width: 1.0 + unit[4],
        tint: Vec4::new(1.0, unit[5], 0.2, 1.0),
        life: 60.0 + 30.0 * unit[6],
        age: 45.0 * unit[7],
    };
    shuffled(8 * ITEMS).chunks(8).map(particle).collect()
}

type Sprite = (Vec2, f32, [f32; 4]);

fn copy_out(sprites: impl Iterator<Item = Sprite>, results: &mut [f32]) {
    for ((pos, size, [r, g, b, a]), result) in
        sprites.zip(results.chunks_exact_mut(7)).take(CHECKED)
    {
        result.copy_from_slice(&[pos.x, pos.y, size, r, g, b, a]);
    }
}

fn plain_loop(color: impl Fn(Vec4, f32) -> Vec4 + 'static) -> Frame {
    let (mut particles, mut sprites) = (particles(), vec![Sprite::default(); ITEMS]);
    Box::new(move |dt, results| {
        for (particle, sprite) in particles.iter_mut().zip(&mut sprites) {
            particle.age += dt;
            let t = (particle.age / particle.life).min(1.0);
            let pos = particle.from + (particle.to - particle.from) * (t * (2.0 - t));
            *sprite = (
                pos,
                particle.width * (1.0 - t),
                color(particle.tint, t).into(),
            );
        }
        copy_out(black_box(&sprites).iter().copied(), results);
    })
}

fn batch<T: Timeline + 'static>(
    new: fn(Vec2, Vec2, f32, Rgba, f32) -> T,
    read: fn(&T::Value) -> Sprite,
) -> Frame {
    let mut batch = Batch::with_capacity(ITEMS);
    for p in particles() {
        batch.push_at(
            new(p.from, p.to, p.width, p.tint.to_array().into(), p.life),
            p.age,
        );
    }
    Box::new(move |dt, results| {
        batch.update(dt);
        copy_out(black_box(batch.values()).iter().map(read), results);
    })
}

pub fn races() -> [Race; 2] {
    [
        Race::new(COOLING, 1e-4)
            .enter(PEER, || {
                plain_loop(|tint, t| tint.lerp(EMBER.to_array().into(), t))
            })
            .enter(OURS, || {
                batch(Cooling::new, |v| (v.pos, v.size, v.color.into()))
            }),
        Race::new(FADING, 1e-4)
            .enter(PEER, || {
                plain_loop(|tint, t| tint.with_w(tint.w * (1.0 - t)))
            })
            .enter_at_each_level(|| batch(Fading::new, |v| (v.pos, v.size, v.color.into()))),
    ]
}
