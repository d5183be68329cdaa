//! Times the races with divan.
//!
//! divan gives its figures only as text, so each round is a child process whose output is read.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::process::Command;
use std::time::Duration;

use crate::race::{DT, ITEMS};
use crate::{Result, output_of, races};

/// Every entrant runs once in each round, so a slow spell of the machine spoils no ratio.
const ROUNDS: usize = 15;

/// Nanoseconds per item, by race and entrant: the lowest of the rounds' median frames.
pub struct Times(pub BTreeMap<(String, &'static str), f64>);

/// The race and the entrant of each run of a round, which has the races that the program's
/// arguments name.
fn runs() -> Vec<String> {
    let names: Vec<_> = std::env::args().skip(2).collect();
    let mut runs = Vec::new();
    for (index, race) in races::all().iter().enumerate() {
        if names.contains(&race.name) {
            runs.extend((0..race.entrants.len()).map(|entrant| format!("{index}/{entrant}")));
        }
    }
    runs
}

fn parse_run(run: &str) -> Option<(usize, usize)> {
    let (race, entrant) = run.split_once('/')?;
    Some((race.parse().ok()?, entrant.parse().ok()?))
}

#[divan::bench(args = runs())]
fn frame(bencher: divan::Bencher, run: &str) {
    let (race, entrant) = parse_run(run).expect("`runs` wrote it");
    let race = &races::all()[race];
    let inputs = race.inputs();
    race.entrants[entrant].run(|mut frame| {
        bencher
            .with_inputs(|| inputs.clone())
            .bench_local_refs(|results| {
                for _ in 0..frames_per_sample(race.items) {
                    frame(black_box(DT), black_box(results));
                }
            });
    });
}

/// A small batch takes too little time for the clock to measure one frame.
fn frames_per_sample(items: usize) -> usize {
    ITEMS.div_ceil(items)
}

/// Runs one round, and prints divan's table.
pub fn round() {
    divan::Divan::default()
        .color(false)
        .sample_size(1)
        .sample_count(120)
        .max_time(Duration::from_millis(20))
        .run_benches();
}

/// The run and the median nanoseconds in a line like `├─ 3/1  9 µs │ 12 µs │ 10 µs │ …`.
fn parse_line(line: &str) -> Option<((usize, usize), f64)> {
    let mut columns = line.split_once("─ ")?.1.split('│');
    let run = parse_run(columns.next()?.split_whitespace().next()?)?;
    let (number, unit) = columns.nth(1)?.trim().split_once(' ')?;
    let power = ["ns", "µs", "ms", "s"].iter().position(|u| *u == unit)?;
    Some((
        run,
        number.parse::<f64>().ok()? * 1e3_f64.powi(power as i32),
    ))
}

impl Times {
    /// Times the races with these names. `program` starts a build of this benchmark.
    pub fn measure(program: impl Fn() -> Command, names: &[String]) -> Result<Self> {
        let races = races::all();
        let mut times = BTreeMap::new();
        for _ in 0..ROUNDS {
            let table = output_of(program().arg("round").args(names))?;
            for ((race, entrant), nanos) in table.lines().filter_map(parse_line) {
                let race = &races[race];
                let per_item = nanos / (race.items * frames_per_sample(race.items)) as f64;
                let key = (race.name.clone(), race.entrants[entrant].name);
                let best = times.entry(key).or_insert(per_item);
                *best = per_item.min(*best);
            }
        }
        Ok(Self(times))
    }

    pub fn of(&self, race: &str, entrant: &'static str) -> f64 {
        self.0[&(race.to_owned(), entrant)]
    }

    /// The name and the time of the fastest of `entrants`.
    pub fn fastest(&self, race: &str, entrants: &[&'static str]) -> (&'static str, f64) {
        let times = entrants.iter().map(|name| (*name, self.of(race, name)));
        let fastest = times.min_by(|a, b| a.1.total_cmp(&b.1));
        fastest.expect("a race has entrants")
    }
}
