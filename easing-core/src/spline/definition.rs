use alloc::vec::Vec;

use super::bspline::{self, Polygon};
use super::input::{self, Points};
use super::segment::Segments;
use super::timed::Timed;
use super::{SplineError, chords};
use crate::Vector;
#[cfg(feature = "serde")]
use crate::value::stored_vector::{point, points};

/// The constructor a spline came from, and its arguments.
///
/// This is also the stored form. Never rename or reorder anything here, and add variants at the
/// end: binary formats store them by number.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(
        rename = "Spline",
        rename_all = "snake_case",
        deny_unknown_fields,
        bound = "V: Vector"
    )
)]
pub(super) enum Definition<V> {
    Linear {
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
    },
    Bezier {
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
    },
    Hermite {
        times: Vec<f32>,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        tangents: Vec<V>,
    },
    CatmullRom {
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        alpha: f32,
    },
    CatmullRomClosed {
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        alpha: f32,
    },
    Cardinal {
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        tension: f32,
    },
    CardinalClosed {
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        tension: f32,
    },
    KochanekBartels {
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        tcb: Vec<[f32; 3]>,
    },
    KochanekBartelsClosed {
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        tcb: Vec<[f32; 3]>,
    },
    Natural {
        times: Vec<f32>,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
    },
    Monotone {
        times: Vec<f32>,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
    },
    Bspline {
        degree: usize,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        knots: Vec<f32>,
    },
    BsplineClamped {
        degree: usize,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
    },
    BsplineUniform {
        degree: usize,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
    },
    BsplineClosed {
        degree: usize,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
    },
    Nurbs {
        degree: usize,
        #[cfg_attr(feature = "serde", serde(with = "points"))]
        points: Vec<V>,
        weights: Vec<f32>,
        knots: Vec<f32>,
    },
    Circle {
        #[cfg_attr(feature = "serde", serde(with = "point"))]
        center: V,
        radius: f32,
    },
}

impl<V: Vector> Definition<V> {
    /// Checks the arguments. Gives the segments and, unless they are 0, 1, 2 and so on, the
    /// parameter values where the segments start and end.
    pub fn segments(&self) -> Result<(Segments, Option<Vec<f32>>), SplineError> {
        let closed = matches!(
            self,
            Self::CatmullRomClosed { .. }
                | Self::CardinalClosed { .. }
                | Self::KochanekBartelsClosed { .. }
                | Self::BsplineClosed { .. }
        );
        let timed = |times, points| Timed::new(times, Points::new(points, 2)?);
        let knotted = |polygon: Polygon, knots| {
            polygon
                .with_knots(knots)
                .map(|(segments, breaks)| (segments, Some(breaks)))
        };
        Ok(match self {
            Self::Linear { points } => (chords::linear(&Points::new(points, 2)?), None),
            Self::Bezier { points } => (chords::bezier(&Points::new(points, 4)?)?, None),
            Self::CatmullRom { points, alpha } | Self::CatmullRomClosed { points, alpha } => {
                let points = Points::new(points, 2)?;
                (
                    chords::catmull_rom(&points, input::not_negative("alpha", *alpha)?, closed),
                    None,
                )
            }
            Self::Cardinal { points, tension } | Self::CardinalClosed { points, tension } => {
                let points = Points::new(points, 2)?;
                let shape = [input::number("tension", None, *tension)?, 0.0, 0.0];
                (chords::kochanek_bartels(&points, |_| shape, closed), None)
            }
            Self::KochanekBartels { points, tcb } | Self::KochanekBartelsClosed { points, tcb } => {
                let points = Points::new(points, 2)?;
                let tcb = Points::exactly("tcb", tcb, points.len())?;
                let shape = |point| [0, 1, 2].map(|k| tcb.at(point, k));
                (chords::kochanek_bartels(&points, shape, closed), None)
            }
            Self::Hermite {
                times,
                points,
                tangents,
            } => {
                let timed = timed(times, points)?;
                let tangents = Points::exactly("tangents", tangents, points.len())?;
                (
                    timed.with_tangents(|point, axis| tangents.at(point, axis)),
                    Some(times.clone()),
                )
            }
            Self::Natural { times, points } => {
                (timed(times, points)?.natural(), Some(times.clone()))
            }
            Self::Monotone { times, points } => {
                (timed(times, points)?.monotone(), Some(times.clone()))
            }
            Self::Bspline {
                degree,
                points,
                knots,
            } => knotted(Polygon::new(*degree, points, closed)?, knots)?,
            Self::BsplineClamped { degree, points } => {
                (Polygon::new(*degree, points, closed)?.clamped(), None)
            }
            Self::BsplineUniform { degree, points } | Self::BsplineClosed { degree, points } => {
                (Polygon::new(*degree, points, closed)?.uniform(), None)
            }
            Self::Nurbs {
                degree,
                points,
                weights,
                knots,
            } => knotted(
                Polygon::new(*degree, points, closed)?.weighted(weights)?,
                knots,
            )?,
            Self::Circle { center, radius } => (bspline::circle(*center, *radius)?, None),
        })
    }
}
