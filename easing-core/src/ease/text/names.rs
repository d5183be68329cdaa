//! Recognises the name of an easing however it is spelled, without allocating.
//!
//! A name is cut into known words. Its key is the words that say which curve it is, then those
//! that say in or out: `easeInOutQuadratic` and `quad_in_out` both have the key `quadinout`.

use core::fmt;

use crate::ease::{CubicBezier, Ease, Jump, steps, steps_with};

#[derive(Clone, Copy)]
enum Role {
    /// Part of a curve's name.
    Curve,
    /// Another tool's word for one of ours.
    Synonym(&'static str),
    /// GSAP's word for one of ours, which means the "out" form if nothing else is said.
    Gsap(&'static str),
    Direction,
    /// A prefix or namespace that tells us nothing.
    Filler,
}

#[rustfmt::skip]
const VOCABULARY: &[(Role, &[&str])] = &[
    (Role::Curve, &[
        "linear", "quad", "cubic", "quart", "quint", "sine", "expo", "circ", "back", "elastic",
        "bounce", "smooth", "smoother", "step", "steps", "rebound", "power", "polynomial", "spring",
        "impulse", "pulse", "punch", "shake", "bezier", "jump", "start", "end", "both", "none",
    ]),
    (Role::Synonym("quad"), &["quadratic"]),
    (Role::Synonym("quart"), &["quartic"]),
    (Role::Synonym("quint"), &["quintic"]),
    (Role::Synonym("sine"), &["sin", "sinusoidal"]),
    (Role::Synonym("expo"), &["exp", "exponential"]),
    (Role::Synonym("circ"), &["circle", "circular"]),
    (Role::Gsap("linear"), &["power0"]),
    (Role::Gsap("quad"), &["power1"]),
    (Role::Gsap("cubic"), &["power2"]),
    (Role::Gsap("quart"), &["power3"]),
    (Role::Gsap("quint"), &["power4", "strong"]),
    (Role::Direction, &["in", "out"]),
    (Role::Filler, &["ease", "easing", "function", "curves", "tween", "trans", "with"]),
];

const CSS_KEYWORDS: [(&str, Ease); 6] = [
    ("ease", Ease::CubicBezier(CubicBezier::EASE)),
    ("ease-in", Ease::CubicBezier(CubicBezier::EASE_IN)),
    ("ease-out", Ease::CubicBezier(CubicBezier::EASE_OUT)),
    ("ease-in-out", Ease::CubicBezier(CubicBezier::EASE_IN_OUT)),
    ("step-start", Ease::Steps(steps_with(1, Jump::Start))),
    ("step-end", Ease::Steps(steps(1))),
];

pub(super) fn css_keywords() -> impl Iterator<Item = &'static str> {
    CSS_KEYWORDS.into_iter().map(|(keyword, _)| keyword)
}

pub(super) fn is_separator(c: char) -> bool {
    matches!(c, '_' | '-' | '.' | ':') || c.is_whitespace()
}

/// The bytes of a name in lower case, without separators.
fn letters(name: &str) -> impl Iterator<Item = u8> {
    name.split(is_separator)
        .flat_map(str::bytes)
        .map(|byte| byte.to_ascii_lowercase())
}

pub(super) struct Name<'a> {
    text: &'a str,
    key: Short,
    /// Whether every word was in the vocabulary. If not, the key is good only for suggestions.
    understood: bool,
}

impl<'a> Name<'a> {
    pub fn new(text: &'a str) -> Self {
        let (mut key, mut direction) = (Short::EMPTY, Short::EMPTY);
        let mut understood = text.len() <= CAPACITY;
        let mut implied_direction = "";
        for piece in Short::of(text).as_str().split(is_separator) {
            let mut rest = piece.as_bytes();
            while let [first, ..] = rest {
                let word = first_word(rest);
                match word {
                    Some((word, Role::Curve)) => key.extend(word.bytes()),
                    Some((_, Role::Synonym(ours))) => key.extend(ours.bytes()),
                    Some((_, Role::Gsap(ours))) => {
                        key.extend(ours.bytes());
                        implied_direction = "out";
                    }
                    Some((word, Role::Direction)) => direction.extend(word.bytes()),
                    Some((_, Role::Filler)) => {}
                    None => {
                        key.extend([first.to_ascii_lowercase()]);
                        understood = false;
                    }
                }
                rest = &rest[word.map_or(1, |(word, _)| word.len())..];
            }
        }
        match (key.bytes(), direction.bytes()) {
            // Other tools give a straight line a direction, or say that it has none.
            (b"linear" | b"linearnone" | b"none", _) => key = Short::of("linear"),
            (_, []) => key.extend(implied_direction.bytes()),
            (_, direction) => key.extend(direction.iter().copied()),
        }
        Self {
            text,
            key,
            understood,
        }
    }

    /// The name as it was written, for a message.
    pub fn shown(&self) -> Short {
        Short::of(self.text)
    }

    /// Whether this is a spelling of `ours`.
    pub fn means(&self, ours: &str) -> bool {
        // Comparing initials first saves cutting most of our names into words.
        self.understood
            && self.key.bytes().first() == ours.as_bytes().first()
            && self.key == Name::new(ours).key
    }

    /// The easing without arguments that has this name.
    pub fn easing(&self) -> Option<Ease> {
        let key = || self.key.bytes().iter().copied();
        let is_named = |ease: &&Ease| ease.name().is_some_and(|name| letters(name).eq(key()));
        let named = Ease::NAMED
            .iter()
            .find(is_named)
            .filter(|_| self.understood);
        named.cloned().or_else(|| {
            let is_keyword = |(keyword, _): &(&str, Ease)| letters(keyword).eq(letters(self.text));
            CSS_KEYWORDS
                .into_iter()
                .find(is_keyword)
                .map(|(_, ease)| ease)
        })
    }

    pub fn jump(&self) -> Option<Jump> {
        match self.key.bytes() {
            _ if !self.understood => None,
            b"jumpstart" | b"start" => Some(Jump::Start),
            b"jumpend" | b"end" => Some(Jump::End),
            b"jumpnone" => Some(Jump::None),
            b"jumpboth" => Some(Jump::Both),
            _ => None,
        }
    }

    /// The candidate that takes the fewest edits to reach, unless half of the name would change.
    pub fn nearest(&self, candidates: impl Iterator<Item = &'static str>) -> Option<&'static str> {
        // A slip can make a false word (the "in" of "liner"), so the plain letters count too.
        let mut plain = Short::EMPTY;
        plain.extend(letters(self.text));
        // Who writes `bounce` means `bounce_out`, though `bounce_in` is fewer edits away.
        let mut outward = self.key.clone();
        outward.extend(*b"out");
        let edits = |to| {
            let [a, b, c] = [&self.key, &plain, &outward].map(|from| edit_distance(from, to));
            a.min(b).min(c)
        };
        let (edits, nearest) = candidates
            .map(|to| (edits(to), to))
            .min_by_key(|pair| pair.0)?;
        (2 * edits <= self.key.length).then_some(nearest)
    }
}

/// The longest word that `text` starts with, unless only a shorter one has a word after it:
/// `ExpOut` does not start with "expo".
fn first_word(text: &[u8]) -> Option<(&'static str, Role)> {
    let leads_on = |rest: &[u8]| rest.is_empty() || words_at(rest).next().is_some();
    words_at(text).max_by_key(|(word, _)| (leads_on(&text[word.len()..]), word.len()))
}

fn words_at(text: &[u8]) -> impl Iterator<Item = (&'static str, Role)> {
    let starts_text = move |word: &str| {
        text.get(..word.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
    };
    VOCABULARY
        .iter()
        .flat_map(|&(role, words)| words.iter().map(move |&word| (word, role)))
        .filter(move |(word, _)| starts_text(word))
}

/// The fewest insertions, deletions, replacements and swaps of neighbours between two names.
fn edit_distance(from: &Short, to: &str) -> usize {
    let from = from.bytes();
    let mut row: [usize; CAPACITY + 1] = core::array::from_fn(|i| i);
    let (mut above, mut previous) = (row, None);
    for letter in letters(to) {
        let two_above = core::mem::replace(&mut above, row);
        row[0] += 1;
        for (i, &own) in from.iter().enumerate() {
            let mut edits =
                (above[i] + usize::from(own != letter)).min(row[i].min(above[i + 1]) + 1);
            if i > 0 && previous == Some(own) && from[i - 1] == letter {
                edits = edits.min(two_above[i - 1] + 1);
            }
            row[i + 1] = edits;
        }
        previous = Some(letter);
    }
    row[from.len()]
}

/// The longest name, in bytes.
const CAPACITY: usize = 64;

/// Text in a fixed space, cut off if it does not fit.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Short {
    bytes: [u8; CAPACITY],
    length: usize,
}

impl Short {
    const EMPTY: Self = Self {
        bytes: [0; CAPACITY],
        length: 0,
    };

    fn of(text: &str) -> Self {
        let mut short = Self::EMPTY;
        short.extend(text.bytes());
        short
    }

    fn extend(&mut self, bytes: impl IntoIterator<Item = u8>) {
        for (slot, byte) in self.bytes[self.length..].iter_mut().zip(bytes) {
            *slot = byte;
            self.length += 1;
        }
    }

    fn bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    /// Leaves out a character that was cut in two.
    fn as_str(&self) -> &str {
        self.bytes()
            .utf8_chunks()
            .next()
            .map_or("", |chunk| chunk.valid())
    }
}

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}
