//! An `Ease` is stored as its text.

use core::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::ease::Ease;

impl Serialize for Ease {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Ease {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // A CBOR reader lends out no text that is longer than its buffer, or that came in pieces.
        deserializer.deserialize_string(Text)
    }
}

struct Text;

impl de::Visitor<'_> for Text {
    type Value = Ease;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an easing as text, such as \"cubic_in\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Ease, E> {
        text.parse().map_err(E::custom)
    }
}
