//! The types of other crates, one file and one feature each.

#[cfg(feature = "bevy-020")]
mod bevy;
#[cfg(any(feature = "glam-027", feature = "glam-033", feature = "glam-034"))]
mod glam;
#[cfg(feature = "macroquad")]
mod macroquad;
#[cfg(any(feature = "glam-027", feature = "glam-033", feature = "glam-034"))]
mod quaternion;
