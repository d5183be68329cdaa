//! Draws plots as SVG.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use easing_core::Easing;

use super::catalogue::Plot;

/// The size of the unit square, in pixels.
const WIDTH: f32 = 140.0;
const HEIGHT: f32 = 90.0;
/// Of middling lightness, to show on light and dark pages alike.
const COLOURS: [&str; 3] = ["#2f8ae0", "#d9730d", "#2a9d62"];
const SHEET_COLUMNS: usize = 6;
const SHEET_COLUMN_WIDTH: f32 = 200.0;

type Point = (f32, f32);

/// Where each picture belongs, and what it should hold.
pub fn pictures(plots: &[Plot]) -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let for_rustdoc = |plot: &Plot| {
        let path = format!("easing-core/src/ease/plots/{}.svg", plot.name);
        (root.join(path), single(plot))
    };
    let mut pictures: Vec<_> = plots.iter().map(for_rustdoc).collect();
    pictures.push((root.join("docs/easings.svg"), sheet(plots)));
    pictures
}

/// One line of text, since a blank line would end the HTML block in a doc comment.
fn single(plot: &Plot) -> String {
    let drawing = Drawing::new(plot);
    let left = 4.0 + plot.margin * WIDTH;
    let captions = drawing.captions(WIDTH + left + 10.0, 12.0, 13);
    let body = format!(
        r#"<g transform="translate({left:.0} {:.0})">{}{captions}</g>"#,
        4.0 - drawing.top,
        drawing.lines
    );
    let height = drawing.bottom - drawing.top + 8.0;
    document(&format!("Plot of {}", plot.name), 460.0, height, &body)
}

fn sheet(plots: &[Plot]) -> String {
    // An image cannot see the colours of the page around it, so the sheet brings its own.
    let mut body = String::from(r##"<rect width="100%" height="100%" fill="#fff"/>"##);
    let mut y = 0.0;
    for row in plots.chunks(SHEET_COLUMNS) {
        let row: Vec<_> = row.iter().map(Drawing::new).collect();
        y += 16.0 - row.iter().map(|d| d.top).fold(0.0, f32::min);
        let bottom = row.iter().map(|d| d.bottom).fold(0.0, f32::max);
        for (column, drawing) in row.iter().enumerate() {
            let x = 12.0 + column as f32 * SHEET_COLUMN_WIDTH + drawing.plot.margin * WIDTH;
            let (lines, captions) = (&drawing.lines, drawing.captions(0.0, bottom + 16.0, 10));
            write!(
                body,
                "\n<g transform=\"translate({x:.0} {y:.0})\">{lines}{captions}</g>"
            )
            .unwrap();
        }
        let captions = row.iter().map(|d| d.plot.curves.len()).max().unwrap_or(0);
        y += bottom + 14.0 * captions as f32 + 4.0;
    }
    let width = SHEET_COLUMNS as f32 * SHEET_COLUMN_WIDTH + 12.0;
    document("Every easing", width, y + 12.0, &body) + "\n"
}

fn document(label: &str, width: f32, height: f32, body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{label}" width="{width:.0}" viewBox="0 0 {width:.0} {height:.0}" style="max-width:100%" font-family="monospace">{body}</svg>"#
    )
}

/// A plot in pixels, with the top left corner of the unit square at the origin.
struct Drawing<'a> {
    plot: &'a Plot,
    lines: String,
    top: f32,
    bottom: f32,
}

impl<'a> Drawing<'a> {
    fn new(plot: &'a Plot) -> Self {
        let mut lines = format!(
            r##"<rect width="{WIDTH}" height="{HEIGHT}" fill="none" stroke="#888" stroke-opacity=".6"/>"##
        );
        let (mut top, mut bottom) = (0.0, HEIGHT);
        for ((_, curve), colour) in plot.curves.iter().zip(COLOURS).rev() {
            let mut points = Vec::new();
            for (x, y) in trace(curve, plot.margin) {
                (top, bottom) = (y.min(top), y.max(bottom));
                points.push(format!("{x:.1},{y:.1}"));
            }
            let points = points.join(" ");
            write!(lines, r#"<polyline fill="none" stroke="{colour}" stroke-width="2" stroke-linejoin="round" points="{points}"/>"#).unwrap();
        }
        Self {
            plot,
            lines,
            top,
            bottom,
        }
    }

    fn captions(&self, x: f32, y: f32, size: u8) -> String {
        let mut text = String::new();
        for (line, ((caption, _), colour)) in self.plot.curves.iter().zip(COLOURS).enumerate() {
            let y = y + line as f32 * f32::from(size + 4);
            write!(
                text,
                r#"<text x="{x:.0}" y="{y:.0}" font-size="{size}" fill="{colour}">{caption}</text>"#
            )
            .unwrap();
        }
        text
    }
}

/// The curve in pixels, with only the points that it takes to stay within 0.15 px.
fn trace(curve: &impl Easing, margin: f32) -> Vec<Point> {
    let sample = |i: u16| {
        let t = f32::from(i) / 2048.0 * (1.0 + 2.0 * margin) - margin;
        (t * WIDTH, (1.0 - curve.at(t)) * HEIGHT)
    };
    let samples: Vec<Point> = (0..=2048).map(sample).collect();
    let mut kept = vec![samples[0]];
    simplify(&samples, &mut kept);
    kept
}

/// Ramer, Douglas and Peucker's method. Keeps the last point and not the first.
fn simplify(points: &[Point], kept: &mut Vec<Point>) {
    let (first, last) = (points[0], points[points.len() - 1]);
    let (dx, dy) = (last.0 - first.0, last.1 - first.1);
    let off_chord = |i: usize| (dx * (points[i].1 - first.1) - dy * (points[i].0 - first.0)).abs();
    match (1..points.len() - 1).max_by(|&a, &b| off_chord(a).total_cmp(&off_chord(b))) {
        Some(furthest) if off_chord(furthest) > 0.15 * (dx * dx + dy * dy).sqrt() => {
            simplify(&points[..=furthest], kept);
            simplify(&points[furthest..], kept);
        }
        _ => kept.push(last),
    }
}
