//! Small random programs over the whole grammar, none of which is a compile error.
//!
//! - This file chooses a tween's form and channels.
//! - `structure` arranges steps in time, and `place` knows what each of them may use.
//! - `writes` makes the steps that write, and `starts` knows which may leave out their start.

mod place;
mod starts;
mod structure;
mod writes;

use fastrand::Rng;

use super::syntax::*;
use place::Place;
use starts::Starts;

#[derive(Clone, Copy, PartialEq)]
pub enum Flavour {
    Any,
    /// An item with float channels, named easings, and no block but a last `loop`.
    Plain,
    /// A closed tween `for Stage` that writes only through operands, none of which meet.
    Cut,
    /// An open tween `for Stage` with nothing that a script cannot say.
    Text,
}

/// The chance of each kind of thing. They differ between programs, so that some are dense in each.
struct Mix {
    /// That a number is left to run time.
    run_time: f32,
    /// That a plain step is an `emit` or a `pause`.
    cues: f32,
    plays: f32,
    offsets: f32,
}

struct Generator {
    rng: Rng,
    flavour: Flavour,
    mix: Mix,
    /// Plain steps that may still be made before every block is cut short.
    budget: i32,
    events: u32,
    states: usize,
    /// The tween that is being made, which may be an operand.
    tween: Scope,
}

struct Scope {
    form: Form,
    is_operand: bool,
    /// It is an operand in an `accumulate`, which takes what it shows at time zero for its start.
    is_accumulated: bool,
    channels: Vec<Channel>,
    starts: Starts,
}

pub fn program(seed: u64, flavour: Flavour) -> Program {
    let mut rng = Rng::with_seed(seed << 2 | flavour as u64);
    let (form, channels) = header(&mut rng, flavour);
    let mix = Mix {
        run_time: rng.choice([0.0, 0.15, 0.3, 0.6]).unwrap(),
        cues: rng.choice([0.0, 0.2, 0.3, 0.4]).unwrap(),
        plays: rng.choice([0.0, 0.0, 0.15, 0.3]).unwrap(),
        offsets: rng.choice([0.0, 0.15, 0.3]).unwrap(),
    };
    let mut generator = Generator {
        flavour,
        mix,
        budget: rng.i32(6..18),
        events: 0,
        states: 0,
        tween: Scope::new(form, channels.clone(), false),
        rng,
    };
    match flavour {
        Flavour::Any => {}
        Flavour::Plain => (generator.mix.plays, generator.mix.cues) = (0.0, 0.1),
        Flavour::Text => generator.mix.plays = 0.0,
        Flavour::Cut => (generator.mix.plays, generator.mix.cues) = (0.2, 0.3),
    }
    let mut place = Place::new(channels);
    place.may_have_state = form.item && flavour == Flavour::Any;
    place.exclusive = flavour == Flavour::Cut;
    generator.tween_body(&place)
}

/// A form, and few enough channels that steps meet on them.
fn header(rng: &mut Rng, flavour: Flavour) -> (Form, Vec<Channel>) {
    use Channel::*;
    let mut form = Form {
        item: flavour == Flavour::Plain || rng.bool(),
        applied: matches!(flavour, Flavour::Cut | Flavour::Text)
            || (flavour == Flavour::Any && rng.bool()),
        ..Form::default()
    };
    let mut channels = vec![X, Y, Wide, Pair, Row, Pos];
    match flavour {
        Flavour::Plain => {}
        Flavour::Text => channels.extend([Whole, Links]),
        Flavour::Any | Flavour::Cut => channels.extend([Whole, Links, Tag]),
    }
    rng.shuffle(&mut channels);
    channels.truncate(rng.usize(1..=3));
    let may_be_nameless = matches!(flavour, Flavour::Any | Flavour::Plain) && channels[0] != Tag;
    if may_be_nameless && rng.u8(..5) == 0 {
        form.nameless = Some(channels[0]);
        channels.truncate(1);
    } else if form.applied && rng.u8(..4) > 0 {
        let field = rng
            .choice([Scale, Pair, Pos, Row, Row, Links, Links])
            .unwrap();
        channels.retain(|channel| channel.field() != field);
        channels.truncate(1);
        channels.extend(family(rng, field));
    }
    let can_open = flavour == Flavour::Any && (form.applied || form.nameless.is_some());
    form.open = can_open && rng.u8(..5) < 2;
    form.names_target = form.open && form.applied && rng.bool();
    if flavour == Flavour::Text {
        (form.open, form.names_target) = (true, true);
    }
    (form, channels)
}

/// Some parts of a field, most often with the field itself.
fn family(rng: &mut Rng, field: Channel) -> Vec<Channel> {
    use Channel::*;
    let mut indices = [
        Index::Literal(1),
        Index::Input(0),
        Index::Input(1),
        Index::Computed(rng.usize(..SLOTS)),
    ];
    rng.shuffle(&mut indices);
    let mut family = match field {
        Scale => vec![Y],
        Pair => vec![Left],
        Pos => vec![Height],
        Row => vec![Seat(indices[0]), Seat(indices[1])],
        _ => vec![Link(indices[0]), LinkHeight(indices[rng.usize(..2)])],
    };
    if family.len() == 1 || rng.u8(..4) > 0 {
        family.push(field);
    }
    family
}

impl Scope {
    fn new(form: Form, channels: Vec<Channel>, is_operand: bool) -> Self {
        Self {
            starts: Starts::new(&channels, form, is_operand),
            form,
            is_operand,
            is_accumulated: false,
            channels,
        }
    }
}

impl Generator {
    fn chance(&mut self, of: f32) -> bool {
        self.rng.f32() < of
    }

    fn pick<T: Copy>(&mut self, from: &[T]) -> T {
        from[self.rng.usize(..from.len())]
    }

    fn tween_body(&mut self, place: &Place) -> Program {
        let mut body = self.sequence(place);
        let mut form = self.tween.form;
        let mut missing = self.tween.starts.only_offset();
        if form.open {
            form.open = form.names_target || self.tween.starts.reads_target || !missing.is_empty();
            missing.clear();
        }
        // With no step to write it, a value would have no type.
        if !self.tween.starts.has_written() && missing.is_empty() && !form.open {
            missing.extend(form.nameless);
        }
        for channel in missing {
            body.insert(0, (Join::Then, vec![self.first_motion(channel)]));
        }
        Program { form, body }
    }

    /// A `play` on `channel`, or a bare one.
    fn play(&mut self, channel: Option<Channel>, place: &Place) -> Step {
        let player = self.tween.form;
        let nameless = channel.or(player.nameless);
        let form = Form {
            // An item can name the type of no other operand.
            item: player.item || self.chance(0.4),
            applied: nameless.is_none() || self.chance(0.2),
            nameless,
            ..Form::default()
        };
        let channels = match nameless {
            Some(channel) => vec![channel],
            None => place.open_to_operands(&self.tween.channels),
        };
        let inside = place.inside_operand(channels.clone());
        let outer = std::mem::replace(&mut self.tween, Scope::new(form, channels, true));
        self.tween.is_accumulated = place.accumulating;
        let operand = self.tween_body(&inside);
        let inner = std::mem::replace(&mut self.tween, outer);
        match channel {
            Some(channel) => self.tween.starts.play_on(channel, &inner.starts),
            None => self.tween.starts.play_bare(),
        }
        Step::Play(operand)
    }
}
