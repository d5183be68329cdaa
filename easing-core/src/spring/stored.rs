//! The serde form of a follower. Files written in it must open in every later release.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::follower::{State, is_finite};
use super::{Follower, Spring};
use crate::value::stored_vector::point;
use crate::{Time, Vector};

/// The state at the last change and the time since, from which the present state follows.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Follower", deny_unknown_fields, bound = "V: Vector")]
struct Stored<V> {
    spring: Spring,
    #[serde(with = "point")]
    target: V,
    #[serde(with = "point")]
    start: V,
    #[serde(with = "point")]
    start_remainder: V,
    #[serde(with = "point")]
    start_velocity: V,
    elapsed_nanos: i64,
}

impl<V: Vector> Serialize for Follower<V> {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        let stored = Stored {
            spring: self.spring,
            target: self.target,
            start: self.start.value,
            start_remainder: self.start.remainder,
            start_velocity: self.start.velocity,
            elapsed_nanos: self.elapsed.as_nanos(),
        };
        stored.serialize(output)
    }
}

impl<'de, V: Vector> Deserialize<'de> for Follower<V> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let stored = Stored::deserialize(input)?;
        let finite = |field: &str, vector: V| match is_finite(vector) {
            true => Ok(vector),
            false => Err(D::Error::custom(format_args!(
                "a follower's `{field}` is not finite"
            ))),
        };
        if stored.elapsed_nanos < 0 {
            return Err(Error::custom("a follower's `elapsed_nanos` is negative"));
        }
        let start = State {
            value: finite("start", stored.start)?,
            remainder: finite("start_remainder", stored.start_remainder)?,
            velocity: finite("start_velocity", stored.start_velocity)?,
        };
        let mut follower =
            Self::setting_out(stored.spring, finite("target", stored.target)?, start);
        follower.update(Time::from_nanos(stored.elapsed_nanos));
        Ok(follower)
    }
}
