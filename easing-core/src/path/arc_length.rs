//! The table that turns a distance along a spline into a segment and its parameter.
//!
//! Each segment is halved until, on every piece, one cubic gives the parameter from the distance.
//! Where the speed falls to zero no cubic fits, so pieces shrink until they are too short to matter.

use alloc::{vec, vec::Vec};

use crate::spline::{Breaks, Segment};

/// The error allowed in a position, as a share of the path's length. The promise is 1e-5, and the
/// rest is left for rounding and for the places between those that are checked.
const PATH_TOLERANCE: f64 = 3e-6;
/// The same as a share of the segment's length, so that a long path is steady at close range too.
const SEGMENT_TOLERANCE: f64 = 3e-5;
/// The same at its finest, as a share of the path's length: an `f32` distance resolves no more.
const FINEST_TOLERANCE: f64 = 3e-8;
/// How far two estimates of a piece's length may differ, as a share of the segment's. These errors
/// add up along the path, so they do not relax as it grows.
const LENGTH_TOLERANCE: f64 = 5e-7;
const MAX_DEPTH: u32 = 44;

/// A piece of one segment.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub segment: u32,
    /// The parameter at the start. Uneven weights can need more of its digits than `f32` has.
    from: f64,
    /// The parameter's advance, as coefficients of x, x² and x³. It never decreases.
    advance: [f32; 3],
    /// A speed at which the segment is surely under way, and not at a cusp.
    pub brisk: f32,
}

impl Span {
    /// The segment's parameter at a fraction `x` of the span's length.
    #[inline]
    pub fn parameter(&self, x: f32) -> f64 {
        let [a, b, c] = self.advance;
        self.from + f64::from(x * (a + x * (b + x * c)))
    }
}

/// Spans, and the distances at which they start and end. A path of no length has no spans.
pub(super) struct Table {
    pub spans: Vec<Span>,
    pub distances: Breaks,
}

impl Table {
    pub fn new(segments: &[Segment<'_>]) -> Self {
        let lengths: Vec<f64> = segments.iter().map(rough_length).collect();
        let total: f64 = lengths.iter().sum();
        let mut rows = Rows {
            spans: Vec::new(),
            distances: vec![0.0],
            length: 0.0,
        };
        for (index, (&segment, length)) in segments.iter().zip(lengths).enumerate() {
            let fit = Fit {
                segment,
                index: index as u32,
                // Twice as much is still enough once it has been rounded.
                brisk: ((2.0 * least_speed(&segment)) as f32).max(f32::MIN_POSITIVE),
                position_tolerance: (length * SEGMENT_TOLERANCE)
                    .max(total * FINEST_TOLERANCE)
                    .min(total * PATH_TOLERANCE),
                length_tolerance: length * LENGTH_TOLERANCE,
            };
            let speeds = [0.0, 0.25, 0.5, 0.75, 1.0].map(|t| segment.speed(t));
            fit.cover(0.0, 1.0, speeds, MAX_DEPTH, &mut rows);
        }
        rows.spans.shrink_to_fit();
        rows.distances.shrink_to_fit();
        Self {
            spans: rows.spans,
            distances: Breaks::new(rows.distances),
        }
    }
}

/// Below this speed, the direction of a segment may be rounding noise.
pub(super) fn least_speed(segment: &Segment<'_>) -> f64 {
    segment.size() * 1e-4
}

/// An underestimate, which errs towards tighter tolerances. It is 0 only if nothing moves.
fn rough_length(segment: &Segment<'_>) -> f64 {
    let chord = |from: f64| {
        segment.norm(|axis| segment.position(from + 0.25, axis) - segment.position(from, axis))
    };
    let polyline: f64 = [0.0, 0.25, 0.5, 0.75].map(chord).iter().sum();
    polyline.max(segment.size() * 1e-6)
}

/// A table in the making.
struct Rows {
    spans: Vec<Span>,
    distances: Vec<f32>,
    length: f64,
}

impl Rows {
    /// Leaves out a span too short for any `f32` distance to fall in.
    fn push(&mut self, span: Span, length: f64) {
        self.length += length;
        let end = (self.length as f32).min(f32::MAX);
        if end > self.distances[self.spans.len()] {
            self.spans.push(span);
            self.distances.push(end);
        }
    }
}

struct Fit<'a> {
    segment: Segment<'a>,
    index: u32,
    brisk: f32,
    position_tolerance: f64,
    length_tolerance: f64,
}

impl Fit<'_> {
    /// Adds the spans for `width` of parameter, given the speeds at its ends and quarters.
    fn cover(&self, from: f64, width: f64, known: [f64; 5], depth: u32, rows: &mut Rows) {
        let mut v = [known[4]; 9];
        for i in 0..4 {
            v[2 * i] = known[i];
            v[2 * i + 1] = self.segment.speed(from + width * (2 * i + 1) as f64 / 8.0);
        }
        // Simpson's rule samples the ends of its intervals, so a cusp cannot hide beside one.
        let simpson = |i: usize, step: usize| {
            (v[i] + 4.0 * v[i + step] + v[i + 2 * step]) * width * step as f64 / 24.0
        };
        let quarters = [simpson(0, 1), simpson(2, 1), simpson(4, 1), simpson(6, 1)];
        let gains = [
            quarters[0] + quarters[1] - simpson(0, 2),
            quarters[2] + quarters[3] - simpson(4, 2),
        ];
        let length = quarters.iter().sum::<f64>() + (gains[0] + gains[1]) / 15.0;
        if length <= 0.0 {
            return;
        }

        // Hermite's cubic, in shares of the width. Slopes of at most 3 keep it from turning back.
        let [leaving, arriving] = [v[0], v[8]].map(|speed| (length / (speed * width)).min(3.0));
        let [a, b, c] = [
            leaving,
            3.0 - 2.0 * leaving - arriving,
            leaving + arriving - 2.0,
        ];
        let (mut x, mut miss) = (0.0, 0.0_f64);
        for (quarter, share) in quarters.iter().zip([0.25, 0.5, 0.75]) {
            x += quarter / length;
            miss = miss.max((x * (a + x * (b + x * c)) - share).abs());
        }
        let top_speed = v.iter().copied().fold(0.0, f64::max);
        let fits = miss * width * top_speed <= self.position_tolerance
            && gains[0].abs() + gains[1].abs() <= self.length_tolerance;

        if fits || depth == 0 {
            let advance = [a, b, c].map(|coefficient| (coefficient * width) as f32);
            rows.push(
                Span {
                    segment: self.index,
                    from,
                    advance,
                    brisk: self.brisk,
                },
                length,
            );
        } else {
            let half = width / 2.0;
            self.cover(from, half, [v[0], v[1], v[2], v[3], v[4]], depth - 1, rows);
            self.cover(
                from + half,
                half,
                [v[4], v[5], v[6], v[7], v[8]],
                depth - 1,
                rows,
            );
        }
    }
}
