//! What stands before the body: nothing, `for Type;`, or an item's signature.

use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use syn::Result;

use super::KEYWORDS;
use super::cursor::{Cursor, stream_of, tokens_of};
use crate::syntax::{Field, Form, Item, Outline, Output};

/// Reads the header into `outline`, as far as it is right.
pub fn header(input: &mut Cursor<'_>, outline: &mut Outline) -> Result<()> {
    // `for i in …` is a step that does not exist, and gets that answer.
    if !input.ahead(2).is("in") && input.eat("for") {
        outline.form = Form::For(target(input, &mut outline.target_name)?);
        return semicolon(input);
    }
    let mut ahead = *input;
    let attrs = ahead.attrs();
    let vis = visibility(&mut ahead);
    let is_graph = ahead.is("graph")
        && ahead.ahead(1).ident().is_some()
        && !ahead.ahead(1).is_any(&KEYWORDS)
        && !ahead.ahead(1).is("as");
    let has_keyword = is_graph
        || ahead.is_any(&["struct", "fn", "enum", "type"])
            && (ahead.is("struct") || ahead.ahead(1).ident().is_some());
    // Without its `;` this would be a motion from the result of a call.
    let is_signature = ahead.ident().is_some()
        && ahead.ahead(1).group(Delimiter::Parenthesis).is_some()
        && ahead.ahead(2).is("->")
        && ahead.ahead(5).is_any(&[";", "emits"]);
    if !has_keyword && !is_signature && vis.is_empty() {
        return Ok(());
    }
    let wrong_keyword = (!is_graph && !ahead.is("struct"))
        .then(|| ahead.error("a named tween is a struct: write `struct` before its name"));
    *input = ahead.ahead(usize::from(has_keyword));
    let name = input
        .ident()
        .ok_or_else(|| input.error("expected a name after `struct`"))?
        .clone();
    input.skip(1);
    let mut item = Item {
        attrs,
        vis,
        is_graph,
        name,
        params: Vec::new(),
        output: Output::Fields(Vec::new()),
        emits: None,
    };
    let result = signature(input, &mut item, &mut outline.target_name);
    outline.form = Form::Item(item);
    wrong_keyword.map_or(result, Err)
}

fn visibility(input: &mut Cursor<'_>) -> TokenStream {
    let start = *input;
    if input.eat("pub") {
        input.eat_group(Delimiter::Parenthesis);
    } else if input.ahead(1).is_any(&["struct", "graph"]) {
        input.eat_group(Delimiter::None);
    }
    stream_of(input.since(start))
}

fn signature(
    input: &mut Cursor<'_>,
    item: &mut Item,
    target_name: &mut Option<Ident>,
) -> Result<()> {
    if input.is("<") {
        return Err(input.error("a named tween cannot be generic: write a generic function that returns a `tween!` expression"));
    }
    if let Some(params) = input.eat_group(Delimiter::Parenthesis) {
        item.params = fields(params, "parameter")?;
    }
    let arrow = input.eat("->");
    let channels = input.group(Delimiter::Brace);
    if let Some(channels) = channels {
        item.output = Output::Fields(fields(channels, "channel")?);
    }
    if !arrow && input.eat("for") {
        item.output = Output::For(target(input, target_name)?);
    } else if item.is_graph {
        return Err(input.error("a graph writes into a struct of yours: write `for YourStruct`"));
    } else if arrow && channels.is_some() {
        input.skip(1);
    } else if let Some(ty) = arrow.then(|| path_type(input)).filter(|ty| !ty.is_empty()) {
        item.output = Output::Value(ty);
    } else {
        return Err(input
            .error("expected what it moves: write `-> f32`, `-> { x: f32 }` or `for YourStruct`"));
    }
    let misspelt = input
        .is("emit")
        .then(|| input.error("name the type of the events with `emits`"));
    if input.eat_any(&["emits", "emit"]) {
        let ty = path_type(input);
        if ty.is_empty() {
            return Err(input.error("expected the type of the events after `emits`"));
        }
        item.emits = Some(ty);
    }
    misspelt.map_or_else(|| semicolon(input), Err)
}

/// The type after `for`, and its name if it is given one.
fn target(input: &mut Cursor<'_>, name: &mut Option<Ident>) -> Result<TokenStream> {
    // `for Pose: x: …` has a `:` for its `;`.
    let has_name = input.ahead(1).is(":") && !input.ahead(1).is("::") && {
        let mut after = input.ahead(2);
        !path_type(&mut after).is_empty() && !after.is_any(&[":", "=", "."])
    };
    if has_name {
        *name = input.ident().cloned();
        input.skip(2);
    }
    let ty = path_type(input);
    if ty.is_empty() {
        Err(input.error("expected your struct after `for`, as in `for Pose;`"))
    } else {
        Ok(ty)
    }
}

/// A type that must end where it ends, as the `;` after it may be missing.
fn path_type(input: &mut Cursor<'_>) -> TokenStream {
    let start = *input;
    while input.eat("&") {
        if input.eat("'") {
            input.skip(1);
        }
    }
    let is_group = [Delimiter::None, Delimiter::Parenthesis, Delimiter::Bracket]
        .into_iter()
        .any(|d| input.eat_group(d).is_some());
    input.eat("::");
    while !is_group && input.ident().is_some() {
        let is_function = input.is("fn");
        input.skip(1);
        if is_function {
            input.ty(&[";"]);
        }
        input.skip_angles();
        if !input.eat("::") {
            break;
        }
    }
    stream_of(input.since(start))
}

fn semicolon(input: &mut Cursor<'_>) -> Result<()> {
    if input.eat(";") {
        Ok(())
    } else {
        Err(input.error("expected `;` before the first step"))
    }
}

fn fields(group: &Group, noun: &str) -> Result<Vec<Field>> {
    let tokens = tokens_of(group.stream());
    let input = &mut Cursor::new(&tokens, group.span());
    let mut fields: Vec<Field> = Vec::new();
    while !input.is_empty() {
        let attrs = input.attrs();
        visibility(input);
        let start = *input;
        let name = input
            .ident()
            .filter(|name| *name != "_" && input.ahead(1).is(":") && !input.ahead(1).is("::"));
        input.skip(2);
        let ty = input.ty(&[",", ";", "="]);
        let Some(name) = name.filter(|_| !ty.is_empty()) else {
            return Err(start.error(format!(
                "expected a {noun} and its type, as in `height: f32`"
            )));
        };
        if fields.iter().any(|field| field.name == *name) {
            return Err(start.error(format!(
                "there is already a {noun} `{name}`: give this one another name"
            )));
        }
        fields.push(Field {
            attrs,
            name: name.clone(),
            ty: stream_of(ty),
        });
        if !input.is_empty() && !input.eat(",") {
            return Err(input.error(format!("expected `,` after the {noun}'s type")));
        }
    }
    Ok(fields)
}
