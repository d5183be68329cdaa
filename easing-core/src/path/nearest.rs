//! The place on a path that is nearest to a point.

use super::MotionPath;
use crate::Vector;
use crate::spline::Segment;

/// A span bends little, so this many steps separate the places where the gap stops shrinking.
const STEPS_PER_SPAN: u8 = 4;

impl<V: Vector> MotionPath<V> {
    /// The distance along the path at which it comes nearest to `point`.
    ///
    /// Pass the result to [`position_at`](Self::position_at) for the place itself. If several
    /// places are equally near, it is one of them. A point that is not finite gives 0.
    ///
    /// The search skips stretches that are too far away. At worst, on a path that keeps returning
    /// to the point, it takes time in proportion to the number of segments.
    ///
    /// ```
    /// use easing_core::{MotionPath, Spline};
    ///
    /// let track = MotionPath::new(Spline::circle([0.0, 0.0], 100.0)?);
    /// let share_of_lap = track.nearest([0.0, 120.0]) / track.length();
    /// assert!((share_of_lap - 0.25).abs() < 1e-5);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn nearest(&self, point: V) -> f32 {
        let table = self.table();
        let finite = (0..V::DIMENSIONS).all(|axis| point.component(axis).is_finite());
        if table.spans.is_empty() || !finite {
            return 0.0;
        }
        let mut search = Search {
            path: self,
            point,
            gap: f64::INFINITY,
            span: 0,
            x: 0.0,
        };
        let count = table.spans.len();
        search.visit(
            (0, search.gap_at(0, 0.0)),
            (count, search.gap_at(count - 1, 1.0)),
        );
        let ends = &table.distances.values()[search.span..];
        let (from, to) = (f64::from(ends[0]), f64::from(ends[1]));
        (from + (to - from) * f64::from(search.x)) as f32
    }
}

/// The best place so far: a fraction `x` through `span`, at `gap` from the point.
struct Search<'a, V> {
    path: &'a MotionPath<V>,
    point: V,
    gap: f64,
    span: usize,
    x: f32,
}

impl<V: Vector> Search<'_, V> {
    /// Searches between two span boundaries, each given with its gap from the point.
    fn visit(&mut self, from: (usize, f64), to: (usize, f64)) {
        let distances = self.path.table().distances.values();
        let (start, end) = (f64::from(distances[from.0]), f64::from(distances[to.0]));
        let length = end - start + end * f64::from(f32::EPSILON);
        // To come any nearer, this stretch would have to be longer than it is.
        if (from.1 + to.1 - length) / 2.0 >= self.gap {
            return;
        }
        if to.0 - from.0 == 1 {
            return self.scan(from.0);
        }
        let middle = usize::midpoint(from.0, to.0);
        let middle = (middle, self.gap_at(middle, 0.0));
        let mut halves = [(from, middle), (middle, to)];
        if to.1 < from.1 {
            halves.reverse();
        }
        for (from, to) in halves {
            self.visit(from, to);
        }
    }

    fn scan(&mut self, span: usize) {
        let mut approaching_at = None;
        for step in 0..=STEPS_PER_SPAN {
            let x = f32::from(step) / f32::from(STEPS_PER_SPAN);
            let approaching = self.is_approaching(span, x);
            if let (Some(before), false) = (approaching_at, approaching) {
                self.offer(span, self.turning_point(span, before, x));
            }
            approaching_at = approaching.then_some(x);
            self.offer(span, x);
        }
    }

    /// Bisects to where the path stops approaching, as finely as `f32` goes.
    fn turning_point(&self, span: usize, mut before: f32, mut after: f32) -> f32 {
        while after - before > f32::EPSILON {
            let middle = (before + after) / 2.0;
            *if self.is_approaching(span, middle) {
                &mut before
            } else {
                &mut after
            } = middle;
        }
        after
    }

    fn offer(&mut self, span: usize, x: f32) {
        let gap = self.gap_at(span, x);
        if gap < self.gap {
            (self.gap, self.span, self.x) = (gap, span, x);
        }
    }

    fn gap_at(&self, span: usize, x: f32) -> f64 {
        let (segment, t) = self.place(span, x);
        segment.norm(|axis| self.offset(segment, t, axis))
    }

    fn is_approaching(&self, span: usize, x: f32) -> bool {
        let (segment, t) = self.place(span, x);
        let rates = (0..V::DIMENSIONS)
            .map(|axis| self.offset(segment, t, axis) * segment.velocity(t, axis));
        rates.sum::<f64>() < 0.0
    }

    fn offset(&self, segment: Segment<'_>, t: f64, axis: usize) -> f64 {
        segment.position(t, axis) - f64::from(self.point.component(axis))
    }

    fn place(&self, span: usize, x: f32) -> (Segment<'_>, f64) {
        let span = &self.path.table().spans[span];
        (
            self.path.spline().segment(span.segment as usize),
            span.parameter(x),
        )
    }
}
