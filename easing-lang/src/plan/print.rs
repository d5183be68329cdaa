//! A plan as text, for tests and for the curious. `#3` is the binding with that index.

use std::fmt::{Display, Formatter, Result};

use super::{
    Amount, Binding, Course, Cue, Curve, Formula, LayerKind, Motion, Passes, Plan, Role, Segment,
    Show, Value,
};

impl Display for Plan {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        for (id, binding) in self.bindings.iter().enumerate() {
            match binding {
                Binding::Input(Role::Easing {
                    builtin: Some(builtin),
                    ..
                }) => writeln!(f, "#{id} = input {}", builtin.name),
                Binding::Input(role) => writeln!(f, "#{id} = input {role:?}"),
                Binding::Amount(_, formula) => writeln!(f, "#{id} = {formula}"),
                Binding::Derived(_, value) => writeln!(f, "#{id} = {value}"),
                Binding::Read(place) => {
                    writeln!(f, "#{id} = read {}", self.channels[place.channel].name)
                }
            }?;
        }
        writeln!(f, "length {}", time(self.length))?;
        for layer in &self.layers {
            let name = &self.channels[layer.place.channel].name;
            match &layer.kind {
                LayerKind::Steps { first, .. } => writeln!(f, "{name}, at first {first}"),
                LayerKind::Play(operand) => {
                    writeln!(f, "{name}: play #{}", self.operands[*operand].input)
                }
                LayerKind::Accumulate(from, to) => {
                    writeln!(f, "{name}: each pass adds {from} -> {to}")
                }
            }?;
            segments(f, &layer.segments, 2)?;
        }
        for offset in &self.offsets {
            let [name, weight] =
                [offset.place.channel, offset.weight].map(|channel| &self.channels[channel].name);
            writeln!(
                f,
                "{name} {}= {} * {weight}",
                if offset.is_negative { '-' } else { '+' },
                offset.amount
            )?;
        }
        if !self.states.is_empty() {
            writeln!(f, "states")?;
            segments(f, &self.states, 2)?;
        }
        if !self.cues.is_empty() {
            writeln!(f, "cues")?;
        }
        cues(f, self, &self.cues, 2)
    }
}

fn segments(f: &mut Formatter<'_>, list: &[Segment], indent: usize) -> Result {
    list.iter().try_for_each(|Segment { start, show }| {
        write!(f, "{:indent$}from {}: ", "", time(start.time))?;
        match show {
            Show::Nothing => writeln!(f, "nothing"),
            Show::Play => writeln!(f, "play"),
            Show::Pass(passes) => writeln!(f, "the pass of {passes}"),
            Show::Hold(value) => writeln!(f, "hold {value}"),
            Show::Move(motion) => writeln!(f, "{motion}"),
            Show::State(state) => writeln!(f, "state {state:?}"),
            Show::Repeat { passes, body, .. } => {
                writeln!(f, "{passes}").and_then(|()| segments(f, body, indent + 2))
            }
        }
    })
}

fn cues(f: &mut Formatter<'_>, plan: &Plan, list: &[Cue], indent: usize) -> Result {
    list.iter().try_for_each(|cue| {
        let (moment, what, inner) = match cue {
            Cue::Within(.., inner) => return cues(f, plan, inner, indent),
            Cue::Emit(moment, event) => (moment, format!("emit #{}", plan.events[*event]), &[][..]),
            Cue::Operand(moment, operand) => (
                moment,
                format!("those of #{}", plan.operands[*operand].input),
                &[][..],
            ),
            Cue::Pause(moment) => (moment, "pause".to_owned(), &[][..]),
            Cue::Repeat(moment, passes, body) => (moment, passes.to_string(), &body[..]),
        };
        writeln!(
            f,
            "{:indent$}at {} rank {}: {what}",
            "",
            time(moment.time),
            moment.rank
        )?;
        cues(f, plan, inner, indent + 2)
    })
}

fn time(amount: Amount) -> String {
    let seconds = amount.offset as f64 / 1e9;
    match amount.binding {
        None if amount == Amount::FOREVER => "never".to_owned(),
        None => format!("{seconds}s"),
        Some(id) if amount.offset == 0 => format!("#{id}"),
        Some(id) => format!("#{id}{seconds:+}s"),
    }
}

impl Display for Amount {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match (self.binding, self.offset) {
            (None, offset) => write!(f, "{offset}"),
            (Some(id), 0) => write!(f, "#{id}"),
            (Some(id), offset) => write!(f, "#{id}{offset:+}"),
        }
    }
}

impl Display for Formula {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Paced { course, speed, .. } => write!(f, "{course} at {speed:?}"),
            Self::Sum(a, b) => write!(f, "{a} + {b}"),
            Self::Difference(a, b) => write!(f, "{a} - {b}"),
            Self::Product(a, b) => write!(f, "{a} * {b}"),
            Self::Max(a, b) => write!(f, "max({a}, {b})"),
            other => write!(f, "{other:?}"),
        }
    }
}

impl Display for Passes {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let count = self
            .count
            .map_or("loop".to_owned(), |count| format!("repeat {count}"));
        let yoyo = if self.yoyo { " yoyo" } else { "" };
        write!(f, "{count}{yoyo}, each {}", time(self.pass.time))
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Part { place, whole, .. } => write!(f, "(channel {} of {whole})", place.channel),
            Self::With(place, pair) => write!(
                f,
                "({} with channel {} = {})",
                pair[0], place.channel, pair[1]
            ),
            Self::Opening(id) => write!(f, "Opening(#{id})"),
            Self::Played(id, beneath, edge) => write!(f, "{edge:?}(#{id} over {beneath})"),
            Self::Accumulated(pair, count) => {
                write!(f, "({count} passes of {} -> {})", pair[1], pair[0])
            }
            Self::Binding(id) | Self::Read(id, _) => write!(f, "#{id}"),
            Self::Float(float) => write!(f, "{float}"),
            Self::Sum(pair) => write!(f, "({} by {})", pair[0], pair[1]),
            Self::Motion(motion, edge) => write!(f, "{edge:?}({motion})"),
            Self::Turned(value, _) => write!(f, "-{value}"),
            Self::If(test, pair) => write!(f, "(if {test:?} {} else {})", pair[0], pair[1]),
        }
    }
}

impl Display for Course {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Between(from, to) => write!(f, "{from} -> {to}"),
            Self::Position(path) => write!(f, "follow #{path}"),
            Self::Direction(path) => write!(f, "face along #{path}"),
        }
    }
}

impl Display for Motion {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "{} over {}", self.course, time(self.length))?;
        self.stagger
            .iter()
            .try_for_each(|gap| write!(f, " stagger {}", time(*gap)))?;
        self.curve
            .iter()
            .try_for_each(|curve| write!(f, " {curve}"))
    }
}

impl Display for Curve {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Builtin(_, id) | Self::Own(id) => write!(f, "#{id}"),
            Self::Combined(name, curves, numbers) => {
                let numbers = numbers.iter().map(|id| format!("#{id}"));
                let args: Vec<_> = curves.iter().map(Self::to_string).chain(numbers).collect();
                write!(f, "{name}({})", args.join(", "))
            }
        }
    }
}
