//! The serde forms. The files in `stored/` must open in every release: add to them, never edit them.

use easing_core::{Angle, Ease, Key, OklabRgba, Rgba, Spring, Time, Track};
use easing_tests::Rng;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

const TRACK: &str = include_str!("stored/track.json");

#[track_caller]
fn round_trips<T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(value: &T) {
    let json = serde_json::to_string(value).unwrap();
    assert_eq!(&serde_json::from_str::<T>(&json).unwrap(), value);
    assert_eq!(
        &toml::from_str::<T>(&toml::to_string(value).unwrap()).unwrap(),
        value
    );
}

#[track_caller]
fn refuses<T: DeserializeOwned + std::fmt::Debug>(json: &str, reason: &str) {
    let message = serde_json::from_str::<T>(json).unwrap_err().to_string();
    assert!(message.contains(reason), "{message}");
}

#[test]
fn a_track_is_read_and_written_as_documented() {
    let track = Track::new([
        Key::new(0.0, [0.0_f32, 1.0]),
        Key::new(0.1, [2.0, 3.0]).eased(Ease::CubicOut),
        Key::new(0.7, [4.0, 5.0]).stepped(),
        Key::new(1.5, [6.0, 7.0]).smooth(),
        Key::new(2.0, [8.0, 9.0]).hermite([0.5, 0.0], [0.0, -0.5]),
    ]);
    let track = track.unwrap().repeat_yoyo(3);
    assert_eq!(serde_json::from_str::<Track<_>>(TRACK).unwrap(), track);
    assert_eq!(
        serde_json::to_value(&track).unwrap(),
        serde_json::from_str::<Value>(TRACK).unwrap()
    );
    for count in 0..3 {
        round_trips(&track.clone().repeat(count));
        round_trips(&track.clone().repeat_yoyo(count));
    }
    round_trips(&track.looping_yoyo());
}

#[test]
fn colours_angles_and_springs_are_read_as_documented() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Theme {
        tilt: Angle,
        spring: Spring,
        glow: Track<OklabRgba>,
    }

    let glow = Track::new([
        Key::new(0.0, OklabRgba::rgb(1.0, 0.0, 0.0)).eased(Ease::SineInOut),
        Key::new(1.0, OklabRgba::rgb(0.0, 1.0, 0.0)),
        Key::new(2.5, OklabRgba::new(0.0, 0.0, 1.0, 0.5)),
    ]);
    let theme = Theme {
        tilt: Angle::from_radians(0.5),
        spring: Spring::new(1.0, 170.0, 26.0).unwrap(),
        glow: glow.unwrap().looping(),
    };
    assert_eq!(
        toml::from_str::<Theme>(include_str!("stored/theme.toml")).unwrap(),
        theme
    );
    round_trips(&theme);
}

#[test]
fn times_of_up_to_a_week_keep_every_nanosecond() {
    let mut rng = Rng::with_seed(9);
    let week = Time::from_secs(7 * 24 * 3600).as_nanos();
    let mut times: Vec<_> = (0..500)
        .map(|_| rng.i64(-week..week) >> rng.u32(..40))
        .collect();
    times.sort_unstable();
    round_trips(&Track::new(times.into_iter().map(|n| (Time::from_nanos(n), rng.f32()))).unwrap());
}

#[test]
fn loading_checks_what_the_constructors_check() {
    for (second_key, reason) in [
        (r#""time": 0.5"#, "key 1 is earlier than the key before it"),
        (r#""time": 1e300"#, "key 1 has a time that is not finite"),
        (r#""time": 2, "ease": "cubik_in""#, "key 1: "),
        (
            r#""time": 2, "smooth": true, "stepped": true"#,
            "key 1 has more than one of",
        ),
        (
            r#""time": 2, "easing": "cubic_in""#,
            "unknown field `easing`",
        ),
    ] {
        let keys = format!(r#"{{"time": 1, "value": 0}}, {{"value": 0, {second_key}}}"#);
        refuses::<Track<f32>>(&format!(r#"{{"keys": [{keys}]}}"#), reason);
    }
    refuses::<Track<f32>>(r#"{"keys": []}"#, "no keys");
    refuses::<Track<f32>>(
        r#"{"keys": [], "repeat": 2, "loop": true}"#,
        "both `repeat` and `loop`",
    );
    refuses::<Track<f32>>(r#"{"keys": [], "yoyo": true}"#, "`yoyo` alone");
    refuses::<Spring>(r#"{"mass": 0, "stiffness": 1, "damping": 1}"#, "mass is 0");
    refuses::<Rgba>("[1, 0]", "invalid length 2");
    refuses::<Rgba>("[1, 0, 0, 0, 0, 0]", "invalid length 6");
    refuses::<Rgba>(r#""rde""#, "unknown colour");
}

#[test]
fn a_stored_colour_may_be_any_css_text() {
    let glow: Track<OklabRgba> = toml::from_str("keys = [{ time = 0, value = 'tomato' }]").unwrap();
    assert_eq!(glow.value_at(0.0), OklabRgba::from_hex(0xff6347));
    let tomato = Rgba::from_hex(0xff6347);
    assert_eq!(
        serde_json::from_str::<Rgba>(r#""rgb(255 99 71)""#).unwrap(),
        tomato
    );
    assert_eq!(ron::from_str(r#""tomato""#), Ok(tomato));
}
