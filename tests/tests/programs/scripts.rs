//! The generated programs as text, beside the macro's code for them.

use easing_core::{Channels, Script, ScriptEvent, Time};

use crate::built::Make;
use crate::compiled::RANDOM;
use crate::drive::{Effort, check_all, search, shown_by};
use crate::generator::Recipe;
use crate::generator::print::{self, Spelling, names, sample_path, ticks};
use crate::generator::syntax::*;
use crate::inputs::Inputs;
use crate::stage::Stage;
use crate::subject::{Code, Playing, Subject};

/// A script has no variables, so its inputs are fields beside the stage.
#[derive(Channels)]
struct Board {
    stage: Stage,
    slots: [Stage; SLOTS],
    times: (f32, f64, Time, Time),
    factors: [f64; FACTOR_TYPES.len()],
    indices: [usize; SLOTS],
    counts: [i32; SLOTS],
    speeds: [f32; SLOTS],
}

impl Board {
    fn new(inputs: &Inputs) -> Self {
        Self {
            stage: inputs.target,
            slots: inputs.stages,
            times: (
                inputs.time_as_f32(),
                inputs.time_as_f64(),
                inputs.time_as_time(),
                inputs.time_as_duration().into(),
            ),
            factors: inputs.factors,
            indices: inputs.indices,
            counts: inputs.counts,
            speeds: inputs.speeds,
        }
    }

    /// A board whose inputs would spoil every value, if they were read after the start.
    fn around(stage: Stage) -> Self {
        Self {
            stage,
            slots: [Stage::untouched(); SLOTS],
            times: Default::default(),
            factors: Default::default(),
            indices: [usize::MAX; SLOTS],
            counts: Default::default(),
            speeds: Default::default(),
        }
    }
}

/// Spells a program for a [`Board`]. A script's easings take only numbers, so those are written out.
struct Text<'a>(&'a Inputs);

impl Spelling for Text<'_> {
    fn channel(&mut self, channel: Channel) -> String {
        let index = match channel.index() {
            None => String::new(),
            Some(Index::Literal(i)) => i.to_string(),
            Some(Index::Input(slot)) => format!("indices[{slot}]"),
            Some(Index::Computed(slot)) => format!("indices[{slot}] * 1"),
        };
        format!("stage.{}", names(channel).1.replace('#', &index))
    }

    fn value(&mut self, channel: Channel, value: &Value) -> String {
        let path = sample_path(channel);
        match value {
            Value::Input(slot) => format!("slots[{slot}].{path}"),
            Value::Computed(slot) if channel.size() > 1 => format!("slots[{slot}].{path}"),
            Value::Computed(slot) => format!("2 * slots[{slot}].{path} - slots[{slot}].{path}"),
            Value::Target => format!("stage.{path}"),
            Value::Literal(numbers) => match numbers[..] {
                [number] => number.to_string(),
                [x, y] => format!("({x}, {y})"),
                [a, b, c, d] => format!("[({a}, {b}), ({c}, {d})]"),
                _ => format!("{numbers:?}"),
            },
        }
    }

    fn time(&mut self, span: Span) -> String {
        match span {
            Span::Ticks(n) | Span::Constant(n) => ticks(n),
            Span::Input(slot) => format!("times.{slot}"),
            Span::Times(n, slot) => format!("{} * factors[{slot}]", ticks(n)),
            Span::TimesFirst(n, slot) => format!("factors[{slot}] * {}", ticks(n)),
            Span::Divided(n, slot) => format!("{} / factors[{slot}]", ticks(n)),
            Span::Plus(n, slot) => format!("times.{slot} + {}", ticks(n)),
            Span::Target => "stage.x / 8".into(),
        }
    }

    fn speed(&mut self, speed: Speed) -> String {
        match speed {
            Speed::Literal(n) => n.to_string(),
            Speed::Input(slot) => format!("speeds[{slot}]"),
        }
    }

    fn count(&mut self, count: Count) -> String {
        match count {
            Count::Literal(n) => n.to_string(),
            Count::Input(slot) => format!("counts[{slot}]"),
            Count::Target => "stage.whole.0 - stage.whole.0 / 4 * 4".into(),
        }
    }

    fn event(&mut self, code: u32, _: bool) -> String {
        format!("\"{code}\"")
    }

    fn easing(&mut self, curve: Curve, _: bool) -> Option<String> {
        let Inputs {
            power, quad_out, ..
        } = *self.0;
        Some(match curve {
            Curve::Unnamed => return None,
            Curve::QuadIn => "quad_in".into(),
            Curve::CubicOut => "cubic_out".into(),
            Curve::BackOut => "back_out".into(),
            Curve::Cube => "power_in(3)".into(),
            Curve::Power => format!("power_in({power})"),
            Curve::Flipped => format!("power_in({power}).flip()"),
            Curve::Chosen if quad_out => "quad_out".into(),
            Curve::Chosen => "cubic_in".into(),
            Curve::ThereAndBack => "quad_in.there_and_back()".into(),
            Curve::Arch | Curve::Late | Curve::Short => unreachable!("a script has no functions"),
        })
    }

    fn path(&mut self, _: Channel, _: usize) -> String {
        unreachable!("a script follows no path")
    }

    fn operand(&mut self, _: &Program) -> String {
        unreachable!("a script plays no other tween")
    }
}

impl Code for ScriptEvent {
    fn code(self) -> u32 {
        self.as_str().parse().unwrap()
    }
}

impl Make for Script<Board> {
    fn make(&self, inputs: &Inputs) -> Box<dyn Subject> {
        Box::new(Playing {
            tween: self.start(&Board::new(inputs)),
            states: &[],
            show: |_, apply, stage| {
                let mut board = Board::around(*stage);
                apply(&mut board);
                *stage = board.stage;
            },
            unused: None,
        })
    }
}

#[test]
fn a_script_gives_the_same_bits_and_events_as_the_macro() {
    let effort = Effort {
        runs: 9,
        actions: 60,
    };
    let texts = RANDOM
        .iter()
        .filter(|(recipe, _)| matches!(recipe, Recipe::Text(_)));
    check_all(texts, |&(recipe, compiled)| {
        let (program, compiled) = (recipe.program(), compiled().program);
        search(
            (&format!("{recipe:?}"), &program),
            effort,
            |inputs, actions| {
                let text = print::body(&program, &mut Text(inputs));
                let mut both = match Script::<Board>::parse(&text) {
                    Ok(script) => [script.make(inputs), compiled.make(inputs)],
                    Err(error) => return Some(format!("{text}\n{error}")),
                };
                let mut steps = [None].into_iter().chain(actions.iter().map(Some));
                steps.find_map(|action| {
                    let [read, compiled] = both.each_mut().map(|subject| {
                        action.inspect(|&&action| subject.act(action));
                        // This text tells any two numbers apart, but for the bits of a NaN.
                        format!("{:?} {:?}", subject.status(), shown_by(&**subject))
                    });
                    (read != compiled).then(|| format!("{text}\nscript {read}\n macro {compiled}"))
                })
            },
        )
    });
}
