//! A text with a caret, a selection and a history. It knows nothing of keys or of the screen.

use std::mem;
use std::ops::Range;

/// The most bytes of text. All of it is read again after every key.
pub const CAPACITY: usize = 10_000;
pub const INDENT: &str = "    ";
const MOST_UNDOS: usize = 500;

/// Where the caret can be sent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Left,
    Right,
    WordLeft,
    WordRight,
    /// So many lines down.
    Lines(isize),
    /// To the end of the line's indentation, or from there to its start.
    Home,
    End,
    /// To the place nearest to a line and a column, both from 0.
    To(usize, usize),
}

impl Move {
    pub const TOP: Self = Self::To(0, 0);
    pub const BOTTOM: Self = Self::To(usize::MAX, usize::MAX);
}

#[derive(Clone, Debug, Default)]
struct State {
    text: String,
    /// In bytes, as is `anchor`, the selection's other end.
    caret: usize,
    anchor: usize,
}

/// Edits of one kind in a row are undone together.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Run {
    Typing,
    Erasing,
}

/// The text of a text box.
#[derive(Debug, Default)]
pub struct Buffer {
    now: State,
    undos: Vec<State>,
    redos: Vec<State>,
    run: Option<Run>,
    /// The column that the caret returns to after passing shorter lines.
    column: Option<usize>,
    /// Whether the last edit was left undone, because it would have passed [`CAPACITY`].
    has_refused: bool,
}

impl Buffer {
    pub fn new(text: &str) -> Self {
        let mut buffer = Self::default();
        buffer.insert(text);
        buffer.undos.clear();
        buffer
    }

    pub fn text(&self) -> &str {
        &self.now.text
    }

    pub fn caret(&self) -> usize {
        self.now.caret
    }

    pub fn selection(&self) -> Range<usize> {
        let State { caret, anchor, .. } = self.now;
        caret.min(anchor)..caret.max(anchor)
    }

    pub fn selected(&self) -> &str {
        &self.text()[self.selection()]
    }

    /// Whether an edit has been refused as too long since the last call.
    pub fn take_refusal(&mut self) -> bool {
        mem::take(&mut self.has_refused)
    }

    /// The line and the column of a byte, both from 0.
    pub fn place(&self, offset: usize) -> (usize, usize) {
        let step = |(line, column), (_, character)| match character {
            '\n' => (line + 1, 0),
            _ => (line, column + 1),
        };
        let characters = self.text().char_indices();
        characters
            .take_while(|&(at, _)| at < offset)
            .fold((0, 0), step)
    }

    /// Moves the caret, and the selection's other end too unless it `selects`.
    pub fn go(&mut self, to: Move, selects: bool) {
        let column = self.column.unwrap_or(self.place(self.caret()).1);
        let selection = self.selection();
        let collapses = !selects && !selection.is_empty();
        let caret = match to {
            Move::Left if collapses => selection.start,
            Move::Right if collapses => selection.end,
            _ => self.find(to),
        };
        self.select(if selects { self.now.anchor } else { caret }, caret);
        self.column = matches!(to, Move::Lines(_)).then_some(column);
    }

    pub fn select_all(&mut self) {
        self.select(0, self.text().len());
    }

    /// Selects the word or the number that the caret touches.
    pub fn select_word(&mut self) {
        let (before, after) = self.text().split_at(self.caret());
        let start = before.trim_end_matches(is_word).len();
        let end = self.text().len() - after.trim_start_matches(is_word).len();
        self.select(start, end);
    }

    /// Puts any text in place of the selection, as plain text with spaces for its tabs.
    pub fn insert(&mut self, text: &str) {
        let text = plain(text);
        if !text.is_empty() {
            self.replace(self.selection(), &text, None);
        }
    }

    /// The same, in place of the whole text.
    pub fn replace_all(&mut self, text: &str) {
        self.replace(0..self.text().len(), &plain(text), None);
    }

    pub fn type_character(&mut self, character: char) {
        let mut range = self.selection();
        let before = &self.text()[self.line_start()..self.caret()];
        if character == '}' && range.is_empty() && before.trim().is_empty() {
            range.start -= if before.ends_with(INDENT) {
                INDENT.len()
            } else {
                0
            };
        }
        // Undo takes back a word at a time.
        if character == ' ' {
            self.run = None;
        }
        self.replace(range, &plain(&character.to_string()), Some(Run::Typing));
    }

    /// Starts a line that is indented as this one is, or further after a `{`.
    pub fn new_line(&mut self) {
        let before = &self.text()[..self.selection().start];
        let line = before.rsplit('\n').next().unwrap_or_default();
        let indent = &line[..line.len() - line.trim_start_matches(' ').len()];
        let further = if line.ends_with('{') { INDENT } else { "" };
        self.insert(&format!("\n{indent}{further}"));
    }

    /// Removes the selection, or else what lies between the caret and `to`.
    pub fn erase(&mut self, to: Move) {
        let (selection, end) = (self.selection(), self.find(to));
        let range = if selection.is_empty() {
            end.min(self.caret())..end.max(self.caret())
        } else {
            selection
        };
        self.replace(range, "", Some(Run::Erasing));
    }

    /// Removes the selection, as a step of its own.
    pub fn cut(&mut self) {
        self.replace(self.selection(), "", None);
    }

    pub fn undo(&mut self) {
        if let Some(state) = self.undos.pop() {
            self.redos.push(mem::replace(&mut self.now, state));
        }
        (self.run, self.column) = (None, None);
    }

    pub fn redo(&mut self) {
        if let Some(state) = self.redos.pop() {
            self.undos.push(mem::replace(&mut self.now, state));
        }
        (self.run, self.column) = (None, None);
    }

    fn select(&mut self, anchor: usize, caret: usize) {
        (self.now.anchor, self.now.caret) = (anchor, caret);
        (self.run, self.column) = (None, None);
    }

    fn replace(&mut self, range: Range<usize>, with: &str, run: Option<Run>) {
        if self.text().len() - range.len() + with.len() > CAPACITY {
            self.has_refused = true;
            return;
        }
        let caret = range.start + with.len();
        if self.text()[range.clone()] == *with {
            return self.select(caret, caret);
        }
        if run.is_none() || run != self.run {
            self.undos.push(self.now.clone());
            self.undos
                .drain(..self.undos.len().saturating_sub(MOST_UNDOS));
        }
        self.redos.clear();
        self.now.text.replace_range(range, with);
        self.select(caret, caret);
        self.run = run;
    }

    fn line_start(&self) -> usize {
        self.text()[..self.caret()]
            .rfind('\n')
            .map_or(0, |at| at + 1)
    }

    fn find(&self, to: Move) -> usize {
        let (text, caret) = (self.text(), self.caret());
        let (before, after) = text.split_at(caret);
        match to {
            Move::Left => caret - before.chars().next_back().map_or(0, char::len_utf8),
            Move::Right => caret + after.chars().next().map_or(0, char::len_utf8),
            Move::WordLeft => caret - word_length(before.chars().rev()),
            Move::WordRight => caret + word_length(after.chars()),
            Move::Lines(count) => {
                let (line, column) = self.place(caret);
                match line.checked_add_signed(count) {
                    None => 0,
                    Some(line) => self.offset(line, self.column.unwrap_or(column)),
                }
            }
            Move::Home => {
                let start = self.line_start();
                let indented = text.len() - text[start..].trim_start_matches(' ').len();
                if caret == indented { start } else { indented }
            }
            Move::End => caret + after.find('\n').unwrap_or(after.len()),
            Move::To(line, column) => self.offset(line, column),
        }
    }

    /// Past the last line is the end of the text.
    fn offset(&self, line: usize, column: usize) -> usize {
        let mut lines = self.text().split('\n');
        let start: usize = lines.by_ref().take(line).map(|line| line.len() + 1).sum();
        lines.next().map_or(self.text().len(), |line| {
            start + line.chars().take(column).map(char::len_utf8).sum::<usize>()
        })
    }
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The bytes of any white space, and of the word or the signs that come after it.
fn word_length(characters: impl Iterator<Item = char>) -> usize {
    let mut kind = None;
    let word = characters.take_while(|&character| match character.is_whitespace() {
        true => kind.is_none(),
        false => *kind.get_or_insert(is_word(character)) == is_word(character),
    });
    word.map(char::len_utf8).sum()
}

/// `text` with one kind of line end, one kind of space, and nothing that cannot be seen. Of a huge
/// text it keeps just enough to be refused.
fn plain(text: &str) -> String {
    let (mut plain, mut characters) = (String::new(), text.chars().peekable());
    while let Some(character) = characters.next().filter(|_| plain.len() <= CAPACITY) {
        match character {
            '\r' if characters.peek() == Some(&'\n') => {}
            '\n' | '\r' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            '\t' => plain.push_str(INDENT),
            // A soft hyphen, marks of no width or of direction, and the byte order mark.
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => {}
            '\u{2060}'..='\u{206f}' | '\u{feff}' => {}
            _ if character.is_control() => {}
            _ if character.is_whitespace() => plain.push(' '),
            _ => plain.push(character),
        }
    }
    plain
}
