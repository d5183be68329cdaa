//! Users' text on its way to a terminal.

use std::fmt::{self, Write};

/// Prints its text with TOML's escapes in place of the characters that a terminal would obey.
pub struct Printable<T>(pub T);

impl<T: fmt::Display> fmt::Display for Printable<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.to_string().chars().try_for_each(|c| match c {
            '\n' => f.write_str("\\n"),
            _ if is_command(c) => write!(f, "\\u{:04x}", u32::from(c)),
            _ => f.write_char(c),
        })
    }
}

/// Besides the controls, there are Unicode's line breaks, and the marks that reorder a line.
fn is_command(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}
