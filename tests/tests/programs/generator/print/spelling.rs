//! The Rust that stands between the words of a tween.

use super::disguise::{Plain, Position};
use super::rust::Printer;
use super::steps::Spelling;
use crate::generator::syntax::*;

/// A channel's name as a field of a value, its path in a `Stage` with `#` for its index, and its type.
pub fn names(channel: Channel) -> (&'static str, &'static str, &'static str) {
    match channel {
        Channel::X => ("x", "x", "f32"),
        Channel::Scale => ("scale", "scale", "Vec2"),
        Channel::Y => ("y", "scale.y", "f32"),
        Channel::Wide => ("wide", "wide[0]", "f64"),
        Channel::Whole => ("whole", "whole.0", "i32"),
        Channel::Pair => ("pair", "pair", "(f32, f32)"),
        Channel::Left => ("left", "pair.0", "f32"),
        Channel::Row => ("row", "row", "[f32; 3]"),
        Channel::Seat(_) => ("seat", "row[#]", "f32"),
        Channel::Pos => ("pos", "pos", "Vec2"),
        Channel::Height => ("height", "pos.y", "f32"),
        Channel::Links => ("links", "links", "[Vec2; 2]"),
        Channel::Link(_) => ("link", "links[#]", "Vec2"),
        Channel::LinkHeight(_) => ("link_height", "links[#].y", "f32"),
        Channel::Tag => ("tag", "tag", "Tag"),
        Channel::Dir => ("dir", "dir", "Vec2"),
        Channel::Dirs => ("dirs", "dirs", "[Vec2; 2]"),
    }
}

/// Where in a `Stage` a value for `channel` is read.
pub fn sample_path(channel: Channel) -> String {
    match channel.sample().index() {
        Some(Index::Literal(i)) => names(channel).1.replace('#', &i.to_string()),
        _ => names(channel).1.into(),
    }
}

pub fn ticks(ticks: u32) -> String {
    match ticks % 2 {
        1 => format!("{}ms", ticks * TICK_MILLIS),
        _ => format!("{}s", f64::from(ticks * TICK_MILLIS) / 1e3),
    }
}

/// A value whose numbers have a suffix if `exact`, and else take the type of their channel.
fn literal(channel: Channel, n: &[i32], exact: bool) -> String {
    let ty = names(channel).2;
    let float = |i: usize| format!("{}{}", n[i], if exact { "_f32" } else { "" });
    let vector = |i: usize| format!("vec2({}.0, {}.0)", n[i], n[i + 1]);
    match ty {
        "(f32, f32)" => format!("({}, {})", float(0), float(1)),
        "[f32; 3]" => format!("[{}, {}, {}]", float(0), float(1), float(2)),
        "Vec2" => vector(0),
        "[Vec2; 2]" => format!("[{}, {}]", vector(0), vector(2)),
        "Tag" => format!("Tag({})", n[0]),
        _ if exact => format!("{}_{ty}", n[0]),
        _ => n[0].to_string(),
    }
}

impl Printer<'_> {
    fn index(&mut self, index: Index) -> String {
        let mut input = |i| {
            self.input(format!("index_{i}"), "usize", format!("indices[{i}]"))
                .text
        };
        match index {
            Index::Literal(i) => i.to_string(),
            Index::Input(slot) => input(slot),
            Index::Computed(slot) => {
                let call = format!("same({})", input(slot));
                self.vary(Plain::new(call, "usize"))
            }
        }
    }

    fn time_input(&mut self, slot: usize) -> Plain {
        let read = format!("time_as_{}()", TIME_TYPES[slot].to_lowercase());
        self.input(format!("time_{slot}"), TIME_TYPES[slot], read)
    }

    fn factor(&mut self, slot: usize) -> String {
        let ty = FACTOR_TYPES[slot];
        let input = self.input(
            format!("factor_{slot}"),
            ty,
            format!("factors[{slot}] as {ty}"),
        );
        self.vary(input.at(Position::Operand))
    }

    fn power(&mut self) -> String {
        let input = self.input("power".into(), "f32", "power".into());
        self.vary(input)
    }

    /// An easing of the user's, which an item evaluates on each read.
    fn own_easing(&mut self, bare: &str, plain: Plain, after_unit: bool) -> String {
        let position = match after_unit {
            true => Position::AfterUnit,
            false => Position::AfterExpression,
        };
        self.vary_easing(bare.into(), plain.at(position))
    }

    fn function(&mut self, name: &str, after_unit: bool) -> String {
        self.own_easing(
            name,
            Plain {
                ty: None,
                ..Plain::new(name, "")
            },
            after_unit,
        )
    }

    /// An easing in a variable is moved into its tween, so each use has a variable of its own.
    fn chosen(&mut self, after_unit: bool) -> String {
        let name = format!("chosen_{}", self.number());
        self.input(name.clone(), "Ease", "chosen()".into());
        let plain = Plain {
            is_copy: false,
            ..Plain::new(format!("{name}.clone()"), "Ease")
        };
        self.own_easing(&name, plain, after_unit)
    }
}

impl Spelling for Printer<'_> {
    fn channel(&mut self, channel: Channel) -> String {
        self.channels.insert(channel);
        let (name, path, _) = names(channel);
        match channel.index() {
            _ if !self.form.applied => name.into(),
            Some(index) => path.replace('#', &self.index(index)),
            None => path.into(),
        }
    }

    fn value(&mut self, channel: Channel, value: &Value) -> String {
        let (name, _, ty) = names(channel);
        let is_typed = !self.typed.insert(channel) || self.form.item || self.form.applied;
        let mut input = |i| {
            let read = format!("stages[{i}].{}", sample_path(channel));
            self.input(format!("{name}_{i}"), ty, read).text
        };
        let plain = match value {
            Value::Literal(numbers) => Plain::constant(literal(channel, numbers, true), ty),
            Value::Input(i) => Plain::new(input(i), ty),
            Value::Computed(i) if matches!(channel, Channel::Y | Channel::Wide) => {
                Plain::new(format!("2.0 * {0} - {0}", input(i)), ty)
            }
            Value::Computed(i) => Plain::new(format!("same({})", input(i)), ty),
            Value::Target if self.form.nameless.is_some() => Plain::of_target("*target", ty),
            Value::Target => Plain::of_target(format!("target.{}", sample_path(channel)), ty),
        };
        let bare = match value {
            Value::Literal(n) => literal(channel, n, !is_typed && matches!(ty, "f64" | "i32")),
            _ => plain.text.clone(),
        };
        // An item for a struct cannot keep a computed value of a type of the user's.
        if self.form.item && self.form.applied && channel == Channel::Tag {
            return bare;
        }
        self.vary_or(bare, plain)
    }

    fn path(&mut self, channel: Channel, slot: usize) -> String {
        self.typed.insert(channel);
        let (name, read) = (format!("path_{slot}"), format!("path({slot})"));
        let input = self.input(name, "&'static MotionPath<Vec2>", read);
        self.vary(input)
    }

    fn time(&mut self, span: Span) -> String {
        let plain = match span {
            Span::Ticks(n) => return ticks(n),
            Span::Times(n, slot) => return format!("{} * {}", ticks(n), self.factor(slot)),
            Span::TimesFirst(n, slot) => return format!("{} * {}", self.factor(slot), ticks(n)),
            Span::Divided(n, slot) => return format!("{} / {}", ticks(n), self.factor(slot)),
            Span::Plus(n, slot) => {
                let base = self.time_input(slot).at(Position::Operand);
                return format!("{} + {}", self.vary(base), ticks(n));
            }
            Span::Constant(n) => {
                Plain::constant(format!("Time::from_millis({})", n * TICK_MILLIS), "Time")
            }
            Span::Input(slot) => self.time_input(slot),
            Span::Target => Plain::of_target("target.x / 8.0", "f32"),
        };
        self.vary(plain.at(Position::BeforeBlock))
    }

    fn speed(&mut self, speed: Speed) -> String {
        let plain = match speed {
            Speed::Literal(n) => Plain::constant(format!("{n}_f32"), "f32"),
            Speed::Input(i) => self.input(format!("speed_{i}"), "f32", format!("speeds[{i}]")),
        };
        self.vary_or(
            plain.text.replace("_f32", ""),
            plain.at(Position::BeforeBlock),
        )
    }

    fn count(&mut self, count: Count) -> String {
        let plain = match count {
            Count::Literal(n) => Plain::constant(format!("{n}_u32"), "u32"),
            Count::Input(i) => self.input(format!("count_{i}"), "i32", format!("counts[{i}]")),
            Count::Target => Plain::of_target("target.whole.0 % 4", "i32"),
        };
        let bare = plain.text.replace("_u32", "");
        self.vary_or(bare, plain.at(Position::BeforeBlock))
    }

    fn event(&mut self, code: u32, computed: bool) -> String {
        self.emits = true;
        self.vary(match computed {
            true => Plain::new(format!("same({code}_u32)"), "u32"),
            false => Plain::constant(format!("{code}_u32"), "u32"),
        })
    }

    fn easing(&mut self, curve: Curve, after_unit: bool) -> Option<String> {
        Some(match curve {
            Curve::Unnamed => return None,
            Curve::QuadIn => "quad_in".into(),
            Curve::CubicOut => "cubic_out".into(),
            Curve::BackOut => "back_out".into(),
            Curve::Cube => {
                let three = self.vary_or("3".into(), Plain::constant("3_f32", "f32"));
                format!("power_in({three})")
            }
            Curve::Power => format!("power_in({})", self.power()),
            Curve::Flipped => format!("power_in({}).flip()", self.power()),
            Curve::Chosen => self.chosen(after_unit),
            Curve::ThereAndBack => "quad_in.there_and_back()".into(),
            Curve::Arch => self.function("arch", after_unit),
            Curve::Late if after_unit => "|t| 0.5 + t / 2.0".into(),
            Curve::Late => self.function("late", after_unit),
            Curve::Short if self.chance(0.5) => "move |t: f32| -> f32 { t / 2.0 }".into(),
            Curve::Short => self.function("short", after_unit),
        })
    }

    fn operand(&mut self, operand: &Program) -> String {
        self.typed.extend(operand.form.nameless);
        self.play(operand)
    }
}
