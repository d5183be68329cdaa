//! Syntax tree to plan: resolves start times and continuation values, and rejects what has no
//! meaning.

mod channels;
mod frame;
mod ledger;
mod motion;
pub mod plan;
mod repeat;
mod schedule;
pub mod shape;

use std::collections::BTreeMap;
use std::ops::Range;

use proc_macro2::{Ident, Span};
use syn::{Error, Result};

use crate::syntax::{ChannelName, Expr, Field, Outline, Quantity, Sequence, StepKind, Term, Time};
use frame::{Draft, Frame, Limits, Subject};
use ledger::Ledger;
use plan::{
    Amount, Binding, Channel, Entry, Formula, Lane, Plan, Role, Segment, Show, Source, Spot, Value,
};

/// A derived value with more operations than this is stored, which keeps a long chain of `by`
/// steps linear in code and constant in time.
const MAX_WEIGHT: usize = 8;

struct Checker<'a> {
    outline: &'a Outline,
    channels: Vec<Channel<'a>>,
    /// What each channel was left with by the steps so far.
    left: Vec<Option<Value<'a>>>,
    ledger: Ledger<'a>,
    inlined: Vec<(&'a Expr, Role)>,
    frame: Frame<'a>,
    events: Vec<Source<'a>>,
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

pub fn plan<'a>(outline: &'a Outline, body: &'a Sequence) -> Result<Plan<'a>> {
    let steps = channels::steps(body);
    let channels = channels::channels(outline, &steps)?;
    let mut checker = Checker {
        outline,
        left: vec![None; channels.len()],
        channels,
        ledger: Ledger::default(),
        frame: Frame::new(Spot::ZERO, Vec::new()),
        inlined: Vec::new(),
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

    let mut states = Lane::new();
    for (subject, draft) in std::mem::take(&mut checker.frame.drafts) {
        let lane = checker.finish(draft, whole.end, false);
        match subject {
            Subject::State => states = lane,
            Subject::Channel(channel) => checker.channels[channel].lane = lane,
        }
    }
    let Checker {
        channels,
        ledger,
        inlined,
        entries,
        events,
        has_pauses,
        has_unreachable_steps,
        ..
    } = checker;
    let (bindings, length, cues) = (ledger.bindings, whole.end, whole.cues);
    Ok(Plan {
        channels,
        bindings,
        inlined,
        length,
        states,
        entries,
        cues,
        events,
        has_pauses,
        has_unreachable_steps,
    })
}

/// Whether two names are spelt alike and come from the same macro, if any. Only `Debug` shows that.
fn is_same_variable(a: &Ident, b: &Ident) -> bool {
    let origin = |name: &Ident| format!("{:?}", name.span().located_at(Span::call_site()));
    a == b && origin(a) == origin(b)
}

impl<'a> Checker<'a> {
    fn channel(&self, name: &ChannelName) -> usize {
        let index = self
            .channels
            .iter()
            .position(|channel| channel.name.parts == name.parts);
        index.expect("every channel was listed before the steps were scheduled")
    }

    fn time(&mut self, time: &'a Time) -> Amount {
        match time {
            Quantity::Literal(nanos) => Amount::constant((*nanos).into()),
            Quantity::Expr(expr) => self.ledger.compute(Formula::Time(expr)),
        }
    }

    fn spot(&self, time: Amount) -> Spot {
        Spot {
            time,
            rank: self.frame.rank,
        }
    }

    /// Evaluates `expr` when the tween is made, unless writing it out on each read is the same.
    fn source(&mut self, expr: &'a Expr, role: Role) -> Source<'a> {
        let params = || {
            expr.names
                .iter()
                .filter_map(|name| self.outline.param(name))
        };
        let is_inline = match role {
            Role::Path { .. } if !matches!(expr.term, Term::Place) => false,
            // Constants and variants begin with a capital, and variables do not.
            _ if self.outline.item().is_none() => {
                !expr.calls
                    && expr
                        .names
                        .iter()
                        .all(|name| name.to_string().starts_with(char::is_uppercase))
            }
            // A field needs a type, and that of the user's easing cannot be named.
            Role::Easing(None) => true,
            Role::Easing(Some(_)) => !expr.calls && params().next().is_none(),
            // Arithmetic on floats is cheap and cannot fail.
            _ if expr.computes => !expr.calls && params().all(Field::is_float),
            _ if matches!(expr.term, Term::Place) => params().all(Field::can_be_kept),
            _ => !expr.calls && params().all(Field::is_scalar),
        };
        // An easing is moved into the tween, so a variable that several motions name is kept once.
        if let (false, Role::Easing(_), Some(name)) = (is_inline, role, expr.variable()) {
            let is_same = |binding: &Binding<'_>| matches!(binding, Binding::Written(other, Role::Easing(_)) if other.variable().is_some_and(|other| is_same_variable(other, name)));
            if let Some(binding) = self.ledger.bindings.iter().position(is_same) {
                return Source::Binding(binding);
            }
        }
        if is_inline {
            self.inlined.push((expr, role));
            return Source::Inline(expr);
        }
        Source::Binding(self.ledger.bind(Binding::Written(expr, role)))
    }

    fn written(&mut self, channel: usize, expr: &'a Expr) -> Value<'a> {
        Value::Source(self.source(expr, Role::Value { channel }))
    }

    fn derived(&mut self, channel: usize, value: Value<'a>) -> Value<'a> {
        if value.weight() <= MAX_WEIGHT {
            return value;
        }
        Value::Source(Source::Binding(
            self.ledger.bind(Binding::Derived(channel, value)),
        ))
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

    /// The lane of `subject`, taken from `start` to `end`. A new lane holds `before` until then.
    fn occupy(
        &mut self,
        subject: Subject,
        span: Span,
        [start, end]: [Amount; 2],
        before: Option<Value<'a>>,
    ) -> Result<&mut Draft<'a>> {
        if self
            .frame
            .drafts
            .get(&subject)
            .is_some_and(|draft| !self.ledger.is_no_later(draft.busy_until, start))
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
        let draft = self.frame.drafts.entry(subject).or_insert_with(new);
        draft.busy_until = end;
        Ok(draft)
    }

    /// Gives a channel a step. `first` is what it holds until then, if this is its first.
    fn animate(
        &mut self,
        name: &ChannelName,
        times: [Amount; 2],
        first: Value<'a>,
        show: Option<Show<'a>>,
        left: Value<'a>,
    ) -> Result<&mut Draft<'a>> {
        let channel = self.channel(name);
        self.claim(Subject::Channel(channel), name.span)?;
        let before = self.left[channel].replace(left.clone()).unwrap_or(first);
        let [start, end] = times.map(|time| self.spot(time));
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

    fn finish(&mut self, draft: Draft<'a>, end: Amount, can_be_skipped: bool) -> Lane<'a> {
        let lane = draft.finish(
            Limits {
                end,
                has_pauses: self.has_pauses,
                can_be_skipped,
            },
            &mut self.ledger,
        );
        let may_never_start = |segment: &Segment<'_>| {
            segment.start.time.known().is_none() || segment.start.time == Amount::FOREVER
        };
        self.has_unreachable_steps |= lane.iter().any(may_never_start);
        lane
    }
}
