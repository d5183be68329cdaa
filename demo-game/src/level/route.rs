use std::sync::Arc;

use easing_core::{Ease, MotionPath, Spline};
use glam::Vec2;
use serde::Deserialize;

use super::file::{PathEntry, Point};

const MAX_POINTS: usize = 64;

/// The kinds of spline that a path can be. Each has its own kind of enemy.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "snake_case")]
pub enum SplineKind {
    /// Straight lines.
    Linear,
    /// Cubic Bézier segments.
    Bezier,
    /// Points with a tangent at each.
    Hermite,
    /// A centripetal Catmull-Rom spline, which passes through its points.
    CatmullRom,
    /// A B-spline, which its points pull towards them.
    Bspline,
    /// A B-spline with weights, which can be an exact circle.
    Nurbs,
}

impl SplineKind {
    /// The name in a level file, which is also that of the [`Spline`] constructor.
    pub fn name(self) -> &'static str {
        [
            "linear",
            "bezier",
            "hermite",
            "catmull_rom",
            "bspline",
            "nurbs",
        ][self as usize]
    }
}

/// A named path of a level file, relative to whatever follows it.
#[derive(Debug)]
pub struct Curve {
    /// The kind of spline.
    pub kind: SplineKind,
    /// The control points.
    pub points: Vec<Vec2>,
    /// The tangent at each point of a Hermite spline.
    pub tangents: Vec<Vec2>,
    /// The spline by arc length.
    pub path: MotionPath<Vec2>,
}

/// A path, placed in a level, and how it is travelled.
#[derive(Clone, Debug)]
pub struct Route {
    /// The point of the level that the path's points are relative to.
    pub origin: Vec2,
    /// The path.
    pub curve: Arc<Curve>,
    /// The mean speed, in tiles per second.
    pub speed: f32,
    /// How the speed varies from end to end.
    pub ease: Ease,
    /// How many seconds into its journey it starts.
    pub offset: f32,
}

impl Curve {
    /// Whether it ends where it starts, so that it is travelled round and not to and fro.
    pub fn is_closed(&self) -> bool {
        self.path.is_closed()
    }

    pub(super) fn new(entry: &PathEntry) -> Result<Self, String> {
        use SplineKind::*;

        let kind = entry.kind;
        let keys = [
            ("tangents", entry.tangents.is_some(), kind == Hermite),
            (
                "closed",
                entry.closed.is_some(),
                matches!(kind, CatmullRom | Bspline),
            ),
            (
                "degree",
                entry.degree.is_some(),
                matches!(kind, Bspline | Nurbs),
            ),
            (
                "knots",
                entry.knots.is_some(),
                matches!(kind, Bspline | Nurbs) && entry.closed != Some(true),
            ),
            ("weights", entry.weights.is_some(), kind == Nurbs),
        ];
        if let Some((key, ..)) = keys.iter().find(|(_, given, applies)| *given && !applies) {
            return Err(format!(
                "`{key}` does not apply to this {} path",
                kind.name()
            ));
        }
        let degree = entry.degree.unwrap_or(3);
        if entry.points.len() > MAX_POINTS || !(1..=7).contains(&degree) {
            return Err(format!(
                "a path has at most {MAX_POINTS} points, and a degree from 1 to 7"
            ));
        }

        let vectors = |points: &[Point]| points.iter().map(|point| point.0).collect::<Vec<_>>();
        let (points, tangents) = (
            vectors(&entry.points),
            vectors(entry.tangents.as_deref().unwrap_or(&[])),
        );
        let closed = entry.closed == Some(true);
        let knots = entry
            .knots
            .clone()
            .unwrap_or_else(|| clamped_knots(degree, points.len()));
        let spline = match kind {
            Linear => Spline::linear(&points),
            Bezier => Spline::bezier(&points),
            Hermite => Spline::hermite(&count_to(points.len()), &points, &tangents),
            CatmullRom if closed => Spline::catmull_rom_closed(&points, 0.5),
            CatmullRom => Spline::catmull_rom(&points, 0.5),
            Bspline if closed => {
                let wrapped: Vec<_> = points
                    .iter()
                    .cycle()
                    .take(points.len() + degree)
                    .copied()
                    .collect();
                Spline::bspline(degree, &wrapped, &count_to(wrapped.len() + degree + 1))
            }
            Bspline => Spline::bspline(degree, &points, &knots),
            Nurbs => Spline::nurbs(
                degree,
                &points,
                entry.weights.as_deref().unwrap_or(&[]),
                &knots,
            ),
        };
        let path = MotionPath::new(spline.map_err(|error| error.to_string())?);
        if !(0.5..=4096.0).contains(&path.length()) {
            return Err(format!(
                "a path is from 0.5 to 4096 tiles long, not {}",
                path.length()
            ));
        }
        Ok(Self {
            kind,
            points,
            tangents,
            path,
        })
    }
}

fn count_to(count: usize) -> Vec<f32> {
    (0..count).map(|i| i as f32).collect()
}

/// Evenly spaced knots with which a B-spline starts at its first point and ends at its last.
fn clamped_knots(degree: usize, points: usize) -> Vec<f32> {
    (0..=points + degree)
        .map(|i| i.min(points).saturating_sub(degree) as f32)
        .collect()
}
