//! Paths from a whole `.svg` file.
//!
//! `xml` parses the text within `limits`. `skeleton` rewrites it as a small SVG of the geometry
//! alone, with the help of `style`. `layout` has usvg resolve that one's units, viewports and
//! transforms, and `shape` then traces each outline.
//!
//! usvg never sees the user's own text. It would drop hidden layers, labels and the ids in copies,
//! add the shapes of markers, open linked images, and draw arcs only to a tenth of a unit.

mod error;
mod layout;
mod limits;
mod shape;
mod skeleton;
mod style;
mod xml;

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

pub use error::DrawingError;
use skeleton::Skeleton;

use super::Stroke;
use crate::{MotionPath, Vector};

/// The paths of a whole `.svg` file, as Inkscape, Figma or Illustrator saves it.
///
/// Paths, lines, polylines, polygons, rectangles, circles and ellipses count, painted or not, in
/// hidden layers too, and so does each copy that `<use>` makes. Every transform is applied. The
/// unit is the pixel of the picture as a browser shows it, with y pointing down. Nothing outside
/// the text is ever read.
///
/// ```
/// use easing_core::{Drawing, MotionPath};
///
/// let drawing = Drawing::parse(
///     r#"<svg width="200" height="100" viewBox="0 0 20 10">
///         <g display="none" transform="translate(1 2)"><path id="patrol" d="M0 0h6v3"/></g>
///     </svg>"#,
/// )?;
/// let patrol: MotionPath<[f32; 2]> = drawing.path("patrol")?;
/// assert_eq!(patrol.length(), 90.0);
/// assert_eq!(patrol.position_at(90.0), [70.0, 50.0]);
/// # Ok::<(), easing_core::DrawingError>(())
/// ```
#[derive(Clone)]
pub struct Drawing {
    /// Every subpath in document order, with the index of the part whose names it is listed under.
    strokes: Vec<(Stroke, Option<usize>)>,
    /// Each named element, with the strokes that it holds.
    parts: Vec<(Names, Range<usize>)>,
}

/// One subpath of a [`Drawing`], with the names of its shape or of the `<use>` that copied it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NamedPath<'a, V> {
    /// The `id` attribute.
    pub id: Option<&'a str>,
    /// The name that the editor shows: Inkscape's label, or Illustrator's or Affinity's name.
    pub label: Option<&'a str>,
    /// The subpath.
    pub path: MotionPath<V>,
}

/// What an element is called.
#[derive(Clone)]
struct Names {
    id: Option<String>,
    label: Option<String>,
    is_copy: bool,
    is_group: bool,
}

impl Names {
    /// How well `name` fits, if at all. The least is the best.
    fn rank(&self, name: &str) -> Option<[bool; 3]> {
        let [is_id, is_label] = [&self.id, &self.label].map(|own| own.as_deref() == Some(name));
        (is_id || is_label).then_some([self.is_copy, !is_id, self.is_group])
    }
}

impl Drawing {
    /// Reads the text of an `.svg` file.
    ///
    /// # Errors
    /// Text that is not SVG, or that has a mistake in a path. Also a drawing past a limit, such as
    /// 64 MiB of text, 128 levels of nesting, or 100,000 elements once every `<use>` is copied out.
    pub fn parse(text: &str) -> Result<Self, DrawingError> {
        let document = xml::parse(text)?;
        let skeleton = Skeleton::of(&document)?;
        let mut strokes = Vec::new();
        let mut segments = 0;
        // The index of each shape's first stroke, and then the number of strokes.
        let mut firsts = alloc::vec![0];
        for (&(shape, part), place) in skeleton.shapes.iter().zip(layout::resolve(&skeleton)?) {
            if let Some(place) = place {
                for stroke in shape::trace(shape, &place)? {
                    segments += stroke.len() / 3;
                    strokes.push((stroke, part));
                }
            }
            limits::SEGMENTS.check(segments)?;
            limits::SUBPATHS.check(strokes.len())?;
            firsts.push(strokes.len());
        }
        let parts = skeleton.parts.into_iter();
        let parts = parts.map(|(names, shapes)| (names, firsts[shapes.start]..firsts[shapes.end]));
        Ok(Self {
            strokes,
            parts: parts.collect(),
        })
    }

    /// The one path that has this id or label, or that the group or layer of this name holds.
    ///
    /// Each call measures the path anew, so keep the result. It goes into the first two components
    /// of `V`; any others are 0.
    ///
    /// # Errors
    /// An unknown name, for which the error lists the known ones; a name that stands for
    /// [several subpaths](Self::subpaths); and a `V` of one component.
    pub fn path<V: Vector>(&self, name: &str) -> Result<MotionPath<V>, DrawingError> {
        match self.find(name)?[..] {
            [only] => self.measure(only),
            ref all => Err(DrawingError::SeveralSubpaths {
                name: name.into(),
                count: all.len(),
            }),
        }
    }

    /// Every subpath of the shapes, groups or layers that have this name, in document order.
    ///
    /// Where elements share a name, an original goes before a copy, then an id before a label, then
    /// a shape before a group.
    ///
    /// # Errors
    /// An unknown name, and a `V` of one component.
    pub fn subpaths<V: Vector>(&self, name: &str) -> Result<Vec<MotionPath<V>>, DrawingError> {
        self.find(name)?
            .into_iter()
            .map(|stroke| self.measure(stroke))
            .collect()
    }

    /// All its paths in document order, a subpath each, with their names.
    ///
    /// # Errors
    /// A `V` of one component.
    pub fn paths<V: Vector>(&self) -> Result<Vec<NamedPath<'_, V>>, DrawingError> {
        let named = |(index, (_, part)): (usize, &(Stroke, Option<usize>))| {
            let names = part.map(|part| &self.parts[part].0);
            Ok(NamedPath {
                id: names.and_then(|names| names.id.as_deref()),
                label: names.and_then(|names| names.label.as_deref()),
                path: self.measure(index)?,
            })
        };
        self.strokes.iter().enumerate().map(named).collect()
    }

    fn measure<V: Vector>(&self, stroke: usize) -> Result<MotionPath<V>, DrawingError> {
        MotionPath::from_stroke(&self.strokes[stroke].0).map_err(DrawingError::Spline)
    }

    /// The indices of the strokes that `name` stands for, in order.
    fn find(&self, name: &str) -> Result<Vec<usize>, DrawingError> {
        let Some(best) = self
            .drawn_parts()
            .filter_map(|(names, _)| names.rank(name))
            .min()
        else {
            return Err(DrawingError::UnknownName {
                name: name.into(),
                known: self.known_names(),
            });
        };
        let mut found: Vec<usize> = Vec::new();
        for (_, strokes) in self
            .drawn_parts()
            .filter(|(names, _)| names.rank(name) == Some(best))
        {
            // A group may hold another of the same name, whose strokes are then here already.
            let next = found.last().map_or(0, |last| last + 1);
            found.extend(strokes.start.max(next)..strokes.end);
        }
        Ok(found)
    }

    fn drawn_parts(&self) -> impl Iterator<Item = &(Names, Range<usize>)> {
        self.parts.iter().filter(|(_, strokes)| !strokes.is_empty())
    }

    /// The labels and then the ids, since a person chose the labels and an editor most of the ids.
    fn known_names(&self) -> Vec<String> {
        let labels = self.drawn_parts().flat_map(|(names, _)| &names.label);
        let ids = self.drawn_parts().flat_map(|(names, _)| &names.id);
        let mut seen = BTreeSet::new();
        labels
            .chain(ids)
            .filter(|&name| seen.insert(name))
            .cloned()
            .collect()
    }
}

impl fmt::Debug for Drawing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Drawing")
            .field("paths", &self.strokes.len())
            .field("names", &self.known_names())
            .finish_non_exhaustive()
    }
}
