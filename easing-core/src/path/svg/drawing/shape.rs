//! The outline of each kind of shape. It is written as path data, starting where SVG says and going
//! the way that SVG says, so that one pen traces every curve.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use usvg::roxmltree::Node;

use super::DrawingError;
use super::xml::{self, attribute};
use crate::SvgError;
use crate::path::svg::{Stroke, subpaths};
use crate::spline::input::MAX_MAGNITUDE;

/// The attributes whose values a `<line>` takes as its `x1`, `y1`, `x2` and `y2`. usvg gives the
/// line's ends in user units, whatever unit they were written in.
pub(super) type StandIn = [&'static str; 4];

/// Where a shape stands in the picture.
#[derive(Clone)]
pub(super) struct Place {
    /// From user units to pixels, in the order of SVG's `matrix()`.
    pub matrix: [f64; 6],
    /// The values of its stand-ins.
    pub lengths: Vec<f64>,
}

/// The lengths that a shape has, or `None` if `tag` is not a shape's.
pub(super) fn stand_ins(tag: &str) -> Option<&'static [StandIn]> {
    Some(match tag {
        "path" | "polyline" | "polygon" => &[],
        "line" => &[["x1", "y1", "x2", "y2"]],
        "circle" => &[["cx", "cy", "r", "r"]],
        "ellipse" => &[["cx", "cy", "rx", "ry"]],
        "rect" => &[["x", "y", "width", "height"], ["", "", "rx", "ry"]],
        _ => return None,
    })
}

/// The subpaths of a shape, in pixels. One that is empty or has no size has none.
pub(super) fn trace(node: Node<'_, '_>, place: &Place) -> Result<Vec<Stroke>, DrawingError> {
    let too_far = || {
        xml::unusable(
            node,
            "a shape reaches too far; keep coordinates within ±1e30",
        )
    };
    let mut strokes = match subpaths(&outline(node, &place.lengths).ok_or_else(too_far)?) {
        Ok(strokes) => strokes,
        Err(SvgError::Empty) => Vec::new(),
        Err(error) => {
            return Err(DrawingError::PathData {
                line: xml::line(node),
                error,
            });
        }
    };
    let [a, b, c, d, e, f] = place.matrix;
    for point in strokes.iter_mut().flatten() {
        let [x, y] = point.map(f64::from);
        *point = [(a * x + c * y + e) as f32, (b * x + d * y + f) as f32];
        if !point.iter().all(|x| x.abs() <= MAX_MAGNITUDE) {
            return Err(too_far());
        }
    }
    Ok(strokes)
}

/// `None` if usvg left out a stand-in, which it does when a length overflows.
fn outline<'a>(node: Node<'a, '_>, lengths: &[f64]) -> Option<Cow<'a, str>> {
    let text = |name| attribute(node, name).unwrap_or_default().trim();
    // A radius that is left out, `auto` or negative is the same as the other.
    let radii = |rx: f64, ry: f64| {
        let is_given = |name| {
            text(name)
                .parse::<svgtypes::Length>()
                .is_ok_and(|radius| radius.number >= 0.0)
        };
        let (rx, ry) = (is_given("rx").then_some(rx), is_given("ry").then_some(ry));
        [rx.or(ry), ry.or(rx)].map(|radius| radius.unwrap_or(0.0))
    };
    Some(Cow::Owned(match (xml::tag(node)?, lengths) {
        ("path", _) => {
            return Some(Cow::Borrowed(if text("d") == "none" {
                ""
            } else {
                attribute(node, "d").unwrap_or_default()
            }));
        }
        ("polyline" | "polygon", _) if text("points").is_empty() => String::new(),
        ("polyline", _) => format!("M{}", text("points")),
        ("polygon", _) => format!("M{}Z", text("points")),
        ("line", [x1, y1, x2, y2]) => format!("M{x1} {y1} {x2} {y2}"),
        // A percentage is of the viewport's diagonal over √2. For other units the two are equal.
        ("circle", &[x, y, across, down]) => ellipse(
            x,
            y,
            [((across * across + down * down) / 2.0)
                .sqrt()
                .copysign(across); 2],
        ),
        ("ellipse", &[x, y, rx, ry]) => ellipse(x, y, radii(rx, ry)),
        ("rect", &[x, y, width, height, _, _, rx, ry]) => {
            rectangle([x, y, width, height], radii(rx, ry))
        }
        _ => return None,
    }))
}

fn ellipse(x: f64, y: f64, [rx, ry]: [f64; 2]) -> String {
    if rx <= 0.0 || ry <= 0.0 {
        return String::new();
    }
    let (left, top, right, bottom) = (x - rx, y - ry, x + rx, y + ry);
    let arc = format!("A{rx} {ry} 0 0 1 ");
    format!("M{right} {y}{arc}{x} {bottom}{arc}{left} {y}{arc}{x} {top}{arc}{right} {y}Z")
}

fn rectangle([left, top, width, height]: [f64; 4], [rx, ry]: [f64; 2]) -> String {
    let (right, bottom) = (left + width, top + height);
    if width <= 0.0 || height <= 0.0 {
        String::new()
    } else if rx == 0.0 || ry == 0.0 {
        format!("M{left} {top}H{right}V{bottom}H{left}V{top}Z")
    } else {
        let (rx, ry) = (rx.min(width / 2.0), ry.min(height / 2.0));
        let (x0, y0, x1, y1) = (left + rx, top + ry, right - rx, bottom - ry);
        let arc = format!("A{rx} {ry} 0 0 1 ");
        format!(
            "M{x0} {top}H{x1}{arc}{right} {y0}V{y1}{arc}{x1} {bottom}H{x0}{arc}{left} {y1}V{y0}{arc}{x0} {top}Z"
        )
    }
}
