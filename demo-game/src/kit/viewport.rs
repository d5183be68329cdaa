use macroquad::prelude::{Rect, Vec2, screen_dpi_scale, screen_height, screen_width, vec2};

/// The size of the view, in the units that everything is drawn in.
pub const VIEW: Vec2 = vec2(1280.0, 720.0);

/// Where the view lies in the window: as large as fits, and centred.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// The window's size in device pixels.
    pub window: Vec2,
    /// The device pixel of the view's top left corner.
    pub origin: Vec2,
    /// Device pixels per unit.
    pub scale: f32,
}

impl Viewport {
    /// The viewport of the open window.
    pub fn current() -> Self {
        Self::fit((vec2(screen_width(), screen_height()) * screen_dpi_scale()).round())
    }

    /// The viewport of a window that measures `window` device pixels.
    pub fn fit(window: Vec2) -> Self {
        let window = window.max(Vec2::ONE);
        let scale = (window / VIEW).min_element();
        let origin = ((window - VIEW * scale) / 2.0).round();
        Self {
            window,
            origin,
            scale,
        }
    }

    /// The point of the view that a device pixel shows.
    pub fn to_view(&self, pixel: Vec2) -> Vec2 {
        (pixel - self.origin) / self.scale
    }
}

/// The rectangle of `size` around `center`.
pub fn centered(center: Vec2, size: Vec2) -> Rect {
    let corner = center - size / 2.0;
    Rect::new(corner.x, corner.y, size.x, size.y)
}

/// `rect` made smaller by `margin` on every side, or larger if that is negative.
pub fn inset(rect: Rect, margin: f32) -> Rect {
    centered(rect.center(), rect.size() - 2.0 * margin)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pointer_maps_to_the_view_in_any_window() {
        let retina = Viewport::fit(vec2(2560.0, 1440.0));
        assert_eq!(retina.to_view(vec2(2560.0, 720.0)), vec2(1280.0, 360.0));
        let tall = Viewport::fit(vec2(640.0, 1000.0));
        assert_eq!(tall.to_view(vec2(0.0, 320.0)), Vec2::ZERO);
        assert!(Viewport::fit(Vec2::ZERO).to_view(Vec2::ONE).is_finite());
    }
}
