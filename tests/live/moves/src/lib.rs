//! Another crate of the workspace, which does not ask for `live` itself.

easing_core::tween! { pub struct Slide -> f32; 0 -> 8 over 4s }
