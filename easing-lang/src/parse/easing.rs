//! The easing at the end of a motion.

use proc_macro2::{Delimiter, Group, Ident, TokenTree};
use syn::Result;

use super::cursor::{Cursor, error_on, stream_of, tokens_of};
use super::expr::expr;
use super::extent::{self, Context};
use super::{MAX_BLOCKS, Parser};
use crate::builtin::{self, Builtin};
use crate::suggest;
use crate::syntax::{Argument, Easing};

impl Parser<'_> {
    pub(super) fn easing(&mut self, input: &mut Cursor<'_>) -> Result<Easing> {
        let tokens = self.extent(input, Context::Value, "an easing, such as `cubic_out`")?;
        self.resolve(tokens)
    }

    fn resolve(&self, tokens: &[TokenTree]) -> Result<Easing> {
        if let [TokenTree::Group(group)] = tokens {
            // Invisible brackets change nothing; visible ones say that the name is the user's own.
            let inner = tokens_of(group.stream());
            if group.delimiter() == Delimiter::None && !inner.is_empty() {
                return self.resolve(&inner);
            }
        }
        let mut input = Cursor::new(tokens, tokens[0].span());
        let head = input
            .ident()
            .filter(|name| self.outline.param(name).is_none());
        let args = input.ahead(1).group(Delimiter::Parenthesis);
        // A bare `spring` cannot be ours, which needs arguments, so it is the user's variable.
        let builtin = head
            .and_then(|name| builtin::named(&name.to_string()))
            .filter(|builtin| {
                !input.ahead(1).is_any(&["::", "!", "-"])
                    && (builtin.args.is_empty() || args.is_some())
            });
        let is_construct = input.is_any(&["move", "if", "match", "const", "unsafe"]);
        if head.is_some() && builtin.is_none() && !is_construct || input.is_literal() {
            reject_foreign(tokens)?;
        }
        let (Some(name), Some(builtin)) = (head, builtin) else {
            return expr(tokens).map(Easing::Own);
        };

        input.skip(1);
        let mut args = Vec::new();
        if let Some(group) = input.eat_group(Delimiter::Parenthesis) {
            let list = tokens_of(group.stream());
            let parts = arguments(&list);
            check_arity(builtin, name, group, parts.len())?;
            args = parts.into_iter().map(expr).collect::<Result<_>>()?;
        }
        let mut easing = Easing::Builtin {
            name: name.clone(),
            builtin,
            args,
        };
        let mut methods = 0;
        while let (true, Some(name), Some(args)) = (
            input.is("."),
            input.ahead(1).ident(),
            input.ahead(2).group(Delimiter::Parenthesis),
        ) {
            methods += 1;
            if methods > MAX_BLOCKS {
                return Err(input.error(format!(
                    "this has more than {MAX_BLOCKS} combinators: make the easing outside the tween"
                )));
            }
            easing = self.method(easing, name, args)?;
            input.skip(3);
        }
        if !input.is_empty() {
            reject_foreign(tokens)?;
            return Err(input.error("expected `then` or `and` after the easing"));
        }
        Ok(easing)
    }

    fn method(&self, base: Easing, name: &Ident, args: &Group) -> Result<Easing> {
        let combinator = builtin::COMBINATORS.iter().find(|(known, _)| name == known);
        let kinds = combinator.map_or(&[][..], |(_, kinds)| kinds);
        let list = tokens_of(args.stream());
        let args = arguments(&list)
            .into_iter()
            .enumerate()
            .map(|(i, part)| match kinds.get(i) {
                Some(builtin::Arg("other", _)) => self.resolve(part).map(Argument::Easing),
                _ => expr(part).map(Argument::Value),
            });
        Ok(Easing::Method {
            base: Box::new(base),
            name: name.clone(),
            args: args.collect::<Result<_>>()?,
        })
    }
}

/// The arguments in a list. Each is measured, as a closure or a generic call can have commas too.
fn arguments(list: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut parts = Vec::new();
    let Some(first) = list.first() else {
        return parts;
    };
    let mut input = Cursor::new(list, first.span());
    while !input.is_empty() {
        let start = input;
        extent::expression(&mut input, Context::Value);
        while !input.is_empty() && !input.is(",") {
            input.skip(1);
        }
        parts.extend(Some(input.since(start)).filter(|part| !part.is_empty()));
        input.skip(1);
    }
    parts
}

fn check_arity(builtin: &Builtin, name: &Ident, args: &Group, given: usize) -> Result<()> {
    if !builtin.args.is_empty() && given == builtin.args.len() {
        return Ok(());
    }
    let adjustable = builtin::named(&format!("{name}_with")).map(Builtin::usage);
    let or = adjustable
        .map(|usage| format!(" or `{usage}`"))
        .unwrap_or_default();
    let takes = match builtin.args.len() {
        0 => "no arguments".to_owned(),
        1 => "1 argument".to_owned(),
        count => format!("{count} arguments"),
    };
    Err(syn::Error::new(
        args.span(),
        format!("`{name}` takes {takes}: write `{}`{or}", builtin.usage()),
    ))
}

/// Answers the spellings of other tools that cannot be a Rust easing of the user's.
fn reject_foreign(tokens: &[TokenTree]) -> Result<()> {
    let name = match tokens {
        [name @ .., TokenTree::Group(_)] => name,
        name => name,
    };
    let text = stream_of(name).to_string().replace([' ', '"'], "");
    let is_literal = matches!(name, [TokenTree::Literal(_)]);
    let is_camel_case = text.starts_with(char::is_lowercase) && text.contains(char::is_uppercase);
    // `curves.bounce` has no translation, so a field of the user's passes.
    let is_joined = text.contains('-') || text.contains('.') && !text.starts_with("ease.");
    if text.contains("::") || !(is_literal || is_camel_case || is_joined) {
        return Ok(());
    }
    let bare = text.split('(').next().unwrap_or_default();
    let nearest = || {
        suggest::nearest(bare, builtin::ALL.iter().map(|b| &*b.name)).and_then(builtin::translate)
    };
    let message = match builtin::translate(bare) {
        Some(ours) => format!("unknown easing `{bare}`: write `{ours}`"),
        None if is_literal || text.contains('-') => {
            let ours = nearest().unwrap_or_else(|| "cubic_out".to_owned());
            format!("unknown easing `{bare}`: write a name such as `{ours}`")
        }
        None => return Ok(()),
    };
    Err(error_on(name, message))
}
