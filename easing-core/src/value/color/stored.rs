//! Reading a colour with serde: a hexadecimal text, or a list of three or four numbers.

use core::fmt;

use serde::de::{Deserialize, Deserializer, Error, IgnoredAny, SeqAccess, Visitor};

use super::Rgba;

pub(super) fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<[f32; 4], D::Error> {
    // A binary format cannot say which of the forms it holds.
    if input.is_human_readable() {
        input.deserialize_any(EitherForm)
    } else {
        Deserialize::deserialize(input)
    }
}

struct EitherForm;

impl<'de> Visitor<'de> for EitherForm {
    type Value = [f32; 4];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a colour, as \"#rrggbb\", [r, g, b] or [r, g, b, a]")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        text.parse().map(Rgba::to_array).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut color = [1.0; 4];
        for (index, part) in color.iter_mut().enumerate() {
            match list.next_element()? {
                Some(number) => *part = number,
                None if index == 3 => return Ok(color),
                None => return Err(Error::invalid_length(index, &self)),
            }
        }
        let mut length = color.len();
        while list.next_element::<IgnoredAny>()?.is_some() {
            length += 1;
        }
        match length {
            4 => Ok(color),
            _ => Err(Error::invalid_length(length, &self)),
        }
    }
}
