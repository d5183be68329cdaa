use std::fmt;

use toml::Spanned;

use super::RATE;
use crate::document::{Document, FileError};

/// The buttons that are down during one step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Buttons {
    /// Run left.
    pub left: bool,
    /// Run right.
    pub right: bool,
    /// Jump.
    pub jump: bool,
}

impl Buttons {
    /// No button.
    pub const NONE: Self = Self {
        left: false,
        right: false,
        jump: false,
    };

    /// -1 for left, 1 for right, and 0 for both or neither.
    pub fn direction(self) -> f32 {
        f32::from(i8::from(self.right) - i8::from(self.left))
    }
}

/// The buttons at each of a number of steps.
///
/// It is written as words such as `30RJ`: a number of steps, then the buttons that are held for
/// them, out of `L`, `R` and `J`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Inputs {
    /// Each stretch of equal buttons, with the step after its last.
    stretches: Vec<(Buttons, u32)>,
}

impl Inputs {
    /// The most steps: four hours of play.
    pub const MAX_STEPS: u32 = 4 * 3600 * RATE;

    /// The number of steps.
    pub fn steps(&self) -> u32 {
        self.stretches.last().map_or(0, |&(_, end)| end)
    }

    /// The buttons at `step`, counted from 0; after the last step, none.
    pub fn at(&self, step: u32) -> Buttons {
        let index = self.stretches.partition_point(|&(_, end)| end <= step);
        self.stretches
            .get(index)
            .map_or(Buttons::NONE, |&(buttons, _)| buttons)
    }

    /// Adds `steps` steps of `buttons`, as far as they fit within [`MAX_STEPS`](Self::MAX_STEPS).
    pub fn push(&mut self, buttons: Buttons, steps: u32) {
        let start = self.steps();
        let end = start.saturating_add(steps).min(Self::MAX_STEPS);
        match self.stretches.last_mut() {
            Some(last) if last.0 == buttons => last.1 = end,
            _ if end > start => self.stretches.push((buttons, end)),
            _ => {}
        }
    }

    /// Reads the written form.
    ///
    /// # Errors
    ///
    /// The line at fault, counted from 0, and the cause.
    pub fn parse(text: &str) -> Result<Self, (usize, String)> {
        let mut inputs = Self::default();
        for (row, line) in text.lines().enumerate() {
            for word in line.split_whitespace() {
                let count = word.trim_end_matches(['L', 'R', 'J']);
                let Ok(steps) = count.parse::<u32>() else {
                    return Err((
                        row,
                        format!("expected steps and buttons such as `30RJ`, found `{word}`"),
                    ));
                };
                if steps > Self::MAX_STEPS - inputs.steps() {
                    return Err((row, "inputs last at most four hours".to_owned()));
                }
                let [left, right, jump] = ['L', 'R', 'J'].map(|letter| word.contains(letter));
                inputs.push(Buttons { left, right, jump }, steps);
            }
        }
        Ok(inputs)
    }

    pub(crate) fn parse_in(source: &Document, text: &Spanned<String>) -> Result<Self, FileError> {
        Self::parse(text.get_ref()).map_err(|(row, cause)| source.error_in(text.span(), row, cause))
    }
}

impl fmt::Display for Inputs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const WORDS_PER_LINE: usize = 18;
        let mut start = 0;
        for (index, &(Buttons { left, right, jump }, end)) in self.stretches.iter().enumerate() {
            if index > 0 {
                f.write_str(if index % WORDS_PER_LINE == 0 {
                    "\n"
                } else {
                    " "
                })?;
            }
            let [l, r, j] = [(left, "L"), (right, "R"), (jump, "J")]
                .map(|(down, letter)| if down { letter } else { "" });
            write!(f, "{}{l}{r}{j}", end - start)?;
            start = end;
        }
        Ok(())
    }
}
