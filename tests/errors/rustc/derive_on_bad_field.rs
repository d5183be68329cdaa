use easing_core::Interpolate;

#[derive(Clone, Interpolate)]
struct Sprite {
    alpha: f32,
    visible: bool,
}

fn main() {}
