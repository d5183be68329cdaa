//! Finds where in an expression a call can stand for a number. It goes by tokens alone, so where
//! it is in doubt the number stays.

use proc_macro2::{Delimiter, TokenTree};

/// What can be replaced at some place, from the most to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Setting {
    /// In nothing but tuples and arrays, where the language gives a number its channel's type.
    Bare,
    Rust,
    /// Near a `<` and a `>`, where an integer may be the argument of a type.
    Generic,
    Fixed,
}

/// Beside one of these, a number may be a constant or out of reach of the tween's variables.
const ITEM_WORDS: [&str; 6] = ["fn", "const", "static", "struct", "enum", "async"];

/// The setting of each of the `tokens` between two brackets. That of a group holds within it.
pub fn settings(delimiter: Delimiter, tokens: &[TokenTree], outer: Setting) -> Vec<Setting> {
    let has = |set| (0..tokens.len()).any(|i| is(tokens, i, set));
    let has_item =
        (0..tokens.len()).any(|i| ITEM_WORDS.iter().any(|word| is_word(tokens, i, word)));
    let least = match () {
        _ if has_item || has("#") => Setting::Fixed,
        _ if has("<") && has(">") => outer.max(Setting::Generic),
        _ => outer,
    };
    let (patterns, mut all, mut is_length) = (patterns(tokens), Vec::new(), false);
    for element in tokens.split_inclusive(|token| is(std::slice::from_ref(token), 0, ",;")) {
        let has_name = (element.iter()).any(|token| matches!(token, TokenTree::Ident(_)));
        let mut is_borrowed = false;
        for _ in element {
            let i = all.len();
            // A call would end the promotion of `&1.0` to a constant.
            is_borrowed |= is(tokens, i, "&") && is_prefix(tokens, i);
            is_length |= is(tokens, i, ";") && delimiter == Delimiter::Bracket;
            all.push(match () {
                _ if is_borrowed || is_length || patterns[i] || is_closed(tokens, i) => {
                    Setting::Fixed
                }
                _ if has_name => least.max(Setting::Rust),
                _ => least,
            });
        }
    }
    all
}

/// Whether each token may be in the pattern of a `let`, a `for` or an arm of a `match`.
fn patterns(tokens: &[TokenTree]) -> Vec<bool> {
    let is_arrow = |i: usize| is(tokens, i.wrapping_sub(1), "=") && is(tokens, i, ">");
    let has_arms = (0..tokens.len()).any(is_arrow);
    let (mut is_in_arm, mut is_in_binding) = (has_arms, false);
    let each = (0..tokens.len()).map(|i| {
        let is_pattern = is_in_arm || is_in_binding;
        let ends_arm = is(tokens, i, ",")
            || is_group(tokens, i, Delimiter::Brace) && !is_word(tokens, i + 1, "else");
        is_in_arm = has_arms && ends_arm || is_in_arm && !is_arrow(i);
        let ends_binding =
            is_word(tokens, i, "in") || is(tokens, i, "=") && !is(tokens, i.wrapping_sub(1), ".");
        is_in_binding = is_word(tokens, i, "let")
            || is_word(tokens, i, "for")
            || is_in_binding && !ends_binding;
        is_pattern
    });
    each.collect()
}

/// Whether the token is a group in which no number can be replaced.
fn is_closed(tokens: &[TokenTree], i: usize) -> bool {
    let (TokenTree::Group(group), before) = (&tokens[i], i.wrapping_sub(1)) else {
        return false;
    };
    let is_applied = matches!(
        tokens.get(before),
        Some(TokenTree::Ident(_) | TokenTree::Group(_))
    );
    let inner: Vec<_> = group.stream().into_iter().collect();
    // A cast gives its type to a number, but not to the operands of arithmetic or of a call.
    let is_opaque = group.delimiter() == Delimiter::Parenthesis
        && (is_applied || (1..inner.len()).any(|i| is(&inner, i, "+*/")));
    is_macro(tokens, i)
        || is_word(tokens, i + 1, "as") && !is_opaque
        // An index that is out of range would stop the program.
        || group.delimiter() == Delimiter::Bracket && is_applied
        // These may borrow an array that has been promoted to a constant.
        || ["as_slice", "iter"].iter().any(|method| is_word(tokens, i + 2, method))
        // This may be the argument of a type.
        || group.delimiter() == Delimiter::Brace
            && is(tokens, before, "<,")
}

fn is_group(tokens: &[TokenTree], i: usize, delimiter: Delimiter) -> bool {
    matches!(tokens.get(i), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
}

/// Whether the group at `i` is the input of a macro.
pub fn is_macro(tokens: &[TokenTree], i: usize) -> bool {
    is(tokens, i.wrapping_sub(1), "!") && !is_prefix(tokens, i - 1)
}

pub fn is(tokens: &[TokenTree], i: usize, set: &str) -> bool {
    matches!(tokens.get(i), Some(TokenTree::Punct(punct)) if set.contains(punct.as_char()))
}

pub fn is_word(tokens: &[TokenTree], i: usize, word: &str) -> bool {
    matches!(tokens.get(i), Some(TokenTree::Ident(ident)) if ident == word)
}

/// Whether the operator at `i` has no operand before it.
pub fn is_prefix(tokens: &[TokenTree], i: usize) -> bool {
    let is_second_of_and = is(tokens, i, "&") && is(tokens, i.wrapping_sub(1), "&");
    match tokens.get(i.wrapping_sub(1)) {
        None => true,
        Some(TokenTree::Punct(punct)) => punct.as_char() != '?' && !is_second_of_and,
        Some(_) => false,
    }
}
