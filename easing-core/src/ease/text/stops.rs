//! The stops of CSS `linear()`.

use alloc::vec::Vec;

use super::cursor::{Cursor, Parsed};
use crate::ease::PiecewiseLinear;
use crate::ease::parameter::COEFFICIENT;
use crate::ease::piecewise::{MAX_POINTS, from_percent};

/// A point's `t`, if it has one yet, and its value.
type Point = (Option<f32>, f32);

pub(super) fn read(text: &mut Cursor<'_>) -> Parsed<PiecewiseLinear> {
    let mut points = Vec::new();
    read_stop(text, &mut points)?;
    text.expect(',', "`,` and a second stop")?;
    loop {
        let too_many = text.expected("at most 10000 points");
        read_stop(text, &mut points)?;
        if points.len() > MAX_POINTS {
            return Err(too_many);
        }
        if !text.eat(',') {
            return PiecewiseLinear::new(&place(&points)).map_err(|_| too_many);
        }
    }
}

/// A value, with up to two percentages either before it or after it.
fn read_stop(text: &mut Cursor<'_>, points: &mut Vec<Point>) -> Parsed<()> {
    let mut times = [percentage(text)?, percentage(text)?];
    let value = text.number(&COEFFICIENT)?;
    if times[0].is_none() {
        times = [percentage(text)?, percentage(text)?];
    }
    points.push((times[0], value));
    if times[1].is_some() {
        points.push((times[1], value));
    }
    Ok(())
}

fn percentage(text: &mut Cursor<'_>) -> Parsed<Option<f32>> {
    let (number, after) = text.peek_number();
    if !after.starts_with('%') {
        return Ok(None);
    }
    let t = number
        .parse()
        .ok()
        .map(from_percent)
        .filter(|&t| COEFFICIENT.allows(t));
    let t = t.ok_or_else(|| text.expected("a percentage from -1e8% to 1e8%"))?;
    text.advance(number.len() + 1);
    Ok(Some(t))
}

/// Gives every point a `t`: the ends default to 0 and 1, none is earlier than the one before it,
/// and those without are spread evenly between their neighbours.
fn place(points: &[Point]) -> Vec<(f32, f32)> {
    let mut placed = Vec::with_capacity(points.len());
    let mut latest = points[0].0.unwrap_or(0.0);
    placed.push((latest, points[0].1));
    for run in points[1..].split_inclusive(|point| point.0.is_some()) {
        let start = f64::from(latest);
        latest = run[run.len() - 1].0.unwrap_or(1.0).max(latest);
        for (i, point) in (1..).zip(run) {
            let t = start + (f64::from(latest) - start) * i as f64 / run.len() as f64;
            placed.push((if i == run.len() { latest } else { t as f32 }, point.1));
        }
    }
    placed
}
