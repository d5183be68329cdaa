//! Every scripted motion of the view. None of it affects the rules.

use easing_core::tween;
use macroquad::prelude::{Color, Vec2, Vec3};

use super::machines::Mood;
use crate::kit::Tint;
use crate::kit::palette::{CORAL, CREAM, GOLD, MINT, MIST, SKY, VIOLET};

/// How the hero is drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pose {
    pub scale: Vec2,
    pub spin: f32,
    pub hop: f32,
    pub fur: Color,
    /// The part of his height that his last landing took.
    pub dent: f32,
}

tween! {
    /// Squash and stretch. Any move can cut into any other, so each starts from the shape that he
    /// has, and a `blend` keeps the speed at which it was changing.
    pub graph Antics for pose: Pose;
    state Appearing {
        scale: (0, 0) -> (1, 1) over 600ms elastic_out then go Easy
    }
    state Easy {}
    state Stretching blend 50ms {
        scale: (0.7, 1.35) -> (1, 1) over 380ms cubic_out then go Easy
    }
    state Squashing {
        scale: -> (1.0 + pose.dent, 1.0 - pose.dent) over 50ms quad_out
        then -> (1, 1) over 550ms elastic_out then go Easy
    }
    state Cheering blend 150ms {
        loop yoyo {
            scale: (1.3, 0.7) -> (0.9, 1.1) over 90ms quad_out
            overlap 40ms hop: 0 -> 0.8 over 220ms quad_out
        }
    }
}

/// How the boss is drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bearing {
    pub mood: Mood,
    pub scale: Vec2,
    pub shiver: f32,
    /// A wash over his stone, and the light round him.
    pub blush: Color,
    pub band: Color,
}

tween! {
    /// What the boss's phases look like. A state only says how he is, and its `blend` gets him
    /// there from wherever a stomp finds him.
    pub graph Temper for Bearing;
    state Snoring {
        mood = Mood::Asleep and band = GOLD and blush = CORAL.fade(0.0)
        and loop yoyo { scale: (1, 1) -> (1.03, 0.95) over 1.3s sine_in_out }
    }
    state Calm blend 400ms { mood = Mood::Watchful and scale = (1, 1) }
    state Stalking blend 1.2s { mood = Mood::Angry and blush = CORAL.fade(0.35) }
    state Raging blend 150ms {
        blush = CORAL.fade(0.6) and scale = (1.06, 0.92)
        and loop yoyo { shiver: -0.08 -> 0.08 over 31ms sine_in_out }
    }
    state Plunging blend 120ms {
        shiver = 0 and scale = (0.92, 1.1)
        then wait 400ms then scale: (1.2, 0.75) -> (1, 1) over 700ms elastic_out
    }
    state Reeling blend 200ms { mood = Mood::Dazed and blush = CORAL.fade(0.0) and band = MINT }
    state Rallying blend 500ms { blush = CORAL.fade(0.0) and band = GOLD }
}

tween! {
    /// From -1 to 1 and back, once a second. Whatever bobs, flaps or twinkles samples this.
    pub struct Sway -> f32;
    loop yoyo { -1 -> 1 over 500ms sine_in_out }
}

tween! {
    /// The height of eyes that blink now and then.
    pub struct Blink -> f32;
    loop { wait 2.8s then repeat 2 yoyo { 1 -> 0.1 over 70ms quad_in } }
}

tween! {
    /// An offset that hides a cut: it closes the `gap` that the camera has jumped, and lets the
    /// `velocity` that it had die away. That curve leaves 0 with a slope of 1, and comes back.
    pub struct Pan(gap: Vec3, velocity: Vec3, seconds: f32) -> Vec3;
    gap -> Vec3::ZERO over seconds cubic_in_out
    and += velocity * 0.3 over 300ms |t| t * (1.0 - t) * (1.0 - t)
}

tween! {
    /// An offset that shakes the camera. `shake` is 0 at both ends, so it leaves no trace.
    pub struct Quake(strength: f32) -> Vec3;
    Vec3::ZERO -> Vec3::Y * strength over 450ms shake(9, 2)
    and += Vec3::X * 0.6 * strength over 400ms shake(7, 1)
}

tween! {
    /// A puff of dust or a spark: thrown out, slowed by the air, and pulled down by `fall`.
    pub struct Mote(from: Vec2, to: Vec2, fall: f32, radius: f32, tint: Color, life: f32)
        -> { pos: Vec2, size: f32, color: Color };
    pos: from -> to over life cubic_out
    and pos += (0, fall) over life quad_in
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
    /// Runs a flag up its pole.
    pub struct Hoist -> { height: f32, length: f32, color: Color, glow: f32 };
    height: 0.55 -> 1.5 over 500ms back_out
    overlap 350ms length: 0.5 -> 0.95 over 800ms elastic_out
    and color: VIOLET.mix(MIST, 0.5) -> SKY over 150ms
    and glow: 0 -> 0.4 over 150ms
}

/// The counter of coins, the badge of rank, and the coins on their way there.
#[derive(Clone, Debug)]
pub struct Purse {
    pub counter: Vec2,
    pub counter_scale: f32,
    pub counter_color: Color,
    pub badge_scale: f32,
    /// The middle and the radius of each.
    pub coins: Vec<(Vec2, f32)>,
}

/// A coin has reached the counter.
#[derive(Clone, Copy, Debug)]
pub struct Counted;

tween! {
    /// A coin arches to the counter, and finds it even while the coin before is knocking it about.
    pub struct CoinFlight(i: usize) for purse: Purse emits Counted;
    coins[i].0: -> moving purse.counter over 600ms cubic_in_out
    and coins[i].0 += (0, -70) over 600ms sine_in_out.there_and_back()
    and { coins[i].1: -> 16 over 150ms quad_out then -> 13 over 450ms quad_in }
    then coins[i].1 = 0
    then emit Counted
}

tween! {
    /// The counter is knocked from its `place`, swells and flashes.
    pub struct Knock(place: Vec2) for Purse;
    counter: place by (-5, -5) over 400ms punch(2)
    and counter_scale: 1.5 -> 1 over 600ms elastic_out
    and counter_color: GOLD -> CREAM over 500ms quad_in
}

tween! {
    /// A caption drops in, stays to be read, and fades.
    pub struct Caption -> { drop: f32, alpha: f32 };
    wait 300ms
    then drop: -24 -> 0 over 500ms back_out and alpha: 0 -> 1 over 250ms
    then wait 1.8s
    then alpha: -> 0 over 400ms
}
