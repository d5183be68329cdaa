//! Unrolls a stretch of a timeline into a flat list.

use super::{Kind, Nanos, Node};

/// A place on the timeline. Places are ordered as they are met when playing forwards.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub time: Nanos,
    /// Which step of each group and which pass of each repeat, from 1, outermost first. A mirror
    /// negates the numbers within it, which turns their order round.
    pub address: Vec<Nanos>,
}

impl Place {
    pub fn before_all_at(time: Nanos) -> Self {
        let address = Vec::new();
        Self { time, address }
    }

    pub fn after_all_at(time: Nanos) -> Self {
        let address = vec![Nanos::MAX];
        Self { time, address }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    Emit(u32),
    Pause,
    /// Where a motion or a wait starts or ends: a good time for a test to look.
    Boundary,
}

/// The marks of `node` from the time `from` to the time `to`, both included, in order.
pub(super) fn marks(node: &Node, from: Nanos, to: Nanos) -> Vec<(Place, Mark)> {
    if to < 0 || from > node.length {
        return Vec::new();
    }
    let own = |time, mark| (Place::before_all_at(time), mark);
    let mut all = Vec::new();
    let mut adopt = |number, start, marks: Vec<(Place, Mark)>| {
        for (mut place, mark) in marks {
            place.time += start;
            place.address.insert(0, number);
            all.push((place, mark));
        }
    };
    match &node.kind {
        Kind::Move(_) | Kind::Set(_) | Kind::Offset(_) | Kind::Wait => {
            all.extend([0, node.length].map(|t| own(t, Mark::Boundary)))
        }
        Kind::Emit(code) => all.push(own(0, Mark::Emit(*code))),
        Kind::Pause => all.push(own(0, Mark::Pause)),
        Kind::State(_, body) => all = marks(body, from, to),
        Kind::Group(children) => {
            for (number, (start, child)) in (1..).zip(children) {
                adopt(number, *start, marks(child, from - start, to - start));
            }
        }
        Kind::Repeat {
            passes, yoyo, body, ..
        } => {
            let first = (from - 1).max(0).checked_div(body.length).unwrap_or(0);
            for pass in (first..*passes).take_while(|pass| pass * body.length <= to) {
                let start = pass * body.length;
                let mut marks = if *yoyo && pass % 2 == 1 {
                    mirrored_marks(body, from - start, to - start)
                } else {
                    marks(body, from - start, to - start)
                };
                // The pass before has had the marks on the turning point.
                marks.retain(|(place, _)| !(*yoyo && pass > 0 && place.time == 0));
                adopt(pass + 1, start, marks);
            }
        }
    }
    all.retain(|(place, _)| (from..=to).contains(&place.time));
    all.sort();
    all
}

fn mirrored_marks(body: &Node, from: Nanos, to: Nanos) -> Vec<(Place, Mark)> {
    let mut marks = marks(body, body.length - to, body.length - from);
    for (place, _) in &mut marks {
        place.time = body.length - place.time;
        place
            .address
            .iter_mut()
            .for_each(|number| *number = -*number);
    }
    marks
}
