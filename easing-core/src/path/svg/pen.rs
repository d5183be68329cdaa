//! Follows SVG's drawing commands, and writes down each stroke as a cubic Bézier segment.
//!
//! svgtypes can simplify commands itself, but draws arcs only to a tenth of a unit: too coarse for
//! an icon, or a world measured in metres.

use alloc::vec::Vec;

use svgtypes::{PathParser, PathSegment};

use super::arc::Arc;
use super::{Point, SvgError};
use crate::spline::input::{MAX_MAGNITUDE, MAX_POINTS};

/// The widest gap that `Z` takes for rounding, as a share of the path's reach from its start. A
/// closed path is at least twice that long, so this spends at most half of the promised accuracy.
const CLOSING_SLACK: f64 = 1e-5;

/// The control points of the one subpath in `d`.
pub(super) fn trace(d: &str) -> Result<Vec<[f32; 2]>, SvgError> {
    let mut pen = Pen::default();
    for segment in PathParser::from(d) {
        pen.command += 1;
        pen.follow(segment.map_err(|error| SvgError::from_syntax(&error, d, pen.command))?)?;
    }
    if pen.points.is_empty() {
        Err(SvgError::Empty)
    } else {
        Ok(pen.points)
    }
}

#[derive(Default)]
struct Pen {
    points: Vec<[f32; 2]>,
    /// The number of the command being followed.
    command: usize,
    start: Point,
    at: Point,
    /// The last handle, if the command before was a curve, for `S` or `T` to mirror.
    cubic_handle: Option<Point>,
    quadratic_handle: Option<Point>,
    /// Once the subpath is over, the command where another would begin. That is no error until
    /// something is drawn, since some exporters end on a stray move.
    next_subpath: Option<usize>,
}

impl Pen {
    fn follow(&mut self, segment: PathSegment) -> Result<(), SvgError> {
        let at = self.at;
        let origin = if segment.is_abs() { [0.0; 2] } else { at };
        let point = |x, y| [origin[0] + x, origin[1] + y];
        let mirror = |handle: Option<Point>| handle.map_or(at, |handle| towards(at, handle, -1.0));
        let cubic_mirror = mirror(self.cubic_handle.take());
        let quadratic_mirror = mirror(self.quadratic_handle.take());
        match segment {
            PathSegment::MoveTo { x, y, .. } => {
                (self.start, self.at) = (point(x, y), point(x, y));
                self.next_subpath = (!self.points.is_empty()).then_some(self.command);
                self.round(self.at).map(drop)
            }
            PathSegment::LineTo { x, y, .. } => self.line(point(x, y)),
            PathSegment::HorizontalLineTo { x, .. } => self.line([origin[0] + x, at[1]]),
            PathSegment::VerticalLineTo { y, .. } => self.line([at[0], origin[1] + y]),
            PathSegment::CurveTo {
                x1,
                y1,
                x2,
                y2,
                x,
                y,
                ..
            } => self.curve([point(x1, y1), point(x2, y2), point(x, y)]),
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                self.curve([cubic_mirror, point(x2, y2), point(x, y)])
            }
            PathSegment::Quadratic { x1, y1, x, y, .. } => {
                self.quadratic(point(x1, y1), point(x, y))
            }
            PathSegment::SmoothQuadratic { x, y, .. } => {
                self.quadratic(quadratic_mirror, point(x, y))
            }
            PathSegment::EllipticalArc {
                rx,
                ry,
                x_axis_rotation,
                large_arc,
                sweep,
                x,
                y,
                ..
            } => {
                let to = point(x, y);
                match Arc::new([at, to], [rx, ry], x_axis_rotation, large_arc, sweep) {
                    Some(arc) => arc.cubics().try_for_each(|cubic| self.draw(cubic)),
                    None => self.line(to),
                }
            }
            PathSegment::ClosePath { .. } => self.close(),
        }
    }

    fn close(&mut self) -> Result<(), SvgError> {
        if self.next_subpath.is_none() {
            if !self.snap_shut() {
                self.line(self.start)?;
            }
            self.next_subpath = Some(self.command + 1);
        }
        Ok(())
    }

    /// Moves the end onto the start, if only an exporter's rounding keeps them apart.
    ///
    /// A line across such a gap points anywhere, and would be the heading at the end of every lap.
    fn snap_shut(&mut self) -> bool {
        let Some(&start) = self.points.first() else {
            return false;
        };
        let offset = |point: &[f32; 2]| [0, 1].map(|i| f64::from(point[i]) - f64::from(start[i]));
        let gap = |point: &[f32; 2]| libm::hypot(offset(point)[0], offset(point)[1]);
        let reach = self.points.iter().step_by(3).map(gap).fold(0.0, f64::max);
        let near = |point: &[f32; 2]| gap(point) <= reach * CLOSING_SLACK;
        // Some exporters write that line out themselves.
        while self.points.len() > 4 && self.points.iter().rev().take(4).all(near) {
            self.points.truncate(self.points.len() - 3);
        }
        match self.points.as_mut_slice() {
            [.., handle, end] if near(end) => {
                *handle = [0, 1].map(|i| start[i] + (handle[i] - end[i]));
                *end = start;
                true
            }
            _ => false,
        }
    }

    fn line(&mut self, to: Point) -> Result<(), SvgError> {
        self.draw([
            towards(self.at, to, 1.0 / 3.0),
            towards(to, self.at, 1.0 / 3.0),
            to,
        ])
    }

    fn quadratic(&mut self, handle: Point, to: Point) -> Result<(), SvgError> {
        self.quadratic_handle = Some(handle);
        self.draw([
            towards(self.at, handle, 2.0 / 3.0),
            towards(to, handle, 2.0 / 3.0),
            to,
        ])
    }

    fn curve(&mut self, cubic: [Point; 3]) -> Result<(), SvgError> {
        self.cubic_handle = Some(cubic[1]);
        self.draw(cubic)
    }

    fn draw(&mut self, cubic: [Point; 3]) -> Result<(), SvgError> {
        if let Some(command) = self.next_subpath {
            return Err(SvgError::SeveralSubpaths { command });
        }
        if self.points.is_empty() {
            self.points.push(self.round(self.at)?);
        }
        for point in cubic {
            self.points.push(self.round(point)?);
        }
        self.at = cubic[2];
        if self.points.len() > MAX_POINTS {
            return Err(SvgError::TooManySegments {
                command: self.command,
            });
        }
        Ok(())
    }

    fn round(&self, point: Point) -> Result<[f32; 2], SvgError> {
        let rounded = point.map(|x| x as f32);
        if rounded.iter().all(|x| x.abs() <= MAX_MAGNITUDE) {
            Ok(rounded)
        } else {
            Err(SvgError::TooLarge {
                command: self.command,
            })
        }
    }
}

fn towards(from: Point, to: Point, share: f64) -> Point {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share)
}
