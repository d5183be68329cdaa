use super::Interpolate;

/// A point or direction with `f32` components: `f32`, `[f32; N]` or a glam vector.
///
/// Splines, paths and springs work on any such type. Implement it to use your engine's own:
///
/// ```
/// use easing_core::{Cubic, Interpolate, Vector};
///
/// #[derive(Clone, Copy, Debug, PartialEq, Interpolate)]
/// struct Point { x: f32, y: f32 }
///
/// impl Vector for Point {
///     const DIMENSIONS: usize = 2;
///
///     fn component(&self, index: usize) -> f32 {
///         [self.x, self.y][index]
///     }
///
///     fn from_components(mut component: impl FnMut(usize) -> f32) -> Self {
///         Self { x: component(0), y: component(1) }
///     }
/// }
///
/// let arch = Cubic::from_bezier([(0.0, 0.0), (0.0, 4.0), (2.0, 4.0), (2.0, 0.0)].map(|(x, y)| Point { x, y }));
/// assert_eq!(arch.position(0.5), Point { x: 1.0, y: 3.0 });
/// ```
pub trait Vector: Copy + Interpolate {
    /// The number of components.
    const DIMENSIONS: usize;

    /// The component at `index`, which is below [`Self::DIMENSIONS`].
    fn component(&self, index: usize) -> f32;

    /// The vector whose component `i` is `component(i)`.
    fn from_components(component: impl FnMut(usize) -> f32) -> Self;
}

impl Vector for f32 {
    const DIMENSIONS: usize = 1;

    #[inline(always)]
    fn component(&self, _: usize) -> f32 {
        *self
    }

    #[inline(always)]
    fn from_components(mut component: impl FnMut(usize) -> f32) -> Self {
        component(0)
    }
}

impl<const N: usize> Vector for [f32; N] {
    const DIMENSIONS: usize = N;

    #[inline(always)]
    fn component(&self, index: usize) -> f32 {
        self[index]
    }

    #[inline(always)]
    fn from_components(component: impl FnMut(usize) -> f32) -> Self {
        core::array::from_fn(component)
    }
}
