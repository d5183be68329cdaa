use easing_core::{Batch, Tween, tween};

#[derive(Clone, Debug)]
pub enum Sfx {
    Thud,
}

fn double(x: f32) -> f32 {
    x * 2.0
}

tween! {
    #[derive(PartialEq)]
    pub struct Crusher(top: f32) -> f32 emits Sfx;
    state Falling { top -> 0 over 8s } then emit Sfx::Thud then state Rising { -> top + 4.0 over 4s }
}

tween! { pub struct Spark(reach: f32) -> f32; 0 -> double(reach * 1.0) over 16s }

const CRUSHER: Tween<Crusher> = Crusher::new(8.0).play();

/// All of it is made once, and plays on through the edits.
pub fn scene() -> crate::Scene {
    fn has_its_traits(_: impl Copy + Send + Sync + std::panic::UnwindSafe + 'static) {}
    has_its_traits((CRUSHER, Spark::new(1.0)));
    let mut crusher = CRUSHER;
    let mut sparks = Batch::from_iter([8.0, 16.0].map(Spark::new));
    Box::new(move |seconds| {
        assert_eq!(*crusher.timeline(), Crusher::new(8.0));
        sparks.update(seconds);
        let shown = crate::after(seconds, &mut crusher);
        let state = crusher.state().map(|state| format!("{state:?}"));
        format!(
            "{} {shown} {:?}",
            state.unwrap_or_default(),
            sparks.values()
        )
    })
}
