//! The generated programs as the macro compiles them, and the names that they use.

// A program need not have inputs or channels.
#![allow(unused_variables)]

use std::time::Duration;

use easing_core::{Ease, MotionPath, Time, tween};
use glam_034::{Vec2, vec2};

use crate::generator::Recipe;
use crate::inputs::Inputs;
use crate::stage::{Stage, Tag};
use crate::subject::{Subject, subject};

pub type Make = fn(&Inputs) -> Box<dyn Subject>;

fn same<T>(value: T) -> T {
    value
}

fn arch(t: f32) -> f32 {
    4.0 * t * (1.0 - t)
}

fn late(t: f32) -> f32 {
    0.5 + t / 2.0
}

fn short(t: f32) -> f32 {
    t / 2.0
}

include!(concat!(env!("OUT_DIR"), "/programs.rs"));
