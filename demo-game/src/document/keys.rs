//! Explains a mistake in a file's keys and values. serde speaks of Rust's types, and the reader
//! has only the file in front of them.

use toml::de::{DeTable, DeValue};

/// What is wrong with a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    /// It does not belong where it stands.
    Unknown,
    /// It is given twice.
    Repeated,
    /// Its value is of the wrong kind, such as a number in place of a list.
    Shape,
}

/// What a format has to say about a mistake, given the keys that lead to it.
pub type Advice = fn(&[&str], Mistake) -> Option<String>;

const PLAINER: [(&str, &str); 13] = [
    ("field `", "key `"),
    ("unknown variant", "unknown value"),
    ("expected i64", "expected a whole number"),
    ("expected usize", "expected a whole number"),
    ("expected f64", "expected a number"),
    ("expected f32", "expected a number"),
    ("expected a string", "expected text in quotes"),
    ("expected a boolean", "expected `true` or `false`"),
    ("expected a sequence", "expected a list in square brackets"),
    (
        "wanted string or table",
        "invalid type: this value, expected text in quotes",
    ),
    ("type: sequence", "type: a list"),
    ("type: map", "type: this value"),
    ("type: string", "type: the text"),
];

/// Whether `text` is TOML, and has all of `keys` at its top level.
pub fn has_all(text: &str, keys: &[&str]) -> bool {
    DeTable::parse(text)
        .is_ok_and(|table| keys.iter().all(|&key| table.get_ref().contains_key(key)))
}

/// The cause of `error`, in the words of the file.
pub fn explain(text: &str, error: &toml::de::Error, advice: Advice) -> String {
    let plainer = |message: String, (from, to): &(&str, &str)| message.replace(from, to);
    let message = PLAINER.iter().fold(error.message().to_owned(), plainer);
    let mistake = match message.split(' ').next() {
        Some("unknown") if message.starts_with("unknown key") => Mistake::Unknown,
        Some("duplicate") => Mistake::Repeated,
        Some("invalid" | "wanted") => Mistake::Shape,
        _ => return message,
    };

    let span = error.span().unwrap_or_default();
    let table = DeTable::parse(text);
    let keys = match &table {
        Ok(table) => keys_at(table.get_ref(), span.start).unwrap_or_default(),
        Err(_) if mistake == Mistake::Repeated => text.get(span).into_iter().collect(),
        Err(_) => Vec::new(),
    };
    let found_and_expected = message
        .split_once(": ")
        .and_then(|(_, rest)| rest.rsplit_once(", expected "));
    advice(&keys, mistake).unwrap_or_else(|| match (mistake, keys.last(), found_and_expected) {
        (Mistake::Repeated, Some(key), _) => format!("`{key}` is given twice; keep one"),
        (Mistake::Shape, Some(key), Some((found, expected))) => {
            // A number or a boolean is named by its type, and then quoted.
            let found = match found.split('`').nth(1) {
                Some(value) if !found.starts_with("the text") => format!("`{value}`"),
                _ => found.to_owned(),
            };
            format!("`{key}` takes {expected}, not {found}")
        }
        _ => message.clone(),
    })
}

/// The keys that lead to the innermost key or value at byte `at`.
fn keys_at<'a>(table: &'a DeTable<'_>, at: usize) -> Option<Vec<&'a str>> {
    table.iter().find_map(|(key, value)| {
        let items = match value.get_ref() {
            DeValue::Array(items) => &items[..],
            _ => std::slice::from_ref(value),
        };
        let inner = items
            .iter()
            .find_map(|item| keys_at(item.get_ref().as_table()?, at));
        let is_here = || {
            let spans = items.iter().map(|item| item.span());
            spans
                .chain([key.span(), value.span()])
                .any(|span| span.contains(&at))
        };
        let mut keys = inner.or_else(|| is_here().then(Vec::new))?;
        keys.insert(0, key.get_ref());
        Some(keys)
    })
}
