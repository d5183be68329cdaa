//! Shapes whose edges fade out over one device pixel, which anti-aliases them on any GPU.

use std::f32::consts::{FRAC_PI_2, PI, TAU};
use std::mem;

use macroquad::prelude::{Color, Rect, Vec2, vec2};

use super::{Canvas, Paint, Tint};

/// The most points of one outline, so that a shape always fits one draw call.
const MAX_POINTS: usize = Canvas::MAX_VERTICES / 4 - 2;

impl Canvas {
    /// Fills a polygon that is convex, or at least wholly visible from the mean of its corners.
    pub fn polygon(&mut self, points: impl IntoIterator<Item = Vec2>, paint: impl Into<Paint>) {
        let paint = paint.into();
        self.with_outline(points, |canvas, outline| canvas.fill(outline, paint));
    }

    /// Fills a rectangle.
    pub fn rect(&mut self, rect: Rect, paint: impl Into<Paint>) {
        self.rounded(rect, 0.0, paint);
    }

    /// Fills a rectangle with hard edges, so that neighbours meet without a seam.
    pub fn tile(&mut self, rect: Rect, paint: impl Into<Paint>) {
        let paint = paint.into();
        let first = self.reserve(4);
        for corner in corners(rect) {
            self.vertex(self.device(corner), self.bytes(paint.at(corner.y)));
        }
        self.quad(first, first + 1, first + 2, first + 3);
    }

    /// Fills a rectangle with round corners.
    pub fn rounded(&mut self, rect: Rect, radius: f32, paint: impl Into<Paint>) {
        self.rounded_each(rect, [radius; 4], paint);
    }

    /// Fills a rectangle with a radius for each corner, clockwise from the top left.
    pub fn rounded_each(&mut self, rect: Rect, radii: [f32; 4], paint: impl Into<Paint>) {
        if rect.w > 0.0 && rect.h > 0.0 {
            self.polygon(rounded_outline(rect, radii, self.zoom()), paint);
        }
    }

    /// Strokes a rectangle with round corners.
    pub fn rounded_border(&mut self, rect: Rect, radius: f32, width: f32, color: Color) {
        self.closed_line(
            rounded_outline(rect, [radius; 4], self.zoom()),
            width,
            color,
        );
    }

    /// Fills a circle.
    pub fn circle(&mut self, center: Vec2, radius: f32, paint: impl Into<Paint>) {
        self.ellipse(center, Vec2::splat(radius), paint);
    }

    /// Fills an ellipse.
    pub fn ellipse(&mut self, center: Vec2, radii: Vec2, paint: impl Into<Paint>) {
        if radii.x > 0.0 && radii.y > 0.0 {
            self.polygon(arc(center, radii, 0.0, TAU, self.zoom()), paint);
        }
    }

    /// Strokes a circle.
    pub fn ring(&mut self, center: Vec2, radius: f32, width: f32, color: Color) {
        let points = arc(center, Vec2::splat(radius), 0.0, TAU, self.zoom());
        self.closed_line(points, width, color);
    }

    /// Strokes `sweep` radians of a circle, clockwise from the angle `start`.
    pub fn arc(
        &mut self,
        center: Vec2,
        radius: f32,
        (start, sweep): (f32, f32),
        width: f32,
        color: Color,
    ) {
        let points = arc(center, Vec2::splat(radius), start, sweep, self.zoom());
        self.polyline(points, width, color);
    }

    /// Draws a straight line with round ends.
    pub fn line(&mut self, from: Vec2, to: Vec2, width: f32, color: Color) {
        let (radii, zoom) = (Vec2::splat(width / 2.0), self.zoom());
        if width * zoom < 2.0 {
            return self.polyline([from, to], width, color);
        }
        let side = (to - from).to_angle() + FRAC_PI_2;
        let ends = arc(from, radii, side, PI, zoom).chain(arc(to, radii, side + PI, PI, zoom));
        self.polygon(ends, color);
    }

    /// Strokes a line through `points`, with flat ends.
    pub fn polyline(&mut self, points: impl IntoIterator<Item = Vec2>, width: f32, color: Color) {
        self.with_outline(points, |canvas, line| {
            canvas.stroke(line, false, width, color)
        });
    }

    /// Strokes a line through `points` and back to the first.
    pub fn closed_line(
        &mut self,
        points: impl IntoIterator<Item = Vec2>,
        width: f32,
        color: Color,
    ) {
        self.with_outline(points, |canvas, line| {
            canvas.stroke(line, true, width, color)
        });
    }

    /// Fills from a curve that runs left to right down to the height `base`.
    pub fn area(
        &mut self,
        points: impl IntoIterator<Item = Vec2>,
        base: f32,
        paint: impl Into<Paint>,
    ) {
        let paint = paint.into();
        self.with_outline(points, |canvas, curve| {
            let to_local = canvas.transform.inverse();
            let (floor, floor_color) = (
                canvas.device(vec2(0.0, base)).y,
                canvas.bytes(paint.at(base)),
            );
            let first = canvas.reserve(3 * curve.len());
            for (i, &point) in curve.iter().enumerate() {
                let color = canvas.bytes(paint.at(to_local.transform_point2(point).y));
                let out = miter(curve, i, false) * 0.5;
                canvas.vertex(point + out, clear(color));
                canvas.vertex(point - out, color);
                canvas.vertex(vec2(point.x, floor), floor_color);
            }
            canvas.ribbon(first, 3, curve.len(), false);
        });
    }

    /// Draws a soft light that fades from `color` at the centre to nothing at `radius`.
    pub fn glow(&mut self, center: Vec2, radius: f32, color: Color) {
        const SPOKES: usize = 24;
        const FALLOFF: [(f32, f32); 5] = [
            (0.0, 1.0),
            (0.25, 0.7),
            (0.5, 0.3),
            (0.75, 0.07),
            (1.0, 0.0),
        ];
        let rings = FALLOFF.map(|(reach, alpha)| (reach * radius, self.bytes(color.fade(alpha))));
        let first = self.reserve(SPOKES * rings.len());
        for spoke in 0..SPOKES {
            let direction = Vec2::from_angle(TAU * spoke as f32 / SPOKES as f32);
            for (reach, color) in rings {
                self.vertex(self.device(center + direction * reach), color);
            }
        }
        self.ribbon(first, rings.len() as u16, SPOKES, true);
    }

    /// Draws very many small squares of side `size`, as cheaply as it can be done.
    pub fn specks(&mut self, points: impl IntoIterator<Item = (Vec2, Color)>, size: f32) {
        let half = (size * self.zoom()).max(1.0) / 2.0;
        for (point, color) in points {
            let (Vec2 { x, y }, color) = (self.device(point), self.bytes(color));
            let first = self.reserve(4);
            self.vertex(
                Vec2 {
                    x: x - half,
                    y: y - half,
                },
                color,
            );
            self.vertex(
                Vec2 {
                    x: x + half,
                    y: y - half,
                },
                color,
            );
            self.vertex(
                Vec2 {
                    x: x + half,
                    y: y + half,
                },
                color,
            );
            self.vertex(
                Vec2 {
                    x: x - half,
                    y: y + half,
                },
                color,
            );
            self.quad(first, first + 1, first + 2, first + 3);
        }
    }

    /// Calls `draw` with `points` in device pixels, less repeats, if at least two are left.
    fn with_outline(
        &mut self,
        points: impl IntoIterator<Item = Vec2>,
        draw: impl FnOnce(&mut Self, &[Vec2]),
    ) {
        let mut outline = mem::take(&mut self.outline);
        outline.clear();
        for point in points.into_iter().take(MAX_POINTS) {
            let point = self.device(point);
            if point.is_finite() && outline.last().is_none_or(|&last| apart(last, point)) {
                outline.push(point);
            }
        }
        if outline.len() >= 2 {
            draw(self, &outline);
        }
        self.outline = outline;
    }

    fn fill(&mut self, outline: &[Vec2], paint: Paint) {
        let outline = without_closing_point(outline);
        let count = outline.len();
        let center = outline.iter().sum::<Vec2>() / count as f32;
        let winding: f32 = outline
            .windows(2)
            .map(|p| (p[0] - center).perp_dot(p[1] - center))
            .sum();
        let feather = 0.5_f32.copysign(winding);
        let solid = self.bytes(paint.at(0.0));
        let to_local = matches!(paint, Paint::Vertical(..)).then(|| self.transform.inverse());
        let color_at = |canvas: &Self, pixel| match to_local {
            Some(to_local) => canvas.bytes(paint.at(to_local.transform_point2(pixel).y)),
            None => solid,
        };

        let first = self.reserve(2 * count + 1);
        let hub = first + 2 * count as u16;
        for (i, &point) in outline.iter().enumerate() {
            let (out, color) = (miter(outline, i, true) * feather, color_at(self, point));
            self.vertex(point - out, color);
            self.vertex(point + out, clear(color));
            self.triangle(
                hub,
                first + 2 * i as u16,
                first + 2 * ((i + 1) % count) as u16,
            );
        }
        self.vertex(center, color_at(self, center));
        self.ribbon(first, 2, count, true);
    }

    fn stroke(&mut self, line: &[Vec2], closed: bool, width: f32, color: Color) {
        let line = if closed {
            without_closing_point(line)
        } else {
            line
        };
        let width = width * self.zoom();
        // A line thinner than a pixel is drawn a pixel wide, and fainter.
        let (core, color) = ((width - 1.0).max(0.0) / 2.0, self.bytes(color.fade(width)));
        let first = self.reserve(4 * line.len());
        for (i, &point) in line.iter().enumerate() {
            let out = miter(line, i, closed);
            self.vertex(point + out * (core + 1.0), clear(color));
            self.vertex(point + out * core, color);
            self.vertex(point - out * core, color);
            self.vertex(point - out * (core + 1.0), clear(color));
        }
        self.ribbon(first, 4, line.len(), closed);
    }

    /// Joins `rows` rows of `across` vertices each into a strip.
    fn ribbon(&mut self, first: u16, across: u16, rows: usize, closed: bool) {
        for row in 0..rows - usize::from(!closed) {
            let (a, b) = (
                first + across * row as u16,
                first + across * ((row + 1) % rows) as u16,
            );
            for k in 0..across - 1 {
                self.quad(a + k, a + k + 1, b + k + 1, b + k);
            }
        }
    }
}

fn clear([r, g, b, _]: [u8; 4]) -> [u8; 4] {
    [r, g, b, 0]
}

fn apart(a: Vec2, b: Vec2) -> bool {
    (a.x - b.x).abs() + (a.y - b.y).abs() > 0.05
}

fn without_closing_point(outline: &[Vec2]) -> &[Vec2] {
    match outline {
        [first, _, .., last] if !apart(*first, *last) => &outline[..outline.len() - 1],
        _ => outline,
    }
}

/// The offset that moves both edges at point `i` one pixel to their left, shortened at spikes.
fn miter(line: &[Vec2], i: usize, closed: bool) -> Vec2 {
    let normal = |from: usize| {
        let (a, b) = (line[from], line[(from + 1) % line.len()]);
        let (x, y) = (b.x - a.x, b.y - a.y);
        let length = (x * x + y * y).sqrt().max(1e-6);
        (y / length, -x / length)
    };
    let last_edge = line.len() - if closed { 1 } else { 2 };
    let before = normal(
        i.checked_sub(1)
            .unwrap_or(if closed { last_edge } else { 0 }),
    );
    let after = normal(i.min(last_edge));
    let (x, y) = ((before.0 + after.0) / 2.0, (before.1 + after.1) / 2.0);
    let stretch = 1.0 / (x * x + y * y).max(0.25);
    Vec2 {
        x: x * stretch,
        y: y * stretch,
    }
}

fn corners(rect: Rect) -> [Vec2; 4] {
    let (left, top, right, bottom) = (rect.x, rect.y, rect.right(), rect.bottom());
    [
        vec2(left, top),
        vec2(right, top),
        vec2(right, bottom),
        vec2(left, bottom),
    ]
}

/// Points of an arc, both ends included, that stray a fifth of a device pixel from it at most.
fn arc(center: Vec2, radii: Vec2, start: f32, sweep: f32, zoom: f32) -> impl Iterator<Item = Vec2> {
    let steps = (sweep.abs() * (radii.max_element() * zoom / 1.6).sqrt())
        .clamp(1.0, 256.0)
        .ceil();
    (0..=steps as u32).map(move |i| {
        let (sin, cos) = (start + sweep * i as f32 / steps).sin_cos();
        Vec2 {
            x: center.x + radii.x * cos,
            y: center.y + radii.y * sin,
        }
    })
}

fn rounded_outline(rect: Rect, radii: [f32; 4], zoom: f32) -> impl Iterator<Item = Vec2> {
    const INWARD: [Vec2; 4] = [
        vec2(1.0, 1.0),
        vec2(-1.0, 1.0),
        vec2(-1.0, -1.0),
        vec2(1.0, -1.0),
    ];
    let corners = corners(rect);
    (0..4).flat_map(move |i| {
        let radius = radii[i].min(rect.w.min(rect.h) / 2.0).max(0.0);
        let start = PI + FRAC_PI_2 * i as f32;
        arc(
            corners[i] + INWARD[i] * radius,
            Vec2::splat(radius),
            start,
            FRAC_PI_2,
            zoom,
        )
    })
}
