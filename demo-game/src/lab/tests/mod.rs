//! The lab, used through its input as a person would use it, with no window.

mod controls;
mod playground;
mod snippets;

use macroquad::prelude::{KeyCode, Vec2, vec2};

use crate::kit::Input;

/// A press and a release in one frame.
fn click(x: f32, y: f32) -> Vec<Input> {
    let at = vec2(x, y);
    vec![Input {
        pointer: at,
        click: Some(at),
        ..Input::default()
    }]
}

fn right_click(x: f32, y: f32) -> Vec<Input> {
    let at = vec2(x, y);
    vec![Input {
        pointer: at,
        right_click: Some(at),
        ..Input::default()
    }]
}

/// A press, a move and a release, each in a frame of its own.
fn drag(from: [f32; 2], to: [f32; 2]) -> Vec<Input> {
    let (from, to) = (Vec2::from(from), Vec2::from(to));
    let frames = [
        (from, Some(from), true),
        (to, None, true),
        (to, None, false),
    ];
    frames
        .map(|(pointer, click, dragging)| Input {
            pointer,
            click,
            dragging,
            ..Input::default()
        })
        .into()
}

fn press(key: KeyCode, times: usize) -> Vec<Input> {
    vec![
        Input {
            keys_pressed: vec![key],
            ..Input::default()
        };
        times
    ]
}
