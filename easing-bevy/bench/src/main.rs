//! Times whole frames of apps that move every entity's `translation` with a cubic easing.
//!
//! The apps take turns, and each keeps its best frame, by the thread's CPU time.

use std::time::Duration;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_math::{Vec3, vec3};
use bevy_time::{Time, TimePlugin, TimeUpdateStrategy};
use bevy_transform::prelude::*;
use cpu_time::ThreadTime;
use easing_bevy::prelude::*;

const FRAME: Duration = Duration::from_millis(10);
const ROUNDS: u32 = 60;
const FRAMES_IN_A_ROUND: u32 = 5;
/// Longer than the run, so that no motion ends.
const LENGTH: Duration = Duration::from_secs(4);

/// Sets an app up, and gives back what starts an entity on its way to a goal.
type Contender = fn(&mut App) -> fn(&mut EntityWorldMut, Vec3);

const CONTENDERS: &[(&str, Contender)] = &[
    ("a hand-written system", by_hand),
    ("`easing-bevy`", plugin),
    ("`easing-bevy`, with an `emit` to come", plugin_with_event),
    #[cfg(feature = "peer")]
    ("`bevy_tweening` 0.17", peer),
];

#[derive(Component)]
struct Slide {
    from: Vec3,
    to: Vec3,
    elapsed: f32,
    length: f32,
}

fn slide(
    time: Res<Time>,
    mut sliding: Query<(Entity, &mut Slide, &mut Transform)>,
    mut commands: Commands,
) {
    for (entity, mut slide, mut transform) in &mut sliding {
        slide.elapsed += time.delta_secs();
        let left = (1.0 - slide.elapsed / slide.length).max(0.0);
        transform.translation = slide.from.lerp(slide.to, 1.0 - left * left * left);
        if left == 0.0 {
            commands.entity(entity).remove::<Slide>();
        }
    }
}

fn by_hand(app: &mut App) -> fn(&mut EntityWorldMut, Vec3) {
    app.add_systems(Update, slide);
    |entity, to| {
        entity.insert(Slide {
            from: Vec3::ZERO,
            to,
            elapsed: 0.0,
            length: LENGTH.as_secs_f32(),
        });
    }
}

fn plugin(app: &mut App) -> fn(&mut EntityWorldMut, Vec3) {
    app.add_plugins(EasingPlugin);
    |entity, to| {
        _ = entity.animate(tween! { for Transform; translation: -> to over LENGTH cubic_out })
    }
}

fn plugin_with_event(app: &mut App) -> fn(&mut EntityWorldMut, Vec3) {
    app.add_plugins(EasingPlugin);
    |entity, to| {
        entity.animate(
            tween! { for Transform; translation: -> to over LENGTH cubic_out then emit "there" },
        );
    }
}

#[cfg(feature = "peer")]
fn peer(app: &mut App) -> fn(&mut EntityWorldMut, Vec3) {
    use bevy_curve::easing::EaseFunction;
    use bevy_tweening::{Tween, TweenAnim, TweeningPlugin, lens::TransformPositionLens};

    app.add_plugins(TweeningPlugin);
    |entity, end| {
        let lens = TransformPositionLens {
            start: Vec3::ZERO,
            end,
        };
        entity.insert(TweenAnim::new(Tween::new(
            EaseFunction::CubicOut,
            LENGTH,
            lens,
        )));
    }
}

fn app(contender: Contender, count: usize) -> App {
    let mut app = App::new();
    app.add_plugins(TimePlugin)
        .insert_resource(TimeUpdateStrategy::ManualDuration(FRAME));
    let start = contender(&mut app);
    // The first update only starts the clock.
    app.update();
    for index in 0..count {
        start(
            &mut app.world_mut().spawn(Transform::default()),
            vec3(index as f32, 1.0, 0.0),
        );
    }
    app
}

/// Panics unless every entity is where the easing puts it.
fn check(app: &mut App) {
    let t = app
        .world()
        .resource::<Time>()
        .elapsed()
        .div_duration_f32(LENGTH)
        .min(1.0);
    let mut places = app.world_mut().query::<&Transform>();
    for place in places.iter(app.world()) {
        assert!((place.translation.y - (1.0 - (1.0 - t).powi(3))).abs() < 1e-4);
    }
}

/// The microseconds of each app's best frame.
fn race(apps: &mut [App]) -> Vec<f64> {
    let mut best = vec![Duration::MAX; apps.len()];
    for _ in 0..ROUNDS {
        for (app, best) in apps.iter_mut().zip(&mut best) {
            for _ in 0..FRAMES_IN_A_ROUND {
                let start = ThreadTime::now();
                app.update();
                *best = start.elapsed().min(*best);
            }
        }
    }
    apps.iter_mut().for_each(check);
    best.iter().map(|time| time.as_secs_f64() * 1e6).collect()
}

fn main() {
    let apps = |count| {
        Vec::from_iter(
            CONTENDERS
                .iter()
                .map(|&(_, contender)| app(contender, count)),
        )
    };
    let few = race(&mut apps(10_000));
    let mut crowded = apps(100_000);
    let many = race(&mut crowded);
    for app in &mut crowded {
        while app.world().resource::<Time>().elapsed() <= LENGTH + FRAME {
            app.update();
        }
    }
    let (ended, empty) = (race(&mut crowded), race(&mut apps(0)));

    println!("| A frame, in µs | 10,000 entities | 100,000 | 100,000 that have ended | none |");
    println!("|---|---|---|---|---|");
    for (row, (name, _)) in CONTENDERS.iter().enumerate() {
        let [few, many] =
            [&few, &many].map(|times| format!("{:.0} ({:.1}×)", times[row], times[row] / times[0]));
        println!(
            "| {name} | {few} | {many} | {:.0} | {:.0} |",
            ended[row], empty[row]
        );
    }
}

#[test]
fn the_contenders_do_the_same_work() {
    for &(_, contender) in CONTENDERS {
        let mut app = app(contender, 3);
        (0..100).for_each(|_| app.update());
        check(&mut app);
    }
}
