//! Cubic splines that reach each point at a given time.

use alloc::{vec, vec::Vec};

use super::SplineError;
use super::input::{Points, numbers};
use super::segment::{Segments, hermite};

/// Points with their times.
pub(super) struct Timed {
    points: Points,
    durations: Vec<f64>,
}

impl Timed {
    pub fn new(times: &[f32], points: Points) -> Result<Self, SplineError> {
        let times = numbers("times", times, points.len())?;
        let durations: Vec<f64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
        match durations.iter().position(|&duration| duration <= 0.0) {
            Some(before) => Err(SplineError::UnsortedTimes { index: before + 1 }),
            None => Ok(Self { points, durations }),
        }
    }

    /// `tangent` takes a point and an axis, and is per unit of time.
    pub fn with_tangents(&self, tangent: impl Fn(usize, usize) -> f64) -> Segments {
        let points = &self.points;
        Segments::from_fn(self.durations.len(), points.dimensions, |i, axis| {
            let [leaving, arriving] =
                [i, i + 1].map(|point| tangent(point, axis) * self.durations[i]);
            hermite(
                points.at(i, axis),
                leaving,
                points.at(i + 1, axis),
                arriving,
            )
        })
    }

    pub fn natural(&self) -> Segments {
        let tangents: Vec<_> = (0..self.points.dimensions)
            .map(|axis| self.natural_tangents(axis))
            .collect();
        self.with_tangents(|point, axis| tangents[axis][point])
    }

    pub fn monotone(&self) -> Segments {
        self.with_tangents(|point, axis| self.monotone_tangent(point, axis))
    }

    fn slope(&self, segment: usize, axis: usize) -> f64 {
        self.points.chord(segment, axis) / self.durations[segment]
    }

    /// Solves `a·m[i − 1] + 2·m[i] + (1 − a)·m[i + 1] = 3·(a·slope before + (1 − a)·slope after)`,
    /// which makes acceleration continuous. The diagonal dominates, so elimination is stable.
    fn natural_tangents(&self, axis: usize) -> Vec<f64> {
        let (h, last) = (&self.durations, self.durations.len());
        let (mut upper, mut tangents) = (vec![0.0; last + 1], vec![0.0; last + 1]);
        for i in 0..=last {
            let (before, after) = (i.saturating_sub(1), i.min(last - 1));
            let [a, b] = match i {
                0 => [0.0, 1.0],
                _ if i == last => [1.0, 0.0],
                _ => [h[after], h[before]].map(|share| share / (h[before] + h[after])),
            };
            let target = 3.0 * (a * self.slope(before, axis) + b * self.slope(after, axis));
            let pivot = 2.0 - a * upper[before];
            upper[i] = b / pivot;
            tangents[i] = (target - a * tangents[before]) / pivot;
        }
        for i in (0..last).rev() {
            tangents[i] -= upper[i] * tangents[i + 1];
        }
        tangents
    }

    fn monotone_tangent(&self, point: usize, axis: usize) -> f64 {
        let last = self.durations.len();
        if last == 1 {
            return self.slope(0, axis);
        }
        let segments = match point {
            0 => [0, 1],
            _ if point == last => [last - 1, last - 2],
            _ => [point - 1, point],
        };
        let [h0, h1] = segments.map(|segment| self.durations[segment]);
        let [s0, s1] = segments.map(|segment| self.slope(segment, axis));
        if point == 0 || point == last {
            // The slope of the parabola through three points, limited so that it cannot overshoot.
            let parabola = ((2.0 * h0 + h1) * s0 - h0 * s1) / (h0 + h1);
            parabola.clamp((3.0 * s0).min(0.0), (3.0 * s0).max(0.0))
        } else if s0 * s1 > 0.0 {
            // Fritsch and Butland's weighted harmonic mean.
            3.0 * (h0 + h1) / ((2.0 * h1 + h0) / s0 + (h1 + 2.0 * h0) / s1)
        } else {
            0.0
        }
    }
}
