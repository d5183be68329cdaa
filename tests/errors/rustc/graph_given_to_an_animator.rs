use easing_core::{Animator, tween};

tween! { graph Lamp for f32; state Lit { -> 1 over 1s } }

fn main() {
    Animator::<f32>::new().play(Lamp::new());
}
