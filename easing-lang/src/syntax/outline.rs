//! A tween's header, and what it declares.

use proc_macro2::{Ident, TokenStream, TokenTree};

use super::channel::ChannelName;
use super::expr::Expr;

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
}
