//! Measuring text, and making text of any length fit a space. It needs no window.

use std::borrow::Cow;
use std::iter;

use super::Style;

/// How much of its size a line may keep when it is shrunk to fit.
const SMALLEST: f32 = 0.7;

impl Style {
    /// The width of one line.
    pub fn width(self, text: &str) -> f32 {
        let advances = self.font.advances(text).map(|(_, advance)| advance);
        advances.sum::<f32>() * self.size
    }

    /// One line and its style, made no wider than `width`: first smaller, and then cut short.
    pub fn fit(self, text: &str, width: f32) -> (Cow<'_, str>, Self) {
        let natural = self.width(text);
        if natural <= width {
            return (text.into(), self);
        }
        let scale = width / natural;
        let style = Self {
            size: self.size * scale.max(SMALLEST),
            ..self
        };
        if scale >= SMALLEST {
            return (text.into(), style);
        }
        let end = style.fitting(text, width - style.width("…"));
        (format!("{}…", text[..end].trim_end()).into(), style)
    }

    /// `text` in lines no wider than `width`. A word is broken only if it is longer than a line.
    pub fn wrap(self, text: &str, width: f32) -> impl Iterator<Item = &str> {
        text.lines().flat_map(move |line| {
            let mut rest = Some(line);
            iter::from_fn(move || {
                let text = rest?;
                let (line, after) = text.split_at(self.line_end(text, width));
                rest = Some(after.trim_start_matches(' ')).filter(|rest| !rest.is_empty());
                Some(line)
            })
        })
    }

    fn line_end(self, text: &str, width: f32) -> usize {
        let first = text.chars().next().map_or(0, char::len_utf8);
        let end = self.fitting(text, width).max(first);
        if end == text.len() || text[end..].starts_with(' ') {
            return end;
        }
        let space = text[..end].rfind(' ');
        space.filter(|&space| space > 0).unwrap_or(end)
    }

    /// The length in bytes of the longest start of `text` that is no wider than `width`.
    fn fitting(self, text: &str, width: f32) -> usize {
        let mut left = width / self.size;
        let fitting = self.font.advances(text).take_while(|&(_, advance)| {
            left -= advance;
            left >= 0.0
        });
        fitting.map(|(character, _)| character.len_utf8()).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kit::palette::CREAM;

    /// Each character is 6 units wide.
    const MONO: Style = Style::mono(10.0, CREAM);

    #[test]
    fn a_long_line_shrinks_and_a_longer_one_is_cut_short() {
        let fit = |text| {
            let (text, style) = MONO.fit(text, 48.0);
            (text.into_owned(), (10.0 * style.size).round())
        };
        assert_eq!(fit(""), ("".into(), 100.0));
        assert_eq!(fit("short"), ("short".into(), 100.0));
        assert_eq!(fit("0123456789"), ("0123456789".into(), 80.0));
        assert_eq!(fit("Горная тропа в тумане"), ("Горная тро…".into(), 70.0));
    }

    #[test]
    fn lines_break_at_spaces_and_else_inside_a_word() {
        let wrap = |text, width| MONO.wrap(text, width).collect::<Vec<_>>();
        assert_eq!(wrap("one two three", 43.0), ["one two", "three"]);
        assert_eq!(
            wrap("a /путь/к/файлу", 37.0),
            ["a", "/путь/", "к/файл", "у"]
        );
        assert_eq!(wrap("a\n\nb", 100.0), ["a", "", "b"]);
        assert_eq!(wrap("ab", 0.0), ["a", "b"]);
    }
}
