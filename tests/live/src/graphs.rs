use easing_core::tween;

#[derive(Clone)]
pub struct Door {
    angle: f32,
}

tween! {
    pub graph Hinge(wide: f32) for door: Door emits &'static str;
    state Opening { angle: -> wide over 8s then emit "open" then go if door.angle > 50.0 { Jammed } else { Closing } }
    state Closing { angle: -> 0 over 4s }
    state Jammed {}
}

pub fn scene() -> crate::Scene {
    let (mut hinge, mut door) = (Hinge::new(80.0), Door { angle: 0.0 });
    Box::new(move |seconds| {
        hinge.update(seconds, &mut door);
        let (state, events): (_, Vec<_>) = (hinge.state(), hinge.events().collect());
        format!(
            "{state:?} {} {events:?} {}",
            door.angle,
            hinge.is_blending()
        )
    })
}
