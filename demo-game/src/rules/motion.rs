//! Every scripted motion of the rules. The overlay shows these lines beside what they move.

use easing_core::{Ease, MotionPath, tween};
use glam::Vec2;

/// How hard a crusher has hit the ground.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Impact {
    /// The first hit.
    Slam,
    /// A rebound.
    Bump,
}

/// The number of bodies in a chain.
pub const LINKS: usize = 7;

tween! {
    /// Falls, rebounds, waits, rises, waits and warns, every 8 s. `bounce_out` touches down at
    /// 4/11, 8/11 and 10/11 of its time, which is when the events come.
    /// Only `y` moves what is solid.
    pub struct Crusher(top: f32, floor: f32)
        -> { x: f32, y: f32, glow: f32 } emits Impact;
    loop {
        state Falling {
            y: top -> floor over 2s bounce_out
            and glow: 1 -> 0 over 2s bounce_out
            and { wait 727ms then emit Impact::Slam
                  then wait 727ms then emit Impact::Bump }
        }
        then state Down { wait 2s }
        then state Rising { y: -> top over 2s sine_out }
        then state Up { wait 1.2s }
        then state Warning {
            glow: -> 1 over 800ms quad_in
            and x: 0 -> 0.08 over 800ms punch(13).reverse()
        }
    }
}

tween! {
    /// Goes up and down, and rests at both ends. The sag is a spring on top of this.
    pub struct Lift(low: f32, high: f32, seconds: f32, ease: Ease)
        -> { y: f32 };
    loop {
        state Low { wait 900ms }
        then state Rising { y: low -> high over seconds ease }
        then state High { wait 900ms }
        then state Sinking { y: -> low over seconds ease }
    }
}

tween! {
    /// Goes to and fro along an open path.
    pub struct Patrol(path: MotionPath<Vec2>, speed: f32, ease: Ease, rest: f32)
        -> { pos: Vec2, dir: Vec2 };
    loop yoyo {
        state Resting { wait rest }
        then state Moving {
            pos: follow path facing dir at speed/s ease
        }
        then state Turning { wait rest }
    }
}

tween! {
    /// Goes round and round a closed path.
    pub struct Circuit(path: MotionPath<Vec2>, speed: f32, ease: Ease)
        -> { pos: Vec2, dir: Vec2 };
    loop {
        state Circling {
            pos: follow path facing dir at speed/s ease
        }
    }
}

tween! {
    /// Sends each body along one path a little after the one before, and then back.
    pub struct Chain(path: MotionPath<Vec2>, speed: f32, gap: f32)
        -> { links: [Vec2; LINKS], dirs: [Vec2; LINKS] };
    loop yoyo {
        state Crawling {
            links: follow path facing dirs at speed/s stagger gap
        }
    }
}

tween! {
    /// An enemy waits for a stomp, goes flat, and is back soon in case it is needed as a step.
    pub struct Life -> { scale: Vec2, alpha: f32 };
    loop {
        state Alive { pause }
        then state Squashed {
            scale: (1, 1) -> (1.7, 0.15) over 140ms cubic_out
            and alpha: 1 -> 0 over 300ms cubic_in
        }
        then state Gone { wait 3.5s }
        then state Returning {
            scale: (0, 0) -> (1, 1) over 800ms elastic_out
            and alpha: -> 0.6 over 200ms
        }
    }
}

tween! {
    /// A bounce pad waits for the hero, then throws him and wobbles.
    pub struct Pad -> { height: f32 };
    loop {
        state Ready { height = 1 then pause }
        then state Sprung {
            height: 0.3 -> 2 over 70ms quad_out
            then -> 1 over 700ms elastic_out
        }
    }
}

/// What a door does on its way open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Latch {
    /// The key has turned.
    Click,
    /// The door has hit the top of its frame.
    Clang,
}

/// What moves on a door.
#[derive(Clone, Copy, Debug)]
pub struct DoorParts {
    /// The middle of the leaf.
    pub lock: Vec2,
    /// The middle of the key.
    pub key: Vec2,
    /// The key's angle.
    pub turn: f32,
    /// The key's scale.
    pub size: f32,
}

tween! {
    /// The key bobs until it is taken. Then it arches into the lock from wherever it is, and the
    /// door lifts.
    pub graph Gate(lift: f32) for door: DoorParts emits Latch;
    state Locked {
        loop yoyo { key.y: by -0.2 over 800ms sine_in_out }
        and loop yoyo { turn: -12deg -> 12deg over 1.25s sine_in_out }
    }
    state Unlocking blend 200ms {
        key: -> door.lock over 900ms cubic_in_out
        and key += (0, -2) over 900ms sine_in_out.there_and_back()
        then turn: 0 -> 90deg over 200ms back_out
        then emit Latch::Click then go Opening
    }
    state Opening {
        lock.y: by -lift over 550ms back_in
        and size: -> 0 over 400ms back_in
        then emit Latch::Clang then go Lingering
    }
    state Lingering { wait 800ms then go Open }
    state Open {}
}

tween! {
    /// The boss's phases. `hunt` blends from its path to the hero, and `drop` to the floor. A
    /// `-> moving` goal would be shorter, but it rounds otherwise, and replays need the same bits.
    /// A stomp skips ahead with `go(KingState::Rising)`, and `set_speed` makes it angrier.
    pub struct King(path: MotionPath<Vec2>)
        -> { pos: Vec2, hunt: f32, drop: f32, spikes: f32 } emits Impact;
    state Asleep { pause }
    then state Waking { spikes: 0 -> 1 over 1s elastic_out }
    then loop {
        state Prowling { pos: follow path over 3.5s sine_in_out }
        then state Hunting { hunt: 0 -> 1 over 1.2s cubic_in_out }
        then state Warning { drop: 0 -> -0.12 over 600ms quad_out }
        then state Slamming {
            drop: -> 1 over 1.1s bounce_out
            and { wait 400ms then emit Impact::Slam }
        }
        then state Dazed { spikes: -> 0 over 200ms then wait 2.4s }
        then state Rising {
            drop: -> 0 over 1s cubic_in_out
            and hunt: -> 0 over 1.3s cubic_in_out
            overlap 400ms spikes: -> 1 over 400ms back_out
        }
    }
}

tween! {
    /// The boss swells in three throbs, and bursts.
    pub struct Downfall -> { swell: f32, glow: f32 };
    state Bursting {
        repeat 3 { swell: 1 -> 1.15 over 300ms punch(2) }
        and glow: 0 -> 1 over 1.2s quad_in
        overlap 300ms swell: -> 1.4 over 300ms back_in
    }
}

tween! {
    /// A ring of sparks that rolls along the floor from where the boss has landed.
    pub struct Shockwave(from: f32, to: f32) -> { x: f32, size: f32 };
    state Rolling {
        x: from -> to at 7/s
        and size: 0 -> 1 over 200ms back_out
    }
    then size: -> 0 over 150ms quad_in
}

tween! {
    /// The hero's spark flies back to the last checkpoint.
    pub struct Respawn(from: Vec2, to: Vec2) -> { pos: Vec2, size: f32 };
    size: 0 -> 1 over 220ms back_out
    then pos: from -> to over 480ms cubic_in_out
}

tween! {
    /// The flight over a level before it starts.
    pub struct Tour(path: MotionPath<Vec2>) -> { pos: Vec2 };
    wait 900ms then pos: follow path at 30/s sine_in_out
}
