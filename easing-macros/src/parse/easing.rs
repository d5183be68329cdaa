//! The easing at the end of a motion.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Result;

use super::cursor::{Cursor, error_on, stream_of, tokens_of};
use super::expr::{expr, split};
use super::extent::Context;
use super::{MAX_BLOCKS, Parser};
use crate::builtin::{self, Arg, Builtin};
use crate::expand::{at, float};
use crate::suggest;
use crate::syntax::{Easing, Expr, Term};

/// The arguments of the combinators that have any. The one named `other` is an easing.
const COMBINATORS: [(&str, &[Arg]); 3] = [
    ("chain", &[Arg("other", false), Arg("split", true)]),
    ("crossfade", &[Arg("other", false)]),
    ("window", &[Arg("delay", true), Arg("duration", true)]),
];

impl Parser<'_> {
    pub(super) fn easing(&mut self, input: &mut Cursor<'_>) -> Result<Easing> {
        let tokens = self.extent(input, Context::Value, "an easing, such as `cubic_out`")?;
        self.resolve(tokens)
    }

    fn resolve(&self, tokens: &[TokenTree]) -> Result<Easing> {
        let mut whole = expr(tokens)?;
        let span = at(whole.span);
        if let [TokenTree::Group(group)] = tokens {
            // Invisible brackets change nothing; visible ones say that the name is the user's own.
            let inner = tokens_of(group.stream());
            if group.delimiter() == Delimiter::None && !inner.is_empty() {
                return self.resolve(&inner);
            }
        }
        let mut input = Cursor::new(tokens, span);
        if input.is_any(&["|", "move"]) {
            whole.tokens = quote_spanned!(span=> __rt::curve(#whole));
            return Ok(Easing {
                expr: whole,
                builtin: None,
            });
        }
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
        if head.is_some() && builtin.is_none() || input.is_literal() {
            reject_foreign(tokens)?;
        }
        let (Some(name), Some(builtin)) = (head, builtin) else {
            whole.tokens = own_easing(&whole, head.filter(|_| tokens.len() == 1 || args.is_some()));
            return Ok(Easing {
                expr: whole,
                builtin: None,
            });
        };

        let mut easing = Expr {
            tokens: TokenStream::new(),
            term: Term::Other,
            names: Vec::new(),
            calls: false,
            ..whole
        };
        let mut rust = quote!(__rt::ease::#name);
        input.skip(1);
        if let Some(args) = input.eat_group(Delimiter::Parenthesis) {
            check_arity(builtin, name, args)?;
            let (args, are_numbers) = self.arguments(args, builtin.args, &mut easing)?;
            rust = if are_numbers {
                quote_spanned!(span=> const { #rust #args })
            } else {
                quote!(#rust #args)
            };
        }
        let builtin = input.is_empty().then_some(builtin);
        let mut combinators = 0;
        while let (true, Some(method), Some(args)) = (
            input.is("."),
            input.ahead(1).ident(),
            input.ahead(2).group(Delimiter::Parenthesis),
        ) {
            let kinds = COMBINATORS
                .iter()
                .find(|(name, _)| method == name)
                .map_or(&[][..], |(_, kinds)| kinds);
            let (args, _) = self.arguments(args, kinds, &mut easing)?;
            rust = quote_spanned!(span=> #rust.#method #args);
            combinators += 1;
            if combinators > MAX_BLOCKS {
                return Err(input.error(format!(
                    "this has more than {MAX_BLOCKS} combinators: make the easing outside the tween"
                )));
            }
            input.skip(3);
        }
        if !input.is_empty() {
            reject_foreign(tokens)?;
            return Err(input.error("expected `then` or `and` after the easing"));
        }
        easing.tokens = match builtin {
            Some(_) => rust,
            None => quote_spanned!(span=> { use __rt::Easing as _; #rust }),
        };
        Ok(Easing {
            expr: easing,
            builtin,
        })
    }

    /// The arguments with a decimal point where one is due, and whether they are all numbers.
    /// What they mention is noted in `easing`.
    fn arguments(&self, group: &Group, kinds: &[Arg], easing: &mut Expr) -> Result<(Group, bool)> {
        let tokens = tokens_of(group.stream());
        let parts = split(&tokens, ",").unwrap_or_else(|| vec![&tokens]);
        let mut rust = TokenStream::new();
        let mut are_numbers = true;
        for (i, part) in parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .enumerate()
        {
            let arg = match kinds.get(i) {
                Some(Arg("other", _)) => self.resolve(part)?.expr,
                _ => expr(part)?,
            };
            match (&arg.term, kinds.get(i)) {
                (Term::Number(number), Some(Arg(_, true))) => rust.extend(float(number, "f32")),
                (_, Some(Arg("jump", _))) if Cursor::new(part, arg.span).is("Jump") => {
                    rust.extend(quote!(__rt::ease::#arg));
                }
                _ => arg.to_tokens(&mut rust),
            }
            rust.extend(quote!(,));
            are_numbers &= matches!(arg.term, Term::Number(_));
            easing.calls |= arg.calls;
            easing.names.extend(arg.names);
        }
        let mut args = Group::new(Delimiter::Parenthesis, rust);
        args.set_span(group.span());
        Ok((args, are_numbers))
    }
}

/// A name that is not ours may be the user's, which only the compiler can tell. With ours in
/// scope as it looks, it suggests the nearest of them for one that it does not find.
fn own_easing(whole: &Expr, name: Option<&Ident>) -> TokenStream {
    match name.filter(|name| builtin::named(&name.to_string()).is_none()) {
        Some(name) => {
            let rest = whole.tokens.clone().into_iter().skip(1);
            quote_spanned!(at(name.span())=> ({ use __rt::easings::*; #name }) #(#rest)*)
        }
        None => whole.tokens.clone(),
    }
}

fn check_arity(builtin: &Builtin, name: &Ident, args: &Group) -> Result<()> {
    let tokens = tokens_of(args.stream());
    let given =
        split(&tokens, ",").map(|parts| parts.iter().filter(|part| !part.is_empty()).count());
    if !builtin.args.is_empty() && given.is_none_or(|given| given == builtin.args.len()) {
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
