//! Evaluates an expression such as `Hit(3)` once, if its value can be kept.
//!
//! That may be a variant of an enum, which need not be `Clone`, or a function with a capital, which
//! must be called only once. So the type decides. Method look-up finds [`Keep`] first, and goes on
//! to [`Rebuild`] for a type that would take `Copy`, `Send` or `Sync` from the tween.

/// An expression that has not been evaluated.
#[derive(Clone, Copy, Debug)]
pub struct Constructor<F>(pub F);

/// The value of an expression that has been evaluated.
#[derive(Clone, Copy, Debug)]
pub struct Constructed<T>(T);

impl<T, F: Fn() -> T> Constructor<F> {
    /// Builds the value.
    #[inline(always)]
    pub fn get(&self) -> T {
        self.0()
    }
}

impl<T: Copy> Constructed<T> {
    /// Copies the value.
    #[inline(always)]
    pub fn get(&self) -> T {
        self.0
    }
}

/// An expression whose value is kept.
pub trait Keep<T> {
    /// Evaluates it.
    fn settle(self) -> Constructed<T>;
}

impl<T: Copy + Send + Sync, F: FnOnce() -> T> Keep<T> for Constructor<F> {
    #[inline(always)]
    fn settle(self) -> Constructed<T> {
        Constructed(self.0())
    }
}

/// An expression that is evaluated on each read.
pub trait Rebuild {
    /// Leaves it as it is.
    fn settle(&self) -> Self;
}

impl<F: Copy> Rebuild for Constructor<F> {
    #[inline(always)]
    fn settle(&self) -> Self {
        *self
    }
}
