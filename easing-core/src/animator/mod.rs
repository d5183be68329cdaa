//! Players that take new animations while they play.

mod animated;
mod events;
mod glide;
mod layer;
mod offsets;
mod player;
mod queue;
mod slot;
mod stretch;

pub use animated::Animated;
pub use layer::Layer;
pub use player::Animator;
