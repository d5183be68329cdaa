//! serde for any [`Vector`]. It goes through the components, so `V` needs no serde support of its own.

use alloc::vec::Vec;
use core::{fmt, marker::PhantomData};

use serde::de::{Error, IgnoredAny, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Vector;

/// A bare number in one dimension, and a tuple of numbers otherwise.
struct Point<V>(V);

impl<V: Vector> Serialize for Point<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if V::DIMENSIONS == 1 {
            return serializer.serialize_f32(self.0.component(0));
        }
        let mut tuple = serializer.serialize_tuple(V::DIMENSIONS)?;
        for axis in 0..V::DIMENSIONS {
            tuple.serialize_element(&self.0.component(axis))?;
        }
        tuple.end()
    }
}

impl<'de, V: Vector> Deserialize<'de> for Point<V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if V::DIMENSIONS == 1 {
            return f32::deserialize(deserializer).map(|x| Self(V::from_components(|_| x)));
        }
        // RON tells `[x, y]` from `(x, y)`, and a person may write either.
        if deserializer.is_human_readable() {
            return deserializer.deserialize_any(Components(PhantomData));
        }
        deserializer.deserialize_tuple(V::DIMENSIONS, Components(PhantomData))
    }
}

struct Components<V>(PhantomData<V>);

impl<'de, V: Vector> Visitor<'de> for Components<V> {
    type Value = Point<V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a point of {} numbers", V::DIMENSIONS)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Point<V>, A::Error> {
        let mut components = Vec::with_capacity(V::DIMENSIONS);
        for found in 0..V::DIMENSIONS {
            let component = list.next_element::<f32>()?;
            components.push(component.ok_or_else(|| A::Error::invalid_length(found, &self))?);
        }
        let mut found = V::DIMENSIONS;
        while list.next_element::<IgnoredAny>()?.is_some() {
            found += 1;
        }
        if found > V::DIMENSIONS {
            return Err(A::Error::invalid_length(found, &self));
        }
        Ok(Point(V::from_components(|axis| components[axis])))
    }
}

pub(crate) mod point {
    use super::*;

    pub fn serialize<V: Vector, S: Serializer>(point: &V, to: S) -> Result<S::Ok, S::Error> {
        Point(*point).serialize(to)
    }

    pub fn deserialize<'de, V: Vector, D: Deserializer<'de>>(from: D) -> Result<V, D::Error> {
        Point::deserialize(from).map(|point| point.0)
    }
}

pub(crate) mod points {
    use super::*;

    pub fn serialize<V: Vector, S: Serializer>(points: &[V], to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(points.iter().copied().map(Point))
    }

    pub fn deserialize<'de, V: Vector, D: Deserializer<'de>>(from: D) -> Result<Vec<V>, D::Error> {
        let points = Vec::<Point<V>>::deserialize(from)?;
        Ok(points.into_iter().map(|point| point.0).collect())
    }
}
