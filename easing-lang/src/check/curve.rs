//! Takes an easing apart into the inputs that it is made from.

use proc_macro2::{Ident, Span};
use syn::{Error, Result};

use super::{Checker, Input};
use crate::builtin::COMBINATORS;
use crate::plan::{Curve, Id, Role};
use crate::syntax::{Argument, Easing};

/// Whether two names are spelt alike and come from the same macro, if any. Only `Debug` shows that.
pub(super) fn is_same_variable(a: &Ident, b: &Ident) -> bool {
    let origin = |name: &Ident| format!("{:?}", name.span().located_at(Span::call_site()));
    a == b && origin(a) == origin(b)
}

/// The name of the combinator that `easing` ends in, if all its methods are combinators with the
/// right number of arguments. Anything else is the compiler's to judge.
fn combinator(easing: &Easing) -> Option<&'static str> {
    let Easing::Method { base, name, args } = easing else {
        return None;
    };
    let known = COMBINATORS
        .iter()
        .find(|(known, kinds)| name == known && kinds.len() == args.len());
    let has_known_base = matches!(**base, Easing::Builtin { .. }) || combinator(base).is_some();
    known.filter(|_| has_known_base).map(|(name, _)| *name)
}

impl Checker<'_> {
    pub(super) fn curve(&mut self, easing: &Easing, is_part: bool) -> Result<Curve> {
        match (easing, combinator(easing)) {
            (Easing::Builtin { builtin, .. }, _) => {
                let id = self.bind_input(
                    Input::Easing(easing.clone()),
                    Role::Easing {
                        builtin: Some(builtin),
                        is_part,
                    },
                );
                Ok(Curve::Builtin(builtin, id))
            }
            (Easing::Method { base, args, .. }, Some(name)) => {
                let (mut curves, mut numbers) = (vec![self.curve(base, true)?], Vec::new());
                for arg in args {
                    match arg {
                        Argument::Easing(other) => curves.push(self.curve(other, true)?),
                        Argument::Value(number) => numbers.push(self.input(number, Role::Number)),
                    }
                }
                Ok(Curve::Combined(name, curves, numbers))
            }
            _ => self.own_easing(easing, is_part).map(Curve::Own),
        }
    }

    fn own_easing(&mut self, easing: &Easing, is_part: bool) -> Result<Id> {
        let names = easing
            .expressions()
            .into_iter()
            .flat_map(|expr| &expr.names);
        let mut params = names.filter_map(|name| self.outline.param(name));
        if let Some(param) = params.find(|param| !param.can_be_kept()) {
            let message = "the tween keeps this easing, so its type needs a name: write `Ease` or `fn(f32) -> f32`";
            return Err(Error::new_spanned(&param.ty, message));
        }
        if self.outline.item().is_some() {
            if let Some(expr) = easing
                .expressions()
                .into_iter()
                .find(|expr| self.outline.names_target(expr))
            {
                let message = "a named tween cannot keep an easing that it reads from the target: pass it as a parameter, or use a built-in one with arguments";
                return Err(Error::new_spanned(&expr.tokens, message));
            }
        }
        // An easing is moved into the tween, so a variable that several motions name is one input.
        let variable = match easing {
            Easing::Own(expr) => expr.variable(),
            _ => None,
        };
        let is_known = |(name, _): &&(Ident, Id)| {
            variable.is_some_and(|variable| is_same_variable(name, variable))
        };
        if let Some((_, id)) = self.easing_variables.iter().find(is_known) {
            return Ok(*id);
        }
        let id = self.bind_input(
            Input::Easing(easing.clone()),
            Role::Easing {
                builtin: None,
                is_part,
            },
        );
        self.easing_variables
            .extend(variable.map(|name| (name.clone(), id)));
        Ok(id)
    }
}
