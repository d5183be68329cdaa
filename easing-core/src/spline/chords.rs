//! Splines without times, which take their shape from the chords between their points.

use alloc::{vec, vec::Vec};

use super::SplineError;
use super::input::Points;
use super::segment::{Segments, hermite};

pub(super) fn linear(points: &Points) -> Segments {
    Segments::from_fn(points.len() - 1, points.dimensions, |i, axis| {
        [points.at(i, axis), points.at(i + 1, axis)]
    })
}

pub(super) fn bezier(points: &Points) -> Result<Segments, SplineError> {
    let found = points.len();
    if found % 3 != 1 {
        return Err(SplineError::IncompleteSegment { found });
    }
    Ok(Segments::from_fn(
        found / 3,
        points.dimensions,
        |i, axis| [0, 1, 2, 3].map(|k| points.at(3 * i + k, axis)),
    ))
}

/// A tangent at one end of a segment, as a mix of its own chord and the neighbour's on that side.
#[derive(Clone, Copy, Default)]
struct Tangent {
    own: f64,
    other: f64,
    neighbour: usize,
}

pub(super) fn catmull_rom(points: &Points, alpha: f64, closed: bool) -> Segments {
    let count = segment_count(points, closed);
    let squared_length = |i| {
        (0..points.dimensions)
            .map(|axis| points.chord(i, axis))
            .map(|x| x * x)
            .sum()
    };
    // A repeated point has no knot interval to divide by. Its segment stands still, and the
    // segments on either side take each other for neighbours.
    let moving: Vec<(usize, f64)> = (0..count)
        .map(|i| (i, squared_length(i)))
        .filter(|chord| chord.1 > 0.0)
        .collect();
    let mut tangents = vec![[Tangent::default(); 2]; count];
    for (place, &(segment, own)) in moving.iter().enumerate() {
        tangents[segment] = neighbours(place, moving.len(), closed).map(|place| {
            let (neighbour, other) = moving[place];
            // The neighbour's knot interval over this segment's.
            let ratio = libm::pow(other / own, alpha / 2.0).clamp(1e-150, 1e150);
            Tangent {
                own: ratio / (1.0 + ratio),
                other: 1.0 / (ratio * (1.0 + ratio)),
                neighbour,
            }
        });
    }
    through(points, count, |segment| tangents[segment])
}

/// `shape` gives a point's tension, continuity and bias.
pub(super) fn kochanek_bartels(
    points: &Points,
    shape: impl Fn(usize) -> [f64; 3],
    closed: bool,
) -> Segments {
    let count = segment_count(points, closed);
    // Arriving is leaving played backwards, which negates the bias.
    let tangent = |point, neighbour, way: f64| {
        let [tension, continuity, bias] = shape(point);
        let (scale, bias) = ((1.0 - tension) / 2.0, bias * way);
        Tangent {
            own: scale * (1.0 - continuity) * (1.0 - bias),
            other: scale * (1.0 + continuity) * (1.0 + bias),
            neighbour,
        }
    };
    through(points, count, |segment| {
        let [before, after] = neighbours(segment, count, closed);
        [
            tangent(segment, before, 1.0),
            tangent(segment + 1, after, -1.0),
        ]
    })
}

fn segment_count(points: &Points, closed: bool) -> usize {
    points.len() - usize::from(!closed)
}

/// At an open end a segment is its own neighbour, as if the points went straight on.
fn neighbours(index: usize, count: usize, closed: bool) -> [usize; 2] {
    if closed {
        [(index + count - 1) % count, (index + 1) % count]
    } else {
        [index.saturating_sub(1), (index + 1).min(count - 1)]
    }
}

fn through(points: &Points, count: usize, tangents: impl Fn(usize) -> [Tangent; 2]) -> Segments {
    Segments::from_fn(count, points.dimensions, |i, axis| {
        let [leaving, arriving] = tangents(i).map(|tangent| {
            tangent.own * points.chord(i, axis)
                + tangent.other * points.chord(tangent.neighbour, axis)
        });
        hermite(
            points.at(i, axis),
            leaving,
            points.at(i + 1, axis),
            arriving,
        )
    })
}
