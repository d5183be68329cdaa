//! A `Batch` of a generated program against one `Tween` for each instance, bit for bit.

use easing_core::{Batch, Time, Timeline};
use easing_tests::Rng;

use crate::actions::MILLI;
use crate::built::{Built, Make};
use crate::compiled::RANDOM;
use crate::drive::{check_all, shown_by, title};
use crate::expressions::take_notes;
use crate::inputs::Inputs;
use crate::stage::Stage;
use crate::subject::{Action, Code, Subject};

/// Enough for the widest vectors, and a remainder.
const INSTANCES: usize = 19;
const UPDATES: usize = 60;

/// A batch behind one interface, whatever its timeline.
pub trait Crowd {
    fn push(&mut self, inputs: &Inputs, elapsed: Time);
    fn update(&mut self, dt: Time);
    fn resume(&mut self, row: usize);
    fn show(&self, row: usize, stage: &mut Stage);
    /// The events of each instance.
    fn events(&self, events: &mut [Vec<u32>]);
}

pub struct Batched<T: Timeline<State: 'static>> {
    batch: Batch<T>,
    built: Built<T>,
}

impl<T: Timeline> Batched<T> {
    pub fn new(built: Built<T>) -> Self {
        let batch = Batch::new();
        Self { batch, built }
    }
}

impl<T: Timeline<Event: Code>> Crowd for Batched<T> {
    fn push(&mut self, inputs: &Inputs, elapsed: Time) {
        self.batch
            .push_at((self.built.make)(inputs).into_timeline(), elapsed);
    }

    fn update(&mut self, dt: Time) {
        self.batch.update(dt);
    }

    fn resume(&mut self, row: usize) {
        self.batch.resume(self.batch.ids()[row]);
    }

    fn show(&self, row: usize, stage: &mut Stage) {
        let tween = self.batch.get(self.batch.ids()[row]).unwrap();
        (self.built.show)(
            &self.batch.values()[row],
            &|target| tween.apply(target),
            stage,
        );
    }

    fn events(&self, events: &mut [Vec<u32>]) {
        for (id, event) in self.batch.events() {
            events[self.batch.index_of(id).unwrap()].push(event.code());
        }
    }
}

/// The tween that an instance must equal.
struct Twin {
    inputs: Inputs,
    tween: Box<dyn Subject>,
    /// How much of its delay is left.
    delay: i64,
}

impl Twin {
    fn update(&mut self, dt: i64) {
        let dt = if self.delay > 0 {
            let waited = dt.clamp(0, self.delay);
            self.delay -= waited;
            dt.max(0) - waited
        } else {
            dt
        };
        self.tween.act(Action::Update(Time::from_nanos(dt)));
    }
}

fn first_fault(crowd: &mut dyn Crowd, make: &dyn Make, rng: &mut Rng) -> Option<String> {
    let mut twins = Vec::new();
    for row in 0..INSTANCES {
        let (inputs, elapsed) = (
            Inputs::random(rng, row % 4 > 0),
            125 * MILLI * rng.i64(-4..8),
        );
        let elapsed = if row % 2 == 0 { 0 } else { elapsed };
        crowd.push(&inputs, Time::from_nanos(elapsed));
        let mut tween = make.make(&inputs);
        tween.act(Action::Seek(Time::from_nanos(elapsed)));
        twins.push(Twin {
            inputs,
            tween,
            delay: -elapsed,
        });
    }
    take_notes();
    let mut updates = Vec::new();
    for _ in 0..UPDATES {
        let dt = match rng.u8(..20) {
            0..10 => 125 * MILLI * rng.i64(0..=3),
            10..16 => rng.i64(0..200 * MILLI),
            16..19 => -250 * MILLI * rng.i64(1..12),
            _ => 1000 * MILLI * rng.i64(2..12),
        };
        updates.push(Time::from_nanos(dt));
        for (row, twin) in twins.iter_mut().enumerate() {
            if rng.bool() {
                crowd.resume(row);
                twin.tween.act(Action::Resume);
            }
            twin.update(dt);
        }
        crowd.update(Time::from_nanos(dt));
        let mut events = vec![Vec::new(); INSTANCES];
        crowd.events(&mut events);
        for (row, (twin, events)) in twins.iter().zip(events).enumerate() {
            let mut stage = Stage::untouched();
            crowd.show(row, &mut stage);
            let (expected, status) = (shown_by(&*twin.tween), twin.tween.status());
            let bits = |stage: Stage| stage.numbers().map(f64::to_bits);
            if bits(stage) != bits(expected) || events != status.events {
                let inputs = &twin.inputs;
                return Some(format!(
                    "{inputs:?}\nin row {row} after {updates:?}\n   found {stage:?} and {events:?}\n\
                     expected {expected:?} with {status:?}"
                ));
            }
        }
    }
    let notes = take_notes();
    (!notes.is_empty()).then(|| format!("playing it noted {notes:?}"))
}

#[test]
fn a_batch_gives_the_values_and_events_of_one_tween_each() {
    let programs = RANDOM
        .iter()
        .zip(0..)
        .filter_map(|(&(recipe, compiled), seed)| {
            let compiled = compiled();
            Some((recipe, compiled.batch?(), compiled.program, seed))
        });
    check_all(programs, |(recipe, mut crowd, make, seed)| {
        let fault = first_fault(&mut *crowd, &*make, &mut Rng::with_seed(seed))?;
        Some(format!("{}\n{fault}", title(recipe)))
    });
}
