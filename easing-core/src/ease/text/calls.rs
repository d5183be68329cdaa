//! The easings that take arguments.

use super::cursor::{Cursor, Parsed};
use super::error::Cause;
use super::names::Name;
use crate::ease::direction::Direction::{self, In, InOut, Out};
use crate::ease::parameter::{
    AMPLITUDE, BOUNCES, BOUNCINESS, COEFFICIENT, HANDLE_X, OVERSHOOT, PERIOD, POWER, RATE,
    RESTITUTION, SHARPNESS, STEPS, SWINGS,
};
use crate::ease::{self, Back, Bounce, Ease, Elastic, Jump, Power};

pub(super) struct Call {
    pub example: &'static str,
    /// Reads what stands between the brackets.
    pub read: fn(&mut Cursor<'_>) -> Parsed<Ease>,
}

impl Call {
    fn name(&self) -> &'static str {
        self.example.split('(').next().unwrap_or_default()
    }
}

macro_rules! calls {
    ($text:ident; $($example:literal => $curve:expr,)*) => {
        &[$(Call { example: $example, read: |$text| Ok($curve.into()) }),*]
    };
}

const CALLS: &[Call] = calls! { text;
    "power_in(2.5)" => Power::new(In, text.number(&POWER)?),
    "power_out(2.5)" => Power::new(Out, text.number(&POWER)?),
    "power_in_out(2.5)" => Power::new(InOut, text.number(&POWER)?),
    "exponential(10)" => ease::exponential(text.number(&RATE)?),
    "polynomial(-2, 3)" =>
        ease::polynomial(text.number(&COEFFICIENT)?, text.comma()?.number(&COEFFICIENT)?),
    "back_in_with(1.7)" => Back::new(In, text.number(&OVERSHOOT)?),
    "back_out_with(1.7)" => Back::new(Out, text.number(&OVERSHOOT)?),
    "back_in_out_with(1.7)" => Back::new(InOut, text.number(&OVERSHOOT)?),
    "elastic_in_with(1, 0.3)" => elastic(In, text)?,
    "elastic_out_with(1, 0.3)" => elastic(Out, text)?,
    "elastic_in_out_with(1, 0.45)" => elastic(InOut, text)?,
    "bounce_in_with(3, 0.5)" => bounce(In, text)?,
    "bounce_out_with(3, 0.5)" => bounce(Out, text)?,
    "bounce_in_out_with(3, 0.5)" => bounce(InOut, text)?,
    "spring(0.3)" => ease::spring(text.number(&BOUNCINESS)?),
    "impulse(10)" => ease::impulse(text.number(&SHARPNESS)?),
    "exp_pulse(5, 2)" => ease::exp_pulse(text.number(&SHARPNESS)?, text.comma()?.number(&POWER)?),
    "punch(3)" => ease::punch(text.count(&SWINGS)?),
    "shake(12, 1)" => ease::shake(text.count(&SWINGS)?, text.comma()?.seed()?),
    "cubic_bezier(0.2, 0, 0, 1)" => ease::cubic_bezier(
        text.number(&HANDLE_X)?,
        text.comma()?.number(&COEFFICIENT)?,
        text.comma()?.number(&HANDLE_X)?,
        text.comma()?.number(&COEFFICIENT)?,
    ),
    "steps(4)" => steps(text)?,
    "linear(0, 0.8 25%, 1)" => linear(text)?,
};

pub(super) fn find(name: &Name<'_>) -> Option<&'static Call> {
    CALLS.iter().find(|call| name.means(call.name()))
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    CALLS.iter().map(Call::name)
}

fn elastic(direction: Direction, text: &mut Cursor<'_>) -> Parsed<Elastic> {
    let amplitude = text.number(&AMPLITUDE)?;
    Ok(Elastic::new(
        direction,
        amplitude,
        text.comma()?.number(&PERIOD)?,
    ))
}

fn bounce(direction: Direction, text: &mut Cursor<'_>) -> Parsed<Bounce> {
    let count = text.count(&BOUNCES)?;
    Ok(Bounce::new(
        direction,
        count,
        text.comma()?.number(&RESTITUTION)?,
    ))
}

fn steps(text: &mut Cursor<'_>) -> Parsed<ease::Steps> {
    const JUMPS: &str = "`jump-start`, `jump-end`, `jump-none` or `jump-both`";
    let count_offset = text.offset();
    let count = text.count(&STEPS)?;
    if !text.eat(',') {
        return Ok(ease::steps(count));
    }
    let unknown = text.expected(JUMPS);
    let jump = Name::new(text.name(JUMPS)?).jump().ok_or(unknown)?;
    if jump == Jump::None && count == 1 {
        return Err(Cause::Expected("at least 2 steps for `jump-none`").at(count_offset));
    }
    Ok(ease::steps_with(count, jump))
}

fn linear(text: &mut Cursor<'_>) -> Parsed<impl Into<Ease> + use<>> {
    #[cfg(feature = "alloc")]
    return super::stops::read(text);
    #[cfg(not(feature = "alloc"))]
    return Err::<Ease, _>(Cause::NeedsAlloc.at(text.offset()));
}
