//! Writes the clones that let an open expression read `self.reach` without borrowing `self`.
//!
//! An expression that names the target is evaluated later, in a closure. That would capture the
//! reference `self`, and the tween could then not be boxed or handed to an `Animator`.

use easing_lang::syntax::Outline;
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote_spanned};

use crate::numbers::{at, is_nested_tween};

/// A variable, and the field that it is a clone of.
pub type Capture = (Ident, TokenStream);

/// `tokens`, with a variable in place of each field of another variable that they read.
pub fn with_captures(
    outline: &Outline,
    tokens: &TokenStream,
    captures: &mut Vec<Capture>,
) -> TokenStream {
    if binds_names(tokens) {
        tokens.clone()
    } else {
        replace(outline, tokens, captures)
    }
}

/// Whether the expression may bind a name of its own, which does not exist when the tween is made.
fn binds_names(tokens: &TokenStream) -> bool {
    let text = tokens.to_string();
    let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    text.contains("=>")
        || text.replace("||", "").contains('|')
        || words.any(|word| ["let", "for"].contains(&word))
}

pub fn statement((name, field): &Capture) -> TokenStream {
    quote_spanned!(name.span()=> let #name = __rt::copy(&#field);)
}

fn replace(outline: &Outline, tokens: &TokenStream, captures: &mut Vec<Capture>) -> TokenStream {
    let tokens: Vec<_> = tokens.clone().into_iter().collect();
    let is = |i: usize, set: &str| matches!(tokens.get(i), Some(TokenTree::Punct(punct)) if set.contains(punct.as_char()));
    let (mut rust, mut i) = (TokenStream::new(), 0);
    while let Some(token) = tokens.get(i) {
        let mut end = i + 1;
        while is(end, ".")
            && matches!(
                tokens.get(end + 1),
                Some(TokenTree::Ident(_) | TokenTree::Literal(_))
            )
        {
            end += 2;
        }
        // What is borrowed, indexed or has a method called on it need not be `Clone`, so it stays.
        let is_used_in_place = is(i.wrapping_sub(1), "&")
            || is(end, ":") && is(end + 1, ":")
            || matches!(tokens.get(end), Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::Brace);
        let is_in_path = is(i.wrapping_sub(1), ":") && is(i.wrapping_sub(2), ":");
        let is_root = !is(i.wrapping_sub(1), ".") && !is_in_path;
        let is_read = end > i + 1 && is_root && !is_used_in_place;
        match token {
            TokenTree::Ident(root)
                if is_read && outline.target_name.as_ref() != Some(root) && root != "mut" =>
            {
                let field: TokenStream = tokens[i..end].iter().cloned().collect();
                let words: String = field
                    .to_string()
                    .replace("r#", "")
                    .split('.')
                    .map(|word| format!("_{}{}", word.trim().len(), word.trim()))
                    .collect();
                let name = format_ident!("__field{words}", span = at(root.span()));
                rust.extend([TokenTree::from(name.clone())]);
                captures.push((name, field));
                i = end;
                continue;
            }
            TokenTree::Group(group) if !is_nested_tween(&tokens[..=i]) => {
                let mut new = Group::new(
                    group.delimiter(),
                    replace(outline, &group.stream(), captures),
                );
                new.set_span(group.span());
                rust.extend([TokenTree::from(new)]);
            }
            other => rust.extend([other.clone()]),
        }
        i += 1;
    }
    rust
}
