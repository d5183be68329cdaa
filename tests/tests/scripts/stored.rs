//! A script in a file is its text.

use easing_core::Script;
use serde::{Deserialize, Serialize};

use crate::{Pose, pose, script};

#[derive(Debug, Deserialize, PartialEq, Serialize)]
struct Trap {
    motion: Script<Pose>,
}

#[test]
fn a_level_file_holds_a_script_as_text() {
    let text = "motion = '''\n// Up.\nx: 0 -> 8 over 1s\nthen emit sprung'''";
    let trap: Trap = toml::from_str(text).unwrap();
    let mut pose = pose();
    let mut tween = trap.motion.start(&pose);
    tween.update(1.0);
    tween.apply(&mut pose);
    assert_eq!(pose.x, 8.0);
    assert!(["sprung"].into_iter().eq(tween.events()));
    assert_eq!(
        serde_json::to_string(&trap).unwrap(),
        r#"{"motion":"// Up.\nx: 0 -> 8 over 1s\nthen emit sprung"}"#
    );
}

#[test]
fn a_long_script_is_read_back_from_every_format() {
    let trap = Trap {
        motion: script(&["x: by 1 over 1s"; 400].join(" then ")),
    };
    let mut cbor = Vec::new();
    ciborium::into_writer(&trap, &mut cbor).unwrap();
    let read: [Trap; 4] = [
        ciborium::from_reader(&cbor[..]).unwrap(),
        toml::from_str(&toml::to_string(&trap).unwrap()).unwrap(),
        ron::from_str(&ron::to_string(&trap).unwrap()).unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(&trap).unwrap()).unwrap(),
    ];
    assert!(read.iter().all(|read| *read == trap));
}

#[test]
fn a_mistake_is_reported_as_the_file_is_read() {
    let error = |text| toml::from_str::<Trap>(text).unwrap_err().to_string();
    assert!(error("motion = 'x: -> 1 over 2'").contains("1:14: this time has no unit"));
    assert!(error("motion = 3").contains("expected a tween as text"));
}
