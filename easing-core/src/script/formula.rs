//! A value that a script writes out, checked against the type of its channel.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;
use core::any::Any;
use core::cell::Cell;

use easing_lang::syntax::Number;
use easing_lang::text::{Calc, CalcKind, Error, Operator, Result, Selector};

use super::path::Path;
use super::types::{Access, Class, Family, Form, Scalar, Type};
use crate::Rgba;

/// Arithmetic works on each part of a value with up to so many.
const MAX_VECTOR: usize = 4;

/// How to work out a value from the target.
pub(crate) enum Formula {
    /// A field of the same type, which is not a scalar.
    Field(Path),
    Scalar(Arithmetic),
    Parts(Vec<Formula>),
    /// The same for every element.
    Copies(Box<Formula>),
}

/// How to work out a scalar.
pub(crate) enum Arithmetic {
    Constant(Scalar),
    Field(Path),
    Negative(Box<Arithmetic>),
    Chain(Class, Box<Arithmetic>, Vec<(Operator, Arithmetic)>),
}

/// What the names in a value mean.
pub(crate) struct Names<'a> {
    pub(super) target: &'a Type,
    /// Whether any has been looked up.
    pub(super) are_used: Cell<bool>,
}

/// The part of a vector that is being worked out, and whether any operand has had that part.
struct Component<'a> {
    of: &'a Type,
    index: usize,
    is_found: Cell<bool>,
}

impl<'a> Names<'a> {
    pub fn new(target: &'a Type) -> Self {
        let are_used = Cell::new(false);
        Self { target, are_used }
    }

    pub(super) fn path(&self, selectors: &[Selector]) -> Result<Path> {
        self.are_used.set(true);
        let whole = Path::to_whole(self.target);
        selectors
            .iter()
            .try_fold(whole, |path, selector| match selector {
                Selector::Field(name, span) => path.field(name, *span),
                Selector::Index(index, span) => path.element((*index).into(), *span),
            })
    }

    pub fn formula(&self, calc: &Calc, ty: &Type) -> Result<Formula> {
        if let Some(access) = ty.access() {
            return Ok(Formula::Scalar(self.arithmetic(calc, access.class)?));
        }
        if let CalcKind::Field(selectors) = &calc.kind {
            let is_colour = matches!(ty.form, Form::Fields(Family::Colour, _));
            let path = self.path(selectors).map_err(|error| match &selectors[..] {
                [Selector::Field(name, _)] if is_colour && name.parse::<Rgba>().is_ok() => {
                    calc.error(format!("a colour stands in quotes: write `\"{name}\"`"))
                }
                _ => error,
            })?;
            return match path.ty.id == ty.id {
                true => Ok(Formula::Field(path)),
                false => Err(mismatch(calc, &ty.name, &format!("`{}`", path.ty.name))),
            };
        }
        let parts = || (0..).map_while(|index| Some((index, &ty.part(index)?.ty)));
        match (&calc.kind, &ty.form) {
            (_, Form::Fields(Family::Struct, _)) => Err(calc.error(format!(
                "a `{}` cannot be written out: name a field of that type, or move one of its parts",
                ty.name
            ))),
            (CalcKind::List(list), _) if list.len() == ty.width() => {
                let each = parts().map(|(index, ty)| self.formula(&list[index], ty));
                each.collect::<Result<_>>().map(Formula::Parts)
            }
            (CalcKind::Copies(element, count), Form::Array(len, part)) if count == len => {
                Ok(Formula::Copies(Box::new(self.formula(element, &part.ty)?)))
            }
            (CalcKind::Text(_) | CalcKind::Negative(_) | CalcKind::Chain(..), _)
                if ty.width() <= MAX_VECTOR =>
            {
                let each = parts().map(|(index, part)| {
                    let class = part.access().ok_or_else(|| unfit(calc, &ty.name))?.class;
                    let (of, is_found) = (ty, Cell::new(false));
                    let component = Component {
                        of,
                        index,
                        is_found,
                    };
                    let arithmetic = self.operand(calc, class, Some(&component))?;
                    match component.is_found.get() {
                        true => Ok(Formula::Scalar(arithmetic)),
                        false => Err(lone_number(calc, ty)),
                    }
                });
                each.collect::<Result<_>>().map(Formula::Parts)
            }
            (CalcKind::Number(_), _) => Err(lone_number(calc, ty)),
            _ => Err(unfit(calc, &ty.name)),
        }
    }

    pub(super) fn arithmetic(&self, calc: &Calc, class: Class) -> Result<Arithmetic> {
        let arithmetic = self.operand(calc, class, None)?;
        match (class, &arithmetic) {
            (Class::Whole(least, most), Arithmetic::Constant(Scalar::Whole(whole)))
                if !(least..=most).contains(whole) =>
            {
                Err(calc.error(format!("this is out of range: keep from {least} to {most}")))
            }
            _ => Ok(arithmetic),
        }
    }

    fn operand(
        &self,
        calc: &Calc,
        class: Class,
        component: Option<&Component<'_>>,
    ) -> Result<Arithmetic> {
        let found = |component: &Component<'_>| {
            component.is_found.set(true);
            component.index
        };
        let constant = |scalar| Ok(Arithmetic::Constant(scalar));
        let expected = component.map_or(name(class), |component| &component.of.name);
        let is_number = !matches!(class, Class::Bool | Class::Time);
        match (&calc.kind, component) {
            (CalcKind::Number(number), _) if is_number => constant(literal(calc, number, class)?),
            (CalcKind::Bool(flag), _) if class == Class::Bool => {
                constant(Scalar::Whole((*flag).into()))
            }
            (CalcKind::Time(nanos), _) if class == Class::Time => {
                constant(Scalar::Whole((*nanos).into()))
            }
            (CalcKind::Text(text), Some(component))
                if matches!(component.of.form, Form::Fields(Family::Colour, _)) =>
            {
                let colour: Rgba = text.parse().map_err(|error| calc.error(error))?;
                constant(Scalar::Float(colour.to_array()[found(component)].into()))
            }
            (CalcKind::List(list), Some(component)) if list.len() == component.of.width() => {
                self.arithmetic(&list[found(component)], class)
            }
            (CalcKind::Field(selectors), _) => {
                let mut path = self.path(selectors)?;
                let wrong = mismatch(calc, expected, &format!("`{}`", path.ty.name));
                if let Some(component) = component.filter(|part| part.of.id == path.ty.id) {
                    path = path.part(found(component)).ok_or_else(|| wrong.clone())?;
                }
                match path.ty.access().is_some_and(|own| fits(own.class, class)) {
                    true => Ok(Arithmetic::Field(path)),
                    false => Err(wrong),
                }
            }
            (CalcKind::Negative(inner), _) if class != Class::Bool => {
                let inner = self.operand(inner, class, component)?;
                Ok(Arithmetic::Negative(Box::new(inner)).folded())
            }
            (CalcKind::Chain(first, rest), _) if is_number => {
                let first = Box::new(self.operand(first, class, component)?);
                let rest = rest.iter().map(|(operator, calc)| {
                    match (operator, self.operand(calc, class, component)?) {
                        (Operator::Divide, Arithmetic::Constant(Scalar::Whole(0))) => {
                            Err(calc.error("this divides a whole number by zero"))
                        }
                        (_, operand) => Ok((*operator, operand)),
                    }
                });
                Ok(Arithmetic::Chain(class, first, rest.collect::<Result<_>>()?).folded())
            }
            _ => Err(unfit(calc, expected)),
        }
    }
}

/// Whether a field of one class can stand in arithmetic of another.
fn fits(field: Class, arithmetic: Class) -> bool {
    match (field, arithmetic) {
        (Class::Whole(..), Class::Whole(..)) => true,
        (Class::Whole(..) | Class::Single | Class::Double, Class::Single | Class::Double) => true,
        _ => field == arithmetic,
    }
}

fn literal(calc: &Calc, number: &Number, class: Class) -> Result<Scalar> {
    match (class, number.whole) {
        (Class::Single, _) if number.single.is_finite() => Ok(Scalar::Float(number.single.into())),
        (Class::Single, _) => Err(calc.error("this is out of range for an `f32`")),
        (Class::Double, _) => Ok(Scalar::Float(number.double)),
        (_, Some(whole)) => Ok(Scalar::Whole(whole.try_into().unwrap_or(i128::MAX))),
        (_, None) => Err(mismatch(calc, name(class), "a fractional number")),
    }
}

fn name(class: Class) -> &'static str {
    match class {
        Class::Single | Class::Double => "a number",
        Class::Whole(..) => "a whole number",
        Class::Bool => "`true` or `false`",
        Class::Time => "a time",
    }
}

fn mismatch(calc: &Calc, expected: &str, found: &str) -> Error {
    let is_phrase = expected.starts_with("a ") || expected.starts_with('`');
    let quote = if is_phrase { "" } else { "`" };
    calc.error(format!(
        "mismatched types: expected {quote}{expected}{quote}, found {found}"
    ))
}

/// One number where `ty` has several.
fn lone_number(calc: &Calc, ty: &Type) -> Error {
    let example = match &ty.form {
        Form::Fields(Family::Colour, _) => "\"#ff0000\"".into(),
        Form::Array(len, _) => format!("[1; {len}]"),
        _ => format!("({})", ["1"].repeat(ty.width()).join(", ")),
    };
    let found = format!("a number: write a value such as `{example}`");
    mismatch(calc, &ty.name, &found)
}

fn unfit(calc: &Calc, expected: &str) -> Error {
    let found = match &calc.kind {
        CalcKind::Number(_) => "a number".into(),
        CalcKind::Time(_) => "a time".into(),
        CalcKind::Bool(_) => "a `bool`".into(),
        CalcKind::Text(_) => "a text".into(),
        CalcKind::List(list) => format!("a list of {}", list.len()),
        CalcKind::Copies(_, count) => format!("a list of {count}"),
        _ => "arithmetic".into(),
    };
    mismatch(calc, expected, &found)
}

impl Arithmetic {
    pub(super) fn constant(&self) -> Option<Scalar> {
        match self {
            Self::Constant(scalar) => Some(*scalar),
            _ => None,
        }
    }

    /// The same, worked out now if it needs no field.
    fn folded(self) -> Self {
        let is_constant = |operand: &Self| operand.constant().is_some();
        let is_known = match &self {
            Self::Negative(inner) => is_constant(inner),
            Self::Chain(_, first, rest) => {
                is_constant(first) && rest.iter().all(|(_, operand)| is_constant(operand))
            }
            _ => false,
        };
        match is_known {
            true => Self::Constant(self.evaluate(&())),
            false => self,
        }
    }

    /// Whole numbers saturate, and dividing one by zero gives zero.
    pub fn evaluate(&self, target: &dyn Any) -> Scalar {
        match self {
            Self::Constant(scalar) => *scalar,
            Self::Field(path) => {
                let read = |Access { read, .. }| read(path.find(0, target, &|_| 0)?);
                path.ty.access().and_then(read).unwrap_or(Scalar::Whole(0))
            }
            Self::Negative(inner) => match inner.evaluate(target) {
                Scalar::Float(float) => Scalar::Float(-float),
                Scalar::Whole(whole) => Scalar::Whole(whole.saturating_neg()),
            },
            Self::Chain(class, first, rest) => (rest.iter())
                .fold(first.evaluate(target), |left, (operator, right)| {
                    operate(*class, left, *operator, right.evaluate(target))
                }),
        }
    }
}

fn operate(class: Class, left: Scalar, operator: Operator, right: Scalar) -> Scalar {
    macro_rules! floats {
        ($a:expr, $b:expr) => {
            match operator {
                Operator::Add => $a + $b,
                Operator::Subtract => $a - $b,
                Operator::Multiply => $a * $b,
                Operator::Divide => $a / $b,
            }
        };
    }
    let (a, b) = (left.whole(), right.whole());
    match class {
        Class::Single => Scalar::Float(floats!(left.float() as f32, right.float() as f32).into()),
        Class::Double => Scalar::Float(floats!(left.float(), right.float())),
        _ => Scalar::Whole(match operator {
            Operator::Add => a.saturating_add(b),
            Operator::Subtract => a.saturating_sub(b),
            Operator::Multiply => a.saturating_mul(b),
            Operator::Divide => a.checked_div(b).unwrap_or_default(),
        }),
    }
}

impl Formula {
    /// Writes the value over `place`, which has the type `ty`.
    pub fn write(&self, ty: &Type, target: &dyn Any, place: &mut dyn Any) -> Option<()> {
        match self {
            Self::Field(path) => (ty.values.as_ref()?).copy(path.find(0, target, &|_| 0)?, place),
            Self::Scalar(arithmetic) => {
                (ty.access()?.write)(place, arithmetic.evaluate(target));
                Some(())
            }
            Self::Parts(_) | Self::Copies(_) => (0..ty.width()).try_for_each(|index| {
                let (formula, part) = match self {
                    Self::Parts(parts) => (parts.get(index)?, ty.part(index)?),
                    Self::Copies(element) => (&**element, ty.part(index)?),
                    _ => return None,
                };
                formula.write(&part.ty, target, part.lens.get_mut(place, index)?)
            }),
        }
    }
}
