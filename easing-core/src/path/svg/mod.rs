//! Paths from the `d` attribute of an SVG `<path>`.

mod arc;
mod error;
mod pen;

use alloc::vec::Vec;

pub use error::SvgError;

use crate::{MotionPath, Spline, Vector};

const MAX_TEXT_BYTES: usize = 16 << 20;

type Point = [f64; 2];

impl<V: Vector> MotionPath<V> {
    /// Reads the `d` attribute of an SVG `<path>`, as Inkscape, Figma and Illustrator write it.
    ///
    /// Every command is understood. Coordinates are taken as written, into the first two components
    /// of `V`; any others are 0. Arcs become cubics that are off by under 10⁻⁶ of the larger radius.
    /// `Z` draws a line back to the start, unless the gap is a mere rounding error: under 10⁻⁵ of
    /// the path's size. Then it moves the end onto the start.
    ///
    /// # Errors
    /// Text that is not path data, draws nothing, or draws several subpaths. Also text over 16 MiB,
    /// a path past the [limits](Spline#limits) of a spline, and a `V` of one component.
    ///
    /// # Example
    /// ```
    /// use easing_core::MotionPath;
    ///
    /// let frame = MotionPath::<[f32; 2]>::from_svg("M0 0h30v30H0z")?;
    /// assert_eq!(frame.length(), 120.0);
    /// assert_eq!(frame.position_at(45.0), [30.0, 15.0]);
    /// assert!(frame.is_closed());
    /// # Ok::<(), easing_core::SvgError>(())
    /// ```
    pub fn from_svg(d: &str) -> Result<Self, SvgError> {
        crate::spline::input::dimensions::<V>(2).map_err(SvgError::Spline)?;
        if d.len() > MAX_TEXT_BYTES {
            return Err(SvgError::TooLong { bytes: d.len() });
        }
        // Text from a file that was saved on Windows may begin with a byte order mark.
        let d = d.strip_prefix('\u{feff}').unwrap_or(d);
        let lift =
            |point: &[f32; 2]| V::from_components(|axis| point.get(axis).copied().unwrap_or(0.0));
        let points: Vec<V> = pen::trace(d)?.iter().map(lift).collect();
        Spline::bezier(&points)
            .map(Self::new)
            .map_err(SvgError::Spline)
    }
}
