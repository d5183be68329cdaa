//! The shapes that characters and trinkets are made of. Outlines are measured in tiles.

use std::f32::consts::TAU;

use macroquad::prelude::{Color, Rect, Vec2, vec2};

use crate::kit::palette::{CORAL, CREAM, GOLD, INK, PLUM};
use crate::kit::{Canvas, Paint, Tint, inset};

pub const OUTLINE: f32 = 0.05;

/// Lit from above, and in shade below.
fn shaded(top: f32, bottom: f32, color: Color) -> Paint {
    Paint::Vertical(
        (top, color.mix(CREAM, 0.14)),
        (bottom, color.mix(PLUM, 0.16)),
    )
}

/// An outlined ellipse.
pub fn blob(canvas: &mut Canvas, center: Vec2, radii: Vec2, color: Color) {
    canvas.ellipse(center, radii + OUTLINE, INK);
    canvas.ellipse(
        center,
        radii,
        shaded(center.y - radii.y, center.y + radii.y, color),
    );
}

/// An outlined rectangle with round corners, given clockwise from the top left.
pub fn slab(canvas: &mut Canvas, rect: Rect, radii: [f32; 4], color: Color) {
    canvas.rounded_each(
        inset(rect, -OUTLINE),
        radii.map(|radius| radius + OUTLINE),
        INK,
    );
    canvas.rounded_each(rect, radii, shaded(rect.y, rect.bottom(), color));
}

/// An outlined polygon.
pub fn shard<const N: usize>(canvas: &mut Canvas, corners: [Vec2; N], color: Color) {
    canvas.closed_line(corners, 2.0 * OUTLINE, INK);
    canvas.polygon(corners, color);
}

/// An outlined line with round ends.
pub fn limb(canvas: &mut Canvas, from: Vec2, to: Vec2, width: f32, color: Color) {
    canvas.line(from, to, width + 2.0 * OUTLINE, INK);
    canvas.line(from, to, width, color);
}

/// An eye that looks along `gaze`, which is at most 1 long.
pub fn eye(canvas: &mut Canvas, center: Vec2, radius: f32, gaze: Vec2) {
    canvas.circle(center, radius + 0.6 * OUTLINE, INK);
    canvas.circle(center, radius, CREAM);
    canvas.circle(center + gaze * radius * 0.4, radius * 0.55, INK);
}

/// A star with five points.
pub fn star(canvas: &mut Canvas, center: Vec2, radius: f32, color: Color) {
    let corner = |i: u8| {
        let reach = if i.is_multiple_of(2) {
            radius
        } else {
            0.5 * radius
        };
        center + Vec2::from_angle(TAU * (f32::from(i) / 10.0 - 0.25)) * reach
    };
    canvas.polygon((0..10).map(corner), color);
}

/// A coin, turned so that it shows `face` of its full width.
pub fn coin(canvas: &mut Canvas, center: Vec2, radius: f32, face: f32) {
    let (radii, rim) = (vec2(face.max(0.25), 1.0) * radius, GOLD.mix(CORAL, 0.4));
    canvas.ellipse(center, radii + 0.15 * radius, INK);
    canvas.ellipse(center, radii, rim);
    canvas.ellipse(center - radii * 0.08, radii * 0.86, GOLD);
    canvas.ellipse(center, radii * vec2(0.2, 0.5), rim);
    canvas.ellipse(center - radii * 0.45, radii * 0.17, CREAM);
}
