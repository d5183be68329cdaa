//! What the expressions of generated programs call, and the log of their evaluations.

use std::cell::RefCell;

thread_local! {
    static NOTES: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) };
}

/// Gives `value` back, and logs that the expression with this number was evaluated.
pub fn note<T>(number: u32, value: T) -> T {
    log(number);
    value
}

fn log(number: u32) {
    NOTES.with_borrow_mut(|notes| notes.push(number));
}

/// What has been logged since the last call.
pub fn take_notes() -> Vec<u32> {
    NOTES.take()
}

pub fn same<T>(value: T) -> T {
    value
}

pub fn first<T, U>(value: T, _: U) -> T {
    value
}

pub fn call<T>(function: impl FnOnce() -> T) -> T {
    function()
}

// These are functions that look like constructors.
pub use {note as Note, same as Same};

pub trait Itself: Sized {
    fn itself(self) -> Self {
        self
    }
}

impl<T> Itself for T {}

pub struct Holder<T> {
    pub value: T,
}

impl<T> Holder<T> {
    pub fn new(value: T) -> Self {
        Self { value }
    }
}

macro_rules! pass {
    ($value:expr) => {
        $value
    };
}
pub(crate) use pass;

pub fn arch(t: f32) -> f32 {
    4.0 * t * (1.0 - t)
}

pub fn late(t: f32) -> f32 {
    0.5 + t / 2.0
}

pub fn short(t: f32) -> f32 {
    t / 2.0
}
