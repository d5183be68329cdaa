//! Prints the steps of a tween. It knows nothing of Rust.

use super::list;
use crate::generator::syntax::*;

/// Writes what stands between the language's words. It is asked for each piece once, in source order.
pub trait Spelling {
    fn channel(&mut self, channel: Channel) -> String;
    fn value(&mut self, channel: Channel, value: &Value) -> String;
    fn path(&mut self, channel: Channel, slot: usize) -> String;
    fn time(&mut self, span: Span) -> String;
    fn speed(&mut self, speed: Speed) -> String;
    fn count(&mut self, count: Count) -> String;
    fn event(&mut self, code: u32, computed: bool) -> String;
    /// An easing that follows an expression, and not a unit, must not seem to continue it.
    fn easing(&mut self, curve: Curve, after_unit: bool) -> Option<String>;
    fn operand(&mut self, operand: &Program) -> String;
}

/// All of a tween that comes after its header.
pub fn body(program: &Program, spelling: &mut impl Spelling) -> String {
    let mut printer = Printer {
        spelling,
        is_nameless: program.form.nameless.is_some(),
        named_last: None,
    };
    printer.sequence(&program.body, 1)
}

struct Printer<'a, S> {
    spelling: &'a mut S,
    is_nameless: bool,
    named_last: Option<Channel>,
}

impl<S: Spelling> Printer<'_, S> {
    fn sequence(&mut self, sequence: &Sequence, depth: usize) -> String {
        let margin = "    ".repeat(depth);
        list(sequence.iter().enumerate(), "", |(i, (join, group))| {
            let (join, follows_time) = match join {
                _ if i == 0 => (String::new(), false),
                Join::Then => ("then ".into(), false),
                Join::Overlap(span) => (format!("overlap {} ", self.spelling.time(*span)), true),
            };
            let group = list(group.iter().enumerate(), " and ", |(i, step)| {
                let text = self.step(step, depth);
                // `overlap d (1, 2) -> …` would be a call, and `overlap d -3 -> …` a difference.
                let runs_on = text.starts_with(|c: char| !c.is_alphanumeric() && c != '{');
                match follows_time && i == 0 && runs_on && !text.starts_with("->") {
                    true => format!("{{ {text} }}"),
                    false => text,
                }
            });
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
                let name = self.name(*channel, " = ");
                name + &self.spelling.value(*channel, value)
            }
            Step::Offset(offset) => self.offset(offset),
            Step::Wait(span) => format!("wait {}", self.spelling.time(*span)),
            Step::Emit { code, computed } => {
                format!("emit {}", self.spelling.event(*code, *computed))
            }
            Step::Pause => "pause".into(),
            Step::Block(body) => self.block(body, depth),
            Step::State(name, body) => format!("state S{name} {}", self.block(body, depth)),
            Step::Repeat {
                count,
                passes,
                body,
            } => {
                let head = match count {
                    None => "loop".into(),
                    Some(count) => format!("repeat {}", self.spelling.count(*count)),
                };
                let passes = match passes {
                    Passes::Alike => "",
                    Passes::Yoyo => " yoyo",
                    Passes::Accumulate => " accumulate",
                };
                format!("{head}{passes} {}", self.block(body, depth))
            }
            Step::Play(operand) => {
                let name = operand
                    .form
                    .nameless
                    .map(|channel| self.name(channel, ": "));
                let operand = self.spelling.operand(operand);
                format!("{}play {operand}", name.unwrap_or_default())
            }
        }
    }

    /// The channel and `sign`, or nothing in a tween with no channel.
    fn name(&mut self, channel: Channel, sign: &str) -> String {
        // A computed index is a new channel each time, so nothing goes on from it.
        self.named_last = Some(channel).filter(|channel| channel.contains(*channel));
        match self.is_nameless {
            true => String::new(),
            false => self.spelling.channel(channel) + sign,
        }
    }

    fn offset(&mut self, offset: &Offset) -> String {
        let name = self.name(offset.channel, " ");
        let sign = if offset.subtracts { "-=" } else { "+=" };
        let amount = self.spelling.value(offset.channel, &offset.amount);
        let timing = self.timing(Pace::Over(offset.span), None, offset.curve);
        format!("{name}{sign} {amount} {timing}")
    }

    fn motion(&mut self, motion: &Motion) -> String {
        let channel = motion.channel;
        let continues = matches!(motion.route, Route::To(None, _) | Route::By(None, _));
        let name = match continues && self.named_last == Some(channel) {
            true => String::new(),
            false => self.name(channel, ": "),
        };
        let mut words = Vec::new();
        match &motion.route {
            Route::To(from, to) | Route::By(from, to) => {
                let by = matches!(motion.route, Route::By(..));
                words.extend(
                    from.as_ref()
                        .map(|from| match self.spelling.value(channel, from) {
                            // At the start of a step, braces hold steps.
                            from if name.is_empty() && from.starts_with('{') => format!("({from})"),
                            from => from,
                        }),
                );
                words.push(if by { "by" } else { "->" }.into());
                words.push(self.spelling.value(channel, to));
            }
            Route::Follow { path, facing } => {
                words.extend(["follow".into(), self.spelling.path(channel, *path)]);
                if let (true, Some(heading)) = (facing, channel.heading()) {
                    words.extend(["facing".into(), self.spelling.channel(heading)]);
                }
            }
        }
        words.push(self.timing(motion.pace, motion.stagger, motion.curve));
        name + &words.join(" ")
    }

    fn timing(&mut self, pace: Pace, stagger: Option<Span>, curve: Curve) -> String {
        let mut words = vec![match pace {
            Pace::Over(span) => format!("over {}", self.spelling.time(span)),
            Pace::At(speed) => format!("at {}/s", self.spelling.speed(speed)),
        }];
        words.extend(stagger.map(|gap| format!("stagger {}", self.spelling.time(gap))));
        let after_unit = matches!(
            (pace, stagger),
            (_, Some(Span::Ticks(_))) | (Pace::Over(Span::Ticks(_)) | Pace::At(_), None)
        );
        words.extend(self.spelling.easing(curve, after_unit));
        words.join(" ")
    }
}
