//! Every scripted motion of the view. None of it affects the rules.

use easing_core::{BoxedTween, tween};
use macroquad::prelude::{Color, Vec2, vec2};

use crate::kit::palette::{CREAM, GOLD, SKY};

/// How the hero is drawn. Each of his moves writes the fields that it cares about.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    pub scale: Vec2,
    pub spin: f32,
    pub hop: f32,
    pub fur: Color,
}

impl Pose {
    pub const REST: Self = Self {
        scale: Vec2::ONE,
        spin: 0.0,
        hop: 0.0,
        fur: CREAM,
    };

    pub fn stretch() -> BoxedTween<Self> {
        tween! { for Pose; scale: vec2(0.7, 1.35) -> Vec2::ONE over 380ms cubic_out }.boxed()
    }

    pub fn squash(depth: f32) -> BoxedTween<Self> {
        tween! {
            for Pose;
            scale: Vec2::ONE -> vec2(1.0 + depth, 1.0 - depth) over 50ms quad_out
            then -> Vec2::ONE over 550ms elastic_out
        }
        .boxed()
    }

    pub fn somersault() -> BoxedTween<Self> {
        tween! {
            for Pose;
            scale: vec2(0.65, 1.45) -> Vec2::ONE over 250ms quad_out
            and spin: 0 -> 360deg over 650ms cubic_in_out
        }
        .boxed()
    }

    pub fn appear() -> BoxedTween<Self> {
        tween! {
            for Pose;
            scale: Vec2::ZERO -> Vec2::ONE over 600ms elastic_out
            and fur: SKY -> CREAM over 500ms quad_in
        }
        .boxed()
    }

    pub fn cheer() -> BoxedTween<Self> {
        tween! {
            for Pose;
            loop yoyo {
                scale: vec2(1.3, 0.7) -> vec2(0.9, 1.1) over 90ms quad_out
                overlap 40ms hop: 0 -> 0.8 over 220ms quad_out
            }
        }
        .boxed()
    }
}

tween! {
    /// From -1 to 1 and back, once a second. Whatever bobs, flaps or twinkles samples this.
    pub struct Sway -> { amount: f32 };
    loop yoyo { amount: -1 -> 1 over 500ms sine_in_out }
}

tween! {
    /// Eyes that blink now and then.
    pub struct Blink -> { open: f32 };
    loop {
        wait 2.8s
        then repeat 2 yoyo { open: 1 -> 0.1 over 70ms quad_in }
    }
}

tween! {
    /// Blends the camera from one subject to the next.
    pub struct Pan(seconds: f32) -> { blend: f32 };
    blend: 0 -> 1 over seconds cubic_in_out
}

tween! {
    /// Shakes the camera. `shake` is 0 at both ends, so this never leaves it displaced.
    pub struct Quake(strength: f32) -> { x: f32, y: f32 };
    x: 0 -> strength * 0.6 over 400ms shake(7, 1)
    and y: 0 -> strength over 450ms shake(9, 2)
}

tween! {
    /// A puff of dust or a spark: thrown out, slowed by the air, and pulled down by `fall`.
    pub struct Mote(from: Vec2, to: Vec2, fall: f32, radius: f32, tint: Color, life: f32)
        -> { pos: Vec2, sink: f32, size: f32, color: Color };
    pos: from -> to over life cubic_out
    and sink: 0 -> fall over life quad_in
    and { size: 0 -> radius over 20ms then -> 0 over life quad_in }
    and color: CREAM -> tint over life * 0.3
}

tween! {
    /// A ring that spreads and thins.
    pub struct Ripple(at: Vec2, reach: f32, tint: Color)
        -> { center: Vec2, radius: f32, width: f32, color: Color };
    center = at
    and radius: 0.2 -> reach over 450ms quart_out
    and { width: 0 -> 0.2 over 30ms then -> 0 over 420ms quad_out }
    and color: CREAM -> tint over 200ms
}

tween! {
    /// Washes the screen with a colour, which then clears.
    pub struct Flash(tint: Color) -> { color: Color };
    color: Color { a: 0.3, ..tint } -> Color { a: 0.0, ..tint } over 400ms quad_out
}

tween! {
    /// Runs a flag up its pole.
    pub struct Hoist -> { height: f32, unfurled: f32 };
    height: 0 -> 1 over 500ms back_out
    overlap 350ms unfurled: 0 -> 1 over 800ms elastic_out
}

tween! {
    /// A coin flies to the counter. Each axis has its own easing, which bends the flight.
    pub struct CoinFlight(from: Vec2, to: Vec2) -> { x: f32, y: f32, radius: f32 };
    x: from.x -> to.x over 600ms cubic_in_out
    and y: from.y -> to.y over 600ms cubic_out
    and { radius: 13 -> 16 over 150ms quad_out then -> 13 over 450ms quad_in }
}

tween! {
    /// A figure jumps and flashes gold as it changes.
    pub struct Bump(peak: f32) -> { scale: f32, color: Color };
    scale: peak -> 1 over 600ms elastic_out
    and color: GOLD -> CREAM over 500ms quad_in
}

tween! {
    /// A caption drops in, stays to be read, and fades.
    pub struct Caption -> { drop: f32, alpha: f32 };
    wait 300ms
    then drop: -24 -> 0 over 500ms back_out and alpha: 0 -> 1 over 250ms
    then wait 1.8s
    then alpha: -> 0 over 400ms
}

tween! {
    /// Comes in when played forwards, and goes out when played backwards.
    pub struct Reveal -> { shown: f32 };
    shown: 0 -> 1 over 350ms cubic_in_out
}
