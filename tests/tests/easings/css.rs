//! CSS easings, against Chromium.

use easing_core::{Ease, Easing, ease};
use easing_tests::{numbers, reference};

use crate::{assert_near, parse};

#[test]
fn every_valid_text_gives_chromiums_values() {
    for case in reference("css_easing")
        .iter()
        .filter(|c| c["valid"] == true)
    {
        let (values, tolerance) = match case.get("exact") {
            Some(exact) => (exact, 1e-4),
            None => (&case["y"], 2e-6),
        };
        for text in [&case["css"], &case["canonical"]].map(|text| text.as_str().unwrap()) {
            let curve = parse(text);
            for (t, y) in numbers(&case["t"]).into_iter().zip(numbers(values)) {
                assert_near((text, t), curve.at(t as f32), y, tolerance);
            }
            assert_eq!(parse(&curve.to_string()), curve);
        }
    }
}

/// Not CSS, but spellings that people bring from elsewhere.
const FORGIVEN: [(&str, &str); 9] = [
    ("none", "linear"),
    ("easein", "ease-in"),
    ("ease_in", "ease-in"),
    ("ease in", "ease-in"),
    ("cubic-bezier (0,0,1,1)", "cubic-bezier(0,0,1,1)"),
    ("cubicbezier(0,0,1,1)", "cubic-bezier(0,0,1,1)"),
    ("steps (4)", "steps(4)"),
    ("linear (0, 1)", "linear(0, 1)"),
    ("easeInOut", "ease-in-out"),
];

#[test]
fn invalid_css_is_refused_unless_only_its_spelling_is_off() {
    for (text, meant) in FORGIVEN {
        assert_eq!(parse(text), parse(meant));
    }
    for case in reference("css_easing")
        .iter()
        .filter(|c| c["valid"] == false)
    {
        let text = case["css"].as_str().unwrap();
        let is_forgiven = FORGIVEN.iter().any(|pair| pair.0 == text);
        assert_eq!(text.parse::<Ease>().is_ok(), is_forgiven, "{text:?}");
    }
}

#[test]
fn keywords_are_the_constants() {
    use ease::CubicBezier as B;
    assert_eq!(
        ["ease", "ease-in", "ease-out", "ease-in-out"].map(parse),
        [B::EASE, B::EASE_IN, B::EASE_OUT, B::EASE_IN_OUT].map(Ease::from)
    );
}
