//! The generated programs as the macro compiles them.

// A program need not use all that is here, and its expressions are roundabout on purpose.
#![allow(unused, non_snake_case, double_negations, clippy::all)]

use std::convert::Infallible;
use std::time::Duration;

use easing_core::{BoxedTween, Ease, MotionPath, Sequence, Time, Tween, tween};
use glam_034::{Vec2, vec2};

use crate::built::{Built, Compiled};
use crate::expressions::*;
use crate::generator::Recipe;
use crate::stage::{Stage, Tag};

pub type Table = &'static [(Recipe, fn() -> Compiled)];

include!(concat!(env!("OUT_DIR"), "/programs.rs"));
