use super::Interpolate;

/// A point or direction with `f32` components: `f32`, `[f32; N]` or a glam vector.
///
/// Splines, paths and springs work on any such type. Implement it to use your engine's own.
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
