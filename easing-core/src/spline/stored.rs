//! serde for splines.

use core::cell::Cell;
use core::fmt;

use serde::de::{DeserializeSeed, EnumAccess, Error, Visitor};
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
        let has_kind = Cell::new(false);
        let is_written_by_hand = deserializer.is_human_readable();
        match Definition::deserialize(Watched(deserializer, &has_kind)) {
            Ok(definition) => Self::build(definition).map_err(D::Error::custom),
            Err(error) if has_kind.get() || !is_written_by_hand => Err(error),
            // For a bare list of points, a parser says only that it expected something else.
            Err(error) => Err(D::Error::custom(format_args!(
                "a spline begins with its kind, as in `{{ \"linear\": {{ \"points\": [[0, 0], [3, 4]] }} }}`: {error}"
            ))),
        }
    }
}

/// Passes the reading of an enum on, and notes when the name of its variant has been read.
///
/// Asking the format what it holds would be simpler, but RON then leaves that name out.
struct Watched<'a, T>(T, &'a Cell<bool>);

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Watched<'_, D> {
    type Error = D::Error;

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.0
            .deserialize_enum(name, variants, Watched(visitor, self.1))
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.0.deserialize_any(visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Watched<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, access: A) -> Result<V::Value, A::Error> {
        self.0.visit_enum(Watched(access, self.1))
    }
}

impl<'de, A: EnumAccess<'de>> EnumAccess<'de> for Watched<'_, A> {
    type Error = A::Error;
    type Variant = A::Variant;

    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, A::Variant), A::Error> {
        self.0.variant_seed(seed).inspect(|_| self.1.set(true))
    }
}
