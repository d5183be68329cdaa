//! The splines that pass through all their points.

use crate::spline::definition::Definition;
use crate::{Spline, SplineError, Vector};

impl<V: Vector> Spline<V> {
    /// Straight lines from each point to the next.
    ///
    /// # Passes through
    /// Every point.
    ///
    /// # Continuity
    /// Position only: the velocity jumps at each point.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1.
    ///
    /// # When to use it
    /// Patrol routes with sharp corners, and outlines that are already polylines. Repeat the first
    /// point at the end to close it.
    ///
    /// # Errors
    /// Fewer than 2 points; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let corner = Spline::linear(&[[0.0, 0.0], [4.0, 0.0], [4.0, 2.0]])?;
    /// assert_eq!(corner.position(1.5), [4.0, 1.0]);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn linear(points: &[V]) -> Result<Self, SplineError> {
        Self::build(Definition::Linear {
            points: points.into(),
        })
    }

    /// Cubic segments that reach `points[i]` at `times[i]` with the velocity `tangents[i]`.
    ///
    /// # Passes through
    /// Every point.
    ///
    /// # Continuity
    /// Position and velocity.
    ///
    /// # Parameter
    /// `u` is time, from the first of `times` to the last.
    ///
    /// # When to use it
    /// Motion whose velocities are known: network snapshots, physics samples, exported curves.
    ///
    /// # Errors
    /// Fewer than 2 points, lists of different lengths, or times that do not increase; anything
    /// past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let throw = Spline::hermite(&[0.0, 2.0], &[0.0, 0.0], &[10.0, -10.0])?;
    /// assert_eq!(throw.position(1.0), 5.0);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn hermite(times: &[f32], points: &[V], tangents: &[V]) -> Result<Self, SplineError> {
        Self::build(Definition::Hermite {
            times: times.into(),
            points: points.into(),
            tangents: tangents.into(),
        })
    }

    /// A smooth curve through the points, each tangent taken from the two neighbours.
    ///
    /// Knots are spaced by the distance between points to the power `alpha`: 0 is uniform, 0.5
    /// centripetal and 1 chordal. If in doubt take 0.5, which never forms a loop or a cusp within a
    /// segment.
    ///
    /// # Passes through
    /// Every point, the first and last too. A repeated point adds a segment that stands still, and
    /// leaves the shape as it was.
    ///
    /// # Continuity
    /// Position and direction. Velocity too if `alpha` is 0.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1.
    ///
    /// # When to use it
    /// Waypoints for enemies and cameras. Moving a point changes at most four segments.
    ///
    /// # Errors
    /// Fewer than 2 points or a negative `alpha`; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let route = Spline::catmull_rom(&[[0.0, 0.0], [3.0, 4.0], [9.0, 0.0]], 0.5)?;
    /// assert_eq!(route.position(1.0), [3.0, 4.0]);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn catmull_rom(points: &[V], alpha: f32) -> Result<Self, SplineError> {
        Self::build(Definition::CatmullRom {
            points: points.into(),
            alpha,
        })
    }

    /// A [`catmull_rom`](Self::catmull_rom) spline with one more segment, back to the first point.
    ///
    /// # Passes through
    /// Every point. There is no need to repeat the first.
    ///
    /// # Continuity
    /// Position and direction all the way round. Velocity too if `alpha` is 0.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1.
    ///
    /// # When to use it
    /// Race tracks and patrol loops.
    ///
    /// # Errors
    /// Fewer than 2 points or a negative `alpha`; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let lap = Spline::catmull_rom_closed(&[[0.0, 0.0], [3.0, 4.0], [9.0, 0.0]], 0.5)?;
    /// assert_eq!(lap.position(3.0), [0.0, 0.0]);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn catmull_rom_closed(points: &[V], alpha: f32) -> Result<Self, SplineError> {
        Self::build(Definition::CatmullRomClosed {
            points: points.into(),
            alpha,
        })
    }

    /// A uniform Catmull-Rom spline whose tangents are scaled by 1 − `tension`.
    ///
    /// A tension of 0 changes nothing, 1 gives straight lines, and below 0 the curve swings wider.
    ///
    /// # Passes through
    /// Every point.
    ///
    /// # Continuity
    /// Position and velocity.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1.
    ///
    /// # When to use it
    /// Waypoints, with one number for how tight the corners are.
    ///
    /// # Errors
    /// Fewer than 2 points; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let tight = Spline::cardinal(&[0.0, 3.0, 12.0], 0.5)?;
    /// assert_eq!(tight.velocity(1.0), 3.0);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn cardinal(points: &[V], tension: f32) -> Result<Self, SplineError> {
        Self::build(Definition::Cardinal {
            points: points.into(),
            tension,
        })
    }

    /// A [`cardinal`](Self::cardinal) spline with one more segment, back to the first point.
    ///
    /// # Passes through
    /// Every point. Do not repeat the first.
    ///
    /// # Continuity
    /// Position and velocity all the way round.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1.
    ///
    /// # When to use it
    /// Loops, with one number for how tight the corners are.
    ///
    /// # Errors
    /// Fewer than 2 points; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let lap = Spline::cardinal_closed(&[0.0, 3.0, 12.0], 0.5)?;
    /// assert_eq!(lap.velocity(0.0), lap.velocity(3.0));
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn cardinal_closed(points: &[V], tension: f32) -> Result<Self, SplineError> {
        Self::build(Definition::CardinalClosed {
            points: points.into(),
            tension,
        })
    }

    /// A spline with a `[tension, continuity, bias]` for each point, each usually from −1 to 1.
    ///
    /// All zeros give the uniform Catmull-Rom spline. Tension tightens the turn, continuity makes
    /// it a corner, and a positive bias carries the curve on past the point before it turns.
    ///
    /// # Passes through
    /// Every point.
    ///
    /// # Continuity
    /// Position. Velocity too at points whose continuity is 0.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1.
    ///
    /// # When to use it
    /// Animation from tools with TCB keys, or shaping single corners without handles.
    ///
    /// # Errors
    /// Fewer than 2 points or lists of different lengths; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let tcb = [[0.0; 3], [1.0, 0.0, 0.0], [0.0; 3]];
    /// let halting = Spline::kochanek_bartels(&[0.0, 3.0, 12.0], &tcb)?;
    /// assert_eq!(halting.velocity(1.0), 0.0);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn kochanek_bartels(points: &[V], tcb: &[[f32; 3]]) -> Result<Self, SplineError> {
        Self::build(Definition::KochanekBartels {
            points: points.into(),
            tcb: tcb.into(),
        })
    }

    /// A [`kochanek_bartels`](Self::kochanek_bartels) spline with one more segment, back to the
    /// first point.
    ///
    /// # Passes through
    /// Every point. Do not repeat the first.
    ///
    /// # Continuity
    /// Position all the way round. Velocity too at points whose continuity is 0.
    ///
    /// # Parameter
    /// Segment *i* spans `u` from *i* to *i* + 1.
    ///
    /// # When to use it
    /// Looping animation from tools with TCB keys.
    ///
    /// # Errors
    /// Fewer than 2 points or lists of different lengths; anything past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let lap = Spline::kochanek_bartels_closed(&[0.0, 3.0, 12.0], &[[0.0; 3]; 3])?;
    /// assert!(lap.is_closed());
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn kochanek_bartels_closed(points: &[V], tcb: &[[f32; 3]]) -> Result<Self, SplineError> {
        Self::build(Definition::KochanekBartelsClosed {
            points: points.into(),
            tcb: tcb.into(),
        })
    }

    /// The cubic spline that reaches `points[i]` at `times[i]` with the least acceleration, and
    /// none at its ends.
    ///
    /// # Passes through
    /// Every point.
    ///
    /// # Continuity
    /// Position, velocity and acceleration.
    ///
    /// # Parameter
    /// `u` is time, from the first of `times` to the last.
    ///
    /// # When to use it
    /// Camera moves that must show no jolt. It can overshoot, and moving one point changes the
    /// whole curve.
    ///
    /// # Errors
    /// Fewer than 2 points, lists of different lengths, or times that do not increase; anything
    /// past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let swing = Spline::natural(&[0.0, 1.0, 2.0], &[0.0, 16.0, 0.0])?;
    /// assert_eq!(swing.position(0.5), 11.0);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn natural(times: &[f32], points: &[V]) -> Result<Self, SplineError> {
        Self::build(Definition::Natural {
            times: times.into(),
            points: points.into(),
        })
    }

    /// A cubic spline that never overshoots: each component stays between its neighbouring points.
    ///
    /// This is the scheme known as PCHIP, with the tangents of Fritsch and Butland.
    ///
    /// # Passes through
    /// Every point.
    ///
    /// # Continuity
    /// Position and velocity.
    ///
    /// # Parameter
    /// `u` is time, from the first of `times` to the last.
    ///
    /// # When to use it
    /// Quantities with bounds, such as opacity, volume or a difficulty curve.
    ///
    /// # Errors
    /// Fewer than 2 points, lists of different lengths, or times that do not increase; anything
    /// past the [limits](Self#limits).
    ///
    /// # Example
    /// ```
    /// # use easing_core::Spline;
    /// let fade = Spline::monotone(&[0.0, 1.0, 3.0], &[0.0, 1.0, 1.0])?;
    /// assert_eq!(fade.position(1.5), 1.0);
    /// # Ok::<(), easing_core::SplineError>(())
    /// ```
    pub fn monotone(times: &[f32], points: &[V]) -> Result<Self, SplineError> {
        Self::build(Definition::Monotone {
            times: times.into(),
            points: points.into(),
        })
    }
}
