use easing_core::{Batch, Time, tween};

tween! { struct Rise(top: f32) -> { y: f32 }; y: 0 -> top over 1s }

fn heights(batch: &Batch<Rise>) -> Vec<f32> {
    batch.values().iter().map(|value| value.y).collect()
}

#[test]
fn an_id_follows_its_instance_and_never_names_another() {
    let mut rng = easing_tests::Rng::with_seed(1);
    let (mut batch, mut live, mut gone) = (Batch::new(), Vec::new(), Vec::new());
    for top in (0..400_u16).map(f32::from) {
        live.push((batch.push_at(Rise::new(top), 1.0), top));
        match rng.u8(0..40) {
            0 => {
                batch.retain(|_, value| value.y % 2.0 == 0.0);
                gone.extend(
                    live.iter()
                        .filter(|(_, top)| top % 2.0 != 0.0)
                        .map(|(id, _)| *id),
                );
                live.retain(|(_, top)| top % 2.0 == 0.0);
            }
            1..16 => {
                let (id, _) = live.swap_remove(rng.usize(..live.len()));
                assert!(batch.remove(id));
                gone.push(id);
            }
            _ => {}
        }
        assert_eq!(batch.len(), live.len());
        assert!(
            live.iter()
                .all(|(id, top)| batch.values()[batch.index_of(*id).unwrap()].y == *top)
        );
        assert!(
            gone.iter()
                .all(|id| !batch.remove(*id) && batch.get(*id).is_none())
        );
    }
    batch.clear();
    assert!(batch.is_empty() && batch.index_of(live[0].0).is_none());
}

#[test]
fn a_value_is_ready_before_the_first_update_and_a_delay_shows_the_start() {
    let mut batch: Batch<_> = [Rise::new(8.0)].into_iter().collect();
    for start in [0.25, 7.0, -0.25, f32::NAN, f32::NEG_INFINITY] {
        batch.push_at(Rise::new(8.0), start);
    }
    assert_eq!(heights(&batch), [0.0, 2.0, 8.0, 0.0, 0.0, 0.0]);
    batch.update(0.5);
    assert_eq!(heights(&batch.clone()), [4.0, 6.0, 8.0, 2.0, 4.0, 0.0]);
}

#[test]
fn infinite_steps_saturate() {
    tween! { struct Spin -> { turn: f32 }; loop { turn: 0 -> 1 over 1s } }
    let (mut finite, mut endless) = (Batch::new(), Batch::new());
    finite.push_at(Rise::new(8.0), -5.0);
    let id = endless.push(Spin::new());
    for (dt, height) in [
        (f32::INFINITY, 8.0),
        (1e9, 8.0),
        (f32::NAN, 8.0),
        (f32::NEG_INFINITY, 0.0),
        (0.25, 2.0),
    ] {
        finite.update(dt);
        endless.update(dt);
        assert_eq!(heights(&finite), [height]);
    }
    assert_eq!(
        (endless.values()[0].turn, endless.get(id).unwrap().elapsed()),
        (0.25, Time::from_millis(250))
    );
}

#[test]
fn an_instance_can_write_into_a_struct() {
    struct Sprite {
        alpha: f32,
    }
    tween! { struct Fade for Sprite; alpha: 1 -> 0 over 1s }
    let (mut batch, mut sprite) = (Batch::new(), Sprite { alpha: 9.0 });
    let id = batch.push(Fade::new());
    batch.update(0.25);
    batch.get(id).unwrap().apply(&mut sprite);
    assert_eq!(sprite.alpha, 0.75);
}
