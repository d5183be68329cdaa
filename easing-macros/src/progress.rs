//! Writes the form that a `Batch` plays of an item whose motions all last as long as it does, when
//! each instance has its own length. The batch then finds one progress for them all.

use easing_lang::plan::{Amount, Course, Curve, Layer, Motion, Show};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use crate::bindings::reading;
use crate::context::Context;
use crate::inputs::input;
use crate::values::{mixed, value, whole};

/// The length of easing-core's `Eased`.
const MAX_EASINGS: usize = 4;

/// What a layer shows from the start to the end, if that is a rest or one plain motion.
fn throughout<'a>(cx: Context<'_>, layer: &'a Layer) -> Option<&'a Show> {
    let (first, later) = layer.segments.split_first()?;
    let fits = match (&first.show, later) {
        (Show::Hold(_), []) => true,
        (Show::Move(motion), [rest]) => {
            [motion.length, rest.start.time] == [cx.plan.length; 2]
                && motion.has_plain_curve()
                && motion.stagger.is_none()
        }
        _ => false,
    };
    (fits && layer.is_alone && first.start.time == Amount::ZERO).then_some(&first.show)
}

/// The name and the function of a plain motion's easing.
fn easing(cx: Context<'_>, motion: &Motion) -> (&'static str, TokenStream) {
    match motion.curve {
        Some(Curve::Builtin(builtin, id)) => (&builtin.name, input(cx, id)),
        _ => ("linear", quote!(__rt::ease::linear)),
    }
}

/// The methods for a timeline with one progress, if this is one.
pub fn methods(cx: Context<'_>) -> Option<TokenStream> {
    cx.plan.length.binding?;
    let (mut fields, mut tests, mut easings) = (Vec::new(), Vec::new(), Vec::new());
    for layer in &cx.plan.layers {
        let channel = layer.place.channel;
        let name = &cx.program.channels[channel].name;
        cx.outline.declared_type(name)?;
        let motion = match throughout(cx, layer)? {
            Show::Move(motion) => motion,
            Show::Hold(held) => {
                fields.push((name, value(cx, channel, held)));
                continue;
            }
            _ => return None,
        };
        let easing = easing(cx, motion);
        let known = easings.iter().position(|(name, _)| *name == easing.0);
        let index = known.unwrap_or_else(|| {
            easings.push(easing);
            easings.len() - 1
        });
        fields.push((
            name,
            mixed(cx, channel, motion, &quote!(__eased[#index]), "mix_tame"),
        ));
        if let Course::Between(from, to) = &motion.course {
            let [from, to] = [from, to].map(|end| value(cx, channel, end));
            tests.push(quote_spanned!(cx.blame(channel)=> __rt::is_tame(#from, #to)));
        }
    }
    let count = Some(easings.len()).filter(|count| (1..=MAX_EASINGS).contains(count))?;
    let eased = (0..MAX_EASINGS).map(|index| match easings.get(index) {
        Some((_, function)) => quote!(__rt::plainly(#function, __progress)),
        None => quote!(0.0),
    });
    let (prelude, value) = (reading(cx, &cx.plan.layers), whole(&fields));
    Some(quote! {
        const EASINGS: usize = #count;

        #[inline(always)]
        fn ease_progress(__progress: f32) -> __rt::Eased {
            [#(#eased),*]
        }

        #[inline]
        fn can_sample_eased(&self) -> bool {
            #prelude true #(&& #tests)*
        }

        #[inline(always)]
        fn sample_eased(&self, __eased: __rt::Eased) -> Self::Value {
            #prelude #value
        }
    })
}
