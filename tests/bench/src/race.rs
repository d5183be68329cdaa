//! One piece of work, written several ways, and the check that they all agree.

use easing_core::ease::for_each_simd_level;

/// The time that a frame takes. The timed code gets it through `black_box`.
pub const DT: f32 = 1.0 / 60.0;

/// The number of items in a race, unless it says otherwise.
pub const ITEMS: usize = 10_000;

/// Does one frame's work, given `dt` and a slice of numbers in [0, 1), which it replaces with its
/// results.
pub type Frame = Box<dyn FnMut(f32, &mut [f32])>;

pub struct Race {
    pub name: String,
    pub items: usize,
    /// How many floats make up one item's result.
    pub width: usize,
    /// How far a result may be from the first entrant's.
    tolerance: f32,
    pub entrants: Vec<Entrant>,
}

pub struct Entrant {
    pub name: &'static str,
    /// The instruction set to hold easing-core to; otherwise it chooses.
    level: Option<&'static str>,
    tolerance: f32,
    start: Box<dyn Fn() -> Frame>,
}

/// The same numbers in [0, 1) on every run, in no order.
pub fn shuffled(count: usize) -> Vec<f32> {
    let mut rng = fastrand::Rng::with_seed(6);
    (0..count).map(|_| rng.f32()).collect()
}

/// The instruction sets that this CPU has, narrowest first.
pub fn levels() -> Vec<&'static str> {
    let mut levels = Vec::new();
    for_each_simd_level(|level| levels.push(level));
    levels
}

/// A frame that steps each item in turn and stores what it returns, as a game moves its sprites.
pub fn each<T: 'static>(
    items: impl Iterator<Item = T>,
    step: impl Fn(&mut T, f32) -> f32 + 'static,
) -> Frame {
    let mut items: Vec<T> = items.collect();
    Box::new(move |dt, results| {
        for (item, result) in items.iter_mut().zip(results) {
            *result = step(item, dt);
        }
    })
}

impl Race {
    pub fn new(name: impl Into<String>, tolerance: f32) -> Self {
        Self {
            name: name.into(),
            items: ITEMS,
            width: 1,
            tolerance,
            entrants: Vec::new(),
        }
    }

    pub fn items(self, items: usize) -> Self {
        Self { items, ..self }
    }

    pub fn width(self, width: usize) -> Self {
        Self { width, ..self }
    }

    pub fn enter(mut self, name: &'static str, start: impl Fn() -> Frame + 'static) -> Self {
        self.entrants.push(Entrant {
            name,
            level: None,
            tolerance: self.tolerance,
            start: Box::new(start),
        });
        self
    }

    /// Allows the last entrant this much more error, as its curve is a little different.
    pub fn allowing(mut self, difference: f32) -> Self {
        self.entrants.last_mut().expect("one has entered").tolerance += difference;
        self
    }

    /// Enters easing-core once for each instruction set, under that set's name.
    pub fn enter_at_each_level(mut self, start: impl Fn() -> Frame + Copy + 'static) -> Self {
        for name in levels() {
            self = self.enter(name, start);
            self.entrants.last_mut().expect("it has entered").level = Some(name);
        }
        self
    }

    pub fn inputs(&self) -> Vec<f32> {
        shuffled(self.items * self.width)
    }

    /// Plays every entrant, and compares the last of its results with the first entrant's.
    pub fn check(&self) -> Result<(), String> {
        let inputs = self.inputs();
        let mut expected = None;
        for entrant in &self.entrants {
            let mut results = inputs.clone();
            entrant.run(|mut frame| {
                // The long step takes most looping items round their end.
                for dt in [DT, 5.3, DT] {
                    results.copy_from_slice(&inputs);
                    frame(dt, &mut results);
                }
            });
            let expected = expected.get_or_insert_with(|| results.clone());
            let agrees = |i: usize| (results[i] - expected[i]).abs() <= entrant.tolerance;
            if let Some(i) = (0..results.len()).find(|&i| !agrees(i)) {
                return Err(format!(
                    "{}: result {i} is {} from {}, but {} from {}",
                    self.name, results[i], entrant.name, expected[i], self.entrants[0].name
                ));
            }
        }
        Ok(())
    }
}

impl Entrant {
    /// Calls `play` with a fresh start, while the entrant's instruction set is in force.
    pub fn run(&self, play: impl FnOnce(Frame)) {
        let Some(wanted) = self.level else {
            return play((self.start)());
        };
        let mut play = Some(play);
        for_each_simd_level(|level| {
            if let Some(play) = play.take_if(|_| level == wanted) {
                play((self.start)());
            }
        });
    }
}
