//! Reads a track's parts in each of the ways that a person writes them.
//!
//! That needs a format that says what it holds. A binary one may not, so it is read in the one way
//! in which it is written.

use core::fmt;
use core::marker::PhantomData;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{Error, IntoDeserializer, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

/// Reads an optional field with or without the `Some(…)` that RON otherwise asks for.
pub(super) fn optional<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    input: D,
) -> Result<Option<T>, D::Error> {
    if input.is_human_readable() {
        input.deserialize_any(Optional(PhantomData))
    } else {
        Option::deserialize(input)
    }
}

struct Optional<T>(PhantomData<T>);

/// Hands each kind of value on to `T`, which takes it or says what it expected.
macro_rules! hand_on {
    ($($visit:ident: $kind:ty,)*) => {$(
        fn $visit<E: Error>(self, value: $kind) -> Result<Option<T>, E> {
            T::deserialize(value.into_deserializer()).map(Some)
        }
    )*};
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Optional<T> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a text, a number or a list")
    }

    fn visit_none<E: Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_unit<E: Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, input: D) -> Result<Option<T>, D::Error> {
        T::deserialize(input).map(Some)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Option<T>, A::Error> {
        T::deserialize(SeqAccessDeserializer::new(list)).map(Some)
    }

    hand_on! {
        visit_bool: bool,
        visit_i64: i64,
        visit_u64: u64,
        visit_f64: f64,
        visit_str: &str,
    }
}

/// A struct that a person may write as a list.
pub(super) trait Listed<'de>: Deserialize<'de> {
    const EXPECTED: &'static str;

    /// Reads the fields in order.
    fn from_list<A: SeqAccess<'de>>(list: A) -> Result<Self, A::Error> {
        Self::deserialize(SeqAccessDeserializer::new(list))
    }
}

/// Reads a struct from its named fields or from a list.
pub(super) struct MapOrList<T>(pub T);

impl<'de, T: Listed<'de>> Deserialize<'de> for MapOrList<T> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        if input.is_human_readable() {
            input.deserialize_any(Either(PhantomData)).map(Self)
        } else {
            T::deserialize(input).map(Self)
        }
    }
}

struct Either<T>(PhantomData<T>);

impl<'de, T: Listed<'de>> Visitor<'de> for Either<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(T::EXPECTED)
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<T, A::Error> {
        T::deserialize(MapAccessDeserializer::new(fields))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<T, A::Error> {
        T::from_list(list)
    }
}
