//! The serde form of a track. Files written in it must open in every later release.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{Error, SeqAccess};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::key::Segment;
use super::lenient::{Listed, MapOrList, optional};
use super::{Key, Track};
use crate::{Ease, Keyable};

#[derive(Deserialize)]
#[serde(rename = "Track", deny_unknown_fields, bound = "T: Deserialize<'de>")]
struct StoredTrack<T> {
    #[serde(default, deserialize_with = "optional")]
    repeat: Option<u32>,
    #[serde(default, rename = "loop")]
    endless: bool,
    #[serde(default)]
    yoyo: bool,
    keys: Vec<MapOrList<StoredKey<T>>>,
}

impl<'de, T: Deserialize<'de>> Listed<'de> for StoredTrack<T> {
    const EXPECTED: &'static str = "a track, with its `keys`";

    /// Some formats write a struct as the list of its fields. A list from a person is the keys.
    fn from_list<A: SeqAccess<'de>>(list: A) -> Result<Self, A::Error> {
        Self::deserialize(SeqAccessDeserializer::new(list)).map_err(|_| {
            Error::custom(
                "a track is not a bare list; put the list under `keys`, as in `{ \"keys\": [[0, 0], [1, 10]] }`",
            )
        })
    }
}

#[derive(Deserialize)]
#[serde(
    rename = "Key",
    deny_unknown_fields,
    bound = "T: Deserialize<'de>",
    expecting = "a key's time and value"
)]
struct StoredKey<T> {
    time: f64,
    value: T,
    #[serde(default, deserialize_with = "optional")]
    ease: Option<String>,
    #[serde(default)]
    stepped: bool,
    #[serde(default)]
    smooth: bool,
    #[serde(default, deserialize_with = "optional")]
    tangents: Option<[T; 2]>,
}

/// A list is `[time, value]`, or `[time, value, ease]`.
impl<'de, T: Deserialize<'de>> Listed<'de> for StoredKey<T> {
    const EXPECTED: &'static str =
        "a key, as `[time, value]` or with the fields `time` and `value`";
}

impl<T> StoredKey<T> {
    fn into_key<E: Error>(self, index: usize) -> Result<Key<T>, E> {
        let ease = self.ease.map(|text| text.parse()).transpose();
        let ease = ease.map_err(|error| E::custom(format_args!("key {index}: {error}")))?;
        let key = Key::new(self.time, self.value);
        match (ease, self.stepped, self.smooth, self.tangents) {
            (None, false, false, None) => Ok(key),
            (Some(ease), false, false, None) => Ok(key.eased(ease)),
            (None, true, false, None) => Ok(key.stepped()),
            (None, false, true, None) => Ok(key.smooth()),
            (None, false, false, Some([arriving, leaving])) => Ok(key.hermite(arriving, leaving)),
            _ => Err(E::custom(format_args!(
                "key {index} has more than one of `ease`, `stepped`, `smooth` and `tangents`; keep one"
            ))),
        }
    }
}

impl<'de, T: Keyable + Deserialize<'de>> Deserialize<'de> for Track<T> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let MapOrList::<StoredTrack<T>>(track) = MapOrList::deserialize(input)?;
        let count = match (track.repeat, track.endless) {
            (Some(_), true) => Err(Error::custom(
                "a track has both `repeat` and `loop`; keep one",
            )),
            (None, false) if track.yoyo => Err(Error::custom(
                "a track has `yoyo` alone; add `repeat` or `loop`",
            )),
            (None, false) => Ok(Some(1)),
            (count, _) => Ok(count),
        }?;
        let keys = track.keys.into_iter().enumerate();
        let keys: Result<Vec<_>, D::Error> =
            keys.map(|(index, key)| key.0.into_key(index)).collect();
        Ok(Self::new(keys?)
            .map_err(Error::custom)?
            .with_repeat(count, track.yoyo))
    }
}

/// Writes a struct whose fields each say whether they are worth showing to a person. A binary
/// format gets them all, since it tells fields apart by their position.
macro_rules! write_struct {
    ($output:ident, $name:literal { $($field:literal: $value:expr, if $shown:expr;)* }) => {{
        let all = !$output.is_human_readable();
        let length = 0 $(+ usize::from(all || $shown))*;
        let mut fields = $output.serialize_struct($name, length)?;
        $(if all || $shown {
            fields.serialize_field($field, &$value)?;
        } else {
            fields.skip_field($field)?;
        })*
        fields.end()
    }};
}

struct KeyToWrite<'a, T>(&'a Key<T>);

impl<T: Serialize> Serialize for KeyToWrite<'_, T> {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        let Key {
            time,
            value,
            segment,
        } = self.0;
        let (ease, tangents) = match segment {
            Segment::Eased(ease) if *ease != Ease::Linear => (Some(ease.to_string()), None),
            Segment::Hermite(tangents) => (None, Some(tangents)),
            _ => (None, None),
        };
        let stepped = matches!(segment, Segment::Stepped);
        let smooth = matches!(segment, Segment::Smooth);
        write_struct!(output, "Key" {
            "time": time.as_secs_f64(), if true;
            "value": value, if true;
            "ease": ease, if ease.is_some();
            "stepped": stepped, if stepped;
            "smooth": smooth, if smooth;
            "tangents": tangents, if tangents.is_some();
        })
    }
}

impl<T: Serialize> Serialize for Track<T> {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        let (count, yoyo) = (self.repeat.count, self.repeat.yoyo);
        let repeat = count.filter(|&count| count != 1 || yoyo);
        let keys: Vec<_> = self.keys().iter().map(KeyToWrite).collect();
        write_struct!(output, "Track" {
            "repeat": repeat, if repeat.is_some();
            "loop": count.is_none(), if count.is_none();
            "yoyo": yoyo, if yoyo;
            "keys": keys, if true;
        })
    }
}
