//! What a channel's steps need of its type.

use proc_macro2::Span;

use crate::syntax::{Motion, Pace, Route};

/// Something for each need: the first step that has it, or whether a type meets it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Needs<T = Option<Span>> {
    /// A motion or an offset.
    pub moves: T,
    /// `by` or `+=`.
    pub adds: T,
    /// `at`, between two values.
    pub paces: T,
    /// `stagger`, between two values.
    pub staggers: T,
    /// Both of those in one motion.
    pub paces_each: T,
}

impl Needs {
    pub(super) fn note_offset(&mut self, span: Span) {
        self.moves.get_or_insert(span);
        self.adds.get_or_insert(span);
    }

    pub(super) fn note_motion(&mut self, motion: &Motion, span: Span) {
        let (is_paced, is_staggered) =
            (matches!(motion.pace, Pace::At(_)), motion.stagger.is_some());
        let all = [
            (&mut self.moves, true),
            (&mut self.adds, matches!(motion.route, Route::By { .. })),
            (&mut self.paces, is_paced && !is_staggered),
            (&mut self.staggers, is_staggered),
            (&mut self.paces_each, is_paced && is_staggered),
        ];
        for (first, _) in all.into_iter().filter(|(_, is_needed)| *is_needed) {
            first.get_or_insert(span);
        }
    }

    /// The first need that a type does not meet, with the word for it.
    pub fn first_unmet(&self, met: Needs<bool>) -> Option<(Span, &'static str)> {
        let all = [
            (self.moves, met.moves, "a motion"),
            (self.adds, met.adds, "`by` or `+=`"),
            (self.staggers, met.staggers, "`stagger`"),
            (self.paces, met.paces, "`at`"),
            (self.paces_each, met.paces_each, "`at` with `stagger`"),
        ];
        all.into_iter()
            .find_map(|(span, is_met, word)| Some((span.filter(|_| !is_met)?, word)))
    }

    /// The same, with the message for a type that has this name.
    pub fn unmet(&self, met: Needs<bool>, ty: &str) -> Option<(Span, String)> {
        let (span, word) = self.first_unmet(met)?;
        let message = match word {
            "a motion" => {
                format!("`{ty}` cannot be interpolated: set it at once with `channel = value`")
            }
            "`stagger`" => format!("`stagger` needs an array channel, and this one is `{ty}`"),
            _ => format!("a script cannot use {word} on a whole `{ty}`: move its channels"),
        };
        Some((span, message))
    }
}
