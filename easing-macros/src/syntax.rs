//! The syntax tree, in the words of the language guide.

use std::fmt;

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;

use crate::builtin::Builtin;

/// What is known of a tween even when its body has a mistake.
pub struct Outline {
    /// The path of `easing-core`.
    pub krate: TokenStream,
    pub form: Form,
    /// Every state that the body names, once each.
    pub states: Vec<StateName>,
    /// Every expression that was read, for an editor to complete in.
    pub expressions: Vec<TokenStream>,
}

pub enum Form {
    /// An expression whose channels are the fields of a value.
    Value,
    /// An expression whose channels are fields of this type.
    For(TokenStream),
    Item(Item),
}

pub struct Item {
    /// What stands between the brackets of each `#[…]`.
    pub attrs: Vec<TokenStream>,
    pub vis: TokenStream,
    pub name: Ident,
    pub params: Vec<Field>,
    pub output: Output,
    pub emits: Option<TokenStream>,
}

pub enum Output {
    Fields(Vec<Field>),
    For(TokenStream),
}

pub struct Field {
    pub attrs: Vec<TokenStream>,
    pub name: Ident,
    pub ty: TokenStream,
}

pub struct StateName {
    pub attrs: Vec<TokenStream>,
    pub name: Ident,
}

/// Groups joined by `then` or `overlap`.
pub type Sequence = Vec<Group>;

/// Steps joined by `and`.
pub struct Group {
    /// How long before the end of what precedes it the group starts.
    pub overlap: Option<Time>,
    pub steps: Vec<Step>,
}

pub struct Step {
    /// The step's first token.
    pub span: Span,
    pub kind: StepKind,
}

pub enum StepKind {
    Motion(Box<Motion>),
    Set(ChannelName, Expr),
    Wait(Time),
    Emit(Expr),
    Pause,
    Block(Sequence),
    State(Ident, Sequence),
    Repeat(Repeat),
}

pub struct Repeat {
    /// `None` for a `loop`.
    pub count: Option<Quantity<u32>>,
    pub yoyo: bool,
    pub body: Sequence,
}

pub struct Motion {
    pub channel: ChannelName,
    pub route: Route,
    pub pace: Pace,
    pub stagger: Option<Time>,
    pub easing: Option<Easing>,
}

pub enum Route {
    To {
        from: Option<Expr>,
        to: Expr,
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

pub enum Pace {
    Over(Time),
    /// Units per second.
    At(Quantity<f64>),
}

/// A number that the macro can read, or an expression for one.
pub enum Quantity<T> {
    Literal(T),
    Expr(Expr),
}

/// Nanoseconds.
pub type Time = Quantity<i64>;

pub struct Easing {
    /// The easing as Rust, with built-in names resolved. Its `names` and `calls` are those of the
    /// user's own part.
    pub expr: Expr,
    /// The built-in easing that this is, if no combinator changes it.
    pub builtin: Option<&'static Builtin>,
}

/// A field path: `pos`, `scale.y`, `corners[2]`.
#[derive(Clone)]
pub struct ChannelName {
    pub tokens: TokenStream,
    /// The first part as written, and each later one with its `.` or brackets.
    pub parts: Vec<String>,
    pub span: Span,
}

/// A Rust expression.
pub struct Expr {
    pub tokens: TokenStream,
    /// The first token.
    pub span: Span,
    pub term: Term,
    /// The identifiers that could be variables.
    pub names: Vec<Ident>,
    /// Whether evaluating it could have an effect, a cost, or a different result each time.
    pub calls: bool,
    /// Whether it has an operator.
    pub computes: bool,
}

/// As much of an expression's form as decides the type of its numbers.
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
    Other,
}

/// An unsuffixed number, or an angle in degrees.
#[derive(Clone, Copy)]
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
        fields.iter().find(|field| field.name == name.parts[0])
    }

    pub fn param(&self, name: &Ident) -> Option<&Field> {
        self.item()?.params.iter().find(|param| param.name == *name)
    }
}

impl Expr {
    /// The span of the last token.
    pub fn last_span(&self) -> Span {
        self.tokens
            .clone()
            .into_iter()
            .last()
            .map_or(self.span, |token| token.span())
    }

    /// Whether it is a variant or an associated constant, which need not be `Clone`.
    pub fn is_constant(&self) -> bool {
        let text = self.tokens.to_string();
        let is_type =
            |name: &str| name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
        !text.contains('.') && text.split(':').map(str::trim).any(is_type)
    }

    /// The name, if it is nothing but one.
    pub fn variable(&self) -> Option<&Ident> {
        let has_more = self.tokens.to_string().contains('.');
        self.names
            .first()
            .filter(|_| matches!(self.term, Term::Place) && !has_more)
    }
}

impl Field {
    /// The type as text, with no spaces.
    pub fn type_name(&self) -> String {
        self.ty.to_string().replace(' ', "")
    }

    pub fn is_float(&self) -> bool {
        matches!(&*self.type_name(), "f32" | "f64")
    }

    /// Whether the type is a number or a `bool`.
    pub fn is_scalar(&self) -> bool {
        let ty = self.type_name();
        let bits = ty.strip_prefix(['i', 'u']);
        self.is_float()
            || ty == "bool"
            || bits.is_some_and(|bits| matches!(bits, "8" | "16" | "32" | "64" | "128" | "size"))
    }

    pub fn is_time(&self) -> bool {
        matches!(
            self.type_name().rsplit(':').next(),
            Some("Time" | "Duration")
        )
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

impl fmt::Display for ChannelName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.parts.concat())
    }
}

impl ToTokens for ChannelName {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

impl ToTokens for Expr {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}
