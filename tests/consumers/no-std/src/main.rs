//! A lamp and a pointer, as firmware would drive them.
//!
//! The program has a panic handler and no allocator, so it does not link if any dependency brings
//! in `std` or `alloc`. It runs on the host, where the C library starts it.

#![no_std]
#![no_main]

use core::ffi::{c_char, c_int};

use easing_core::prelude::*;
use easing_core::{Ease, Time};
use glam::{Vec2, vec2};

tween! {
    struct Breathe(peak: u8) -> { duty: u8 };
    loop yoyo { duty: 0 -> peak over 2s sine_in_out }
}

const LAMP: Tween<Breathe> = Breathe::new(200).play();

#[derive(Clone, Copy, Debug, PartialEq, Interpolate)]
struct Pointer {
    tip: Vec2,
    glow: u16,
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    let mut lamp = LAMP;
    lamp.update(Time::from_millis(3000));
    assert_eq!(lamp.value().duty, 100);

    let chosen: Ease = "quad_in".parse().unwrap();
    let pointer = |x, glow| Pointer {
        tip: vec2(x, 1.0),
        glow,
    };
    let mut sweep = tween! { at: pointer(0.0, 0) -> pointer(8.0, 400) over 1s chosen };
    sweep.update(0.5);
    assert_eq!(sweep.value().at, pointer(2.0, 100));

    let mut needle = Follower::new(Vec2::ZERO, Spring::default());
    needle.set_target(Vec2::ONE);
    needle.update(60.0);
    assert_eq!(needle.value(), Vec2::ONE);

    // SAFETY: the text ends in a zero byte.
    unsafe { puts(c"the lamp breathes with no allocator".as_ptr()) };
    0
}

#[link(name = "c")]
unsafe extern "C" {
    fn puts(text: *const c_char) -> c_int;
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

/// The host's `core` was built for unwinding and names this, though nothing here unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
