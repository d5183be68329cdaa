//! The syntax tree, in the words of the language guide.

use std::fmt;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};

use crate::builtin::Builtin;

/// What is known of a tween even when its body has a mistake.
#[derive(Clone, Debug)]
pub struct Outline {
    pub form: Form,
    /// The `s` of `for s: Stage`, by which expressions read the target.
    pub target_name: Option<Ident>,
    /// Whether every bare name is a field of the target, which then needs no name.
    pub is_script: bool,
    /// Whether it is an edit of a compiled tween, whose channels keep their types whatever it says.
    pub is_edited: bool,
    /// Every state that the body names, once each.
    pub states: Vec<StateName>,
    /// Every expression that was read, for an editor to complete in.
    pub expressions: Vec<TokenStream>,
}

#[derive(Clone, Debug)]
pub enum Form {
    /// An expression whose channels are the fields of a value.
    Value,
    /// An expression whose channels are fields of this type.
    For(TokenStream),
    Item(Item),
}

#[derive(Clone, Debug)]
pub struct Item {
    /// What stands between the brackets of each `#[…]`.
    pub attrs: Vec<TokenStream>,
    pub vis: TokenStream,
    /// Whether it is a `graph`, and not a `struct`.
    pub is_graph: bool,
    pub name: Ident,
    pub params: Vec<Field>,
    pub output: Output,
    pub emits: Option<TokenStream>,
}

#[derive(Clone, Debug)]
pub enum Output {
    Fields(Vec<Field>),
    /// The type of a tween that has no channel.
    Value(TokenStream),
    For(TokenStream),
}

#[derive(Clone, Debug)]
pub struct Field {
    pub attrs: Vec<TokenStream>,
    pub name: Ident,
    pub ty: TokenStream,
}

#[derive(Clone, Debug)]
pub struct StateName {
    pub attrs: Vec<TokenStream>,
    pub name: Ident,
}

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

/// A field path: `pos`, `scale.y`, `corners[2]`. With no parts it is the whole value or target.
#[derive(Clone, Debug)]
pub struct ChannelName {
    /// As it was written.
    pub tokens: TokenStream,
    pub parts: Vec<Part>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Part {
    /// `.y` or `[2]`. Two parts with the same key are the same place.
    pub key: String,
    pub kind: PartKind,
}

#[derive(Clone, Debug)]
pub enum PartKind {
    Field(TokenTree),
    /// An index that is known when the tween is compiled.
    Fixed(Expr),
    /// An index that is evaluated when the tween is made.
    Index(Expr),
}

/// A Rust expression, as it was written.
#[derive(Clone, Debug)]
pub struct Expr {
    pub tokens: TokenStream,
    /// The first token.
    pub span: Span,
    pub term: Term,
    /// The identifiers that could be variables.
    pub names: Vec<Ident>,
    pub work: Work,
    /// Whether it has something like `Hit(3)`. That is a constructor by Rust's conventions, so
    /// `work` leaves it out, but no macro can tell it from a function with a capital.
    pub constructs: bool,
}

/// The most that evaluating an expression can involve, from the least to the greatest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Work {
    /// It only names things, or puts them in a tuple, an array or a struct.
    #[default]
    None,
    /// It has an operator.
    Operators,
    /// It could have an effect, a cost, or a different result each time.
    Calls,
}

/// As much of an expression's form as decides the type of its numbers.
#[derive(Clone, Debug)]
pub enum Term {
    Number(Number),
    /// Unsuffixed numbers joined by operators.
    Arithmetic,
    Tuple(Vec<Expr>),
    Array(Vec<Expr>),
    /// `[element; length]`
    Copies(Box<Expr>, TokenStream),
    /// A variable, a constant or a field of one.
    Place,
    Closure,
    Other,
}

/// An unsuffixed number, or an angle in degrees.
#[derive(Clone, Copy, Debug)]
pub struct Number {
    /// The size, if it was written as an integer.
    pub whole: Option<u128>,
    pub single: f32,
    pub double: f64,
    pub span: Span,
}

impl Outline {
    pub fn item(&self) -> Option<&Item> {
        match &self.form {
            Form::Item(item) => Some(item),
            _ => None,
        }
    }

    /// The struct that the channels are fields of, if it is the user's.
    pub fn target(&self) -> Option<&TokenStream> {
        match &self.form {
            Form::For(target)
            | Form::Item(Item {
                output: Output::For(target),
                ..
            }) => Some(target),
            _ => None,
        }
    }

    /// The declaration of a channel, if the header has one.
    pub fn channel(&self, name: &ChannelName) -> Option<&Field> {
        let Output::Fields(fields) = &self.item()?.output else {
            return None;
        };
        fields.iter().find(|field| field.name == name.to_string())
    }

    /// The type that the header gives a channel.
    pub fn declared_type(&self, name: &ChannelName) -> Option<&TokenStream> {
        match &self.item()?.output {
            Output::Value(ty) => Some(ty),
            _ => self.channel(name).map(|field| &field.ty),
        }
    }

    pub fn is_graph(&self) -> bool {
        self.item().is_some_and(|item| item.is_graph)
    }

    /// Whether `expr` reads the target by its name.
    pub fn names_target(&self, expr: &Expr) -> bool {
        self.target_name
            .as_ref()
            .is_some_and(|name| expr.names.contains(name))
    }

    pub fn param(&self, name: &Ident) -> Option<&Field> {
        self.item()?.params.iter().find(|param| param.name == *name)
    }
}

impl Expr {
    /// The tokens of its type, where they can be told: it is a parameter, `Type::new(…)` with or
    /// without `.play()`, or `… as Type`. The compiler holds the expression to that type.
    pub fn named_type(&self, outline: &Outline) -> Option<TokenStream> {
        if let Some(param) = self.variable().and_then(|name| outline.param(name)) {
            return Some(param.ty.clone());
        }
        let tokens: Vec<_> = self.tokens.clone().into_iter().collect();
        let is = |token: &TokenTree, text: &str| {
            !matches!(token, TokenTree::Group(_)) && token.to_string() == text
        };
        if let Some(cast) = tokens.iter().rposition(|token| is(token, "as")) {
            return Some(tokens[cast + 1..].iter().cloned().collect());
        }
        let call = match &tokens[..] {
            [call @ .., dot, play, TokenTree::Group(_)] if is(dot, ".") && is(play, "play") => call,
            call => call,
        };
        match call {
            [ty @ .., _, colon, function, TokenTree::Group(_)]
                if is(colon, ":") && (is(function, "new") || is(function, "default")) =>
            {
                Some(ty.iter().cloned().collect())
            }
            _ => None,
        }
    }

    /// Whether it names no variable, going by Rust's convention that those have no capital.
    pub fn is_of_constants(&self) -> bool {
        self.names
            .iter()
            .all(|name| name.to_string().starts_with(char::is_uppercase))
    }

    /// The name, if it is nothing but one.
    pub fn variable(&self) -> Option<&Ident> {
        let has_more = self.tokens.to_string().contains('.');
        self.names
            .first()
            .filter(|_| matches!(self.term, Term::Place) && !has_more)
    }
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

impl Field {
    /// The type as text, with no spaces.
    pub fn type_name(&self) -> String {
        self.ty.to_string().replace(' ', "")
    }

    /// Whether the type can be that of a field in a struct with no generics.
    pub fn can_be_kept(&self) -> bool {
        let ty = self.ty.to_string();
        let borrows = ty
            .replace("& 'static", "")
            .replace("&'static", "")
            .contains('&');
        !borrows
            && !ty.contains("'_")
            && !ty
                .split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| word == "impl")
    }
}

impl ChannelName {
    /// The whole value or target.
    pub fn whole(span: Span) -> Self {
        Self {
            tokens: TokenStream::new(),
            parts: Vec::new(),
            span,
        }
    }

    pub fn is_whole(&self) -> bool {
        self.parts.is_empty()
    }

    /// Whether `other` is this place, or a part of it.
    pub fn contains(&self, other: &Self) -> bool {
        self.parts.len() <= other.parts.len()
            && self
                .parts
                .iter()
                .zip(&other.parts)
                .all(|(a, b)| a.key == b.key)
    }

    /// Whether the two can have a place in common, for some values of their indices.
    pub fn may_meet(&self, other: &Self) -> bool {
        self.parts
            .iter()
            .zip(&other.parts)
            .all(|(a, b)| match (&a.kind, &b.kind) {
                (PartKind::Index(_), PartKind::Index(_) | PartKind::Fixed(_))
                | (PartKind::Fixed(_), PartKind::Index(_)) => true,
                _ => a.key == b.key,
            })
    }

    /// An error that underlines the name.
    pub fn error(&self, message: impl fmt::Display) -> syn::Error {
        if self.tokens.is_empty() {
            syn::Error::new(self.span, message)
        } else {
            syn::Error::new_spanned(&self.tokens, message)
        }
    }

    /// What stands before a motion on this channel: `x: `, or nothing.
    pub fn label(&self) -> String {
        if self.is_whole() {
            String::new()
        } else {
            format!("{self}: ")
        }
    }

    /// How a message speaks of this channel.
    pub fn quoted(&self) -> String {
        if self.is_whole() {
            "the value".to_owned()
        } else {
            format!("`{self}`")
        }
    }
}

impl PartialEq for ChannelName {
    fn eq(&self, other: &Self) -> bool {
        self.parts.len() == other.parts.len() && self.contains(other)
    }
}

impl fmt::Display for ChannelName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keys = self
            .parts
            .iter()
            .map(|part| part.key.trim_end_matches('\''));
        f.write_str(keys.collect::<String>().trim_start_matches('.'))
    }
}
