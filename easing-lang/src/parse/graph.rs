//! The body of a graph: its states, one after another.

use proc_macro2::Delimiter;
use syn::Result;

use super::Parser;
use super::cursor::Cursor;
use crate::syntax::GraphState;

impl Parser<'_> {
    /// Reads all of `input`. After a mistake it goes on from the next `state`.
    pub(super) fn graph(&mut self, input: &mut Cursor<'_>) -> Vec<GraphState> {
        let mut states = Vec::new();
        while !input.is_empty() || states.is_empty() && self.errors.is_empty() {
            let start = *input;
            match self.graph_state(input, &states) {
                Ok(state) => states.push(state),
                Err(error) => self.recover(error, input, start, "state"),
            }
        }
        states
    }

    fn graph_state(
        &mut self,
        input: &mut Cursor<'_>,
        earlier: &[GraphState],
    ) -> Result<GraphState> {
        let attrs = input.attrs();
        if let Some(joiner) = input.which(&["then", "and", ",", ";"]) {
            return Err(input.error(format!("a graph's states are not joined: remove `{joiner}`, and write `then go Next` in a state that leads to another")));
        }
        if !input.eat("state") {
            return Err(input.error("a graph is a list of states: write `state Idle { … }`"));
        }
        let named = *input;
        let name = self.state_name(input, attrs)?;
        if earlier.iter().any(|state| state.name == name) {
            return Err(named.error(format!(
                "there is already a state `{name}`: give this one another name"
            )));
        }
        let blend = input
            .eat("blend")
            .then(|| self.time(input, "blend"))
            .transpose()?;
        self.last_channel = None;
        let is_empty = input
            .group(Delimiter::Brace)
            .is_some_and(|block| block.stream().is_empty());
        let steps = if is_empty {
            input.skip(1);
            Vec::new()
        } else {
            self.block(input, &format!("state {name}"))?
        };
        Ok(GraphState { name, blend, steps })
    }
}
