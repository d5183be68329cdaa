//! A position in a list of tokens.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use syn::Error;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    tokens: &'a [TokenTree],
    position: usize,
    /// Where to report that something is missing from an empty list.
    home: Span,
}

/// The tokens of a stream, with single tokens freed from the invisible groups that
/// `macro_rules!` puts round its fragments.
pub fn tokens_of(stream: TokenStream) -> Vec<TokenTree> {
    let free = |mut token: TokenTree| loop {
        let TokenTree::Group(group) = &token else {
            return token;
        };
        let mut inner = group.stream().into_iter();
        match (group.delimiter(), inner.next(), inner.next()) {
            (Delimiter::None, Some(only), None) => token = only,
            _ => return token,
        }
    };
    stream.into_iter().map(free).collect()
}

pub fn stream_of(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

/// An error that underlines `tokens`.
pub fn error_on(tokens: &[TokenTree], message: impl std::fmt::Display) -> Error {
    Error::new_spanned(stream_of(tokens), message)
}

/// The tokens as they would be typed, shortened if they are long.
pub fn text_of(tokens: &[TokenTree]) -> String {
    let text = stream_of(tokens).to_string();
    if text.len() > 32 || text.contains('\n') {
        "…".to_owned()
    } else {
        text
    }
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [TokenTree], home: Span) -> Self {
        Self {
            tokens,
            position: 0,
            home,
        }
    }

    pub fn peek(&self) -> Option<&'a TokenTree> {
        self.tokens.get(self.position)
    }

    pub fn is_empty(&self) -> bool {
        self.peek().is_none()
    }

    pub fn rest(&self) -> &'a [TokenTree] {
        &self.tokens[self.position..]
    }

    /// The tokens passed since this cursor was at `start`.
    pub fn since(&self, start: Self) -> &'a [TokenTree] {
        &self.tokens[start.position..self.position]
    }

    pub fn skip(&mut self, count: usize) {
        self.position = (self.position + count).min(self.tokens.len());
    }

    pub fn ahead(mut self, count: usize) -> Self {
        self.skip(count);
        self
    }

    pub fn ident(&self) -> Option<&'a Ident> {
        match self.peek() {
            Some(TokenTree::Ident(ident)) => Some(ident),
            _ => None,
        }
    }

    pub fn is_literal(&self) -> bool {
        matches!(self.peek(), Some(TokenTree::Literal(_)))
    }

    pub fn group(&self, delimiter: Delimiter) -> Option<&'a Group> {
        match self.peek() {
            Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group),
            _ => None,
        }
    }

    /// Whether the next token is this word, or the next tokens are this operator.
    pub fn is(&self, text: &str) -> bool {
        if let Some(ident) = self.ident() {
            return ident == text;
        }
        text.chars()
            .enumerate()
            .all(|(i, letter)| match self.rest().get(i) {
                Some(TokenTree::Punct(punct)) => {
                    punct.as_char() == letter
                        && (i + 1 == text.len() || punct.spacing() == Spacing::Joint)
                }
                _ => false,
            })
    }

    pub fn which(&self, texts: &[&'static str]) -> Option<&'static str> {
        texts.iter().copied().find(|text| self.is(text))
    }

    pub fn is_any(&self, texts: &[&'static str]) -> bool {
        self.which(texts).is_some()
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.is(text);
        if found {
            self.skip(if self.ident().is_some() {
                1
            } else {
                text.len()
            });
        }
        found
    }

    pub fn eat_any(&mut self, texts: &[&'static str]) -> bool {
        texts.iter().any(|text| self.eat(text))
    }

    pub fn eat_group(&mut self, delimiter: Delimiter) -> Option<&'a Group> {
        let group = self.group(delimiter)?;
        self.skip(1);
        Some(group)
    }

    /// Passes `<…>`, if the cursor is on a `<`.
    pub fn skip_angles(&mut self) {
        let mut depth = 0;
        while !self.is_empty() && (depth > 0 || self.is("<")) {
            if !self.eat("->") {
                depth += i32::from(self.is("<")) - i32::from(self.is(">"));
                self.skip(1);
                if depth == 0 {
                    return;
                }
            }
        }
    }

    /// Passes a type, which ends before one of `ends`.
    pub fn ty(&mut self, ends: &[&'static str]) -> &'a [TokenTree] {
        let start = *self;
        while !self.is_empty() && !self.is_any(ends) {
            if self.is("<") {
                self.skip_angles();
            } else if !self.eat_any(&["::", "->"]) {
                self.skip(1);
            }
        }
        self.since(start)
    }

    /// Passes any `#[…]`, and returns what is inside each.
    pub fn attrs(&mut self) -> Vec<TokenStream> {
        let mut attrs = Vec::new();
        while let (true, Some(attr)) = (self.is("#"), self.ahead(1).group(Delimiter::Bracket)) {
            attrs.push(attr.stream());
            self.skip(2);
        }
        attrs
    }

    /// The span of the next token, or of the last if there is no next.
    pub fn span(&self) -> Span {
        self.peek()
            .or(self.tokens.last())
            .map_or(self.home, TokenTree::span)
    }

    /// An error on the next word or operator, or on the last token if there is no next.
    pub fn error(&self, message: impl std::fmt::Display) -> Error {
        let is_joined = |token: &&TokenTree| matches!(token, TokenTree::Punct(p) if p.spacing() == Spacing::Joint);
        match self
            .rest()
            .get(..=self.rest().iter().take_while(is_joined).count())
        {
            Some(tokens) => error_on(tokens, message),
            None => Error::new(self.span(), message),
        }
    }
}
