//! Small things that several pages draw.

use easing_core::Tween;
use macroquad::prelude::{Color, Rect, Vec2, vec2};

use crate::kit::palette::{CREAM, INK};
use crate::kit::{Canvas, Tint};
use crate::lab::motion::Ripple;
use crate::view::{blob, eye};

/// A sunken area of a panel.
pub fn well(canvas: &mut Canvas, rect: Rect) {
    canvas.rounded(rect, 10.0, INK.fade(0.6));
}

/// Something to drag, which swells as `hover` goes from 0 to 1.
pub fn knob(canvas: &mut Canvas, center: Vec2, radius: f32, color: Color, hover: f32) {
    let radius = radius + 2.0 * hover;
    canvas.circle(center, radius + 7.0 * hover, color.fade(0.25 * hover));
    canvas.circle(center, radius + 2.0, INK);
    canvas.circle(center, radius, color.mix(CREAM, 0.4 * hover));
}

/// The ring of a [`Ripple`].
pub fn ripple(canvas: &mut Canvas, center: Vec2, ripple: &Tween<Ripple>, color: Color) {
    let ring = ripple.value();
    canvas.ring(center, ring.radius, 2.5, color.fade(ring.alpha));
}

/// A round creature that looks along `gaze`, which is at most 1 long.
pub fn critter(canvas: &mut Canvas, center: Vec2, radius: f32, color: Color, gaze: Vec2) {
    canvas.placed(center, 0.0, Vec2::splat(2.0 * radius), |canvas| {
        blob(canvas, Vec2::ZERO, Vec2::splat(0.5), color);
        for side in [-0.19, 0.19] {
            eye(canvas, vec2(side, -0.07) + gaze * 0.1, 0.16, gaze);
        }
    });
}
