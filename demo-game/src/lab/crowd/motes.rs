//! The page shows all that follows this comment as its code.

use easing_core::prelude::*;
tween! {
    pub struct Mote(galaxy: [f32; 2], flower: [f32; 2], rings: [f32; 2])
        -> { pos: [f32; 2] };
    loop {
        pos: galaxy -> flower over 2.5s cubic_in_out then wait 1s
        then -> rings over 2.5s elastic_out
        then -> galaxy over 2.5s back_in_out then wait 500ms
    }
}
pub fn swarm(count: u32) -> Batch<Mote> {
    let at = |r: f32, a: f32| [r * a.cos(), r * a.sin()];
    let mut motes = Batch::new();
    for i in 0..count {
        let r = (i as f32 / count as f32).sqrt();
        let a = (f64::from(i) * 137.507_764 % 360.0).to_radians() as f32;
        let galaxy = at(r, a + 0.3 * (3.0 * a).sin() + 5.0 * r);
        let flower = at(r * (0.7 + 0.3 * (6.0 * a).cos()), a + 3.0);
        let rings = at(0.1 * (5.0 * r).ceil() + 0.4 * r, a + 2.6);
        motes.push_at(Mote::new(galaxy, flower, rings), -1.2 * r);
    }
    motes
}
