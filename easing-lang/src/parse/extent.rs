//! Finds where a Rust expression ends.
//!
//! The expression is not parsed, only measured: what is inside brackets is the compiler's to read.
//! So half-typed code passes through to an editor, new Rust syntax needs no new release, and no
//! input can make this recurse.

use proc_macro2::{Delimiter, TokenTree};

use super::cursor::Cursor;

/// What may follow the expression, which decides the doubtful cases.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    Value,
    /// A time or a speed: a `{`, `|` or `&` after it begins something else.
    Quantity,
    /// A count, after which only a `{` begins something else.
    Count,
}

/// Longer operators come before those that they start with.
const OPERATORS: [&str; 14] = [
    "==", "!=", "<=", ">=", "<<", ">>", "+", "-", "*", "/", "%", "^", "<", ">",
];
const LOGIC: [&str; 4] = ["&&", "||", "&", "|"];
/// These start like an operator, but end the expression.
const ARROWS: [&str; 7] = ["->", "-->", "<->", "+=", "-=", "*=", "/="];

/// Passes one expression and returns true, or stops where an operand is missing.
pub fn expression(input: &mut Cursor<'_>, context: Context) -> bool {
    loop {
        prefixes(input);
        if !operand(input, context) {
            return false;
        }
        let continues = !input.is_any(&ARROWS)
            && (input.eat_any(&OPERATORS) || context != Context::Quantity && input.eat_any(&LOGIC));
        if !continues {
            return true;
        }
    }
}

/// Passes one operand of an operator, with what is written before and after it.
pub fn unary(input: &mut Cursor<'_>) -> bool {
    prefixes(input);
    operand(input, Context::Quantity)
}

fn prefixes(input: &mut Cursor<'_>) {
    while !input.is_any(&ARROWS) {
        if input.eat("|") {
            input.ty(&["|"]);
            input.eat("|");
            if input.eat("->") {
                skip_to_block(input);
            }
        } else if !input.eat_any(&["-", "!", "*", "&", "mut", "move"]) {
            return;
        }
    }
}

fn operand(input: &mut Cursor<'_>, context: Context) -> bool {
    // What follows `1s` or `{ time }` in brackets is an easing, not its arguments.
    let is_block = context == Context::Quantity && input.group(Delimiter::Brace).is_some();
    let is_literal = input.is_literal();
    if input.is_any(&["if", "match", "const", "unsafe"]) {
        loop {
            skip_to_block(input);
            if input.eat_group(Delimiter::Brace).is_none() {
                return false;
            }
            if !input.eat("else") {
                break;
            }
        }
    } else if is_literal
        || matches!(input.peek(), Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::None)
    {
        input.skip(1);
    } else if !path(input, context) {
        return false;
    }
    let is_over = is_literal && !input.is_any(&[".", "as"])
        || is_block && input.group(Delimiter::Parenthesis).is_some();
    is_over || suffixes(input)
}

/// Passes a path, and the arguments of a macro or the fields of a struct that it names.
fn path(input: &mut Cursor<'_>, context: Context) -> bool {
    let mut names_a_type = false;
    input.eat("::");
    loop {
        if input.is("<") {
            input.skip_angles();
        } else if let Some(ident) = input.ident() {
            names_a_type = ident.to_string().starts_with(char::is_uppercase);
            input.skip(1);
        } else if input.eat_group(Delimiter::None).is_none() {
            return false;
        }
        if !input.eat("::") {
            break;
        }
    }
    if input.is("!") && matches!(input.ahead(1).peek(), Some(TokenTree::Group(_))) {
        input.skip(2);
    } else if names_a_type && context == Context::Value {
        input.eat_group(Delimiter::Brace);
    }
    true
}

fn suffixes(input: &mut Cursor<'_>) -> bool {
    loop {
        if input.is("..") {
            return true;
        } else if input.eat(".") {
            if input.ident().is_none() && !input.is_literal() {
                return false;
            }
            input.skip(1);
            if input.eat("::") {
                input.skip_angles();
            }
        } else if input.eat("as") {
            if !path(input, Context::Quantity) {
                return false;
            }
        } else if !input.eat("?")
            && input.eat_group(Delimiter::Parenthesis).is_none()
            && input.eat_group(Delimiter::Bracket).is_none()
        {
            return true;
        }
    }
}

fn skip_to_block(input: &mut Cursor<'_>) {
    while !input.is_empty() && input.group(Delimiter::Brace).is_none() {
        input.skip(1);
    }
}
