use easing_core::Tween;

pub struct Door {
    pub opening: Tween<f32>,
}

fn main() {}
