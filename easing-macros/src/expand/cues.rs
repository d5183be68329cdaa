//! Events, pauses, and the places where states begin.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::writer::Writer;
use crate::check::plan::{Amount, Cue, Source, Width};
use crate::syntax::{Expr, Term};

impl Writer<'_> {
    /// The statements that show `cues` to `__scan`.
    pub fn cues(&mut self, cues: &[Cue]) -> TokenStream {
        cues.iter().map(|cue| self.cue(cue)).collect()
    }

    fn cue(&mut self, cue: &Cue) -> TokenStream {
        match cue {
            Cue::Emit(spot, number) => {
                let (spot, number) = (self.spot(*spot), Literal::usize_unsuffixed(*number));
                quote!(__scan.emit(#spot, #number);)
            }
            Cue::Pause(spot) => {
                let spot = self.spot(*spot);
                quote!(__scan.pause(#spot);)
            }
            Cue::Repeat(start, passes, body) => {
                let ranks = self.amount_as(Width::Wide, passes.pass.rank);
                let (start, passes, body) =
                    (self.spot(*start), self.passes(*passes), self.cues(body));
                quote!(__scan.repeat(#start, #passes, #ranks, |__scan| { #body });)
            }
            Cue::Within(start, end, cues) => {
                let (start, end, cues) = (self.amount(*start), self.amount(*end), self.cues(cues));
                quote!(if __scan.reaches(#start, #end) { #cues })
            }
        }
    }

    /// Declares `__events`, which stands for the type of the events.
    pub fn declare_event_type(&self) -> TokenStream {
        match self.outline.item().and_then(|item| item.emits.as_ref()) {
            _ if self.plan.events.is_empty() => TokenStream::new(),
            Some(ty) => quote!(let __events = __rt::Channel::<#ty>::NEW;),
            None => quote!(let __events = __rt::Channel::NEW;),
        }
    }

    /// One of the user's expressions as an event.
    pub fn written_event(&mut self, expr: &Expr) -> TokenStream {
        let value = match expr.term {
            Term::Place => self.written(expr, &crate::check::shape::Shape::Inferred),
            _ => self.expr(expr),
        };
        quote_spanned!(super::at(expr.span)=> __events.of(#value))
    }

    /// The event of the `emit` with the number `__number`.
    pub fn event(&mut self) -> TokenStream {
        let mut arms = TokenStream::new();
        for (number, source) in self.plan.events.iter().enumerate() {
            let event = match *source {
                Source::Inline(expr) => self.written_event(expr),
                kept => {
                    let event = self.borrow(kept);
                    quote_spanned!(self.span_of(kept)=> __rt::copy(#event))
                }
            };
            let number = Literal::usize_unsuffixed(number);
            arms.extend(quote!(#number => __rt::Some(#event),));
        }
        quote!(match __number { #arms _ => __rt::None })
    }

    /// Where `__state`, of the enum `states`, first begins.
    pub fn state_start(&mut self, states: &Ident) -> TokenStream {
        let mut statements = TokenStream::new();
        for entry in self
            .plan
            .entries
            .iter()
            .filter(|entry| !entry.counts.contains(&Amount::ZERO))
        {
            let (name, start) = (
                &self.outline.states[entry.state].name,
                self.spot(entry.start),
            );
            let counts = entry
                .counts
                .iter()
                .filter(|count| count.known().is_none())
                .map(|count| self.amount(*count));
            statements.extend(quote!(if __state == #states::#name #(&& #counts != 0)* { return __rt::Some(#start); }));
        }
        quote!(#statements __rt::None)
    }
}
