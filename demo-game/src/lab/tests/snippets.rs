//! The code that the lab shows compiles, and gives what the lab shows.
//!
//! `snippets.in` holds the code of every case below, and is compiled into this test. When a page's
//! code changes, `LAB_SNIPPETS=overwrite cargo test -p demo-game --lib snippets` writes it again.

use easing_core::Ease;
use macroquad::prelude::KeyCode;

use super::{click, drag, press, right_click};
use crate::kit::Input;
use crate::lab::crowd::Crowd;
use crate::lab::crusher::Scrubber;
use crate::lab::curves::{Adjustable, Bezier, Named};
use crate::lab::page::Page;
use crate::lab::splines::Editor;

/// Uneven frames, which together pass the end of every loop.
const FRAMES: [f32; 9] = [0.0, 0.016, 0.13, 0.37, 0.61, 0.9, 2.3, 3.1, 4.7];

/// What a page shows in each of [`FRAMES`], and its code before the first of them.
struct Case {
    /// The code on one line, and then the arguments of `watch!` that read the same from it.
    line: String,
    shown: Vec<f32>,
}

fn cases<P: Page>(
    new: fn() -> P,
    watch: &str,
    read: impl Fn(&P) -> Vec<f32>,
    scripts: impl IntoIterator<Item = Vec<Input>>,
) -> Vec<Case> {
    let case = |script: Vec<Input>| {
        let mut page = new();
        script
            .iter()
            .chain([&Input::default()])
            .for_each(|input| page.update(0.0, input));
        let code = page.code();
        let lines: Vec<_> = code
            .lines()
            .map(str::trim)
            .filter(|line| !line.starts_with("//"))
            .collect();
        let frame = |&dt| {
            page.update(dt, &Input::default());
            read(&page)
        };
        Case {
            line: format!("|| {{ {} watch!({watch}) }},\n", lines.join(" ")),
            shown: FRAMES.iter().flat_map(frame).collect(),
        }
    };
    scripts.into_iter().map(case).collect()
}

fn easing_cases() -> Vec<Case> {
    const WATCH: &str = "slide, [slide.value().x]";
    let named = (0..Ease::NAMED.len())
        .map(|index| [click(70.0, 120.0), press(KeyCode::Right, index)].concat());
    let families = (0..12).flat_map(|family| {
        // These places are forms and sliders in some families, and sliders alone in others.
        let sweep = |x| [319.0, 265.0, 217.0].map(|y| click(x, y)).concat();
        [vec![], sweep(961.0), sweep(1231.0)]
            .map(|edit| [press(KeyCode::Right, family), edit].concat())
    });
    let curves = [
        vec![],
        click(80.0, 120.0),
        [drag([719.0, 512.0], [400.0, 250.0]), click(1033.0, 651.0)].concat(),
        drag([495.0, 126.0], [2000.0, 2000.0]),
    ];
    let all = [
        cases(
            Named::new,
            WATCH,
            |page| vec![page.preview.sample().y],
            named,
        ),
        cases(
            Adjustable::new,
            WATCH,
            |page| vec![page.preview.sample().y],
            families,
        ),
        cases(
            Bezier::new,
            WATCH,
            |page| vec![page.preview.sample().y],
            curves,
        ),
    ];
    all.into_iter().flatten().collect()
}

fn spline_cases() -> Vec<Case> {
    let kinds = (0..10).flat_map(|kind| {
        let edits = [
            drag([364.0, 312.0], [450.0, 330.0]),
            click(860.0, 260.0),
            right_click(204.0, 152.0),
            [335.0, 383.0, 431.0].map(|y| click(1030.0, y)).concat(),
            press(KeyCode::L, 1),
        ];
        [vec![], edits.concat()].map(|edit| [press(KeyCode::Right, kind), edit].concat())
    });
    let watch = "race, [race.value().pos, path.spline().position(race.value().u)].concat()";
    let read = |page: &Editor| page.runners.poses().map(|(at, _)| at.to_array()).concat();
    cases(Editor::new, watch, read, kinds)
}

fn other_cases() -> Vec<Case> {
    let scrubs = [
        vec![],
        [click(260.0, 600.0), press(KeyCode::Space, 1)].concat(),
    ];
    let watch = "crusher, [crusher.value().y, crusher.value().glow]";
    let read = |page: &Scrubber| vec![page.crusher.value().y, page.crusher.value().glow];
    let mut all = cases(Scrubber::new, watch, read, scrubs);
    let watch = "motes, motes.values().iter().flat_map(|mote| mote.pos)";
    let read = |page: &Crowd| {
        page.motes
            .values()
            .iter()
            .flat_map(|mote| mote.pos)
            .collect()
    };
    all.extend(cases(Crowd::new, watch, read, [click(800.0, 105.0)]));
    all
}

/// Apart from the rest, so that the code has only the imports that it brings.
mod compiled {
    macro_rules! watch {
        ($player:ident, $values:expr) => {{
            let mut all = Vec::new();
            for dt in super::FRAMES {
                $player.update(dt);
                all.extend($values);
            }
            all
        }};
    }

    pub const SNIPPETS: &[fn() -> Vec<f32>] = &include!("snippets.in");
}

#[test]
fn the_code_of_every_page_compiles_and_gives_what_is_shown() {
    let cases: Vec<_> = [easing_cases(), spline_cases(), other_cases()]
        .into_iter()
        .flatten()
        .collect();
    let lines: String = cases.iter().map(|case| &*case.line).collect();
    if is_current("snippets.in", include_str!("snippets.in"), &lines) {
        for (case, snippet) in cases.iter().zip(compiled::SNIPPETS) {
            assert_eq!(snippet(), case.shown, "{}", case.line);
        }
    }
}

/// Checks that the file `name`, which was `compiled`, is the array of `closures`. If asked to, it
/// writes the file instead, and gives `false`.
pub fn is_current(name: &str, compiled: &str, closures: &str) -> bool {
    let file = format!("[\n{closures}]\n");
    if std::env::var("LAB_SNIPPETS").is_ok_and(|value| value == "overwrite") {
        let path = format!("{}/src/lab/tests/{name}", env!("CARGO_MANIFEST_DIR"));
        std::fs::write(&path, file).expect(&path);
        return false;
    }
    assert!(
        file.lines().eq(compiled.lines()),
        "the lab's code has changed: run this test once with LAB_SNIPPETS=overwrite"
    );
    true
}
