//! The Hermite segments of a track, as one cubic for each number in a value.

use alloc::vec::Vec;

use super::key::{Key, Segment, read_numbers};
use crate::value::keyable::NumberKind;
use crate::value::shortest_turn;
use crate::{Keyable, NumberVisitor, Time};

/// The cubics of all the segments of a track.
#[derive(Default)]
pub(super) struct Cubics {
    /// Coefficients in rising powers of the fraction of a segment: `width` cubics for each segment.
    coefficients: Vec<[f64; 4]>,
    width: usize,
}

impl Cubics {
    /// For checked keys. `wraps` says that the last key runs into the first.
    pub(super) fn new<T: Keyable>(keys: &[Key<T>], wraps: bool) -> Self {
        if !keys.iter().any(Key::is_cubic) {
            return Self::default();
        }
        let numbers = Numbers::of(&keys[0].value);
        let width = numbers.values.len();
        let last = keys.len() - 1;
        let closed = wraps
            && keys[0].time == Time::ZERO
            && numbers.is_close_to(&Numbers::of(&keys[last].value).near(&numbers));
        let curve = Curve { keys, closed };

        let mut coefficients = Vec::with_capacity(last * width);
        for (index, key) in keys[..last].iter().enumerate() {
            if key.is_cubic() {
                coefficients.extend(curve.cubics(index));
            }
            coefficients.resize((index + 1) * width, [0.0; 4]);
        }
        Self {
            coefficients,
            width,
        }
    }

    /// The value a fraction `u` along the segment at `index`, which starts at `start`. With a
    /// `lag` it is so much further back along the tangent there.
    #[inline]
    pub(super) fn at<T: Keyable>(&self, index: usize, start: &T, u: f64, lag: f64) -> T {
        let mut cubics = self.coefficients[index * self.width..][..self.width].iter();
        let mut value = start.clone();
        value.visit_numbers(&mut NumberVisitor(&mut |_, numbers| {
            for (number, [a, b, c, d]) in numbers.iter_mut().zip(&mut cubics) {
                let mut moved = a + u * (b + u * (c + u * d));
                if lag != 0.0 {
                    moved -= lag * (b + u * (2.0 * c + u * 3.0 * d));
                }
                // Keys near the limits of `f64` overflow the coefficients.
                if !moved.is_nan() {
                    *number = moved;
                }
            }
        }));
        value
    }
}

/// The keys of a track, seen as one curve.
struct Curve<'a, T> {
    keys: &'a [Key<T>],
    closed: bool,
}

impl<T: Keyable> Curve<'_, T> {
    /// The cubics from the key at `index` to the next.
    fn cubics(&self, index: usize) -> impl Iterator<Item = [f64; 4]> {
        let seconds = self.seconds(index);
        let start = Numbers::of(&self.keys[index].value);
        let end = Numbers::of(&self.keys[index + 1].value).near(&start);
        let leaving = self.tangent(index, &start, 1);
        let arriving = self.tangent(index + 1, &end, 0);
        let values = start.values.into_iter().zip(end.values);
        let tangents = leaving.into_iter().zip(arriving);
        values
            .zip(tangents)
            .map(move |((start, end), (leaving, arriving))| {
                let (rise, m0, m1) = (end - start, leaving * seconds, arriving * seconds);
                [start, m0, 3.0 * rise - 2.0 * m0 - m1, m0 + m1 - 2.0 * rise]
            })
    }

    /// The arriving (`side` 0) or leaving (1) tangent of the key at `index`, whose value is `here`.
    fn tangent(&self, index: usize, here: &Numbers, side: usize) -> Vec<f64> {
        if let Segment::Hermite(tangents) = &self.keys[index].segment {
            let given = Numbers::of(&tangents[side]).values;
            return given
                .iter()
                .zip(&here.signs)
                .map(|(slope, sign)| slope * sign)
                .collect();
        }
        let Some((before, after)) = self.segments_around(index) else {
            return alloc::vec![0.0; here.values.len()];
        };
        let previous = Numbers::of(&self.keys[before].value).near(here).values;
        let next = Numbers::of(&self.keys[after + 1].value).near(here).values;
        let spans = [self.seconds(before), self.seconds(after)];
        let points = here.values.iter().zip(previous.iter().zip(&next));
        points
            .map(|(at, (from, to))| monotone_slope([at - from, to - at], spans))
            .collect()
    }

    /// The segments that end and start at a key, unless it is at an end or beside a jump.
    fn segments_around(&self, index: usize) -> Option<(usize, usize)> {
        let segments = self.keys.len() - 1;
        let inside = self.closed || (0 < index && index < segments);
        let (before, after) = ((index + segments - 1) % segments, index % segments);
        let flows =
            |i: usize| self.seconds(i) > 0.0 && !matches!(self.keys[i].segment, Segment::Stepped);
        (inside && flows(before) && flows(after)).then_some((before, after))
    }

    fn seconds(&self, segment: usize) -> f64 {
        let [start, end] = [segment, segment + 1].map(|key| self.keys[key].time.as_nanos());
        end.abs_diff(start) as f64 / 1e9
    }
}

/// The slope between two rises that overshoots neither: Fritsch and Butland's weighted harmonic
/// mean of their slopes.
fn monotone_slope([rise_before, rise_after]: [f64; 2], [before, after]: [f64; 2]) -> f64 {
    if rise_before * rise_after <= 0.0 {
        return 0.0;
    }
    let (weight_before, weight_after) = (before + 2.0 * after, 2.0 * before + after);
    (weight_before + weight_after)
        / (weight_before * before / rise_before + weight_after * after / rise_after)
}

/// The numbers inside a value.
#[derive(Default)]
struct Numbers {
    values: Vec<f64>,
    /// What each value was multiplied by, and so its tangents must be.
    signs: Vec<f64>,
    /// The kind and length of each group of values.
    groups: Vec<(NumberKind, usize)>,
}

impl Numbers {
    fn of<T: Keyable>(value: &T) -> Self {
        let mut all = Self::default();
        read_numbers(value, |kind, numbers| {
            all.values.extend_from_slice(numbers);
            all.groups.push((kind, numbers.len()));
        });
        all.signs.resize(all.values.len(), 1.0);
        all
    }

    /// The same value with its angles within half a turn of those of `other`, and its quaternions
    /// in the same hemisphere.
    fn near(mut self, other: &Self) -> Self {
        let mut start = 0;
        for &(kind, length) in &self.groups {
            let group = start..start + length;
            start = group.end;
            let values = &mut self.values[group.clone()];
            let others = other.values.iter().skip(group.start);
            if kind == NumberKind::Angle {
                for (angle, other) in values.iter_mut().zip(others) {
                    *angle = other + shortest_turn(*angle - other);
                }
            } else if kind == NumberKind::Rotation
                && values.iter().zip(others).map(|(a, b)| a * b).sum::<f64>() < 0.0
            {
                values.iter_mut().for_each(|part| *part = -*part);
                self.signs[group].fill(-1.0);
            }
        }
        self
    }

    /// Whether the two differ by no more than the rounding of an `f32` might make them.
    fn is_close_to(&self, other: &Self) -> bool {
        let mut pairs = self.values.iter().zip(&other.values);
        pairs.all(|(a, b)| (a - b).abs() <= 1e-6 * a.abs().max(1.0))
    }
}
