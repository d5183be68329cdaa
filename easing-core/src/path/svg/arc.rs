//! SVG's elliptical arcs, as cubics.

use core::f64::consts::{PI, TAU};

use super::Point;

/// A cubic over this angle strays from a circle by 4e-7 of the radius.
const MAX_STEP: f64 = PI / 6.0;

/// An arc of the unit circle, and the map that stretches and turns it into place.
pub(super) struct Arc {
    ends: [Point; 2],
    radii: [f64; 2],
    /// The sine and cosine of the ellipse's rotation.
    rotation: (f64, f64),
    /// The angle of the direction in which the arc sets out, on the unit circle.
    start_heading: f64,
    /// Signed: positive from +x towards +y.
    turn: f64,
}

impl Arc {
    /// The arc of an `A` command, or `None` where a line stands in for it: a radius is zero, or the
    /// ends are the same.
    pub fn new(
        ends: [Point; 2],
        radii: [f64; 2],
        degrees: f64,
        large: bool,
        sweep: bool,
    ) -> Option<Self> {
        let radii = radii.map(f64::abs);
        let rotation @ (sin, cos) = libm::sincos(libm::fmod(degrees, 360.0).to_radians());
        let [dx, dy] = [0, 1].map(|axis| (ends[1][axis] - ends[0][axis]) / 2.0);
        // Half the chord, in the space where the ellipse is the unit circle.
        let [x, y] = [
            (cos * dx + sin * dy) / radii[0],
            (cos * dy - sin * dx) / radii[1],
        ];
        let half_chord = libm::hypot(x, y);
        if !half_chord.is_normal() {
            return None;
        }
        let short_turn = 2.0 * libm::asin(half_chord.min(1.0));
        let way = if sweep { 1.0 } else { -1.0 };
        let turn = way * if large { TAU - short_turn } else { short_turn };
        Some(Self {
            ends,
            // Radii too small to span the chord grow until they do.
            radii: radii.map(|radius| radius * half_chord.max(1.0)),
            rotation,
            // Halfway along, an arc runs parallel to its chord.
            start_heading: libm::atan2(y, x) - turn / 2.0,
            turn,
        })
    }

    /// The two handles and the end of each cubic.
    pub fn cubics(&self) -> impl Iterator<Item = [Point; 3]> {
        // The slack keeps a right angle, give or take rounding, to three cubics.
        let count = libm::ceil(self.turn.abs() / MAX_STEP - 1e-9).max(1.0);
        let step = self.turn / count;
        let handle = 4.0 / 3.0 * libm::tan(step / 4.0) * step.signum();
        (0..count as u8).map(move |i| {
            let [before, after] = [i, i + 1].map(|i| f64::from(i) * step);
            let end = if i + 1 == count as u8 {
                self.ends[1]
            } else {
                self.point(after)
            };
            [
                self.advance(self.point(before), before, handle),
                self.advance(end, after, -handle),
                end,
            ]
        })
    }

    /// The point after turning by `turned`. It is found along a chord from the start, since the
    /// centre of a very flat arc is too far away to measure from.
    fn point(&self, turned: f64) -> Point {
        self.advance(
            self.ends[0],
            turned / 2.0,
            2.0 * libm::sin(turned.abs() / 2.0),
        )
    }

    /// `from`, moved by `distance` on the unit circle's scale, the way the arc runs after `turned`.
    fn advance(&self, from: Point, turned: f64, distance: f64) -> Point {
        let (y, x) = libm::sincos(self.start_heading + turned);
        let [x, y] = [x * distance * self.radii[0], y * distance * self.radii[1]];
        let (sin, cos) = self.rotation;
        [from[0] + cos * x - sin * y, from[1] + sin * x + cos * y]
    }
}
