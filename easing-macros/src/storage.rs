//! Decides where each binding lives, and whether an item's `new` is `const`.
//!
//! An expression is evaluated once, when the tween is made, and kept if playing needs it. The
//! exception is one that gives the same every time, has no effect and costs next to nothing: that
//! is written out where it is read, and so takes no memory.
//!
//! A macro sees no types. It knows Rust's primitive types by name, and takes a lone name with a
//! capital for a constant; for all else the generated code asks a trait.

use std::collections::BTreeSet;

use easing_lang::check::{Input, Program};
use easing_lang::parse;
use easing_lang::plan::{Binding, Formula, Id, Role, Segment, Show, Stage, Uses};
use easing_lang::syntax::{Expr, Field, Outline, Term, Work};

use crate::numbers::has_literal;

/// The longest chain of bindings that is worked out again on every read. An optimised build folds
/// it to a constant, but any other pays for each link.
const MAX_RECOMPUTED_CHAIN: usize = 48;

#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    /// An input that is written out wherever it is read.
    Inline,
    /// Each function that reads it works it out afresh. Either it comes from a `moving` goal, or from
    /// literals alone through types that only the compiler knows, and so needs no data.
    Recomputed,
    /// It is evaluated when the tween is made.
    Made,
    /// An input such as `Hit(3)`. It is made once if keeping its value takes no trait from the
    /// tween, and is otherwise built on each read.
    Constructed,
}

pub struct Storage {
    pub homes: Vec<Home>,
    /// The bindings that the tween keeps, in order.
    pub kept: Vec<Id>,
    /// The kept bindings that are the length of a motion. Each is a `Span`, ready to divide by.
    pub spans: BTreeSet<Id>,
    /// The bindings that an open item keeps until it starts.
    pub carried: Vec<Id>,
    /// The bindings that making the tween evaluates or reads.
    pub made: BTreeSet<Id>,
    /// The inputs that playing the tween evaluates.
    pub read_inline: Vec<Id>,
    /// The inline inputs that nothing reads, as their steps can never be seen.
    pub unseen: Vec<Id>,
}

impl Storage {
    pub fn new(outline: &Outline, program: &Program) -> Self {
        let plan = &program.plan;
        let mut homes = Vec::new();
        // For each binding, how long a chain leads to it from literals, if it needs nothing else.
        let mut chains: Vec<Option<usize>> = Vec::new();
        for (id, binding) in plan.bindings.iter().enumerate() {
            let (home, chain) = if plan.stages[id] == Stage::Applied {
                (Home::Recomputed, None)
            } else if plan.stages[id] == Stage::Started {
                (Home::Made, None)
            } else if let Binding::Input(role) = binding {
                let input = &program.inputs[&id];
                let home = home_of(outline, input, *role);
                let is_literal = input.expressions().into_iter().all(is_literal);
                (home, (home == Home::Inline && is_literal).then_some(0))
            } else {
                let chain = (binding.uses().into_iter())
                    .try_fold(1, |longest, id| Some(longest.max(chains[id]? + 1)))
                    .filter(|chain| *chain <= MAX_RECOMPUTED_CHAIN);
                (chain.map_or(Home::Made, |_| Home::Recomputed), chain)
            };
            homes.push(home);
            chains.push(chain);
        }

        let is_made = |id: &Id| matches!(homes[*id], Home::Made | Home::Constructed);
        let mut read = ((&plan.layers, &plan.offsets), (&plan.operands, plan.length)).uses();
        ((&plan.states, &plan.entries), (&plan.cues, &plan.events)).add_uses(&mut read);
        plan.seeds
            .iter()
            .flatten()
            .for_each(|(_, seed)| seed.add_uses(&mut read));
        // Only an enclosing tween asks for the totals of the cues, so they are worked out from their inputs.
        let totals = with_uses(program, (plan.ranks, plan.event_count).uses(), |id| {
            !read.contains(&id)
        });
        read.extend(
            totals.into_iter().filter(|id| {
                !plan.cues.is_empty() && matches!(plan.bindings[*id], Binding::Input(_))
            }),
        );
        let read = with_uses(program, read, |id| !is_made(&id));
        let kept: Vec<_> = read.iter().copied().filter(is_made).collect();
        let evaluated = program.inputs.keys().copied().filter(is_made);
        let made = with_uses(program, evaluated.chain(kept.clone()).collect(), |_| true);
        let is_early = |id: &Id| plan.stages[*id] == Stage::Made;
        let late = made
            .iter()
            .filter(|id| !is_early(id))
            .flat_map(|id| plan.bindings[*id].uses());
        let carried: BTreeSet<_> = late
            .chain(kept.clone())
            .filter(|id| is_early(id) && is_made(id))
            .collect();
        let inline = program.inputs.keys().filter(|id| !is_made(id));
        let (read_inline, mut unseen): (Vec<Id>, Vec<Id>) =
            inline.partition(|id| read.contains(id));
        unseen.retain(|id| !made.contains(id) && is_early(id));
        let mut spans = BTreeSet::new();
        for layer in &plan.layers {
            add_lengths(&layer.segments, &mut spans);
        }
        spans.retain(|id| kept.binary_search(id).is_ok());
        Self {
            homes,
            spans,
            kept,
            carried: carried.into_iter().collect(),
            made,
            read_inline,
            unseen,
        }
    }

    /// Whether an item keeps this parameter, for an input that is evaluated on each read.
    pub fn keeps(&self, program: &Program, param: &Field) -> bool {
        let inputs = self.read_inline.iter().map(|id| &program.inputs[id]);
        inputs
            .flat_map(Input::expressions)
            .any(|expr| expr.names.contains(&param.name))
    }

    /// Whether an item has this parameter in its own struct: if it is open, until it starts.
    pub fn carries(&self, program: &Program, param: &Field) -> bool {
        let is_late =
            |id: &Id| self.homes[*id] == Home::Inline || program.plan.stages[*id] > Stage::Made;
        let late = program
            .inputs
            .iter()
            .filter(|(id, _)| program.plan.is_open && is_late(id));
        self.keeps(program, param)
            || late
                .flat_map(|(_, input)| input.expressions())
                .any(|expr| expr.names.contains(&param.name))
    }

    /// Whether all that an item's `new` does is sure to be allowed in a `const fn`.
    pub fn is_const(&self, outline: &Outline, program: &Program) -> bool {
        let mut quantities = Vec::new();
        let is_evaluated =
            |id: &&Id| program.plan.stages[**id] == Stage::Made && self.homes[**id] != Home::Inline;
        let is_const = self.made.iter().filter(is_evaluated).all(|id| {
            match (&program.plan.bindings[*id], program.inputs.get(id)) {
                (
                    Binding::Input(role @ (Role::Time | Role::Count | Role::Easing { .. })),
                    Some(input),
                ) => {
                    let expressions = input.expressions();
                    if matches!(role, Role::Time | Role::Count) {
                        quantities.extend(expressions[0].variable());
                    }
                    expressions.into_iter().all(|expr| is_const(outline, expr))
                }
                (Binding::Amount(_, formula), _) => !matches!(formula, Formula::Paced { .. }),
                _ => false,
            }
        });
        // A `const fn` cannot drop a parameter, so one that is not kept must be `Copy`.
        let needs_no_drop = |param: &Field| {
            let is_unused_time = || {
                matches!(
                    param.type_name().rsplit(':').next(),
                    Some("Time" | "Duration")
                )
            };
            self.carries(program, param)
                || is_primitive(param)
                || quantities.contains(&&param.name)
                || is_unused_time()
        };
        is_const
            && outline
                .item()
                .is_some_and(|item| item.params.iter().all(needs_no_drop))
    }
}

/// Adds each binding that is the length of a motion.
fn add_lengths(segments: &[Segment], ids: &mut BTreeSet<Id>) {
    for segment in segments {
        match &segment.show {
            Show::Move(motion) if motion.length.offset == 0 && motion.stagger.is_none() => {
                ids.extend(motion.length.binding)
            }
            Show::Repeat { body, .. } => add_lengths(body, ids),
            _ => {}
        }
    }
}

/// `ids`, and all that they use, as far as the bindings on the way are `followed`.
pub fn with_uses(
    program: &Program,
    mut ids: BTreeSet<Id>,
    followed: impl Fn(Id) -> bool,
) -> BTreeSet<Id> {
    // A binding uses only earlier ones, so one pass from the last finds them all.
    let mut end = program.plan.bindings.len();
    while let Some(&id) = ids.range(..end).next_back() {
        if followed(id) {
            program.plan.bindings[id].add_uses(&mut ids);
        }
        end = id;
    }
    ids
}

fn home_of(outline: &Outline, input: &Input, role: Role) -> Home {
    let expressions = input.expressions();
    let names = || expressions.iter().flat_map(|expr| &expr.names);
    let params = || names().filter_map(|name| outline.param(name));
    let work = expressions
        .iter()
        .map(|expr| expr.work)
        .max()
        .unwrap_or_default();
    let is_place = matches!(
        expressions[..],
        [Expr {
            term: Term::Place,
            ..
        }]
    );
    let is_inline = match role {
        Role::Time | Role::Count | Role::Speed | Role::Operand { .. } => false,
        Role::Index if outline.item().is_none() => false,
        Role::Path { .. } if !is_place => false,
        _ if outline.item().is_none() => {
            let is_constant =
                work < Work::Calls && expressions.iter().all(|expr| expr.is_of_constants());
            if is_constant && expressions.iter().any(|expr| expr.constructs) {
                return Home::Constructed;
            }
            is_constant
        }
        // A field needs a type, and that of the user's own easing cannot be named.
        Role::Easing { builtin: None, .. } => true,
        _ if work == Work::Calls => false,
        // Keeping these would take the `const` from `new`.
        Role::Easing { is_part: true, .. } | Role::Number => true,
        Role::Easing { .. } => params().next().is_none(),
        // Arithmetic on floats is cheap and cannot fail.
        _ if work == Work::Operators => params().all(is_float),
        _ if is_place => params().all(Field::can_be_kept),
        _ => params().all(is_primitive),
    };
    if is_inline { Home::Inline } else { Home::Made }
}

fn is_literal(expr: &Expr) -> bool {
    match &expr.term {
        Term::Number(_) | Term::Arithmetic => true,
        Term::Tuple(parts) | Term::Array(parts) => parts.iter().all(is_literal),
        Term::Copies(element, _) => is_literal(element),
        Term::Place | Term::Closure => false,
        Term::Other => expr.tokens.clone().into_iter().all(|token| {
            matches!(
                token,
                proc_macro2::TokenTree::Literal(_) | proc_macro2::TokenTree::Punct(_)
            )
        }),
    }
}

/// Whether a time, a count or an easing's argument is sure to be allowed in a `const fn`. A field
/// may be behind a `Deref`, and an operator on anything but primitive numbers is a trait's.
pub fn is_const(outline: &Outline, expr: &Expr) -> bool {
    let has_time = || has_literal(&expr.tokens, |literal| parse::nanos(literal).is_some());
    match expr.term {
        _ if outline.item().is_none() || expr.work == Work::Calls => false,
        Term::Number(_) | Term::Arithmetic => true,
        Term::Place => !expr.tokens.to_string().contains('.'),
        _ => {
            expr.names
                .iter()
                .all(|name| outline.param(name).is_some_and(is_primitive))
                && !(expr.work == Work::Operators && (expr.names.is_empty() || has_time()))
        }
    }
}

pub fn is_float(field: &Field) -> bool {
    matches!(&*field.type_name(), "f32" | "f64")
}

/// Whether the type is one of Rust's own numbers, or `bool`.
pub fn is_primitive(field: &Field) -> bool {
    let ty = field.type_name();
    let bits = ty.strip_prefix(['i', 'u']);
    is_float(field)
        || ty == "bool"
        || bits.is_some_and(|bits| matches!(bits, "8" | "16" | "32" | "64" | "128" | "size"))
}
