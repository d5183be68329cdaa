//! Syntax tree to plan: resolves start times and continuation values, and rejects what has no
//! meaning.

mod bindings;
mod channels;
mod curve;
mod motion;
mod pace;
mod repeat;
mod schedule;
mod scope;
mod shape;

use std::collections::BTreeMap;
use std::ops::Range;

use proc_macro2::{Ident, Span};
use syn::{Error, Result};

use crate::plan::{Amount, Binding, Channel, Entry, Id, Moment, Plan, Role, Segment, Show, Value};
use crate::syntax::{ChannelName, Easing, Expr, Outline, Quantity, Sequence, StepKind, Term, Time};
use bindings::Bindings;
pub use channels::ChannelSource;
use scope::{Draft, Limits, Scope, Subject};
pub use shape::Shape;

/// A plan, and the parts of the source that it refers to.
#[derive(Debug)]
pub struct Program {
    pub plan: Plan,
    /// One for each of the plan's channels.
    pub channels: Vec<ChannelSource>,
    /// What was written for each `Binding::Input`.
    pub inputs: BTreeMap<Id, Input>,
}

#[derive(Debug)]
pub enum Input {
    Expr(Expr),
    Easing(Easing),
}

impl Input {
    /// The first token.
    pub fn span(&self) -> Span {
        match self {
            Self::Expr(expr) => expr.span,
            Self::Easing(easing) => easing.span(),
        }
    }

    /// Every Rust expression in it.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Self::Expr(expr) => vec![expr],
            Self::Easing(easing) => easing.expressions(),
        }
    }
}

/// A derived value with more operations than this is stored, which keeps a long chain of `by`
/// steps linear in code and constant in time.
const MAX_WEIGHT: usize = 8;

struct Checker<'a> {
    outline: &'a Outline,
    channels: Vec<ChannelSource>,
    /// What each channel was left with by the steps so far.
    left: Vec<Option<Value>>,
    bindings: Bindings,
    inputs: BTreeMap<Id, Input>,
    /// The variables that are used as easings, each with its input.
    easing_variables: Vec<(Ident, Id)>,
    scope: Scope,
    events: Vec<Id>,
    entries: Vec<Entry>,
    has_pauses: bool,
    has_unreachable_steps: bool,
    is_in_state: bool,
    /// Each use of a subject has a number. These are the last of each, and how many there were.
    last_use: BTreeMap<Subject, usize>,
    uses: usize,
    /// For each `and` round the current step, the uses in its earlier branches.
    rivals: Vec<Range<usize>>,
}

pub fn program(outline: &Outline, body: &Sequence) -> Result<Program> {
    let steps = channels::steps(body);
    let channels = channels::channels(outline, &steps)?;
    let mut checker = Checker {
        outline,
        left: vec![None; channels.len()],
        channels,
        bindings: Bindings::default(),
        scope: Scope::new(Moment::ZERO, Vec::new()),
        inputs: BTreeMap::new(),
        easing_variables: Vec::new(),
        events: Vec::new(),
        entries: Vec::new(),
        has_pauses: steps
            .iter()
            .any(|step| matches!(step.kind, StepKind::Pause)),
        has_unreachable_steps: false,
        is_in_state: false,
        last_use: BTreeMap::new(),
        uses: 0,
        rivals: Vec::new(),
    };
    let whole = checker.sequence(body, Amount::ZERO)?;

    let (mut states, mut channels) = (Vec::new(), Vec::new());
    for (subject, draft) in std::mem::take(&mut checker.scope.drafts) {
        let segments = checker.finish(draft, whole.end, false);
        match subject {
            Subject::State => states = segments,
            Subject::Channel(channel) => {
                let name = checker.channels[channel].name.to_string();
                channels.push(Channel { name, segments });
            }
        }
    }
    Ok(Program {
        plan: Plan {
            bindings: checker.bindings.list,
            channels,
            length: whole.end,
            states,
            entries: checker.entries,
            cues: whole.cues,
            events: checker.events,
            has_pauses: checker.has_pauses,
            has_unreachable_steps: checker.has_unreachable_steps,
        },
        channels: checker.channels,
        inputs: checker.inputs,
    })
}

impl Checker<'_> {
    fn channel(&self, name: &ChannelName) -> usize {
        let index = self
            .channels
            .iter()
            .position(|channel| channel.name.parts == name.parts);
        index.expect("every channel was listed before the steps were scheduled")
    }

    fn time(&mut self, time: &Time) -> Amount {
        match time {
            Quantity::Literal(nanos) => Amount::constant((*nanos).into()),
            Quantity::Expr(expr) => Amount::of(self.input(expr, Role::Time)),
        }
    }

    fn moment(&self, time: Amount) -> Moment {
        Moment {
            time,
            rank: self.scope.rank,
        }
    }

    fn bind_input(&mut self, input: Input, role: Role) -> Id {
        let id = self.bindings.bind(Binding::Input(role));
        self.inputs.insert(id, input);
        id
    }

    fn input(&mut self, expr: &Expr, role: Role) -> Id {
        self.bind_input(Input::Expr(expr.clone()), role)
    }

    fn written(&mut self, channel: usize, expr: &Expr) -> Value {
        match (&expr.term, &self.channels[channel].shape) {
            // A number that is too large for an `f32` is the compiler's to report.
            (Term::Number(number), Shape::F32) if number.single.is_finite() => {
                Value::Float(number.single)
            }
            _ => Value::Binding(self.input(expr, Role::Value { channel })),
        }
    }

    /// `value`, or a binding for it if it would take too long to derive on every read.
    fn derived(&mut self, channel: usize, value: Value) -> Value {
        if value.weight() <= MAX_WEIGHT {
            return value;
        }
        Value::Binding(self.bindings.bind(Binding::Derived(channel, value)))
    }

    fn describe(&self, subject: Subject) -> (String, &'static str) {
        match subject {
            Subject::State => (
                "a tween is in one state at a time, but two states are".to_owned(),
                "put one state round both",
            ),
            Subject::Channel(channel) => (
                format!("`{}` is", self.channels[channel].name),
                "use two channels",
            ),
        }
    }

    /// Notes a step's use of `subject`, which no other branch of an `and` may have.
    fn claim(&mut self, subject: Subject, span: Span) -> Result<()> {
        let last = self.last_use.insert(subject, self.uses);
        self.uses += 1;
        if last.is_some_and(|last| self.rivals.iter().any(|rival| rival.contains(&last))) {
            let (what, or) = self.describe(subject);
            return Err(Error::new(
                span,
                format!("{what} in two branches that run at once: join them with `then`, or {or}"),
            ));
        }
        Ok(())
    }

    /// The draft of `subject`, taken from `start` to `end`. A new one holds `before` until then.
    fn occupy(
        &mut self,
        subject: Subject,
        span: Span,
        [start, end]: [Amount; 2],
        before: Option<Value>,
    ) -> Result<&mut Draft> {
        if self
            .scope
            .drafts
            .get(&subject)
            .is_some_and(|draft| !self.bindings.is_no_later(draft.busy_until, start))
        {
            let (what, or) = self.describe(subject);
            return Err(Error::new(
                span,
                format!(
                    "{what} in two steps that `overlap` can run at once: join them with `then`, or {or}"
                ),
            ));
        }
        let new = || Draft {
            before,
            segments: Vec::new(),
            busy_until: end,
            span,
            turns: None,
        };
        let draft = self.scope.drafts.entry(subject).or_insert_with(new);
        draft.busy_until = end;
        Ok(draft)
    }

    /// Gives a channel a step. `first` is what it holds until then, if this is its first.
    fn animate(
        &mut self,
        name: &ChannelName,
        times: [Amount; 2],
        first: Value,
        show: Option<Show>,
        left: Value,
    ) -> Result<&mut Draft> {
        let channel = self.channel(name);
        self.claim(Subject::Channel(channel), name.span)?;
        let before = self.left[channel].replace(left.clone()).unwrap_or(first);
        let [start, end] = times.map(|time| self.moment(time));
        let draft = self.occupy(Subject::Channel(channel), name.span, times, Some(before))?;
        draft
            .segments
            .extend(show.map(|show| Segment { start, show }));
        draft.segments.push(Segment {
            start: end,
            show: Show::Hold(left),
        });
        Ok(draft)
    }

    fn finish(&mut self, draft: Draft, end: Amount, can_be_skipped: bool) -> Vec<Segment> {
        let segments = draft.finish(
            Limits {
                end,
                has_pauses: self.has_pauses,
                can_be_skipped,
            },
            &mut self.bindings,
        );
        let may_never_start = |segment: &Segment| {
            segment.start.time.known().is_none() || segment.start.time == Amount::FOREVER
        };
        self.has_unreachable_steps |= segments.iter().any(may_never_start);
        segments
    }
}
