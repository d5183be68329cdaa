use glam::Vec2;

use super::motion::{Impact, Latch};

/// Something that has happened in a step. Each is reported with the point where it happened.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    /// The hero has jumped.
    Jumped,
    /// The hero has landed, at this speed.
    Landed(f32),
    /// A pad has thrown the hero.
    Bounced,
    /// The hero has stomped an enemy.
    Stomped,
    /// The hero has died.
    Died,
    /// The hero is back at the checkpoint.
    Respawned,
    /// The hero has taken a coin.
    Coin,
    /// The hero has taken a key.
    Key,
    /// The hero has lit a checkpoint.
    Checkpoint,
    /// The hero has reached the flag.
    Won,
    /// A block of this width has hit the ground.
    Impact(Impact, f32),
    /// A door is opening.
    Door(Latch),
    /// The hero has stomped the boss.
    BossHurt,
    /// The boss has burst.
    BossBeaten,
}

/// The events of one step.
pub(super) type Events = Vec<(Event, Vec2)>;
