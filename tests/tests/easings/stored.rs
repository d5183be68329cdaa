//! The serde form. The files in `stored/` must open in every release: add to them, never edit them.

use std::collections::BTreeMap;

use easing_core::ease::{self, CubicBezier, Jump, PiecewiseLinear};
use easing_core::{Ease, Easing};

const STORED: &str = include_str!("stored/easings.json");

fn adjustable() -> Vec<Ease> {
    let flash = PiecewiseLinear::new(&[(0.0, 0.0), (0.1, 1.0), (1.0, 0.25)]);
    vec![
        ease::power_in(2.5).into(),
        ease::power_out(0.5).into(),
        ease::power_in_out(3.0).into(),
        ease::exponential(-1e-7).into(),
        ease::polynomial(-2.0, 3.0).into(),
        ease::back_in_with(1.0).into(),
        ease::back_out_with(2.5).into(),
        ease::back_in_out_with(1.70158).into(),
        ease::elastic_in_with(1.0, 0.3).into(),
        ease::elastic_out_with(1.5, 0.4).into(),
        ease::elastic_in_out_with(2.0, 0.45).into(),
        ease::bounce_in_with(2, 0.4).into(),
        ease::bounce_out_with(5, 0.7).into(),
        ease::bounce_in_out_with(3, 0.5).into(),
        ease::spring(0.3).into(),
        ease::impulse(10.0).into(),
        ease::exp_pulse(5.0, 2.0).into(),
        ease::punch(3).into(),
        ease::shake(12, u32::MAX).into(),
        CubicBezier::EASE.into(),
        ease::steps(4).into(),
        ease::steps_with(4, Jump::Start).into(),
        ease::steps_with(4, Jump::None).into(),
        ease::steps_with(4, Jump::Both).into(),
        flash.unwrap().into(),
    ]
}

#[test]
fn every_easing_is_read_and_written_as_pinned() {
    let all = [Ease::NAMED, &adjustable()].concat();
    assert_eq!(serde_json::from_str::<Vec<Ease>>(STORED).unwrap(), all);
    assert_eq!(
        serde_json::to_value(&all).unwrap(),
        serde_json::from_str::<serde_json::Value>(STORED).unwrap()
    );
}

/// The values are from a separate implementation of the hash, in Python.
#[test]
fn a_stored_seed_keeps_its_shake() {
    let jolts = [0.25, 0.5, 0.75].map(|t| ease::shake(3, 42).at(t));
    assert_eq!(jolts, [-0.5636856, 0.34652886, 0.14473833]);
}

#[test]
fn a_file_written_by_hand_may_use_any_spelling() {
    let file = "door = 'easeOutBack'\nfade = \"ease\\u002Din\"";
    let read: BTreeMap<String, Ease> = toml::from_str(file).unwrap();
    assert_eq!(read["door"], Ease::BackOut);
    assert_eq!(read["fade"], CubicBezier::EASE_IN.into());
}

#[test]
fn loading_refuses_what_parsing_refuses() {
    for (json, reason) in [
        (r#""bounse_out""#, "did you mean `bounce_out`?"),
        (r#""spring(2)""#, "a bounce from 0 to 0.95"),
        ("3", "an easing as text"),
    ] {
        let message = serde_json::from_str::<Ease>(json).unwrap_err().to_string();
        assert!(message.contains(reason), "{message}");
    }
}
