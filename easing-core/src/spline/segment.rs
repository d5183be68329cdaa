//! Bézier segments of any degree, with or without weights: the form all splines take.

use alloc::vec::Vec;

use crate::Vector;

/// A run of joined segments of one degree.
#[derive(Clone)]
pub(super) struct Segments {
    /// Control points per segment: the degree plus one.
    pub order: usize,
    pub dimensions: usize,
    /// By segment, then by axis, then by control point.
    pub controls: Vec<f64>,
    /// By segment, then by control point. Empty if the curve is a polynomial.
    pub weights: Vec<f64>,
}

impl Segments {
    /// `count` polynomial segments. `controls` takes a segment and an axis.
    pub fn from_fn<const ORDER: usize>(
        count: usize,
        dimensions: usize,
        mut controls: impl FnMut(usize, usize) -> [f64; ORDER],
    ) -> Self {
        let mut all = Vec::with_capacity(count * dimensions * ORDER);
        for segment in 0..count {
            for axis in 0..dimensions {
                all.extend(controls(segment, axis));
            }
        }
        Self {
            order: ORDER,
            dimensions,
            controls: all,
            weights: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.controls.len() / (self.order * self.dimensions)
    }

    #[inline]
    pub fn get(&self, index: usize) -> Segment<'_> {
        let (order, size) = (self.order, self.order * self.dimensions);
        Segment {
            order,
            dimensions: self.dimensions,
            controls: &self.controls[index * size..][..size],
            weights: self
                .weights
                .get(index * order..(index + 1) * order)
                .unwrap_or(&[]),
        }
    }

    /// The unit vector along the velocity, if the segments are cubics with no weights and the speed
    /// is at least `brisk > 0`. Knowing the degree and the dimensions, the compiler leaves no loop.
    #[inline(always)]
    pub fn cubic_direction<V: Vector>(&self, index: usize, t: f64, brisk: f64) -> Option<V> {
        let mut velocity = [0.0; 4];
        if self.order != 4 || !self.weights.is_empty() || V::DIMENSIONS > velocity.len() {
            return None;
        }
        let controls = &self.controls[index * 4 * V::DIMENSIONS..][..4 * V::DIMENSIONS];
        let mut squares = 0.0;
        for (slope, p) in velocity.iter_mut().zip(controls.chunks_exact(4)) {
            *slope = cubic_slope([p[0], p[1], p[2], p[3]], t);
            squares += *slope * *slope;
        }
        let speed = libm::sqrt(squares);
        (speed >= brisk).then(|| V::from_components(|axis| (velocity[axis] / speed) as f32))
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Segment<'_>> {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Whether the end meets the start, to within the rounding of `f32` input.
    pub fn is_closed(&self) -> bool {
        let (first, last) = (self.get(0), self.get(self.len() - 1));
        let (mut gap, mut size) = (0.0_f64, 0.0_f64);
        for axis in 0..self.dimensions {
            let start = first.position(0.0, axis);
            gap = gap.max((last.position(1.0, axis) - start).abs());
            let controls = self.iter().flat_map(|segment| segment.axis(axis));
            size = controls.fold(size, |size, control| size.max((control - start).abs()));
        }
        gap <= size * 1e-6
    }
}

/// One segment, over `t` from 0 to 1. Its fields are laid out as in [`Segments`].
#[derive(Clone, Copy)]
pub(crate) struct Segment<'a> {
    pub(super) order: usize,
    pub(super) dimensions: usize,
    pub(super) controls: &'a [f64],
    pub(super) weights: &'a [f64],
}

impl<'a> Segment<'a> {
    /// One coordinate of every control point.
    #[inline]
    pub(super) fn axis(&self, axis: usize) -> &'a [f64] {
        &self.controls[axis * self.order..][..self.order]
    }

    /// One coordinate of the point at `t`, exact at both ends.
    #[inline]
    pub fn position(&self, t: f64, axis: usize) -> f64 {
        let (p, w, degree) = (self.axis(axis), self.weights, self.order - 1);
        let anchor = nearer_end(p, t);
        if w.is_empty() {
            return anchor + bernstein(degree, t, |k| p[k] - anchor);
        }
        anchor + bernstein(degree, t, |k| w[k] * (p[k] - anchor)) / bernstein(degree, t, |k| w[k])
    }

    /// One coordinate of the derivative by `t`.
    #[inline]
    pub fn velocity(&self, t: f64, axis: usize) -> f64 {
        let p = self.axis(axis);
        if !self.weights.is_empty() {
            self.weighted_velocity(t, p)
        } else if let &[a, b, c, d] = p {
            cubic_slope([a, b, c, d], t)
        } else {
            bernstein_slope(self.order - 1, t, |k| p[k])
        }
    }

    /// The quotient rule.
    fn weighted_velocity(&self, t: f64, p: &[f64]) -> f64 {
        let (w, degree, anchor) = (self.weights, self.order - 1, nearer_end(p, t));
        let weighted = |k: usize| w[k] * (p[k] - anchor);
        let weight = bernstein(degree, t, |k| w[k]);
        let offset = bernstein(degree, t, weighted) / weight;
        (bernstein_slope(degree, t, weighted) - offset * bernstein_slope(degree, t, |k| w[k]))
            / weight
    }

    #[inline]
    pub fn speed(&self, t: f64) -> f64 {
        self.norm(|axis| self.velocity(t, axis))
    }

    /// The length of the vector with these components.
    #[inline]
    pub fn norm(&self, component: impl Fn(usize) -> f64) -> f64 {
        libm::sqrt((0..self.dimensions).map(component).map(|x| x * x).sum())
    }

    /// How far the control points stray from the first along any axis: 0 only if nothing moves.
    pub fn size(&self) -> f64 {
        let axes = (0..self.dimensions).map(|axis| self.axis(axis));
        axes.fold(0.0, |size, p| {
            p.iter().fold(size, |size, x| size.max((x - p[0]).abs()))
        })
    }
}

/// Sums taken from here lose nothing to a far origin, and are exactly zero at that end.
#[inline]
fn nearer_end(controls: &[f64], t: f64) -> f64 {
    controls[if t < 0.5 { 0 } else { controls.len() - 1 }]
}

/// The sum over `k` of C(degree, k) · tᵏ · (1 − t)^(degree − k) · `control(k)`.
#[inline(always)]
fn bernstein(degree: usize, t: f64, control: impl Fn(usize) -> f64) -> f64 {
    let s = 1.0 - t;
    // Circles and most NURBS have a low degree, where the loop's divisions would be most of the cost.
    match degree {
        1 => s * control(0) + t * control(1),
        2 => s * (s * control(0) + 2.0 * t * control(1)) + t * t * control(2),
        3 => {
            s * s * (s * control(0) + 3.0 * t * control(1))
                + t * t * (3.0 * s * control(2) + t * control(3))
        }
        _ => {
            let (mut sum, mut factor) = (control(0), 1.0);
            for k in 1..=degree {
                factor *= t * ((degree + 1 - k) as f64 / k as f64);
                sum = sum * s + factor * control(k);
            }
            sum
        }
    }
}

#[inline(always)]
fn cubic_slope([a, b, c, d]: [f64; 4], t: f64) -> f64 {
    let s = 1.0 - t;
    3.0 * (s * s * (b - a) + 2.0 * s * t * (c - b) + t * t * (d - c))
}

#[inline]
fn bernstein_slope(degree: usize, t: f64, control: impl Fn(usize) -> f64) -> f64 {
    degree as f64 * bernstein(degree - 1, t, |k| control(k + 1) - control(k))
}

/// The weighted point a fraction `t` of the way between two others, each `(coordinate, weight)`.
///
/// Unlike a mix of premultiplied coordinates, this is exact at the ends and between equal points.
pub(super) fn mix((a, a_weight): (f64, f64), (b, b_weight): (f64, f64), t: f64) -> (f64, f64) {
    if t == 1.0 {
        return (b, b_weight);
    }
    let weight = a_weight + (b_weight - a_weight) * t;
    (a + (b - a) * (t * b_weight / weight), weight)
}

/// The control points of the cubic between two values with these derivatives by `t`.
pub(super) fn hermite(from: f64, leaving: f64, to: f64, arriving: f64) -> [f64; 4] {
    [from, from + leaving / 3.0, to - arriving / 3.0, to]
}
