//! serde for splines.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Spline, definition::Definition};
use crate::Vector;

/// Stores the constructor's name and arguments: `{"cardinal": {"points": [0, 3], "tension": 0.5}}`.
impl<V: Vector> Serialize for Spline<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.definition.serialize(serializer)
    }
}

/// Checks the data as the constructors do.
impl<'de, V: Vector> Deserialize<'de> for Spline<V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::build(Definition::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}
