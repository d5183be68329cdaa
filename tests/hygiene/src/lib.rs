//! `tween!` must not depend on its surroundings. The `language` tests compile the same cases in
//! edition 2024.

#![no_std]
#![no_implicit_prelude]
#![deny(warnings)]

pub mod cases;
