use macroquad::input::utils::{register_input_subscriber, repeat_all_miniquad_input};
use macroquad::miniquad::window::clipboard_get;
use macroquad::miniquad::{EventHandler, KeyMods};
use macroquad::prelude::{KeyCode, MouseButton, Rect, Vec2, is_mouse_button_down, vec2};

use super::{Stroke, Viewport, keys, stroke};

/// What the keyboard and the pointer did in one frame. Points are in view units.
///
/// It is plain data, so a test can make one. Nothing is lost in a slow frame: a key or a button
/// that went down and up again counts as pressed, and a click keeps the place where it began.
#[derive(Clone, Debug, Default)]
pub struct Input {
    /// Where the pointer is now.
    pub pointer: Vec2,
    /// Whether the pointer moved.
    pub pointer_moved: bool,
    /// Where the left button went down, if it did.
    pub click: Option<Vec2>,
    /// Where the right button went down, if it did.
    pub right_click: Option<Vec2>,
    /// Whether the left button is down now.
    pub dragging: bool,
    /// Notches of the wheel, positive away from the user.
    pub wheel: f32,
    /// The keys that are down now.
    pub keys_held: Vec<KeyCode>,
    /// The keys that went down, in order, not counting auto-repeat.
    pub keys_pressed: Vec<KeyCode>,
    /// What was typed, for a text box.
    pub strokes: Vec<Stroke>,
}

impl Input {
    /// Whether any of `keys` went down.
    pub fn pressed(&self, keys: &[KeyCode]) -> bool {
        keys.iter().any(|key| self.keys_pressed.contains(key))
    }

    /// Whether any of `keys` is down, or was for a part of the frame.
    pub fn held(&self, keys: &[KeyCode]) -> bool {
        self.pressed(keys) || keys.iter().any(|key| self.keys_held.contains(key))
    }

    /// Whether the left button went down inside `rect`.
    pub fn clicked(&self, rect: Rect) -> bool {
        self.click.is_some_and(|point| rect.contains(point))
    }
}

/// Turns the window's events into an [`Input`] for each frame.
#[derive(Debug)]
pub struct InputReader {
    subscriber: usize,
    viewport: Viewport,
    input: Input,
    /// What the next key types, where the window tells that first.
    typed: Option<char>,
    /// Whether the last key to go down was a new press, and not a repeat.
    is_fresh: bool,
}

impl InputReader {
    /// Starts to listen to the open window.
    #[allow(clippy::new_without_default, reason = "it needs a window")]
    pub fn new() -> Self {
        Self {
            subscriber: register_input_subscriber(),
            viewport: Viewport::current(),
            input: Input::default(),
            typed: None,
            is_fresh: false,
        }
    }

    /// What has happened since the last call.
    pub fn read(&mut self) -> &Input {
        self.viewport = Viewport::current();
        let input = &mut self.input;
        (
            input.pointer_moved,
            input.click,
            input.right_click,
            input.wheel,
        ) = (false, None, None, 0.0);
        input.keys_pressed.clear();
        input.strokes.clear();
        repeat_all_miniquad_input(self, self.subscriber);
        for stroke in self.input.strokes.iter_mut().filter(|it| it.wants_paste()) {
            *stroke = Stroke::Paste(clipboard_get().unwrap_or_default());
        }
        // A release outside the window is never reported, so a drag has to end where the pointer
        // leaves. macroquad does not pass the leaving on, but it does let go of its own buttons.
        self.input.dragging &= is_mouse_button_down(MouseButton::Left);
        &self.input
    }

    /// Notes the `character` that the last key typed, and gives that key its meaning.
    fn note(&mut self, character: char) {
        stroke::add_character(&mut self.input.strokes, character);
        let is_fresh = std::mem::take(&mut self.is_fresh);
        if let Some(key) = self.input.keys_pressed.last_mut().filter(|_| is_fresh) {
            *key = keys::meaning(*key, character);
        }
    }
}

impl EventHandler for InputReader {
    fn update(&mut self) {}

    fn draw(&mut self) {}

    fn mouse_motion_event(&mut self, x: f32, y: f32) {
        self.input.pointer = self.viewport.to_view(vec2(x, y));
        self.input.pointer_moved = true;
    }

    fn mouse_wheel_event(&mut self, _: f32, y: f32) {
        // A notch is 1 on some systems and 120 on others.
        self.input.wheel += y.clamp(-1.0, 1.0);
    }

    fn mouse_button_down_event(&mut self, button: MouseButton, x: f32, y: f32) {
        self.mouse_motion_event(x, y);
        match button {
            MouseButton::Left => {
                (self.input.click, self.input.dragging) = (Some(self.input.pointer), true)
            }
            MouseButton::Right => self.input.right_click = Some(self.input.pointer),
            _ => {}
        }
    }

    fn mouse_button_up_event(&mut self, button: MouseButton, x: f32, y: f32) {
        self.mouse_motion_event(x, y);
        self.input.dragging &= button != MouseButton::Left;
    }

    fn key_down_event(&mut self, key: KeyCode, mods: KeyMods, repeat: bool) {
        self.input.strokes.push(Stroke::key(key, mods));
        let was_held = self.input.keys_held.contains(&key);
        if !was_held {
            self.input.keys_held.push(key);
        }
        // On X11, the next press of a key that went up in another window is called a repeat.
        self.is_fresh = !(repeat && was_held);
        if self.is_fresh {
            self.input.keys_pressed.push(key);
        }
        if let Some(character) = self.typed.take() {
            self.note(character);
        }
    }

    fn char_event(&mut self, character: char, _: KeyMods, _: bool) {
        if keys::TYPES_FIRST {
            self.typed = Some(character);
        } else {
            self.note(character);
        }
    }

    fn key_up_event(&mut self, key: KeyCode, _: KeyMods) {
        self.input.keys_held.retain(|&held| held != key);
    }

    fn window_minimized_event(&mut self) {
        self.input.keys_held.clear();
        self.input.dragging = false;
    }
}
