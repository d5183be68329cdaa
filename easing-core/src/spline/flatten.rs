//! Splines as polylines.

use alloc::{vec, vec::Vec};

use super::segment::mix;
use super::{Segment, Spline};
use crate::Vector;

/// The finest tolerance, as a share of a segment's size. `f32` output could show little more.
const FINEST: f64 = 1e-6;
/// Enough halvings to reach that tolerance with the most uneven weights.
const MAX_DEPTH: u32 = 48;

impl<V: Vector> Spline<V> {
    /// A polyline that stays within `tolerance` of the curve, for drawing or collision.
    ///
    /// It has the ends of every segment, and more points where the curve bends more. A tolerance
    /// that is NaN or finer than a millionth of a segment's size counts as that millionth.
    ///
    /// ```
    /// # use easing_core::Spline;
    /// let outline = Spline::circle([0.0, 0.0], 100.0)?.flatten(0.25);
    /// assert_eq!(outline.first(), outline.last());
    /// assert!(outline.iter().all(|[x, y]: &[f32; 2]| (x.hypot(*y) - 100.0).abs() < 1e-4));
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn flatten(&self, tolerance: f32) -> Vec<V> {
        let mut polyline = vec![self.point(0, 0.0)];
        for segment in self.segments() {
            let tolerance = f64::from(tolerance).max(segment.size() * FINEST);
            subdivide(segment, tolerance, MAX_DEPTH, &mut |piece| {
                polyline.push(V::from_components(|axis| piece.position(1.0, axis) as f32));
            });
        }
        polyline
    }
}

fn subdivide(piece: Segment<'_>, tolerance: f64, depth: u32, emit: &mut dyn FnMut(Segment<'_>)) {
    // A piece lies in the hull of its control points, so it strays no further than they do.
    if depth == 0 || (1..piece.order - 1).all(|k| distance_from_chord(piece, k) <= tolerance) {
        return emit(piece);
    }
    for (controls, weights) in &halves(piece) {
        subdivide(
            Segment {
                controls,
                weights,
                ..piece
            },
            tolerance,
            depth - 1,
            emit,
        );
    }
}

fn distance_from_chord(piece: Segment<'_>, control: usize) -> f64 {
    let offset = |k: usize, axis| piece.axis(axis)[k] - piece.axis(axis)[0];
    let last = piece.order - 1;
    let along_chord = |k| {
        (0..piece.dimensions)
            .map(|axis| offset(k, axis) * offset(last, axis))
            .sum::<f64>()
    };
    let squared_length = along_chord(last);
    let share = if squared_length > 0.0 {
        (along_chord(control) / squared_length).clamp(0.0, 1.0)
    } else {
        0.0
    };
    piece.norm(|axis| offset(control, axis) - share * offset(last, axis))
}

/// The control points and weights of both halves, by de Casteljau's construction.
fn halves(piece: Segment<'_>) -> [(Vec<f64>, Vec<f64>); 2] {
    let mut halves = [const { (Vec::new(), Vec::new()) }; 2];
    for axis in 0..piece.dimensions {
        let weights = piece.weights.iter().copied().chain(core::iter::repeat(1.0));
        let mut second: Vec<_> = piece.axis(axis).iter().copied().zip(weights).collect();
        let mut first = vec![second[0]];
        for remaining in (1..piece.order).rev() {
            for k in 0..remaining {
                second[k] = mix(second[k], second[k + 1], 0.5);
            }
            first.push(second[0]);
        }
        for ((controls, weights), points) in halves.iter_mut().zip([first, second]) {
            controls.extend(points.iter().map(|point| point.0));
            if axis == 0 {
                weights.extend(points.iter().map(|point| point.1));
            }
        }
    }
    halves
}
