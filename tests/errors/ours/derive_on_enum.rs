use easing_core::Interpolate;

#[derive(Clone, Interpolate)]
enum Facing {
    Left,
    Right,
}

fn main() {}
