//! The other ways to write a program that is cut into operands.

use super::syntax::*;

impl Program {
    /// The same program with the steps of every operand in the place of its `play`.
    pub fn written_out(mut self) -> Self {
        write_out(&mut self.body);
        self
    }

    /// The operands that it plays itself, in source order.
    pub fn operands(&self) -> Vec<&Self> {
        operands(&self.body)
    }
}

fn write_out(sequence: &mut Sequence) {
    for step in sequence.iter_mut().flat_map(|(_, group)| group) {
        if let Step::Play(operand) = step {
            *step = Step::Block(std::mem::take(&mut operand.body));
        }
        if let Step::Block(body) | Step::State(_, body) | Step::Repeat { body, .. } = step {
            write_out(body);
        }
    }
}

fn operands(sequence: &Sequence) -> Vec<&Program> {
    let steps = sequence.iter().flat_map(|(_, group)| group);
    let within = steps.flat_map(|step| match step {
        Step::Play(operand) => vec![operand],
        _ => step.body().map_or(Vec::new(), operands),
    });
    within.collect()
}
