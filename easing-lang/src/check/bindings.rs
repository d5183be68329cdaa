//! The list of bindings, and arithmetic on amounts. What cannot be folded becomes a binding.

use std::collections::BTreeMap;

use crate::plan::{Amount, Binding, Formula, Id, Role, Stage, Uses, Width};

/// The bindings so far, and what is known about the amounts among them.
#[derive(Default)]
pub struct Bindings {
    pub list: Vec<Binding>,
    pub stages: Vec<Stage>,
    bounds: Vec<Bounds>,
}

#[derive(Default)]
struct Bounds {
    /// The least that it can be.
    least: i128,
    /// Amounts that it is never less than.
    floors: Vec<Amount>,
}

fn greatest(width: Width) -> i128 {
    match width {
        Width::Narrow => i64::MAX.into(),
        Width::Wide => i128::MAX,
    }
}

impl Bindings {
    pub fn bind(&mut self, binding: Binding) -> Id {
        self.stages.push(match binding {
            Binding::Input(Role::Goal { .. }) => Stage::Applied,
            Binding::Read(_) => Stage::Started,
            _ => self.stage_of(&binding),
        });
        self.list.push(binding);
        self.bounds.push(Bounds::default());
        self.list.len() - 1
    }

    /// The earliest stage at which all that `what` reads is known.
    pub fn stage_of(&self, what: &impl Uses) -> Stage {
        what.uses()
            .into_iter()
            .map(|id| self.stages[id])
            .max()
            .unwrap_or_default()
    }

    /// A run-time amount that is never negative.
    pub fn compute(&mut self, formula: Formula) -> Amount {
        self.bounded(Width::Narrow, formula, 0, Vec::new())
    }

    fn bounded(
        &mut self,
        width: Width,
        formula: Formula,
        least: i128,
        floors: Vec<Amount>,
    ) -> Amount {
        let binding = self.bind(Binding::Amount(width, formula));
        self.bounds[binding] = Bounds {
            least: least.min(greatest(width)),
            floors,
        };
        Amount::of(binding)
    }

    /// The least that `amount` can be at run time.
    pub fn least(&self, amount: Amount) -> i128 {
        amount.offset.saturating_add(
            amount
                .binding
                .map_or(0, |binding| self.bounds[binding].least),
        )
    }

    pub fn sum(&mut self, width: Width, a: Amount, b: Amount) -> Amount {
        let offset = a.offset.saturating_add(b.offset);
        if a.binding.is_some() && b.binding.is_some() {
            let (least_a, least_b) = (self.least(a), self.least(b));
            let floor = |amount: Amount, more| Amount {
                offset: amount.offset.saturating_add(more),
                ..amount
            };
            let floors = vec![floor(a, least_b), floor(b, least_a)];
            self.bounded(
                width,
                Formula::Sum(a, b),
                least_a.saturating_add(least_b),
                floors,
            )
        } else if offset >= greatest(width) {
            Amount::constant(greatest(width))
        } else {
            Amount {
                binding: a.binding.or(b.binding),
                offset,
            }
        }
    }

    pub fn product(&mut self, width: Width, count: Amount, each: Amount) -> Amount {
        match (count.known(), each.known()) {
            (Some(count), Some(each)) => {
                Amount::constant(count.saturating_mul(each).min(greatest(width)))
            }
            (Some(0), _) | (_, Some(0)) => Amount::ZERO,
            (Some(1), _) => each,
            _ => {
                let least = self.least(count).saturating_mul(self.least(each));
                self.bounded(width, Formula::Product(count, each), least, Vec::new())
            }
        }
    }

    pub fn latest(&mut self, a: Amount, b: Amount) -> Amount {
        if self.is_no_later(a, b) {
            b
        } else if self.is_no_later(b, a) {
            a
        } else {
            self.bounded(
                Width::Narrow,
                Formula::Max(a, b),
                self.least(a).max(self.least(b)),
                vec![a, b],
            )
        }
    }

    /// `lead` before `end`, but not before `earliest`.
    pub fn overlapped(&mut self, end: Amount, lead: Amount, earliest: Amount) -> Amount {
        let early = match lead.known() {
            Some(_) if end == Amount::FOREVER => end,
            Some(lead) => Amount {
                offset: (end.offset - lead).max(-Amount::FOREVER.offset),
                ..end
            },
            None => self.bounded(
                Width::Narrow,
                Formula::Difference(end, lead),
                i64::MIN.into(),
                Vec::new(),
            ),
        };
        self.latest(early, earliest)
    }

    /// Whether `a <= b` whatever the run-time amounts are.
    pub fn is_no_later(&self, a: Amount, b: Amount) -> bool {
        let Some(goal) = a.binding else {
            return a.offset <= self.least(b);
        };
        // For each binding that `b` rests on, the most that `b` is known to exceed it by.
        let mut margins: BTreeMap<usize, i128> = b
            .binding
            .map(|binding| (binding, b.offset))
            .into_iter()
            .collect();
        while let Some((binding, margin)) =
            margins.pop_last().filter(|(binding, _)| *binding >= goal)
        {
            if binding == goal {
                return a.offset <= margin;
            }
            for floor in &self.bounds[binding].floors {
                if let Some(below) = floor.binding {
                    let known = margins.entry(below).or_insert(i128::MIN);
                    *known = margin.saturating_add(floor.offset).max(*known);
                }
            }
        }
        b == Amount::FOREVER
    }
}
