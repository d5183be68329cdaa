//! What a script does in the stretch of time that the ruler shows, found by playing it.

use easing_core::{Script, ScriptEvent, ScriptTimeline, Time, Tween};

use super::figure::Figure;

/// How many times a stretch is sampled after its start.
pub const STEPS: usize = 500;
/// The stretch of a script with no end. The ruler goes on to the next when it is over.
const PAGE: Time = Time::from_secs(6);
const SHORTEST: Time = Time::from_millis(100);
/// A step notes no more than so many events and pauses, of which a short loop can have millions.
const MOST_CUES: usize = 4;

/// The numbers of one field of the figure.
#[derive(Debug)]
pub struct Lane {
    pub field: String,
    /// Each number's name within the field, such as `x`, and its samples.
    pub lines: Vec<(String, Vec<f32>)>,
}

/// One stretch of a script.
#[derive(Debug)]
pub struct Survey {
    pub start: Time,
    pub length: Time,
    is_endless: bool,
    pub lanes: Vec<Lane>,
    /// In order, each at the first sample that is not before it. `None` is a `pause`.
    pub cues: Vec<(Time, Option<ScriptEvent>)>,
}

impl Survey {
    /// The stretch in which `tween`, a player of `script`, now is.
    pub fn new(
        script: &Script<Figure>,
        tween: &Tween<ScriptTimeline<Figure>>,
        base: &Figure,
    ) -> Self {
        let (start, length) = Self::stretch(tween);
        let mut survey = Self {
            start,
            length,
            is_endless: tween.duration().is_none(),
            lanes: Vec::new(),
            cues: Vec::new(),
        };
        let names = script.numbers(base).into_iter().map(|(name, _)| name);
        let mut lines: Vec<_> = names.map(|name| (name, Vec::new())).collect();
        let mut tween = tween.clone();
        for step in 0..=STEPS {
            let (time, mut figure) = (survey.time(step), base.clone());
            if step > 0 {
                survey.listen(&mut tween, time);
            }
            tween.seek(time);
            tween.apply(&mut figure);
            for ((_, samples), (_, number)) in lines.iter_mut().zip(script.numbers(&figure)) {
                samples.push(number as f32);
            }
        }
        for (name, samples) in lines {
            survey.add(&name, samples);
        }
        survey
    }

    /// The start and the length of the stretch in which `tween` is.
    pub fn stretch(tween: &Tween<ScriptTimeline<Figure>>) -> (Time, Time) {
        match tween.duration() {
            Some(duration) => (Time::ZERO, duration.max(SHORTEST)),
            None => (PAGE * (tween.elapsed().as_nanos() / PAGE.as_nanos()), PAGE),
        }
    }

    /// The latest time after its start that does not belong to the next stretch.
    pub fn last(&self) -> Time {
        self.length - Time::from_millis(self.is_endless.into())
    }

    fn time(&self, step: usize) -> Time {
        let nanos = i128::from(self.length.as_nanos()) * step as i128 / STEPS as i128;
        self.start + Time::from_nanos(nanos as i64)
    }

    /// How far along the stretch `time` is, from 0 to 1.
    pub fn part(&self, time: Time) -> f32 {
        ((time - self.start).as_secs_f64() / self.length.as_secs_f64()) as f32
    }

    /// Plays on to `time`, through any pauses.
    fn listen(&mut self, tween: &mut Tween<ScriptTimeline<Figure>>, time: Time) {
        let most = self.cues.len() + MOST_CUES;
        while self.cues.len() < most {
            tween.resume();
            tween.update(time - tween.elapsed());
            let (now, room) = (tween.elapsed(), most - self.cues.len());
            self.cues
                .extend(tween.events().take(room).map(|event| (now, Some(event))));
            if !tween.is_paused() {
                break;
            }
            self.cues.push((now, None));
        }
    }

    fn add(&mut self, name: &str, samples: Vec<f32>) {
        let (field, part) = name.split_once(['.', '[']).unwrap_or((name, ""));
        let line = (part.trim_end_matches(']').to_owned(), samples);
        match self.lanes.iter_mut().find(|lane| lane.field == field) {
            Some(lane) => lane.lines.push(line),
            None => self.lanes.push(Lane {
                field: field.to_owned(),
                lines: vec![line],
            }),
        }
    }
}
