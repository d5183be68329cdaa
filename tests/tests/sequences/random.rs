//! Random sequences, against a plain list of what happens when.

use easing_core::{Sequence, Timeline, tween};
use easing_tests::Rng;

use crate::{Row, ms, shown};

/// What is in a sequence, in the order in which it was written. Times are milliseconds.
#[derive(Default)]
struct List {
    /// The start, length, cell and first value of each motion, which rises by 1.
    motions: Vec<(i64, i64, usize, f32)>,
    /// The time of each event, or with `None` of a pause.
    cues: Vec<(i64, Option<u32>)>,
    last_start: i64,
    end: i64,
}

impl List {
    fn add(&mut self, start: i64, other: Self) {
        self.motions.extend(
            other
                .motions
                .iter()
                .map(|&(time, length, cell, from)| (start + time, length, cell, from)),
        );
        self.cues
            .extend(other.cues.iter().map(|&(time, cue)| (start + time, cue)));
        (self.last_start, self.end) = (start, self.end.max(start + other.end));
    }

    /// What `cell` shows at a time that no step begins on, unless two of its motions overlap.
    fn value(&self, cell: usize, time: f64) -> Option<f32> {
        let mut motions = Vec::from_iter(self.motions.iter().filter(|motion| motion.2 == cell));
        motions.sort_by_key(|motion| motion.0);
        if motions
            .windows(2)
            .any(|pair| pair[0].0 + pair[0].1 > pair[1].0)
        {
            return None;
        }
        let &&(start, length, _, from) = motions
            .iter()
            .rfind(|motion| motion.0 as f64 <= time)
            .or(motions.first())?;
        Some(from + ((time - start as f64) / length as f64).clamp(0.0, 1.0) as f32)
    }
}

fn random(rng: &mut Rng, depth: u8) -> (Sequence<Row, u32>, List) {
    let (mut all, mut list) = (Sequence::new(), List::default());
    for _ in 0..rng.u8(..6) {
        let (id, length, time) = (rng.u32(..), rng.i64(1..4) * 10, rng.i64(0..30) * 10);
        let kind = rng.u8(..if depth == 0 { 5 } else { 8 });
        let (cell, from, times) = (
            rng.usize(..4),
            f32::from(rng.u8(..)),
            rng.choice([2, 50]).unwrap(),
        );
        let only = |motions, cues, end| List {
            motions,
            cues,
            last_start: 0,
            end,
        };
        let join = rng.u8(..4);
        let start = [
            list.end,
            list.last_start,
            (list.end - time).max(list.last_start),
            time,
        ][usize::from(join)];
        macro_rules! add {
            ($part:expr, $list:expr) => {{
                all = match join {
                    0 => all.then($part),
                    1 => all.and($part),
                    2 => all.overlap(ms(time), $part),
                    _ => all.at(ms(time), $part),
                };
                list.add(start, $list);
            }};
        }
        match kind {
            0 | 1 => add!(
                tween! { for Row; cells[cell]: from -> from + 1.0 over ms(length) then emit id },
                only(
                    vec![(0, length, cell, from)],
                    vec![(length, Some(id))],
                    length
                )
            ),
            2 => add!(
                tween! { for Row; repeat times { emit id then wait ms(length - 10) } },
                only(
                    vec![],
                    (0..times).map(|i| (i * (length - 10), Some(id))).collect(),
                    times * (length - 10)
                )
            ),
            3 => add!(tween! { for Row; pause }, only(vec![], vec![(0, None)], 0)),
            4 => {
                all = all.wait(ms(length)).emit(id);
                list.add(list.end + length, only(vec![], vec![(0, Some(id))], 0));
            }
            _ => {
                let (part, its_list) = random(rng, depth - 1);
                add!(part, its_list);
            }
        }
    }
    (all, list)
}

#[test]
fn events_and_pauses_come_by_time_and_then_as_written_in_any_slicing() {
    let mut rng = Rng::with_seed(5);
    for case in 0..400 {
        let (all, mut list) = random(&mut rng, 3);
        assert_eq!(all.duration(), Some(ms(list.end)));
        list.cues.sort_by_key(|cue| cue.0);
        let mut expected = Vec::from_iter(list.cues.iter().map(|cue| cue.1));
        let mut all = all.play();
        for _ in 0..2 {
            let (mut met, longest) = (Vec::new(), rng.choice([30, 10_000]).unwrap());
            loop {
                all.update(ms(rng.i64(1..longest)));
                met.extend(all.events().map(Some));
                if all.is_paused() {
                    met.push(None);
                    all.resume();
                } else if all.is_finished() {
                    break;
                }
            }
            assert_eq!(met, expected, "case {case}");
            all.reverse();
            expected.reverse();
        }
    }
}

#[test]
fn each_field_shows_its_latest_motion() {
    let (mut rng, mut checked) = (Rng::with_seed(6), 0);
    for case in 0..1500 {
        let (all, list) = random(&mut rng, 2);
        let mut all = all.play();
        for _ in 0..10 {
            let time = rng.i64(0..=list.end) as f64 + 0.5;
            all.seek(time / 1000.0);
            for (cell, found) in shown(&all).into_iter().enumerate() {
                if let Some(expected) = list.value(cell, time) {
                    assert!(
                        (found - expected).abs() < 1e-4,
                        "case {case}: {found}, not {expected}, at {time}"
                    );
                    checked += 1;
                }
            }
        }
    }
    assert!(checked > 10_000);
}
