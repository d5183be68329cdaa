//! The user's Rust expressions, and what can be told of them without the compiler.

use proc_macro2::{Ident, Span, TokenStream};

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

impl Expr {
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
