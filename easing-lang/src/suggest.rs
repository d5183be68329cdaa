//! Finding what a misspelt word was meant to be.

/// The candidate closest to `word`, if one is close enough to be a likely slip.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: Vec<char> = word.to_lowercase().chars().take(64).collect();
    let scored = candidates
        .into_iter()
        .map(|candidate| (edits(&word, candidate), candidate));
    scored
        .filter(|(edits, _)| *edits <= word.len().div_ceil(3))
        .min_by_key(|(edits, _)| *edits)
        .map(|(_, name)| name)
}

/// The Levenshtein distance.
fn edits(from: &[char], to: &str) -> usize {
    let mut row: Vec<usize> = (0..=from.len()).collect();
    for letter in to.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (i, other) in from.iter().enumerate() {
            let best = (diagonal + usize::from(*other != letter))
                .min(row[i] + 1)
                .min(row[i + 1] + 1);
            diagonal = std::mem::replace(&mut row[i + 1], best);
        }
    }
    row[from.len()]
}
