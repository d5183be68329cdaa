//! The splines that are pulled into shape by control points.

use crate::spline::definition::Definition;
use crate::{Spline, SplineError, Vector};

impl<V: Vector> Spline<V> {
    /// Joined cubic Bézier segments: a start, then two handles and an end for each segment.
    ///
    /// # Passes through
    /// Points 0, 3, 6 and so on. The others are handles.
    ///
    /// # Continuity
    /// Position. Direction too where the handles on both sides of a joint are in line, and velocity
    /// where they are also equally long.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1.
    ///
    /// # When to use it
    /// Curves drawn with a pen tool.
    ///
    /// # Errors
    /// A number of points other than 4, 7, 10 and so on; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let arch = Spline::bezier(&[[0.0, 0.0], [0.0, 4.0], [4.0, 4.0], [4.0, 0.0]])?;
    /// assert_eq!(arch.position(0.5), [2.0, 3.0]);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn bezier(points: &[V]) -> Result<Self, SplineError> {
        Self::build(Definition::Bezier {
            points: points.into(),
        })
    }

    /// A B-spline over `points.len() + degree + 1` knots.
    ///
    /// # Passes through
    /// No point in general. It touches one where a knot occurs `degree` times.
    ///
    /// # Continuity
    /// `degree` − 1 derivatives, and one fewer for each repeat of a knot.
    ///
    /// # Parameter
    /// `u` runs from `knots[degree]` to `knots[points.len()]`.
    ///
    /// # When to use it
    /// Curves that come with their knots. Otherwise see [`bspline_clamped`](Self::bspline_clamped).
    ///
    /// # Errors
    /// A degree outside 1 to 32, no more points than the degree, or knots that are miscounted,
    /// decrease, leave no domain or occur more than `degree` times inside it; anything past the
    /// [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let hill = Spline::bspline(2, &[0.0, 8.0, 0.0], &[0.0, 0.0, 0.0, 4.0, 4.0, 4.0])?;
    /// assert_eq!(hill.position(2.0), 4.0);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn bspline(degree: usize, points: &[V], knots: &[f32]) -> Result<Self, SplineError> {
        Self::build(Definition::Bspline {
            degree,
            points: points.into(),
            knots: knots.into(),
        })
    }

    /// A B-spline with even knots that starts and ends on its end points.
    ///
    /// With `degree + 1` points it is a single Bézier segment of that degree.
    ///
    /// # Passes through
    /// The first and last points. The others pull on it.
    ///
    /// # Continuity
    /// `degree` − 1 derivatives.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1. There are `points.len() - degree` segments.
    ///
    /// # When to use it
    /// Smoothing a rough route, such as a path finder's. It stays in the convex hull of the points.
    ///
    /// # Errors
    /// A degree outside 1 to 32, or no more points than the degree; anything past the
    /// [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let rounded = Spline::bspline_clamped(2, &[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0]])?;
    /// assert_eq!(rounded.position(0.5), [3.0, 1.0]);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn bspline_clamped(degree: usize, points: &[V]) -> Result<Self, SplineError> {
        Self::build(Definition::BsplineClamped {
            degree,
            points: points.into(),
        })
    }

    /// A B-spline with even knots throughout, so that it stops short of its end points.
    ///
    /// # Passes through
    /// No point, unless the degree is 1.
    ///
    /// # Continuity
    /// `degree` − 1 derivatives.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1. There are `points.len() - degree` segments.
    ///
    /// # When to use it
    /// Endless tracks built in pieces: two splines that share `degree` points join smoothly.
    ///
    /// # Errors
    /// A degree outside 1 to 32, or no more points than the degree; anything past the
    /// [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let piece = Spline::bspline_uniform(2, &[0.0, 4.0, 12.0])?;
    /// assert_eq!((piece.position(0.0), piece.position(1.0)), (2.0, 8.0));
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn bspline_uniform(degree: usize, points: &[V]) -> Result<Self, SplineError> {
        Self::build(Definition::BsplineUniform {
            degree,
            points: points.into(),
        })
    }

    /// A B-spline with even knots that runs round its points in a loop.
    ///
    /// # Passes through
    /// No point, unless the degree is 1. Do not repeat the first.
    ///
    /// # Continuity
    /// `degree` − 1 derivatives all the way round.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1. There are as many segments as points.
    ///
    /// # When to use it
    /// The smoothest loops: orbits, idle drifting, blobs.
    ///
    /// # Errors
    /// A degree outside 1 to 32, or fewer than 2 points; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let blob = Spline::bspline_closed(2, &[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]])?;
    /// assert_eq!(blob.position(3.0), [2.0, 0.0]);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn bspline_closed(degree: usize, points: &[V]) -> Result<Self, SplineError> {
        Self::build(Definition::BsplineClosed {
            degree,
            points: points.into(),
        })
    }

    /// A [`bspline`](Self::bspline) with a weight for each point: a heavier point pulls harder.
    ///
    /// The points are plain positions, not multiplied by their weights.
    ///
    /// # Passes through
    /// No point in general. It touches one where a knot occurs `degree` times.
    ///
    /// # Continuity
    /// `degree` − 1 derivatives, and one fewer for each repeat of a knot.
    ///
    /// # Parameter
    /// `u` runs from `knots[degree]` to `knots[points.len()]`.
    ///
    /// # When to use it
    /// Exact conic sections, and curves from CAD and modelling tools.
    ///
    /// # Errors
    /// Whatever `bspline` refuses, or weights that are miscounted, not positive or more than a
    /// factor of 10⁶ apart; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let knots = [0.0, 0.0, 0.0, 1.0, 1.0, 1.0];
    /// let hill = Spline::nurbs(2, &[0.0, 8.0, 0.0], &[1.0, 3.0, 1.0], &knots)?;
    /// assert_eq!(hill.position(0.5), 6.0);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn nurbs(
        degree: usize,
        points: &[V],
        weights: &[f32],
        knots: &[f32],
    ) -> Result<Self, SplineError> {
        Self::build(Definition::Nurbs {
            degree,
            points: points.into(),
            weights: weights.into(),
            knots: knots.into(),
        })
    }

    /// An exact circle in the plane of the first two components.
    ///
    /// # Passes through
    /// Every point at `radius` from `center`. It starts on the +x side and turns towards +y.
    ///
    /// # Continuity
    /// Position and velocity all the way round.
    ///
    /// # Parameter
    /// Each quarter spans one unit of `u`, from 0 to 4. The speed varies a little within a quarter;
    /// a [`MotionPath`](crate::MotionPath) evens it out.
    ///
    /// # When to use it
    /// Orbits and turntables.
    ///
    /// # Errors
    /// A negative radius, or a point type with fewer than 2 components; anything past the
    /// [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let orbit = Spline::circle([10.0, 10.0], 5.0)?;
    /// assert_eq!(orbit.position(1.0), [10.0, 15.0]);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn circle(center: V, radius: f32) -> Result<Self, SplineError> {
        Self::build(Definition::Circle { center, radius })
    }
}
