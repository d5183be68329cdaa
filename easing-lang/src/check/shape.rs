//! Decides the type of unsuffixed numbers.

use crate::syntax::{Expr, Term};

/// What a channel's values say about its type.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// No value has been seen.
    Open,
    /// Declared `f32`, or nothing but numbers.
    F32,
    F64,
    Tuple(Vec<Shape>),
    Array(Box<Shape>),
    /// Something has a type of its own, which the compiler will give to the numbers.
    Inferred,
}

impl Shape {
    /// Takes one more value into account.
    pub fn merge(&mut self, value: &Expr) {
        if *self == Self::Open {
            *self = match &value.term {
                Term::Tuple(parts) => Self::Tuple(vec![Self::Open; parts.len()]),
                Term::Array(_) | Term::Copies(..) => Self::Array(Box::new(Self::Open)),
                _ => Self::F32,
            };
        }
        match (&mut *self, &value.term) {
            (Self::Tuple(shapes), Term::Tuple(parts)) => {
                shapes
                    .iter_mut()
                    .zip(parts)
                    .for_each(|(shape, part)| shape.merge(part));
            }
            (Self::Array(shape), Term::Array(parts)) => {
                parts.iter().for_each(|part| shape.merge(part))
            }
            (Self::Array(shape), Term::Copies(part, _)) => shape.merge(part),
            (_, Term::Place | Term::Closure | Term::Other) => *self = Self::Inferred,
            // A number against a tuple is the compiler's to report.
            _ => {}
        }
    }

    /// The shape of a tuple's part, or an array's element.
    pub fn part(&self, index: usize) -> &Self {
        match self {
            Self::Tuple(shapes) => shapes.get(index).unwrap_or(&Self::F32),
            Self::Array(shape) => shape,
            Self::Inferred => &Self::Inferred,
            _ => &Self::F32,
        }
    }

    /// How far apart two values are, if both are all numbers and those are known to be floats.
    /// It is what `Interpolate::distance_to` gives, to the bit.
    pub fn distance(&self, from: &Term, to: &Term) -> Option<f64> {
        match (self, from, to) {
            (Self::F32, Term::Number(a), Term::Number(b)) => {
                Some((f64::from(b.single) - f64::from(a.single)).abs())
            }
            (Self::F64, Term::Number(a), Term::Number(b)) => Some((b.double - a.double).abs()),
            (_, Term::Tuple(a), Term::Tuple(b)) | (_, Term::Array(a), Term::Array(b)) => {
                let sides = a
                    .iter()
                    .zip(b)
                    .enumerate()
                    .map(|(i, (a, b))| self.part(i).distance(&a.term, &b.term));
                sides
                    .map(|side| side.map(|side| side * side))
                    .sum::<Option<f64>>()
                    .map(f64::sqrt)
            }
            _ => None,
        }
    }
}

/// The length of an array that is written out.
pub fn array_length(value: &Expr) -> Option<u32> {
    match &value.term {
        Term::Array(parts) => parts.len().try_into().ok(),
        Term::Copies(_, length) => length.to_string().parse().ok(),
        _ => None,
    }
}
