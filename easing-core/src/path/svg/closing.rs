//! Tells the gap that an exporter's rounding leaves before `Z` from a short closing edge.
//!
//! A line across such a gap points anywhere, and would be the heading at the end of every lap. Size
//! alone cannot tell the two apart, as the end of a thin bar is as short as a gap.

use core::f64::consts::PI;

use super::{Point, Stroke};

/// A gap under this share of the path's reach from its start is always rounding. A closed path is
/// at least twice that long, so closing it spends at most half of the promised accuracy.
const NEGLIGIBLE: f64 = 1e-5;
/// A gap over this share of the path's length is always an edge.
const WIDEST: f64 = 1e-3;
/// The error of a number that is rounded to one decimal, which is the fewest that exporters keep.
const ERROR_OF_A_FRACTION: f64 = 0.05;
/// Errors cancel as they add up, and stay under this.
const MOST_ERROR: f64 = 0.5;

/// Moves the end of `points` onto their start, if only rounding keeps the two apart.
///
/// `fractions` counts the numbers that may have been rounded. Whole numbers are taken as meant.
pub(super) fn snap_shut(points: &mut Stroke, fractions: usize) -> bool {
    let start = points[0];
    let reach = points
        .iter()
        .step_by(3)
        .map(|&point| distance(start, point));
    let negligible = reach.fold(0.0, f64::max) * NEGLIGIBLE;
    let explained = (fractions as f64 * ERROR_OF_A_FRACTION).min(MOST_ERROR);
    let doubtful = explained.min(rough_length(points) * WIDEST);

    let rounded = arrival(points, doubtful).filter(|&end| is_detour(points, end));
    let certain = arrival(points, negligible);
    let Some(end) = rounded.into_iter().chain(certain).min() else {
        return false;
    };
    points.truncate(end + 1);
    points[end - 1] = [0, 1].map(|i| start[i] + (points[end - 1][i] - points[end][i]));
    points[end] = start;
    true
}

/// If the path ends within `slack` of its start, the index of the point at which it gets there.
/// Segments may follow, since some exporters write the line across the gap themselves.
fn arrival(points: &[[f32; 2]], slack: f64) -> Option<usize> {
    let last_far = points
        .iter()
        .rposition(|&point| distance(points[0], point) > slack);
    let end = (last_far.unwrap_or(0) / 3 + 1) * 3;
    (end < points.len()).then_some(end)
}

/// Whether going from the point at `end` to the start turns a follower one way and then back, or
/// right round. An edge that was drawn, such as a bevel, only takes it part of the way round a corner.
fn is_detour(points: &[[f32; 2]], end: usize) -> bool {
    let heading = |from, to| Some(offset(from, to)).filter(|&way| way != [0.0; 2]);
    let arriving = points[..end]
        .iter()
        .rev()
        .find_map(|&point| heading(point, points[end]));
    let leaving = points.iter().find_map(|&point| heading(points[0], point));
    let corners = || points[end..].iter().step_by(3).chain(&points[..1]);
    let across = corners()
        .zip(corners().skip(1))
        .filter_map(|(&from, &to)| heading(from, to));
    let headings = arriving.into_iter().chain(across).chain(leaving);

    let (mut net, mut total) = (0.0, 0.0);
    for ([x, y], [u, v]) in headings.clone().zip(headings.skip(1)) {
        let turn = libm::atan2(x * v - y * u, x * u + y * v);
        net += turn;
        total += turn.abs();
    }
    // The end of a thin bar is half a turn, or a little more if its sides spread towards it.
    total - net.abs() > 0.02 || net.abs() > 1.25 * PI
}

/// A cubic's length is about half way between those of its chord and its control polygon.
fn rough_length(points: &[[f32; 2]]) -> f64 {
    let polygon = points.windows(2).map(|pair| distance(pair[0], pair[1]));
    let chords = points
        .windows(4)
        .step_by(3)
        .map(|cubic| distance(cubic[0], cubic[3]));
    polygon.chain(chords).sum::<f64>() / 2.0
}

fn offset(from: [f32; 2], to: [f32; 2]) -> Point {
    [0, 1].map(|i| f64::from(to[i]) - f64::from(from[i]))
}

fn distance(from: [f32; 2], to: [f32; 2]) -> f64 {
    let [x, y] = offset(from, to);
    libm::hypot(x, y)
}
