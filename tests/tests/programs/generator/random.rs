//! Small random programs over the whole grammar, none of which is a compile error.

use fastrand::Rng;

use super::syntax::*;

/// What only one of two simultaneous steps may use.
#[derive(Clone, Copy, PartialEq)]
enum Lane {
    /// With its heading, if it has one.
    Channel(Channel),
    States,
}

/// Where a step stands.
#[derive(Clone)]
struct Place {
    free: Vec<Lane>,
    depth: u32,
    /// Nothing comes after it, so it may be a `loop`.
    last: bool,
}

struct Generator {
    rng: Rng,
    form: Form,
    /// The chance that a number is left to run time.
    run_time: f32,
    /// The chance that a plain step is an `emit` or a `pause`.
    cues: f32,
    /// Plain steps that may still be made before every block is cut short.
    budget: i32,
    started: Vec<Channel>,
    events: u32,
    states: usize,
}

pub fn program(seed: u64) -> Program {
    let mut rng = Rng::with_seed(seed);
    let form = Form {
        item: rng.bool(),
        applied: rng.u8(..3) == 0,
    };
    // Few channels, so that steps meet on them.
    let mut free = Channel::ALL.map(Lane::Channel).to_vec();
    free.retain(|&lane| !matches!(lane, Lane::Channel(Channel::Dir | Channel::Dirs)));
    rng.shuffle(&mut free);
    free.truncate(rng.usize(1..=3));
    free.extend(form.item.then_some(Lane::States));
    let mut generator = Generator {
        form,
        run_time: rng.choice([0.0, 0.15, 0.3, 0.6]).unwrap(),
        cues: rng.choice([0.0, 0.2, 0.3, 0.45]).unwrap(),
        budget: rng.i32(4..16),
        started: Vec::new(),
        events: 0,
        states: 0,
        rng,
    };
    let body = generator.sequence(&Place {
        free,
        depth: 0,
        last: true,
    });
    Program { form, body }
}

impl Generator {
    fn chance(&mut self, of: f32) -> bool {
        self.rng.f32() < of
    }

    fn pick<T: Copy>(&mut self, from: &[T]) -> T {
        from[self.rng.usize(..from.len())]
    }

    fn sequence(&mut self, place: &Place) -> Sequence {
        let mut sequence = Sequence::new();
        let mut free = place.free.clone();
        loop {
            let last = self.budget <= 1 || self.chance(if place.depth == 0 { 0.15 } else { 0.35 });
            let join = match sequence.last_mut() {
                Some((_, previous)) if self.chance(0.25) => self.overlap(previous, &mut free),
                _ => {
                    free.clone_from(&place.free);
                    Join::Then
                }
            };
            let group = self.group(&Place {
                free: free.clone(),
                depth: place.depth,
                last: place.last && last,
            });
            sequence.push((join, group));
            if last {
                return sequence;
            }
        }
    }

    /// An `overlap` takes away the lanes of the group before it, unless it plainly reaches no
    /// further back than a `wait` at that group's end.
    fn overlap(&mut self, previous: &mut Vec<Step>, free: &mut Vec<Lane>) -> Join {
        if self.chance(0.25) {
            let ticks = self.rng.u32(1..4);
            let wait = vec![Step::Wait(Span::Ticks(ticks))];
            let padded = vec![(Join::Then, std::mem::take(previous)), (Join::Then, wait)];
            previous.push(Step::Block(padded));
            return Join::Overlap(Span::Ticks(self.rng.u32(0..=ticks)));
        }
        previous.iter().for_each(|step| take_lanes(step, free));
        Join::Overlap(self.span())
    }

    fn group(&mut self, place: &Place) -> Vec<Step> {
        let mut place = place.clone();
        let mut group = Vec::new();
        while group.is_empty() || (self.budget > 0 && self.chance(0.3)) {
            let step = self.step(&place);
            take_lanes(&step, &mut place.free);
            group.push(step);
        }
        group
    }

    fn step(&mut self, place: &Place) -> Step {
        if place.depth < 4 && self.budget > 0 && self.chance(0.55 - 0.1 * place.depth as f32) {
            return self.block(place);
        }
        self.budget -= 1;
        if self.chance(self.cues) {
            return self.cue();
        }
        let channels = place.free.iter().filter_map(|lane| match lane {
            Lane::Channel(channel) => Some(*channel),
            Lane::States => None,
        });
        match self.rng.choice(channels.collect::<Vec<_>>()) {
            Some(channel) if self.chance(0.85) => self.write(channel),
            _ => Step::Wait(self.span()),
        }
    }

    fn cue(&mut self) -> Step {
        if self.chance(0.4) {
            return Step::Pause;
        }
        self.events += 1;
        Step::Emit {
            code: self.events,
            computed: self.chance(self.run_time),
        }
    }

    fn block(&mut self, place: &Place) -> Step {
        let mut inside = place.clone();
        inside.depth += 1;
        if place.free.contains(&Lane::States) && self.chance(0.45) {
            inside.free.retain(|&lane| lane != Lane::States);
            let name = self.rng.usize(..=self.states + 3).min(self.states);
            self.states = self.states.max(name + 1);
            return Step::State(name, self.sequence(&inside));
        }
        if self.chance(0.2) {
            return Step::Block(self.sequence(&inside));
        }
        let count = if place.last && self.chance(0.4) {
            None
        } else if self.chance(self.run_time) {
            Some(Count::Input(self.rng.usize(..SLOTS)))
        } else {
            Some(Count::Literal(self.pick(&[0, 1, 2, 2, 2, 3, 3, 4])))
        };
        inside.last &= self.chance(0.2);
        let mut body = self.sequence(&inside);
        if count.is_none() && !may_take_time(&body) {
            body.insert(0, (Join::Then, vec![Step::Wait(Span::Ticks(1))]));
        }
        let yoyo = self.chance(0.6);
        Step::Repeat { count, yoyo, body }
    }

    fn write(&mut self, channel: Channel) -> Step {
        let channel = channel
            .heading()
            .filter(|_| self.chance(0.2))
            .unwrap_or(channel);
        let first = !self.started.contains(&channel);
        self.started.push(channel);
        if channel == Channel::Tag || self.chance(0.15) {
            return Step::Set(channel, self.value(channel));
        }
        // A path alone does not say how many elements an array has.
        let typed = !first || self.form.item || self.form.applied;
        let follows = channel == Channel::Pos || (channel == Channel::Links && typed);
        let from = (first || self.chance(0.3)).then(|| self.value(channel));
        let route = if follows && self.chance(0.6) {
            Route::Follow {
                path: self.rng.usize(..SLOTS),
                facing: self.chance(0.7),
            }
        } else if self.chance(0.4) {
            Route::By(from, self.value(channel))
        } else {
            Route::To(from, self.value(channel))
        };
        if let Route::Follow { facing: true, .. } = route {
            self.started.extend(channel.heading());
        }
        let staggered =
            channel.shape().0 > 1 && (self.chance(0.7) || matches!(route, Route::Follow { .. }));
        let mut motion = Motion {
            channel,
            route,
            pace: Pace::Over(self.span()),
            stagger: staggered.then(|| self.span()),
            curve: self.curve(channel),
        };
        if self.chance(0.25) {
            self.give_speed(&mut motion);
        }
        Step::Motion(motion)
    }

    /// Paces a motion by `at`, where its distance is exact, so that its duration is as well.
    fn give_speed(&mut self, motion: &mut Motion) {
        match (motion.channel, &mut motion.route) {
            (_, Route::Follow { .. }) => {}
            (Channel::X | Channel::Y | Channel::Wide | Channel::Whole, _) => {}
            (Channel::Row, _) if motion.stagger.is_some() => {}
            (Channel::Pair, Route::By(_, by)) => {
                *by = Value::Literal(self.pick(&[[3, -4], [-8, 6], [0, 2], [0, 0]]).to_vec());
            }
            _ => return,
        }
        motion.pace = if self.chance(self.run_time) {
            Pace::AtInput(self.rng.usize(..SLOTS))
        } else {
            Pace::At(self.pick(&[2, 4, 8]))
        };
    }

    fn curve(&mut self, channel: Channel) -> Curve {
        use Curve::*;
        if self.chance(self.run_time / 2.0) {
            return self.pick(&[Power, Chosen]);
        }
        if self.chance(0.3) {
            return Unnamed;
        }
        match self.pick(&[
            QuadIn,
            CubicOut,
            BackOut,
            Cube,
            ThereAndBack,
            Arch,
            Late,
            Short,
        ]) {
            // Which way a half rounds is not a matter for the language.
            Late | Short if channel == Channel::Whole => Unnamed,
            curve => curve,
        }
    }

    fn span(&mut self) -> Span {
        if self.chance(self.run_time) {
            Span::Input(self.rng.usize(..TIME_TYPES.len()))
        } else {
            Span::Ticks(self.pick(&[0, 1, 1, 2, 2, 3, 4, 4]))
        }
    }

    fn value(&mut self, channel: Channel) -> Value {
        let (slot, (elements, width)) = (self.rng.usize(..SLOTS), channel.shape());
        // An item for a struct cannot keep a computed value of a type of the user's.
        let can_keep = !(self.form.item && self.form.applied && channel == Channel::Tag);
        if !self.chance(self.run_time) {
            Value::Literal(
                (0..elements * width)
                    .map(|_| self.rng.i32(-8..=8))
                    .collect(),
            )
        } else if can_keep && self.chance(0.3) {
            Value::Computed(slot)
        } else {
            Value::Input(slot)
        }
    }
}

fn take_lanes(step: &Step, free: &mut Vec<Lane>) {
    for step in step.and_contents() {
        free.retain(|&lane| match lane {
            Lane::Channel(lane) => !step
                .channel()
                .is_some_and(|channel| channel == lane || Some(channel) == lane.heading()),
            Lane::States => !matches!(step, Step::State(..)),
        });
    }
}

/// Whether the macro has no grounds to say that a sequence has no length.
fn may_take_time(sequence: &Sequence) -> bool {
    let mut steps = sequence.iter().flat_map(|(_, group)| group);
    steps.any(|step| match step {
        Step::Wait(span)
        | Step::Motion(Motion {
            pace: Pace::Over(span),
            ..
        }) => *span != Span::Ticks(0),
        Step::Repeat { count, .. } if *count == Some(Count::Literal(0)) => false,
        Step::Block(body) | Step::State(_, body) | Step::Repeat { body, .. } => may_take_time(body),
        _ => false,
    })
}
