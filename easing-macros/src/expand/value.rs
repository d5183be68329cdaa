//! A channel's values, at rest and in motion.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::at;
use super::literal::{float, is_typed};
use super::writer::Writer;
use crate::check::plan::{Amount, Binding, Course, Heading, Moment, Move, Source, Test, Value};
use crate::syntax::{Expr, Number};

impl Writer<'_> {
    /// The one place where whatever is wrong with a channel's type is reported.
    pub fn blame(&self, channel: usize) -> Span {
        let channel = &self.plan.channels[channel];
        at(channel.blame.unwrap_or(channel.name.span))
    }

    /// `value`, which must have the channel's type.
    fn of(&mut self, channel: usize, span: Span, value: &TokenStream) -> TokenStream {
        let witness = self.type_of(channel, span);
        quote_spanned!(span=> #witness.of(#value))
    }

    /// One of the user's expressions as a value of `channel`.
    pub fn typed(&mut self, channel: usize, expr: &Expr) -> TokenStream {
        let shape = &self.plan.channels[channel].shape;
        let value = self.written(expr, shape);
        if is_typed(expr, shape) {
            value
        } else {
            self.of(channel, at(expr.span), &value)
        }
    }

    /// Where to report a mistake in what `source` holds.
    pub fn span_of(&self, source: Source<'_>) -> Span {
        match source {
            Source::Inline(expr) => at(expr.span),
            Source::Binding(binding) => match &self.plan.bindings[binding] {
                Binding::Written(expr, _) => at(expr.span),
                _ => Span::call_site(),
            },
        }
    }

    pub fn borrow(&mut self, source: Source<'_>) -> TokenStream {
        let span = self.span_of(source);
        let place = match source {
            Source::Inline(expr) => self.expr(expr),
            Source::Binding(binding) => self.binding(binding, span),
        };
        quote_spanned!(span=> &#place)
    }

    pub fn value(&mut self, channel: usize, value: &Value<'_>) -> TokenStream {
        let blame = self.blame(channel);
        match value {
            Value::Source(Source::Inline(expr)) => self.typed(channel, expr),
            Value::Source(source) => {
                let kept = self.borrow(*source);
                quote_spanned!(blame=> __rt::copy(#kept))
            }
            Value::Float(single) => float(
                &Number {
                    whole: None,
                    single: *single,
                    double: (*single).into(),
                    span: blame,
                },
                "f32",
            ),
            Value::Offset(pair) => {
                let [from, delta] = pair.each_ref().map(|value| self.value(channel, value));
                quote_spanned!(blame=> __rt::offset(#from, #delta))
            }
            Value::Motion(motion, moment) => self.at_moment(channel, motion, *moment),
            Value::Turned(value, heading) => {
                turn(*heading, &self.value(channel, value), &quote!(true))
            }
            Value::If(test, pair) => {
                let [yes, no] = pair.each_ref().map(|value| self.value(channel, value));
                let (Test::IsZero(amount) | Test::IsEven(amount)) = test;
                let amount = self.amount(*amount);
                let parity = matches!(test, Test::IsEven(_)).then(|| quote!(% 2));
                quote!(if #amount #parity == 0 { #yes } else { #no })
            }
        }
    }

    fn at_moment(&mut self, channel: usize, motion: &Move<'_>, moment: Moment) -> TokenStream {
        let (elapsed, eased) = match moment {
            Moment::Before => (quote!(-1), quote!(0.0)),
            Moment::Start => (quote!(0), self.eased(motion, &quote!(0.0))),
            Moment::End => (quote!(i64::MAX), self.eased(motion, &quote!(1.0))),
        };
        if motion.stagger.is_some() {
            self.moving(channel, motion, &elapsed, Amount::ZERO)
        } else {
            self.along(channel, &motion.course, &eased, false)
        }
    }

    /// What `motion`, which begins at `start`, shows at `time`.
    pub fn moving(
        &mut self,
        channel: usize,
        motion: &Move<'_>,
        time: &TokenStream,
        start: Amount,
    ) -> TokenStream {
        let elapsed = self.since(time, start);
        let length = self.amount(motion.length);
        if let Some(interval) = motion.stagger.map(|interval| self.amount(interval)) {
            let eased = self.eased(motion, &quote!(__progress));
            let eased = quote!(__rt::stagger(#elapsed, #length, #interval, |__progress| #eased));
            return self.along(channel, &motion.course, &eased, true);
        }
        let eased = match motion.easing {
            Some((easing, _)) if motion.has_named_easing() => {
                let function = self.expr(&easing.expr);
                let start = self.amount(start);
                quote!(__rt::eased_at(#function, #time, #start, #length))
            }
            _ => self.eased(motion, &quote!(__rt::progress(#elapsed, #length))),
        };
        self.mixed(channel, motion, &eased)
    }

    /// What `motion`, which has no stagger, shows at `eased`.
    ///
    /// Between two literals, `interpolate`'s care for NaN and for an exact end is seldom needed,
    /// and it takes more instructions than all the rest.
    pub fn mixed(&mut self, channel: usize, motion: &Move<'_>, eased: &TokenStream) -> TokenStream {
        let shape = &self.plan.channels[channel].shape;
        if let (Course::Between(from, to), true) = (&motion.course, motion.has_named_easing()) {
            if let Some((from, to)) = from.float(shape).zip(to.float(shape)) {
                let change = to - from;
                if change.is_finite() && (from + change).to_bits() == to.to_bits() {
                    return quote!(__rt::line(#from, #change, #eased));
                }
            }
        }
        self.along(channel, &motion.course, eased, false)
    }

    pub fn eased(&mut self, motion: &Move<'_>, progress: &TokenStream) -> TokenStream {
        match motion.easing {
            None => progress.clone(),
            Some((easing, _)) if motion.has_named_easing() => {
                let function = self.expr(&easing.expr);
                quote!(#function(#progress))
            }
            Some((_, source)) => {
                let easing = self.borrow(source);
                quote_spanned!(self.span_of(source)=> __rt::eased(#easing, #progress))
            }
        }
    }

    /// The point of `course` at `eased`, which for a staggered motion is a function of the index.
    pub fn along(
        &mut self,
        channel: usize,
        course: &Course<'_>,
        eased: &TokenStream,
        is_staggered: bool,
    ) -> TokenStream {
        let (path, span) = match course {
            Course::Between(from, to) => {
                let blame = self.blame(channel);
                let [from, to] = [from, to].map(|value| self.value(channel, value));
                return match is_staggered {
                    true => quote_spanned!(blame=> __rt::mix_each(#from, #to, #eased)),
                    false => quote_spanned!(blame=> __rt::mix(#from, #to, #eased)),
                };
            }
            Course::Position(path) | Course::Direction(path) => {
                (self.borrow(*path), self.span_of(*path))
            }
        };
        let function = match course {
            Course::Position(_) => quote_spanned!(span=> __rt::position),
            _ => quote_spanned!(span=> __rt::direction),
        };
        let value = match is_staggered {
            true => quote_spanned!(span=> __rt::follow_each(#path, #function, #eased)),
            false => quote_spanned!(span=> #function(#path, #eased)),
        };
        self.of(channel, span, &value)
    }
}

/// A direction, turned round if `mirrored`.
pub fn turn(heading: Heading, direction: &TokenStream, mirrored: &TokenStream) -> TokenStream {
    match heading {
        Heading::Single => quote!(__rt::turn(#direction, #mirrored)),
        Heading::Staggered => quote!(__rt::turn_each(#direction, #mirrored)),
    }
}
