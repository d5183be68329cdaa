use std::fmt;

use macroquad::prelude::*;

use super::glyphs::Glyphs;
use super::{VIEW, Viewport, palette};

/// Collects triangles in device pixels and hands them to the GPU in few calls.
///
/// Shapes and glyphs share one texture, so they are drawn in the order of the calls.
pub struct Canvas {
    pub(super) glyphs: Glyphs,
    pub(super) viewport: Viewport,
    /// From the caller's coordinates to device pixels.
    pub(super) transform: Affine2,
    /// The outline of the shape being built, kept for its memory.
    pub(super) outline: Vec<Vec2>,
    /// The text being drawn, kept for its memory.
    pub(super) line: String,
    mesh: Mesh,
    alpha: f32,
    clip: Rect,
}

impl Canvas {
    /// The most vertices in one draw call. The window must be configured to hold more.
    pub const MAX_VERTICES: usize = 24_000;
    /// The most indices in one draw call. The window must be configured to hold more.
    pub const MAX_INDICES: usize = 5 * Self::MAX_VERTICES;

    /// A canvas for the open window.
    #[allow(clippy::new_without_default, reason = "it needs a window")]
    pub fn new() -> Self {
        let glyphs = Glyphs::new();
        Self {
            mesh: Mesh {
                vertices: Vec::new(),
                indices: Vec::new(),
                texture: Some(glyphs.texture().clone()),
            },
            glyphs,
            viewport: Viewport::current(),
            transform: Affine2::IDENTITY,
            outline: Vec::new(),
            line: String::new(),
            alpha: 1.0,
            clip: Rect::default(),
        }
    }

    /// Clears the window and draws one frame in it.
    pub fn frame(&mut self, draw: impl FnOnce(&mut Self)) {
        self.viewport = Viewport::current();
        let Viewport {
            window,
            origin,
            scale,
        } = self.viewport;
        self.glyphs.begin_frame();
        self.transform = Affine2::from_scale_angle_translation(Vec2::splat(scale), 0.0, origin);
        self.set_clip(Rect::new(0.0, 0.0, window.x, window.y));
        clear_background(palette::INK);
        self.clipped(Rect::new(0.0, 0.0, VIEW.x, VIEW.y), draw);
    }

    /// Draws with the origin moved to `origin`.
    pub fn shifted(&mut self, origin: Vec2, draw: impl FnOnce(&mut Self)) {
        self.transformed(Affine2::from_translation(origin), draw);
    }

    /// Draws scaled, then turned clockwise by `angle` radians, then moved to `origin`.
    pub fn placed(&mut self, origin: Vec2, angle: f32, scale: Vec2, draw: impl FnOnce(&mut Self)) {
        let transform = Affine2::from_scale_angle_translation(scale, angle, origin);
        self.transformed(transform, draw);
    }

    /// Draws through `transform`, on top of the one in force.
    pub fn transformed(&mut self, transform: Affine2, draw: impl FnOnce(&mut Self)) {
        let outer = self.transform;
        self.transform = outer * transform;
        draw(self);
        self.transform = outer;
    }

    /// Draws with every opacity multiplied by `alpha`.
    pub fn faded(&mut self, alpha: f32, draw: impl FnOnce(&mut Self)) {
        if alpha > 0.0 {
            let outer = self.alpha;
            self.alpha *= alpha.min(1.0);
            draw(self);
            self.alpha = outer;
        }
    }

    /// Draws only inside `rect`, which must not be turned. Each use costs two draw calls.
    pub fn clipped(&mut self, rect: Rect, draw: impl FnOnce(&mut Self)) {
        let [min, max] = [rect.point(), rect.point() + rect.size()].map(|p| self.device(p).round());
        let wanted = Rect::new(min.x, min.y, max.x - min.x, max.y - min.y);
        let outer = self.clip;
        if let Some(clip) = wanted.intersect(outer).filter(|r| r.w >= 1.0 && r.h >= 1.0) {
            self.set_clip(clip);
            draw(self);
            self.set_clip(outer);
        }
    }

    fn set_clip(&mut self, clip: Rect) {
        self.flush();
        self.clip = clip;
        let from_bottom = self.viewport.window.y - clip.bottom();
        set_camera(&Camera2D {
            target: clip.center(),
            zoom: 2.0 / clip.size(),
            viewport: Some((
                clip.x as i32,
                from_bottom as i32,
                clip.w as i32,
                clip.h as i32,
            )),
            ..Camera2D::default()
        });
    }

    fn flush(&mut self) {
        if !self.mesh.indices.is_empty() {
            draw_mesh(&self.mesh);
        }
        self.mesh.vertices.clear();
        self.mesh.indices.clear();
    }

    pub(super) fn device(&self, point: Vec2) -> Vec2 {
        let Affine2 {
            matrix2,
            translation,
        } = self.transform;
        let [a, b, c, d] = matrix2.to_cols_array();
        Vec2 {
            x: a * point.x + c * point.y + translation.x,
            y: b * point.x + d * point.y + translation.y,
        }
    }

    /// Device pixels per unit, on average over both axes.
    pub(super) fn zoom(&self) -> f32 {
        self.transform.matrix2.determinant().abs().sqrt()
    }

    /// Makes room for a shape of `vertices` vertices and returns the index of its first.
    pub(super) fn reserve(&mut self, vertices: usize) -> u16 {
        if self.mesh.vertices.len() + vertices > Self::MAX_VERTICES {
            self.flush();
        }
        self.mesh.vertices.len() as u16
    }

    pub(super) fn bytes(&self, color: Color) -> [u8; 4] {
        let byte = |part: f32| (part * 255.0 + 0.5) as u8;
        [
            byte(color.r),
            byte(color.g),
            byte(color.b),
            byte(color.a * self.alpha),
        ]
    }

    pub(super) fn vertex(&mut self, pixel: Vec2, color: [u8; 4]) {
        self.textured_vertex(pixel, Glyphs::SOLID, color);
    }

    pub(super) fn textured_vertex(&mut self, pixel: Vec2, uv: Vec2, color: [u8; 4]) {
        self.mesh.vertices.push(Vertex {
            position: Vec3 {
                x: pixel.x,
                y: pixel.y,
                z: 0.0,
            },
            uv,
            color,
            normal: Vec4::ZERO,
        });
    }

    pub(super) fn triangle(&mut self, a: u16, b: u16, c: u16) {
        self.mesh.indices.extend_from_slice(&[a, b, c]);
    }

    pub(super) fn quad(&mut self, a: u16, b: u16, c: u16, d: u16) {
        self.mesh.indices.extend_from_slice(&[a, b, c, a, c, d]);
    }
}

impl fmt::Debug for Canvas {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Canvas")
            .field("viewport", &self.viewport)
            .finish_non_exhaustive()
    }
}
