//! The syntax tree, in the words of the language guide. This file has the steps.

mod channel;
mod expr;
mod outline;

use proc_macro2::{Ident, Span, TokenStream};

use crate::builtin::Builtin;
pub use channel::{ChannelName, Part, PartKind};
pub use expr::{Expr, Number, Term, Work};
pub use outline::{Field, Form, Item, Outline, Output, StateName};

#[derive(Clone, Debug)]
pub enum Body {
    Steps(Sequence),
    Graph(Vec<GraphState>),
}

#[derive(Clone, Debug)]
pub struct GraphState {
    pub name: Ident,
    pub blend: Option<Time>,
    pub steps: Sequence,
}

/// Groups joined by `then` or `overlap`.
pub type Sequence = Vec<Group>;

/// Steps joined by `and`.
#[derive(Clone, Debug)]
pub struct Group {
    /// How long before the end of what precedes it the group starts.
    pub overlap: Option<Time>,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug)]
pub struct Step {
    /// The step's first token.
    pub span: Span,
    pub kind: StepKind,
}

#[derive(Clone, Debug)]
pub enum StepKind {
    Motion(Box<Motion>),
    Set(ChannelName, Expr),
    Offset(Box<Offset>),
    /// A bare `play` has the channel with no parts.
    Play(ChannelName, Expr),
    Go(Expr),
    Wait(Time),
    Emit(Expr),
    Pause,
    Block(Sequence),
    State(Ident, Sequence),
    Repeat(Repeat),
}

#[derive(Clone, Debug)]
pub struct Repeat {
    /// `None` for a `loop`.
    pub count: Option<Quantity<u32>>,
    pub yoyo: bool,
    pub accumulates: bool,
    pub body: Sequence,
}

#[derive(Clone, Debug)]
pub struct Motion {
    pub channel: ChannelName,
    pub route: Route,
    pub pace: Pace,
    pub stagger: Option<Time>,
    pub easing: Option<Easing>,
}

/// `channel += amount over time easing`
#[derive(Clone, Debug)]
pub struct Offset {
    pub channel: ChannelName,
    /// Whether it is written `-=`.
    pub is_negative: bool,
    pub amount: Expr,
    pub time: Time,
    pub easing: Option<Easing>,
}

#[derive(Clone, Debug)]
pub enum Route {
    To {
        from: Option<Expr>,
        to: Expr,
        is_moving: bool,
    },
    By {
        from: Option<Expr>,
        delta: Expr,
    },
    Follow {
        path: Expr,
        facing: Option<ChannelName>,
    },
}

#[derive(Clone, Debug)]
pub enum Pace {
    Over(Time),
    /// Units per second.
    At(Quantity<f64>),
}

/// A number that the macro can read, or an expression for one.
#[derive(Clone, Debug)]
pub enum Quantity<T> {
    Literal(T),
    Expr(Expr),
}

/// Nanoseconds.
pub type Time = Quantity<i64>;

/// Arithmetic on times: terms that are added up.
pub type TimeSum = Vec<TimeTerm>;

#[derive(Clone, Debug)]
pub struct TimeTerm {
    pub is_negative: bool,
    /// One time and any numbers, each with whether it divides.
    pub factors: Vec<(bool, Factor)>,
}

#[derive(Clone, Debug)]
pub enum Factor {
    /// Nanoseconds.
    Literal(i64, Span),
    Sum(TimeSum),
    /// An expression for a time.
    Time(TokenStream),
    /// An expression for a number.
    Number(TokenStream),
}

#[derive(Clone, Debug)]
pub enum Easing {
    /// A name from `easing_core::ease`, with its arguments if it is adjustable.
    Builtin {
        name: Ident,
        builtin: &'static Builtin,
        args: Vec<Expr>,
    },
    /// Any other expression.
    Own(Expr),
    /// A method called on a built-in easing, as in `quad_out.there_and_back()`.
    Method {
        base: Box<Easing>,
        name: Ident,
        args: Vec<Argument>,
    },
}

#[derive(Clone, Debug)]
pub enum Argument {
    Easing(Easing),
    Value(Expr),
}

impl Easing {
    /// The first token.
    pub fn span(&self) -> Span {
        match self {
            Self::Builtin { name, .. } => name.span(),
            Self::Own(expr) => expr.span,
            Self::Method { base, .. } => base.span(),
        }
    }

    /// Every Rust expression in it, in order.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Self::Builtin { args, .. } => args.iter().collect(),
            Self::Own(expr) => vec![expr],
            Self::Method { base, args, .. } => {
                let inner = args.iter().flat_map(|arg| match arg {
                    Argument::Easing(easing) => easing.expressions(),
                    Argument::Value(expr) => vec![expr],
                });
                base.expressions().into_iter().chain(inner).collect()
            }
        }
    }
}
