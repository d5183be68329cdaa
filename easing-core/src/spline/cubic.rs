use crate::Vector;

/// One cubic segment, in Bézier or Hermite form. It needs no allocator.
///
/// The two forms describe the same curves: a tangent is three times its handle.
///
/// ```
/// use easing_core::Cubic;
///
/// let arch = Cubic::from_bezier([[0.0, 0.0], [0.0, 4.0], [4.0, 4.0], [4.0, 0.0]]);
/// assert_eq!(arch.position(0.5), [2.0, 3.0]);
///
/// let (points, tangents) = arch.to_hermite();
/// assert_eq!(tangents, [[0.0, 12.0], [0.0, -12.0]]);
/// assert_eq!(Cubic::from_hermite(points, tangents), arch);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cubic<V> {
    controls: [V; 4],
}

impl<V: Vector> Cubic<V> {
    /// The segment with these control points: start, first handle, second handle, end.
    #[inline]
    pub const fn from_bezier(points: [V; 4]) -> Self {
        Self { controls: points }
    }

    /// The segment from `points[0]` to `points[1]` whose velocities there are `tangents`.
    #[inline]
    pub fn from_hermite(points: [V; 2], tangents: [V; 2]) -> Self {
        let handle = |end: usize, divisor: f32| {
            V::from_components(|i| points[end].component(i) + tangents[end].component(i) / divisor)
        };
        Self::from_bezier([points[0], handle(0, 3.0), handle(1, -3.0), points[1]])
    }

    /// The control points, as [`from_bezier`](Self::from_bezier) takes them.
    #[inline]
    pub const fn to_bezier(&self) -> [V; 4] {
        self.controls
    }

    /// The end points and their tangents, as [`from_hermite`](Self::from_hermite) takes them.
    #[inline]
    pub fn to_hermite(&self) -> ([V; 2], [V; 2]) {
        let [start, .., end] = self.controls;
        ([start, end], [self.velocity(0.0), self.velocity(1.0)])
    }

    /// The point at `t`, which is clamped to [0, 1]. NaN counts as 0. The ends are exact.
    #[inline]
    pub fn position(&self, t: f32) -> V {
        let (s, t) = shares(t);
        self.map(|[a, b, c, d]| s * s * (s * a + 3.0 * t * b) + t * t * (3.0 * s * c + t * d))
    }

    /// The derivative of [`position`](Self::position) at `t`, which is clamped in the same way.
    #[inline]
    pub fn velocity(&self, t: f32) -> V {
        let (s, t) = shares(t);
        self.map(|[a, b, c, d]| 3.0 * (s * s * (b - a) + 2.0 * s * t * (c - b) + t * t * (d - c)))
    }

    /// Combines the control points axis by axis, in `f64` so that no step overflows.
    #[inline]
    fn map(&self, combine: impl Fn([f64; 4]) -> f64) -> V {
        V::from_components(|i| combine(self.controls.map(|p| p.component(i).into())) as f32)
    }
}

/// `1 - t` and `t`, after clamping.
#[inline]
fn shares(t: f32) -> (f64, f64) {
    let t = f64::from(if t > 0.0 { t.min(1.0) } else { 0.0 });
    (1.0 - t, t)
}
