//! Paths from SVG text.

use std::f64::consts::PI;

use easing_core::{MotionPath, SplineError, SvgError};
use easing_tests::Rng;

use crate::geometry::{P, assert_near, assert_sound, gap};

fn read(d: &str) -> Result<MotionPath<P>, SvgError> {
    MotionPath::from_svg(d)
}

#[test]
fn one_shape_reads_the_same_in_each_editors_style() {
    // An 80 by 40 rectangle whose corners have a radius of 10.
    let figma = "M20 10H80C85.5228 10 90 14.4772 90 20V40C90 45.5228 85.5228 50 80 50H20C14.4772 50 10 45.5228 10 40V20C10 14.4772 14.4772 10 20 10Z";
    let inkscape = "m 20,10 h 60 c 5.522847,0 10,4.477153 10,10 v 20 c 0,5.522847 -4.477153,10 -10,10 H 20 C 14.477153,50 10,45.522847 10,40 V 20 c 0,-5.522847 4.477153,-10 10,-10 z";
    let illustrator = "M20,10h60c5.523,0,10,4.477,10,10v20c0,5.523-4.477,10-10,10H20\r\n\tc-5.523,0-10-4.477-10-10V20C10,14.477,14.477,10,20,10z";
    let cairo = "M 20 10 L 80 10 A 10 10 0 0 1 90 20 L 90 40 A 10 10 0 0 1 80 50 L 20 50 A 10 10 0 0 1 10 40 L 10 20 A 10 10 0 0 1 20 10 Z M 20 10 ";
    let minified =
        "M20 10h60a10 10 0 0110 10v20a10 10 0 01-10 10H20a10 10 0 01-10-10V20a10 10 0 0110-10z";
    for d in [figma, inkscape, illustrator, cairo, minified] {
        let path = read(d).unwrap();
        assert!(path.is_closed());
        // The usual cubic for a quarter circle is 0.014% too long.
        assert!(
            (f64::from(path.length()) - (160.0 + 20.0 * PI)).abs() < 0.01,
            "{d}"
        );
        assert_near(path.position_at(path.length() / 2.0), [80.0, 50.0], 1e-3);
        assert_near(path.direction_at(path.length()), [1.0, 0.0], 1e-5);
    }
}

#[test]
fn arcs_are_round_at_any_size() {
    for radius in [1e-20, 1e-3, 1.0, 1e20] {
        let path = read(&format!(
            "M{radius:e} 0A{radius:e} {radius:e} 0 1 1 0 -{radius:e}"
        ))
        .unwrap();
        assert!((f64::from(path.length()) / radius - 1.5 * PI).abs() < 2e-6);
        for step in 0..100 {
            let point = path.position_at(path.length() * step as f32 / 99.0);
            assert!((gap(point, [0.0; 2]) / radius - 1.0).abs() < 1e-6);
        }
    }
    assert_eq!(read("M0 0A1e25 1e25 0 0 1 6 0").unwrap().length(), 6.0);
}

#[test]
fn moves_that_draw_nothing_are_not_subpaths() {
    for d in ["M9 9M0 0h3", "M0 0h3M7 7", "M0 0h1.5zz", "M0 0h1.5z m0 0z"] {
        assert_eq!(read(d).unwrap().length(), 3.0, "{d}");
    }
    assert_eq!(read("M4 5z").unwrap().position_at(1.0), [4.0, 5.0]);
}

#[test]
fn every_subpath_is_read_in_order() {
    // After `z` the pen is back at the start, however the gap was closed.
    let d = "M10 10h4v3z m1 1h2 m0 5l3 4 M9 9 M0 0h90v90h-90v-90.002z l-6 8 m1 1z";
    let paths = MotionPath::<P>::subpaths_from_svg(d).unwrap();
    let summary = |path: &MotionPath<P>| (path.position_at(0.0), path.length(), path.is_closed());
    assert_eq!(
        Vec::from_iter(paths.iter().map(summary)),
        [
            ([10.0, 10.0], 12.0, true),
            ([11.0, 11.0], 2.0, false),
            ([13.0, 16.0], 5.0, false),
            ([0.0, 0.0], 360.0, true),
            ([0.0, 0.0], 10.0, false),
        ]
    );
}

#[test]
fn a_smooth_curve_does_not_mirror_a_handle_of_the_subpath_before() {
    let paths = MotionPath::<P>::subpaths_from_svg("M0 0C0 9 9 9 9 0M20 0S25 0 30 0").unwrap();
    assert_eq!(paths[1], read("M20 0C20 0 25 0 30 0").unwrap());
}

#[test]
fn subpaths_have_the_errors_of_one_path_and_a_limit() {
    let refusal = |d: &str| MotionPath::<P>::subpaths_from_svg(d).unwrap_err();
    assert_eq!(refusal("M1 1M2 2"), SvgError::Empty);
    assert_eq!(
        refusal("M0 0h1M0 0h1 ?"),
        SvgError::UnexpectedCharacter {
            found: '?',
            position: 14
        }
    );
    assert_eq!(
        refusal(&"M0 0h1".repeat(100_001)),
        SvgError::TooManySubpaths { command: 200_001 }
    );
}

#[test]
fn any_separator_that_svg_allows_may_stand_between_any_two_arguments() {
    let arguments = [
        "M0", "0a5", "5", "0", "0", "1", "10", "0", "5", "5", "0", "1", "1", "10", "0",
    ];
    let plain = read(&arguments.join(" ")).unwrap();
    assert!((f64::from(plain.length()) - 10.0 * PI).abs() < 1e-4);
    for separator in [",", " ,", ", ", " , ", "\t,\r\n", "\x0c", "\x0c,\x0c"] {
        assert_eq!(
            read(&arguments.join(separator)),
            Ok(plain.clone()),
            "{separator:?}"
        );
    }
    assert_eq!(read("M0 0a5 5 0 0 ,1 10 0"), read("M0 0a5 5 0 0 1 10 0"));
    assert_eq!(read("M+0.,0.e0 h.3E+1"), read("M0 0h3"));
    for doubled in [
        "M0 0a5 5 0 0 ,,1 10 0",
        "M0 0a5 5 0 0 , ,1 10 0",
        "M0 , ,0h1",
    ] {
        assert!(read(doubled).is_err(), "{doubled}");
    }
}

#[test]
fn a_byte_order_mark_and_line_ends_are_ignored() {
    assert_eq!(read("\u{feff}M0 0\r\nh3\r\n").unwrap().length(), 3.0);
}

#[test]
fn a_third_component_is_zero_and_one_is_too_few() {
    assert_eq!(
        MotionPath::from_svg("M1 2h3").map(|path| path.position_at(9.0)),
        Ok([4.0, 2.0, 0.0])
    );
    let too_few = SplineError::TooFewDimensions {
        needed: 2,
        found: 1,
    };
    assert_eq!(
        MotionPath::<f32>::from_svg("M1 2h3"),
        Err(SvgError::Spline(too_few))
    );
}

#[test]
fn each_mistake_has_its_message() {
    for (d, expected) in [
        ("", "the path is empty"),
        (" M1 2 ", "the path is empty"),
        ("L1 2", "must begin with `M` or `m`"),
        (
            "<path d=\"M0 0h1\"/>",
            "only the value of the `d` attribute",
        ),
        ("M0 0h1 é", "unexpected 'é' at character 8"),
        ("M0 0a1 1 0 2 0 1 1", "unexpected '2' at character 12"),
        ("M0 0L1 NaN", "expected a finite number at character 8"),
        ("M0 0h1e999", "expected a finite number at character 6"),
        ("M0 0C1 1 2 2", "ends before command 2 has all its numbers"),
        (
            "M0 0h1M5 5h1",
            "several subpaths, the second from command 3",
        ),
        (
            "M0 0h1v1zl5 5",
            "several subpaths, the second from command 5",
        ),
        ("M0 0h1v1e39", "command 3 of the path reaches too far"),
        (
            &format!("M0 0{}", "a9 9 0 111 0".repeat(111_112)),
            "at most 1333333 segments, but command 111113 draws more",
        ),
        (&" ".repeat((16 << 20) + 1), "at most 16777216 bytes long"),
    ] {
        let message = read(d).unwrap_err().to_string();
        assert!(
            message.contains(expected),
            "{message:?} does not say {expected:?}"
        );
    }
}

fn random_path_text(rng: &mut Rng) -> String {
    const COMMANDS: [(char, usize); 9] = [
        ('l', 2),
        ('h', 1),
        ('v', 1),
        ('c', 6),
        ('s', 4),
        ('q', 4),
        ('t', 2),
        ('a', 7),
        ('a', 7),
    ];
    const NUMBERS: [&str; 14] = [
        "0", "0", "0", "1", "1", "-1", ".5", "-73.25", "360", "1e-7", "1e-44", "1e-310", "1e28",
        "-1e300",
    ];
    let pool = rng.usize(4..=NUMBERS.len());
    let mut d = String::from("M1 0");
    for _ in 0..rng.usize(1..5) {
        let (letter, count) = COMMANDS[rng.usize(..COMMANDS.len())];
        d.push(if rng.bool() {
            letter
        } else {
            letter.to_ascii_uppercase()
        });
        for place in 0..count {
            let flag = letter == 'a' && (3..5).contains(&place);
            d += if flag {
                ["0", "1"][rng.usize(..2)]
            } else {
                NUMBERS[rng.usize(..pool)]
            };
            d.push(' ');
        }
    }
    d + ["", "z"][rng.usize(..2)]
}

#[test]
fn valid_text_gives_a_sound_path_unless_it_reaches_too_far() {
    let mut rng = Rng::with_seed(19);
    for _ in 0..600 {
        let d = random_path_text(&mut rng);
        match read(&d) {
            Ok(path) => assert_sound(&path, &d),
            Err(error) => assert!(
                matches!(error, SvgError::TooLarge { .. }) && d.contains('e'),
                "{d}: {error}"
            ),
        }
    }
}

#[test]
fn damaged_text_gives_a_sound_path_or_an_error() {
    let mut rng = Rng::with_seed(20);
    let junk: Vec<char> = "MmZzAae.,-+ 019\n\0é€".chars().collect();
    for _ in 0..1000 {
        let mut text: Vec<char> = random_path_text(&mut rng).chars().collect();
        let place = rng.usize(..text.len());
        match rng.u8(..3) {
            0 => text.truncate(place),
            1 => text[place] = junk[rng.usize(..junk.len())],
            _ => text.insert(place, junk[rng.usize(..junk.len())]),
        }
        let d = String::from_iter(&text);
        match read(&d) {
            Ok(path) => assert_sound(&path, &d),
            Err(SvgError::UnexpectedCharacter { found, position }) => {
                assert_eq!(text[position - 1], found)
            }
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
}
