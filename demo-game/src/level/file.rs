//! A level file as it is written. Every number is checked here, where its line is still known.

use std::collections::BTreeMap;

use easing_core::Ease;
use glam::{Vec2, vec2};
use serde::Deserialize;
use serde::de::IgnoredAny;
use toml::Spanned;

use super::{Sky, SplineKind};
use crate::document::Mistake;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LevelFile {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    pub name: Text,
    #[serde(default)]
    pub subtitle: Text,
    #[serde(default)]
    pub sky: Sky,
    pub winning_run: Option<Spanned<String>>,
    #[serde(default)]
    pub path: BTreeMap<String, Spanned<PathEntry>>,
    pub room: Vec<RoomEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PathEntry {
    pub kind: SplineKind,
    pub points: Vec<Point>,
    pub tangents: Option<Vec<Point>>,
    pub closed: Option<bool>,
    pub degree: Option<usize>,
    pub weights: Option<Vec<f32>>,
    pub knots: Option<Vec<f32>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RoomEntry {
    #[serde(default)]
    pub name: Text,
    pub map: Spanned<String>,
    #[serde(default)]
    pub crushers: Vec<Spanned<CrusherEntry>>,
    #[serde(default)]
    pub lifts: Vec<LiftEntry>,
    #[serde(default)]
    pub ferries: Vec<RouteEntry>,
    #[serde(default)]
    pub enemies: Vec<RouteEntry>,
    #[serde(default)]
    pub chains: Vec<RouteEntry>,
    pub boss: Option<BossEntry>,
    #[serde(default)]
    pub signs: Vec<SignEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CrusherEntry {
    pub at: Point,
    pub drop: Within<1, 40>,
    pub width: Option<Width>,
    pub height: Option<Width>,
    #[serde(default)]
    pub offset: Offset,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LiftEntry {
    pub at: Point,
    pub width: Option<Width>,
    #[serde(default)]
    pub rise: Within<0, 60>,
    pub seconds: Option<Within<1, 60>>,
    pub ease: Option<Ease>,
    #[serde(default)]
    pub offset: Offset,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RouteEntry {
    pub at: Point,
    pub path: Spanned<String>,
    pub speed: Option<Within<1, 30>>,
    pub width: Option<Spanned<Width>>,
    pub ease: Option<Spanned<Ease>>,
    #[serde(default)]
    pub offset: Offset,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BossEntry {
    pub at: Point,
    pub path: Spanned<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SignEntry {
    pub at: Point,
    pub text: Text,
}

/// What to write instead, for a mistake in the key at the end of `keys`.
pub fn advice(keys: &[&str], mistake: Mistake) -> Option<String> {
    use Mistake::*;

    let (&key, parents) = keys.split_last()?;
    let in_a_room = parents == ["room"];
    Some(match (key, mistake) {
        (_, Shape) if matches!(keys, ["path"] | ["path", _]) => {
            "begin each path with `[path.NAME]`, in single brackets".into()
        }
        ("room", Shape | Repeated) | ("rooms" | "map", Unknown) => {
            "begin each room with `[[room]]`, in double brackets".into()
        }
        ("subtitle" | "sky" | "winning_run", Unknown) => {
            format!("`{key}` belongs to the whole level; move it above the first line in brackets")
        }
        ("inputs", Unknown) => "in a level, write `winning_run` in place of `inputs`".into(),
        ("crushers" | "lifts" | "ferries" | "enemies" | "chains" | "signs", Shape) if in_a_room => {
            format!("`{key}` is a list of things in braces; write `{key} = [{{ at = [x, y], … }}]`")
        }
        ("boss", Shape) => {
            "there is one boss; write `boss = { at = [x, y], path = \"NAME\" }`".into()
        }
        ("at", Shape) => "write `at = [x, y]`, with two numbers".into(),
        ("points" | "tangents", Shape) => format!("write `{key} = [[x, y], [x, y], …]`"),
        ("map", Shape) => "write the rows of the map between two lines with `'''`".into(),
        _ => return None,
    })
}

pub type Width = Within<1, 16>;
pub type Offset = Within<0, 600>;

/// A number from `MIN` to `MAX`.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(try_from = "f64")]
pub struct Within<const MIN: i32, const MAX: i32>(pub f32);

impl<const MIN: i32, const MAX: i32> TryFrom<f64> for Within<MIN, MAX> {
    type Error = String;

    fn try_from(number: f64) -> Result<Self, String> {
        if (f64::from(MIN)..=f64::from(MAX)).contains(&number) {
            Ok(Self(number as f32))
        } else {
            Err(format!(
                "expected a number from {MIN} to {MAX}, found {number:?}"
            ))
        }
    }
}

/// `[x, y]`.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "Vec<Within<-1024, 1024>>")]
pub struct Point(pub Vec2);

impl TryFrom<Vec<Within<-1024, 1024>>> for Point {
    type Error = String;

    fn try_from(numbers: Vec<Within<-1024, 1024>>) -> Result<Self, String> {
        match numbers[..] {
            [x, y] => Ok(Self(vec2(x.0, y.0))),
            [_, _, _] | [_, _, _, _] => Err(format!(
                "a point is two numbers, `[x, y]`, not {}; write a fraction with a point, as in `6.5`",
                numbers.len()
            )),
            _ => Err(format!(
                "a point is two numbers, `[x, y]`, not {}",
                numbers.len()
            )),
        }
    }
}

/// Words that fit on the screen.
#[derive(Default, Deserialize)]
#[serde(try_from = "String")]
pub struct Text(pub String);

impl TryFrom<String> for Text {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        if text.chars().count() <= 80 {
            Ok(Self(text))
        } else {
            Err("a text has at most 80 characters")
        }
    }
}
