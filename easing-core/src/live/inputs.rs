//! Finds each input of an edited plan: in its own text if it is all numbers, and otherwise among
//! the compiled expressions, as one with the same skeleton.

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use easing_lang::check::{Input, Program};
use easing_lang::plan::{Binding, Id, Plan, Role, Uses};
use easing_lang::skeleton::{Skeleton, Tuned};
use easing_lang::syntax::{Easing, Expr, Term};
use easing_lang::text::{self, Error, Span};

use super::compiled::{Part, Slot};
use super::numbers::Numbers;
use super::refusal::{Refusal, rebuild};
use crate::Channels;
use crate::script::formula::{Formula, Names};
use crate::script::quantity::{Known, unknown_easing};
use crate::script::types::Type;

/// Where a binding of an edited plan comes from.
pub(super) enum Given {
    /// It is worked out from others, or nothing reads it.
    Nothing,
    Known(Known),
    Written(Box<Formula>, Type),
    Compiled(Id, Numbers),
}

impl Given {
    pub fn compiled(&self) -> Option<(Id, Numbers)> {
        match *self {
            Self::Compiled(id, numbers) => Some((id, numbers)),
            _ => None,
        }
    }
}

#[derive(Default)]
pub(super) struct Matched {
    pub inputs: Vec<Given>,
    pub numbers: BTreeMap<Id, Numbers>,
    pub stale: Option<String>,
}

pub(super) struct Matcher<'a> {
    compiled: &'a Program,
    part: &'a Part,
    edited: &'a Program,
    lanes: &'a [usize],
    /// The compiled inputs, by the text of their skeletons.
    known: BTreeMap<String, Vec<(Id, Skeleton)>>,
    matched: Matched,
}

/// The ways to pair an edited expression with a compiled one, from the best.
#[derive(Clone, Copy)]
enum Pairing {
    /// With one that nothing has taken, and that has the same numbers.
    Untouched,
    /// With any that nothing has taken.
    Free,
    /// With one that another has taken, if it can serve both.
    Shared,
}

impl<'a> Matcher<'a> {
    pub fn new(
        compiled: &'a Program,
        part: &'a Part,
        edited: &'a Program,
        lanes: &'a [usize],
    ) -> Self {
        let mut known = BTreeMap::<_, Vec<_>>::new();
        for (id, input) in &compiled.inputs {
            let skeleton = Skeleton::of(input);
            let alike = known.entry(skeleton.text.clone()).or_default();
            alike.push((*id, skeleton));
        }
        Self {
            compiled,
            part,
            edited,
            lanes,
            known,
            matched: Matched::default(),
        }
    }

    pub fn run(mut self) -> Result<Matched, Refusal> {
        let (plan, mut open) = (&self.edited.plan, Vec::new());
        let needed = needed(plan);
        for (id, binding) in plan.bindings.iter().enumerate() {
            let given = match binding {
                Binding::Read(place) if needed.contains(&id) => self.read(place.channel)?,
                // A channel has the index that it was compiled with.
                Binding::Input(role) if *role != Role::Index => {
                    let input = &self.edited.inputs[&id];
                    match self.written(id, *role) {
                        Ok(given) => given,
                        // Only Rust's own arithmetic can do more than a script's.
                        Err(Some(mistake)) if input.expressions().into_iter().all(is_numbers) => {
                            return Err(mistake.into());
                        }
                        Err(mistake) => {
                            open.push((id, *role, Skeleton::of(input), mistake));
                            Given::Nothing
                        }
                    }
                }
                _ => Given::Nothing,
            };
            self.matched.inputs.push(given);
        }
        for pairing in [Pairing::Untouched, Pairing::Free, Pairing::Shared] {
            open.retain(|(id, role, skeleton, _)| !self.pair(*id, *role, skeleton, pairing));
        }
        for (id, role, skeleton, mistake) in open {
            let is_compiled = self.candidates(id, role, &skeleton).next().is_some();
            if !is_compiled || needed.contains(&id) {
                return Err(self.refusal(id, &skeleton, is_compiled, mistake));
            }
        }
        self.go()?;
        Ok(self.matched)
    }

    fn read(&self, channel: usize) -> Result<Given, Refusal> {
        let mut bindings = self.compiled.plan.bindings.iter().zip(&self.part.slots);
        let found = bindings.position(|(binding, slot)| {
            matches!(binding, Binding::Read(place) if place.channel == self.lanes[channel])
                && *slot != Slot::Lost
        });
        let name = &self.edited.channels[channel].name;
        let why = || format!("it would now read {} from its target", name.quoted());
        let found = found.ok_or_else(|| rebuild(name.span, why()))?;
        Ok(Given::Compiled(found, Numbers::default()))
    }

    /// An input that needs nothing compiled. The error has the mistake, if the input would need
    /// nothing but for that.
    fn written(&self, id: Id, role: Role) -> Result<Given, Option<Error>> {
        let (input, nothing) = (&self.edited.inputs[&id], <()>::describe());
        let names = Names::new(&nothing);
        let is_calc = |expr: &&Expr| expr.names.is_empty() && text::calc(&expr.tokens).is_ok();
        let blame = |error| Some(error).filter(|_| input.expressions().iter().all(is_calc));
        if let (Input::Expr(expr), Role::Value { channel }) = (input, role) {
            let ty = self.part.channels[self.lanes[channel]].1.clone();
            let ty = ty.filter(|_| !expr.tokens.to_string().contains('"'));
            let (ty, calc) = (ty.ok_or(None)?, text::calc(&expr.tokens).map_err(blame)?);
            return Ok(Given::Written(
                names.formula(&calc, &ty).map_err(blame)?.into(),
                ty,
            ));
        }
        let quantity = names.quantity(input, role).map_err(blame)?.ok_or(None)?;
        Ok(Given::Known(quantity.evaluate(&())))
    }

    /// The compiled inputs that could stand for an edited one.
    fn candidates<'s>(
        &'s self,
        id: Id,
        role: Role,
        skeleton: &'s Skeleton,
    ) -> impl Iterator<Item = &'s (Id, Skeleton)> {
        let alike = self.known.get(&skeleton.text).into_iter().flatten();
        alike.filter(move |(compiled, known)| {
            let mut holes = known.numbers.iter().zip(&skeleton.numbers);
            self.has_role(*compiled, role)
                && self.faces_alike(*compiled, id)
                && !holes.any(|(old, new)| old.may_be_whole && new.value.is_fraction)
        })
    }

    fn has_role(&self, compiled: Id, mut role: Role) -> bool {
        if let Role::Value { channel }
        | Role::Goal { channel }
        | Role::Operand { channel }
        | Role::Path { channel, .. } = &mut role
        {
            *channel = self.lanes[*channel];
        }
        match (&self.compiled.plan.bindings[compiled], role) {
            (Binding::Input(Role::Easing { .. }), Role::Easing { .. }) => true,
            (binding, _) => *binding == Binding::Input(role),
        }
    }

    /// Whether a compiled path gives its direction to any channel that the edited one does.
    fn faces_alike(&self, compiled: Id, edited: Id) -> bool {
        let mut channels = self.edited.channels.iter().zip(self.lanes);
        channels.all(|(source, lane)| {
            !source.faces.contains(&edited)
                || self.compiled.channels[*lane].faces.contains(&compiled)
        })
    }

    fn pair(&mut self, id: Id, role: Role, skeleton: &Skeleton, pairing: Pairing) -> bool {
        let values = |skeleton: &Skeleton| -> Vec<Tuned> {
            skeleton.numbers.iter().map(|hole| hole.value).collect()
        };
        let found = self
            .candidates(id, role, skeleton)
            .find_map(|(compiled, known)| {
                let mut numbers = values(skeleton);
                if numbers == values(known) {
                    numbers.clear();
                }
                let slot = self.part.slots[*compiled];
                let fits = match (pairing, self.matched.numbers.get(compiled)) {
                    (Pairing::Untouched, taken) => taken.is_none() && numbers.is_empty(),
                    (Pairing::Shared, Some(taken)) => taken.0 == numbers || slot == Slot::Fresh,
                    (_, taken) => taken.is_none(),
                };
                (fits && slot != Slot::Lost).then_some((*compiled, numbers))
            });
        let Some((compiled, numbers)) = found else {
            return false;
        };
        if !numbers.is_empty() && self.part.slots[compiled] == Slot::Kept {
            self.matched.stale = Some(quoted(&self.edited.inputs[&id]));
        }
        let numbers = Numbers(numbers.leak());
        self.matched.numbers.entry(compiled).or_insert(numbers);
        self.matched.inputs[id] = Given::Compiled(compiled, numbers);
        true
    }

    fn refusal(
        &self,
        id: Id,
        skeleton: &Skeleton,
        is_compiled: bool,
        mistake: Option<Error>,
    ) -> Refusal {
        let input = &self.edited.inputs[&id];
        let (span, text) = (input.span(), quoted(input));
        if let Some(mistake) = mistake {
            return mistake.into();
        }
        let why = match input {
            _ if is_compiled => {
                format!("the compiled tween keeps no value that can stand for {text}")
            }
            _ if self.known.contains_key(&skeleton.text) => {
                format!("{text} was compiled for another use, or with whole numbers")
            }
            Input::Easing(Easing::Own(expr)) => {
                format!("{text} was not compiled ({})", unknown_easing(expr))
            }
            _ => format!("{text} was not compiled"),
        };
        rebuild(span, why)
    }

    /// A state's `go` has the numbers of the input after the last.
    fn go(&mut self) -> Result<(), Refusal> {
        let skeleton = |go: &Expr| Skeleton::of(&Input::Expr(go.clone()));
        let [compiled, edited] =
            [self.compiled, self.edited].map(|of| of.go.as_ref().map(skeleton));
        if compiled.as_ref().map(|go| &go.text) != edited.as_ref().map(|go| &go.text) {
            let span = self
                .edited
                .go
                .as_ref()
                .map_or(Span::call_site(), |go| go.span);
            return Err(rebuild(
                span,
                "a `go` has come, has gone or leads elsewhere",
            ));
        }
        let holes = edited.into_iter().flat_map(|go| go.numbers);
        let numbers = Numbers(Vec::from_iter(holes.map(|hole| hole.value)).leak());
        (self.matched.numbers).insert(self.compiled.plan.bindings.len(), numbers);
        Ok(())
    }
}

/// Whether an expression is nothing but bare numbers, in any tuples and arrays.
fn is_numbers(expr: &Expr) -> bool {
    match &expr.term {
        Term::Tuple(parts) | Term::Array(parts) => parts.iter().all(is_numbers),
        term => matches!(term, Term::Number(_)),
    }
}

/// The bindings that playing a plan reads.
fn needed(plan: &Plan) -> BTreeSet<Id> {
    let mut ids = ((&plan.layers, &plan.offsets), (&plan.operands, plan.length)).uses();
    ((&plan.states, &plan.entries), (&plan.cues, &plan.events)).add_uses(&mut ids);
    (plan.blend, (plan.ranks, plan.event_count)).add_uses(&mut ids);
    for id in (0..plan.bindings.len()).rev() {
        if ids.contains(&id) {
            plan.bindings[id].add_uses(&mut ids);
        }
    }
    ids
}

/// An input as it is written, for a message.
fn quoted(input: &Input) -> String {
    let expressions = input.expressions();
    let last = expressions
        .last()
        .and_then(|expr| expr.tokens.clone().into_iter().last());
    let span = last.and_then(|last| input.span().join(last.span()));
    let text = span.unwrap_or(input.span()).source_text();
    format!("`{}`", text.unwrap_or_else(|| "this".to_string()))
}
