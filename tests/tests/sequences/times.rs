use easing_core::Time;
use easing_tests::Rng;
use serde::{Deserialize, Serialize};

use crate::ms;

fn read(json: &str) -> Result<Time, String> {
    serde_json::from_str(json).map_err(|error| error.to_string())
}

fn cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

#[test]
fn a_time_is_written_as_exact_seconds_or_as_nanoseconds() {
    for (time, text) in [
        (Time::ZERO, r#""0s""#),
        (ms(1500), r#""1.5s""#),
        (ms(-20), r#""-0.02s""#),
        (Time::from_nanos(1), r#""0.000000001s""#),
        (Time::MAX, r#""9223372036.854775807s""#),
        (Time::MIN, r#""-9223372036.854775808s""#),
    ] {
        assert_eq!(serde_json::to_string(&time).unwrap(), text);
        assert_eq!(read(text), Ok(time));
    }
    let time = Time::from_nanos(300);
    assert_eq!(cbor(&time), [0x81, 0x19, 0x01, 0x2c]);
    assert_eq!(postcard::to_allocvec(&time).unwrap(), [0xd8, 0x04]);
}

#[test]
fn every_time_comes_back_from_every_format() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Step {
        Wait { time: Time },
    }
    let mut rng = Rng::with_seed(4);
    for _ in 0..1000 {
        let time = Time::from_nanos(rng.i64(..) >> rng.u8(..64));
        let step = Step::Wait { time };
        assert_eq!(
            toml::from_str(&toml::to_string(&step).unwrap())
                .ok()
                .as_ref(),
            Some(&step)
        );
        assert_eq!(
            ciborium::from_reader::<Step, _>(&cbor(&step)[..]).unwrap(),
            step
        );
        assert_eq!(
            ciborium::from_reader::<Time, _>(&cbor(&time)[..]).unwrap(),
            time
        );
        assert_eq!(ron::from_str(&ron::to_string(&time).unwrap()), Ok(time));
        assert_eq!(
            postcard::from_bytes(&postcard::to_allocvec(&time).unwrap()),
            Ok(time)
        );
    }
}

#[test]
fn a_time_is_read_as_people_type_it() {
    for text in [
        r#""90s""#,
        r#""1.5min""#,
        r#"" 90000 ms ""#,
        r#""+90.""#,
        "90",
        "90.0",
    ] {
        assert_eq!(read(text), Ok(ms(90_000)), "{text}");
    }
    assert_eq!(read("0.1"), Ok(ms(100)));
    assert_eq!(read(r#""-.5ms""#), Ok(Time::from_nanos(-500_000)));
    assert_eq!(
        read(r#""0.016666666666666666666666666666666666666666s""#),
        Ok(Time::from_frames(1, 60))
    );
    assert_eq!(
        read(r#""99999999999999999999999999999999999999999min""#),
        Ok(Time::MAX)
    );
}

#[test]
fn what_is_no_time_is_refused_with_examples() {
    for text in [
        "", "s", ".", "-", "--1s", "1h", "1.2.3s", "1e3", "1 5s", "١s", "soon",
    ] {
        let error = read(&format!("\"{text}\"")).unwrap_err();
        assert!(error.contains(text) && error.contains("250ms"), "{error}");
    }
    assert!(ron::from_str::<Time>("NaN").is_err());
}
