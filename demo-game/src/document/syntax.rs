//! Finds the slip in a text that the TOML parser has refused, and says what to write instead.
//!
//! The parser reports where it gave up, in the words of its grammar, and that may be lines after
//! the cause. This only ever explains a refusal: it has no say in which files are accepted.

/// The byte at fault, and the cause.
pub type Slip = (usize, String);

const CURLY_QUOTES: [char; 11] = ['“', '”', '„', '‘', '’', '‚', '«', '»', '´', '′', '″'];
const CURLY: &str = "this quote mark is curly; write a straight one, `\"` or `'`";
const MAX_DEPTH: usize = 32;

/// The first slip in `text`, if it is of a kind that is known here.
pub fn first_slip(text: &str) -> Option<Slip> {
    Scanner { text, at: 0 }.file().err()
}

/// What a value stands in.
#[derive(Clone, Copy, PartialEq)]
enum Within {
    File,
    List,
    Table,
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Scanner<'a> {
    fn file(&mut self) -> Result<(), Slip> {
        self.skip_lines();
        while !self.rest().is_empty() {
            if self.rest().starts_with('[') {
                self.heading()?;
            } else {
                self.pair(Within::File, 0)?;
                self.take_while(is_space);
                if !self.line().is_empty() && !self.line().starts_with('#') {
                    return Err(self.unexpected(format!(
                        "`{}` is left over after the value; remove it, or give it its own line",
                        self.line()
                    )));
                }
            }
            self.skip_lines();
        }
        Ok(())
    }

    fn heading(&mut self) -> Result<(), Slip> {
        if self.line().parse::<toml::Table>().is_err() {
            let cause = "write a heading as `[[room]]` or `[path.NAME]`, alone on its line, \
                         with only a to z, digits, `-` and `_` in the name";
            return Err((self.at, cause.into()));
        }
        self.at += self.line().len();
        Ok(())
    }

    fn pair(&mut self, within: Within, depth: usize) -> Result<(), Slip> {
        let (start, rest) = (self.at, self.rest());
        loop {
            self.take_while(|c| is_key(c) || is_space(c) || c == '.');
            if !self.rest().starts_with(['"', '\'']) {
                break;
            }
            self.string()?;
        }
        let key = self.text[start..self.at].trim();
        if key.is_empty() || !self.eat('=') {
            return Err(self.unexpected(if self.rest().starts_with(':') {
                format!("write `{key} =`, not `{key}:`")
            } else {
                let line = rest.lines().next().unwrap_or_default();
                format!("expected `key = value`, found `{line}`")
            }));
        }
        self.take_while(is_space);
        if self.rest().starts_with(['\n', ',', '}', '#']) {
            let cause = format!(
                "`{key}` has no value; begin it on this line, with `'''` if it is a text of several lines"
            );
            return Err((start, cause));
        }
        self.value(within, depth)
    }

    fn value(&mut self, within: Within, depth: usize) -> Result<(), Slip> {
        match self.rest().chars().next() {
            _ if depth > MAX_DEPTH => Err((self.at, "the brackets nest too deeply".into())),
            Some('"' | '\'') => self.string(),
            Some('[') => self.items(Within::List, depth + 1),
            Some('{') => self.items(Within::Table, depth + 1),
            _ => self.word(within),
        }
    }

    fn items(&mut self, within: Within, depth: usize) -> Result<(), Slip> {
        let (open, close) = match within {
            Within::List => ('[', ']'),
            _ => ('{', '}'),
        };
        let start = self.at;
        self.eat(open);
        let mut wants_comma = false;
        loop {
            self.skip_lines();
            if self.eat(close) {
                return Ok(());
            } else if self.is_past_the_end_of(within) {
                return Err((start, format!("a `{open}` is not closed; add `{close}`")));
            } else if wants_comma {
                if !self.eat(',') {
                    let cause = format!("a comma is missing before `{}`", self.line());
                    return Err(self.unexpected(cause));
                }
            } else if self.rest().starts_with(',') {
                return Err((self.at, "there is a comma too many".into()));
            } else if within == Within::List {
                self.value(within, depth)?;
            } else {
                self.pair(within, depth)?;
            }
            wants_comma = !wants_comma;
        }
    }

    /// Whether what comes next belongs outside the brackets that are open.
    fn is_past_the_end_of(&self, within: Within) -> bool {
        let rest = self.rest();
        let after_key = rest.trim_start_matches(is_key).trim_start_matches(is_space);
        rest.is_empty()
            || ["]", "}", "[[room", "[path."]
                .iter()
                .any(|start| rest.starts_with(start))
            || within == Within::List && after_key.starts_with('=')
    }

    fn string(&mut self) -> Result<(), Slip> {
        let (start, rest) = (self.at, self.rest());
        let is_long = rest.starts_with("'''") || rest.starts_with("\"\"\"");
        let quote = &rest[..if is_long { 3 } else { 1 }];
        self.at += quote.len();
        let unclosed = |end: usize| match self.text[start..end].rfind(CURLY_QUOTES) {
            Some(curly)
                if self.text[start + curly..end]
                    .lines()
                    .next()
                    .is_some_and(ends_a_value) =>
            {
                (start + curly, CURLY.to_owned())
            }
            _ if is_long => (
                start,
                format!("this `{quote}` is not closed; end the text with another"),
            ),
            _ => (
                start,
                format!(
                    "a `{quote}` is not closed on this line; add another, or use `'''` for several lines"
                ),
            ),
        };
        let mut is_escaped = false;
        let end = self.rest().char_indices().find_map(|(i, c)| {
            let ends = !is_escaped && self.rest()[i..].starts_with(quote) || c == '\n' && !is_long;
            is_escaped = !is_escaped && c == '\\' && quote.starts_with('"');
            ends.then_some(self.at + i)
        });
        let end = end.unwrap_or(self.text.len());
        // Quotes that follow an `=` and have more text after them open the next value.
        let after = self.text[end..].strip_prefix(quote);
        let opens_another = self.text[start..end].ends_with(" = ")
            && after.is_some_and(|after| is_long || after.starts_with(is_key));
        if after.is_none() || opens_another {
            return Err(unclosed(end));
        }
        self.at = end + quote.len();
        if is_long {
            self.take_while(|c| quote.starts_with(c));
        }

        let string = &self.text[start..self.at];
        if self.rest().starts_with(char::is_alphanumeric) {
            let cause = format!(
                "a `{quote}` ends this text early; put the text in the other kind of quotes"
            );
            Err((self.at, cause))
        } else if let Some(i) = string.find(|c: char| c.is_ascii_control() && !"\t\n".contains(c)) {
            Err((start + i, invisible(string.as_bytes()[i].into())))
        } else if string.parse::<toml::Value>().is_err() && string.contains('\\') {
            let cause = "between double quotes `\\` begins an escape, such as `\\n`; write `\\\\` for a backslash";
            Err((start, cause.into()))
        } else {
            Ok(())
        }
    }

    /// A value with no quotes or brackets, which must be a number, `true` or `false`.
    fn word(&mut self, within: Within) -> Result<(), Slip> {
        let (start, rest) = (self.at, self.rest());
        let word = self.take_while(|c| !is_space(c) && !is_invisible(c) && !",;]}#\n".contains(c));
        if word.parse::<toml::Value>().is_ok() {
            // In a list, `6,5` is two numbers.
            let is_whole = word.parse::<i64>().is_ok();
            if is_whole && within != Within::List && self.eat(',') {
                let fraction = self.take_while(|c| c.is_ascii_digit());
                if !fraction.is_empty() {
                    let cause =
                        format!("write `{word}.{fraction}`, with a point, not `{word},{fraction}`");
                    return Err((start, cause));
                }
                self.at -= 1;
            }
            return Ok(());
        }

        self.at = start;
        let lower = word.to_lowercase();
        let number = word.replace(['−', '–'], "-").parse::<f64>();
        let cause = if let Some(number) = number.ok().filter(|number| number.abs() < 1e15) {
            format!("write `{word}` as `{number}`")
        } else if lower == "true" || lower == "false" {
            format!("write `{word}` as `{lower}`")
        } else if word.starts_with('(') {
            "write a point in square brackets, as `[x, y]`".into()
        } else if word.starts_with('=') {
            "there is an `=` too many".into()
        } else if word
            .trim_start_matches(['-', '.'])
            .starts_with(char::is_numeric)
        {
            format!(
                "`{word}` is not a number; write one such as `2` or `0.5`, with no unit, or put text in quotes"
            )
        } else {
            let line = self.line();
            let text = match line.find(')') {
                _ if within == Within::File => line.split(" #").next().unwrap_or(line),
                Some(end) if word.contains('(') => &rest[..=end],
                _ => word,
            };
            format!(
                "text goes in quotes; write `\"{}\"`",
                text.trim_matches(['"', '\'', '`', ' '])
            )
        };
        Err(self.unexpected(cause))
    }

    /// Blames what comes next, for `cause` unless it is wrong wherever it stands.
    fn unexpected(&self, cause: String) -> Slip {
        let rest = self.rest();
        let cause = match rest.chars().next() {
            Some(c) if CURLY_QUOTES.contains(&c) => CURLY.into(),
            Some(c) if is_invisible(c) => invisible(c),
            Some(';') => {
                "`;` means nothing here; `,` goes between values, and `#` begins a comment".into()
            }
            _ if rest.starts_with("//") || rest.starts_with("/*") => {
                "a comment begins with `#`".into()
            }
            _ if rest.starts_with("```") => {
                "this line is a Markdown fence, copied with the file; delete it".into()
            }
            _ => cause,
        };
        (self.at, cause)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The rest of the line.
    fn line(&self) -> &'a str {
        self.rest().lines().next().unwrap_or_default()
    }

    fn eat(&mut self, c: char) -> bool {
        let is_next = self.rest().starts_with(c);
        self.at += usize::from(is_next) * c.len_utf8();
        is_next
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.len() - rest.trim_start_matches(belongs).len()];
        self.at += taken.len();
        taken
    }

    /// Skips spaces, line breaks and comments.
    fn skip_lines(&mut self) {
        self.take_while(|c| is_space(c) || c == '\n');
        while self.rest().starts_with('#') {
            self.at += self.line().len();
            self.take_while(|c| is_space(c) || c == '\n');
        }
    }
}

/// Whether a curly quote with this rest of its line closes a text, unlike the one in `it’s`.
fn ends_a_value(line: &str) -> bool {
    !line
        .trim_start_matches(CURLY_QUOTES)
        .starts_with(char::is_alphanumeric)
}

fn is_space(c: char) -> bool {
    c == ' ' || c == '\t'
}

fn is_key(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '-'
}

/// Text that is pasted from a web page brings these along.
fn is_invisible(c: char) -> bool {
    let has_no_width = matches!(
        c,
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}'
    );
    (c.is_whitespace() || c.is_control() || has_no_width) && !is_space(c) && c != '\n'
}

fn invisible(c: char) -> String {
    format!(
        "this line has an invisible character, U+{:04X}; delete it, or type a plain space",
        u32::from(c)
    )
}
