//! Parsing and printing.

use easing_core::ease::{self, Jump, PiecewiseLinear};
use easing_core::{Ease, Easing, ParseEaseError};
use easing_tests::Rng;

use crate::{parse, samples};

#[track_caller]
fn refusal(text: &str) -> ParseEaseError {
    text.parse::<Ease>().expect_err(text)
}

#[test]
fn every_family_is_found_in_every_style() {
    let families: [(&str, &[&str]); 10] = [
        ("quad", &["Quad", "Quadratic"]),
        ("cubic", &["Cubic"]),
        ("quart", &["Quart", "Quartic"]),
        ("quint", &["Quint", "Quintic"]),
        ("sine", &["Sine", "Sin", "Sinusoidal"]),
        ("expo", &["Expo", "Exp", "Exponential"]),
        ("circ", &["Circ", "Circle", "Circular"]),
        ("back", &["Back"]),
        ("elastic", &["Elastic"]),
        ("bounce", &["Bounce"]),
    ];
    let styles = [
        "ease<>",
        "<>",
        "><",
        "ease><",
        ">Ease<",
        "Ease.<>",
        "EaseFunction::><",
        ">.ease<",
        "Easing.>.<",
        "Curves.ease<>",
        "ease_<_>",
        ">-<",
        " \t> < \n",
        "TRANS_> EASE_<",
    ];
    for (family, spellings) in families {
        for (ours, direction) in [("in", "In"), ("out", "Out"), ("in_out", "InOut")] {
            let expected = format!("{family}_{ours}");
            for (spelling, style) in spellings
                .iter()
                .flat_map(|s| styles.map(|style| (s, style)))
            {
                let text = style.replace('>', spelling).replace('<', direction);
                for text in [text.to_lowercase(), text.to_uppercase(), text] {
                    assert_eq!(parse(&text).name(), Some(&*expected), "{text:?}");
                }
            }
        }
    }
}

#[test]
fn other_tools_spellings_are_understood() {
    for (text, expected) in [
        ("easeInOutCubic", Ease::CubicInOut),
        ("InOutCubic", Ease::CubicInOut),
        ("cubicInOut", Ease::CubicInOut),
        ("CUBIC-IN-OUT", Ease::CubicInOut),
        ("  quadraticOut ", Ease::QuadOut),
        ("power2.inOut", Ease::CubicInOut),
        ("power1", Ease::QuadOut),
        ("Linear.easeNone", Ease::Linear),
        ("SmoothStep", Ease::Smoothstep),
        ("back.out(1.7)", ease::back_out_with(1.7).into()),
        (
            "elastic.out(1, 0.3)",
            ease::elastic_out_with(1.0, 0.3).into(),
        ),
        (
            "ease::steps_with(3, ease::Jump::Both)",
            ease::steps_with(3, Jump::Both).into(),
        ),
    ] {
        assert_eq!(parse(text), expected, "{text}");
    }
}

#[test]
fn an_unknown_name_suggests_the_nearest() {
    for (text, nearest) in [
        ("bounse_out", "bounce_out"),
        ("cubic_inn", "cubic_in"),
        ("cuibc_in_out", "cubic_in_out"),
        ("easeOutElastik", "elastic_out"),
        ("liner", "linear"),
        ("smothstep", "smoothstep"),
        ("sprng(0.3)", "spring"),
        ("cubic-bezeir(0, 0, 1, 1)", "cubic_bezier"),
        ("ease-in-ot", "ease-in-out"),
        ("bounce", "bounce_out"),
        ("Elastic", "elastic_out"),
        ("back", "back_out"),
        ("elastik", "elastic_out"),
    ] {
        assert_eq!(refusal(text).suggestion(), Some(nearest), "{text}");
    }
    for text in ["xyz", "wobble_wildly", "плавно"] {
        assert_eq!(refusal(text).suggestion(), None, "{text}");
    }
}

#[test]
fn an_error_names_the_cause_and_the_place() {
    for (text, offset, message) in [
        ("", 0, "expected the name of an easing at byte 0"),
        (
            " zigzag",
            1,
            "unknown easing `zigzag`; write a name such as",
        ),
        ("spring", 0, "needs arguments, as in `spring(0.3)`"),
        ("quad_in(2)", 0, "`quad_in` takes no arguments"),
        ("power_in(0)", 9, "expected a power above 0"),
        ("power_in(1e99)", 9, "expected a power above 0"),
        ("spring(NaN)", 7, "expected a bounce from 0 to 0.95"),
        ("spring(0.3", 10, "expected `)`"),
        ("spring(0.3) x", 12, "expected nothing more"),
        ("shake(3)", 7, "expected `,` and another argument"),
        ("shake(3, -1)", 9, "expected a whole seed"),
        ("punch(2.5)", 6, "expected a whole number of swings"),
        ("steps(1, jump-none)", 6, "at least 2 steps for `jump-none`"),
        ("steps(2, middle)", 9, "`jump-start`, `jump-end`"),
        (
            "cubic-bezier(0, 0, 1.5, 1)",
            19,
            "expected an x from 0 to 1",
        ),
        ("linear(0)", 8, "a second stop"),
    ] {
        let error = refusal(text);
        assert!(error.to_string().contains(message), "{text}: {error}");
        assert_eq!(error.offset(), offset, "{text}");
    }
}

#[test]
fn the_limits_are_as_documented() {
    let padded = |length: usize| format!("linear{}", " ".repeat(length - 6));
    assert_eq!(parse(&padded(1 << 20)), Ease::Linear);
    let error = refusal(&padded((1 << 20) + 1));
    assert!(error.to_string().contains("at most 1048576 bytes"));

    let stops = |count: usize| format!("linear({}1)", "0,".repeat(count - 1));
    assert_eq!(parse(&stops(10_000)).at(1.0), 1.0);
    assert!(
        refusal(&stops(10_001))
            .to_string()
            .contains("at most 10000 points")
    );

    for piece in ["a", "é", "in", "/*", "(", "1"] {
        let error = format!("x{}", piece.repeat(100_000)).parse::<Ease>();
        assert!(error.unwrap_err().to_string().len() < 200, "{piece}");
    }
}

#[test]
fn the_longest_printed_easing_is_within_the_limit() {
    let points = vec![(-1.234_567_8e-11, -1.234_567_8e-38); 10_000];
    let curve = Ease::from(PiecewiseLinear::new(&points).unwrap());
    assert!(parse(&curve.to_string()) == curve);
}

#[test]
fn what_is_printed_parses_back() {
    let mut rng = Rng::with_seed(5);
    let adjustable = (0..300).flat_map(|_| samples::adjustable(&mut rng));
    for curve in Ease::NAMED.iter().cloned().chain(adjustable) {
        assert_eq!(parse(&curve.to_string()), curve);
    }
}

#[test]
fn damaged_text_gives_a_placed_error_or_a_sound_curve() {
    const PIECES: [&str; 24] = [
        "", "", " ", ",", "(", ")", "%", "-", "+", ".", "e", "0", "9", "1e38", "1e-44", "/*", "*/",
        "_", "in", "out", "é", "\u{2003}", "🦀", "\0",
    ];
    let mut rng = Rng::with_seed(6);
    let mut accepted = 0;
    for _ in 0..200 {
        let named = rng.choice(Ease::NAMED).cloned();
        for curve in samples::adjustable(&mut rng).into_iter().chain(named) {
            let mut parts: Vec<String> = curve.to_string().chars().map(String::from).collect();
            for _ in 0..rng.u8(1..3) {
                // Mostly towards the end, where the arguments are.
                let place = rng.usize(..parts.len()).max(rng.usize(..parts.len()));
                parts[place] = rng.choice(PIECES).unwrap().into();
            }
            let text = parts.concat();
            match text.parse::<Ease>() {
                Ok(curve) => {
                    accepted += 1;
                    let is_finite = |t| curve.at(t).is_finite();
                    assert!(samples::AWKWARD.into_iter().all(is_finite), "{text:?}");
                    assert_eq!(parse(&curve.to_string()), curve, "{text:?}");
                }
                Err(error) => assert!(text.is_char_boundary(error.offset()), "{text:?}: {error}"),
            }
        }
    }
    assert!(accepted > 200, "only {accepted} texts were accepted");
}
