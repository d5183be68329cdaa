//! Prints a program as Rust.

use std::collections::{BTreeMap, BTreeSet};

use super::syntax::*;

impl Program {
    /// The body of a function that turns `inputs: &Inputs` into a `Box<dyn Subject>`.
    pub fn source(&self) -> String {
        let mut printer = Printer {
            form: self.form,
            inputs: BTreeMap::new(),
            channels: BTreeSet::new(),
            states: BTreeSet::new(),
            named_last: None,
            emits: false,
        };
        let body = printer.sequence(&self.body, 1);
        printer.function(&body)
    }
}

struct Printer {
    form: Form,
    /// By variable name: its type, and how it is read from `inputs`.
    inputs: BTreeMap<String, (&'static str, String)>,
    channels: BTreeSet<Channel>,
    states: BTreeSet<usize>,
    named_last: Option<Channel>,
    emits: bool,
}

/// A channel's name as a field of a value, its path in a `Stage`, and its type.
fn spelling(channel: Channel) -> (&'static str, &'static str, &'static str) {
    match channel {
        Channel::X => ("x", "x", "f32"),
        Channel::Y => ("y", "scale.y", "f32"),
        Channel::Wide => ("wide", "wide[0]", "f64"),
        Channel::Whole => ("whole", "whole.0", "i32"),
        Channel::Pair => ("pair", "pair", "(f32, f32)"),
        Channel::Row => ("row", "row", "[f32; 3]"),
        Channel::Pos => ("pos", "pos", "Vec2"),
        Channel::Links => ("links", "links", "[Vec2; 2]"),
        Channel::Tag => ("tag", "tag", "Tag"),
        Channel::Dir => ("dir", "dir", "Vec2"),
        Channel::Dirs => ("dirs", "dirs", "[Vec2; 2]"),
    }
}

fn list<T>(items: impl IntoIterator<Item = T>, gap: &str, f: impl FnMut(T) -> String) -> String {
    items.into_iter().map(f).collect::<Vec<_>>().join(gap)
}

impl Printer {
    fn function(&self, body: &str) -> String {
        let Form { item, applied } = self.form;
        let channels = || self.channels.iter().copied().map(spelling);
        let lets = list(&self.inputs, "", |(name, (ty, read))| {
            format!("let {name}: {ty} = inputs.{read};\n")
        });
        let tween = if item {
            let parameters = list(&self.inputs, ", ", |(name, (ty, _))| {
                format!("{name}: {ty}")
            });
            let arguments = list(self.inputs.keys(), ", ", String::clone);
            let fields = list(channels(), ", ", |(name, _, ty)| format!("{name}: {ty}"));
            let output = if applied {
                "for Stage".into()
            } else {
                format!("-> {{ {fields} }}")
            };
            let emits = if self.emits { " emits u32" } else { "" };
            format!(
                "tween! {{\n    struct Item({parameters}) {output}{emits};{body}\n}}\n\
                 let tween = Item::new({arguments}).play();"
            )
        } else {
            let header = if applied { " for Stage;" } else { "" };
            format!("let tween = tween! {{{header}{body}\n}};")
        };
        let show = if applied {
            "tween.apply(stage);".into()
        } else {
            let copies = list(channels(), " ", |(name, path, _)| {
                format!("stage.{path} = value.{name};")
            });
            format!("let value = tween.value(); {copies}")
        };
        let states = list(&self.states, ", ", |name| format!("ItemState::S{name}"));
        format!("{lets}{tween}\nsubject(tween, &[{states}], |tween, stage| {{ {show} }})")
    }

    fn input(&mut self, name: String, ty: &'static str, read: String) -> String {
        self.inputs.insert(name.clone(), (ty, read));
        name
    }

    fn sequence(&mut self, sequence: &Sequence, depth: usize) -> String {
        let margin = "    ".repeat(depth);
        list(sequence.iter().enumerate(), "", |(i, (join, group))| {
            let join = match join {
                _ if i == 0 => String::new(),
                Join::Then => "then ".into(),
                Join::Overlap(span) => format!("overlap {} ", self.span(*span)),
            };
            let group = list(group, " and ", |step| self.step(step, depth));
            format!("\n{margin}{join}{group}")
        })
    }

    fn block(&mut self, body: &Sequence, depth: usize) -> String {
        let body = self.sequence(body, depth + 1);
        format!("{{{body}\n{}}}", "    ".repeat(depth))
    }

    fn step(&mut self, step: &Step, depth: usize) -> String {
        match step {
            Step::Motion(motion) => self.motion(motion),
            Step::Set(channel, value) => {
                let value = self.value(*channel, value);
                self.named_last = Some(*channel);
                format!("{} = {value}", self.channel(*channel))
            }
            Step::Wait(span) => format!("wait {}", self.span(*span)),
            Step::Emit { code, computed } => {
                self.emits = true;
                match computed {
                    true => format!("emit same({code}_u32)"),
                    false => format!("emit {code}_u32"),
                }
            }
            Step::Pause => "pause".into(),
            Step::Block(body) => self.block(body, depth),
            Step::State(name, body) => {
                self.states.insert(*name);
                format!("state S{name} {}", self.block(body, depth))
            }
            Step::Repeat { count, yoyo, body } => {
                let head = match count {
                    None => "loop".into(),
                    Some(Count::Literal(count)) => format!("repeat {count}"),
                    Some(Count::Input(i)) => {
                        let name = self.input(format!("count_{i}"), "i32", format!("counts[{i}]"));
                        format!("repeat {name}")
                    }
                };
                let yoyo = if *yoyo { " yoyo" } else { "" };
                format!("{head}{yoyo} {}", self.block(body, depth))
            }
        }
    }

    fn channel(&mut self, channel: Channel) -> &'static str {
        self.channels.insert(channel);
        let (name, path, _) = spelling(channel);
        if self.form.applied { path } else { name }
    }

    fn motion(&mut self, motion: &Motion) -> String {
        let channel = motion.channel;
        let mut words = Vec::new();
        let continues = matches!(motion.route, Route::To(None, _) | Route::By(None, _));
        let named = !continues || self.named_last != Some(channel);
        self.named_last = Some(channel);
        match &motion.route {
            Route::To(from, to) | Route::By(from, to) => {
                let by = matches!(motion.route, Route::By(..));
                words.extend(from.as_ref().map(|from| self.value(channel, from)));
                words.push(if by { "by" } else { "->" }.into());
                words.push(self.value(channel, to));
            }
            Route::Follow { path, facing } => {
                let (name, read) = (format!("path_{path}"), format!("path({path})"));
                words.extend(["follow".into(), self.input(name, "&MotionPath<Vec2>", read)]);
                let heading = channel.heading().filter(|_| *facing);
                words.extend(heading.map(|heading| format!("facing {}", self.channel(heading))));
            }
        }
        if named {
            words.insert(0, format!("{}:", self.channel(channel)));
        }
        words.push(match motion.pace {
            Pace::Over(span) => format!("over {}", self.span(span)),
            Pace::At(speed) => format!("at {speed}/s"),
            Pace::AtInput(i) => {
                let name = self.input(format!("speed_{i}"), "f32", format!("speeds[{i}]"));
                format!("at {name}/s")
            }
        });
        words.extend(
            motion
                .stagger
                .map(|gap| format!("stagger {}", self.span(gap))),
        );
        words.extend(self.curve(motion.curve));
        words.join(" ")
    }

    fn curve(&mut self, curve: Curve) -> Option<String> {
        Some(match curve {
            Curve::Unnamed => return None,
            Curve::QuadIn => "quad_in".into(),
            Curve::CubicOut => "cubic_out".into(),
            Curve::BackOut => "back_out".into(),
            Curve::Cube => "power_in(3)".into(),
            Curve::Power => {
                let power = self.input("power".into(), "f32", "power".into());
                format!("power_in({power})")
            }
            Curve::Chosen => self.input("chosen".into(), "Ease", "chosen()".into()),
            Curve::ThereAndBack => "quad_in.there_and_back()".into(),
            Curve::Arch => "arch".into(),
            Curve::Late => "late".into(),
            Curve::Short => "short".into(),
        })
    }

    fn span(&mut self, span: Span) -> String {
        match span {
            Span::Ticks(ticks) if ticks % 2 == 1 => format!("{}ms", ticks * TICK_MILLIS),
            Span::Ticks(ticks) => format!("{}s", f64::from(ticks * TICK_MILLIS) / 1e3),
            Span::Input(i) => {
                let read = format!("time_as_{}()", TIME_TYPES[i].to_lowercase());
                self.input(format!("time_{i}"), TIME_TYPES[i], read)
            }
        }
    }

    fn value(&mut self, channel: Channel, value: &Value) -> String {
        let (name, path, ty) = spelling(channel);
        let n = match value {
            Value::Literal(numbers) => numbers,
            Value::Input(i) => {
                return self.input(format!("{name}_{i}"), ty, format!("stages[{i}].{path}"));
            }
            Value::Computed(i) => {
                let input = self.value(channel, &Value::Input(*i));
                return match channel {
                    Channel::Y | Channel::Wide => format!("2.0 * {input} - {input}"),
                    _ => format!("same({input})"),
                };
            }
        };
        let typed = self.form.item || self.form.applied || self.channels.contains(&channel);
        let vector = |i: usize| format!("vec2({}.0, {}.0)", n[i], n[i + 1]);
        match channel {
            Channel::Wide | Channel::Whole if !typed => format!("{}_{ty}", n[0]),
            Channel::X | Channel::Y | Channel::Wide | Channel::Whole => n[0].to_string(),
            Channel::Pair => format!("({}, {})", n[0], n[1]),
            Channel::Row => format!("{n:?}"),
            Channel::Pos | Channel::Dir => vector(0),
            Channel::Links | Channel::Dirs => format!("[{}, {}]", vector(0), vector(2)),
            Channel::Tag => format!("Tag({})", n[0]),
        }
    }
}
