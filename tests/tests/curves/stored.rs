//! The serde form. `stored.json` must keep loading in every release: add to it, never change it.

use easing_core::{MotionPath, Spline};
use serde::de::value::{MapAccessDeserializer, MapDeserializer};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::geometry::{P, every_kind, ordinary_splines};

#[test]
fn the_stored_fixture_loads_as_the_constructors_build() {
    let loaded: Vec<Spline<P>> = serde_json::from_str(include_str!("stored.json")).unwrap();
    let built = every_kind(
        &[[0.0, 0.0], [2.0, 4.0], [6.0, 4.0], [8.0, 0.0]],
        &[0.0, 1.0, 3.0, 4.0],
    );
    assert_eq!(
        loaded,
        built
            .into_iter()
            .map(|kind| kind.1.unwrap())
            .collect::<Vec<_>>()
    );
}

#[test]
fn saving_writes_the_fixture_again() {
    let fixture = include_str!("stored.json");
    let loaded: Vec<Spline<P>> = serde_json::from_str(fixture).unwrap();
    // Compared as text, since binary formats depend on the order of the fields.
    let saved = serde_json::to_string(&loaded).unwrap().replace(".0", "");
    assert_eq!(saved, fixture.split_whitespace().collect::<String>());
}

#[test]
fn kinds_keep_the_numbers_that_binary_formats_store() {
    let fixture: Vec<Value> = serde_json::from_str(include_str!("stored.json")).unwrap();
    for (number, entry) in (0_u32..).zip(fixture) {
        let arguments = entry.as_object().unwrap().values().next().unwrap().clone();
        let by_number = MapDeserializer::new([(number, arguments)].into_iter());
        let loaded = Spline::<P>::deserialize(MapAccessDeserializer::new(by_number));
        assert_eq!(loaded.unwrap(), serde_json::from_value(entry).unwrap());
    }
}

#[test]
fn every_kind_round_trips_through_json_and_toml() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Level {
        route: MotionPath<glam_033::Vec2>,
    }
    for (kind, spline) in ordinary_splines(21) {
        let json = serde_json::to_string(&spline).unwrap();
        assert!(json.starts_with(&format!("{{\"{kind}\":")));
        assert_eq!(serde_json::from_str::<Spline<P>>(&json).unwrap(), spline);
        let level = Level {
            route: serde_json::from_str(&json).unwrap(),
        };
        assert_eq!(
            toml::from_str::<Level>(&toml::to_string(&level).unwrap()).unwrap(),
            level
        );
    }
}

#[test]
fn points_of_one_component_are_bare_numbers() {
    let (spline, json) = (
        Spline::linear(&[1.0, 2.5]).unwrap(),
        r#"{"linear":{"points":[1.0,2.5]}}"#,
    );
    assert_eq!(serde_json::to_string(&spline).unwrap(), json);
    assert_eq!(serde_json::from_str::<Spline<f32>>(json).unwrap(), spline);
}

#[test]
fn loading_checks_the_data() {
    for (json, expected) in [
        (
            r#"{"linear": {"points": [[0, 0]]}}"#,
            "needs at least 2 points",
        ),
        (
            r#"{"linear": {"points": [[0, 0], [1e31, 0]]}}"#,
            "`points[1]` is too large",
        ),
        (
            r#"{"linear": {"points": [[0, 0], [1]]}}"#,
            "length 1, expected a point of 2 numbers",
        ),
        (
            r#"{"linear": {"points": [[0, 0], [1, 2, 3]]}}"#,
            "length 3, expected a point of 2 numbers",
        ),
        (
            r#"{"linear": {"points": [[0, 0], [1, 1]], "closed": true}}"#,
            "unknown field `closed`",
        ),
        (
            r#"{"natural": {"times": [1, 0], "points": [[0, 0], [1, 1]]}}"#,
            "`times[1]` is not later",
        ),
        (r#"{"wiggly": {}}"#, "unknown variant `wiggly`"),
    ] {
        let message = serde_json::from_str::<MotionPath<P>>(json)
            .unwrap_err()
            .to_string();
        assert!(
            message.contains(expected),
            "{message:?} does not say {expected:?}"
        );
    }
}
