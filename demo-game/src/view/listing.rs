//! The source of the rules' tweens, cut out of the file that defines them.

use std::ops::Range;

const SOURCE: &str = include_str!("../rules/motion.rs");

/// One `tween!` item as it is written, less its comments.
#[derive(Debug)]
pub struct Listing {
    /// The name of its type.
    pub name: &'static str,
    pub lines: Vec<&'static str>,
}

impl Listing {
    /// Every item in the file.
    pub fn all() -> Vec<Self> {
        let items = SOURCE.split("\ntween! {").skip(1);
        items.filter_map(Self::new).collect()
    }

    fn new(item: &'static str) -> Option<Self> {
        let lines = item
            .lines()
            .skip(1)
            .map_while(|line| line.strip_prefix("    "));
        let lines: Vec<_> = lines.filter(|line| !line.starts_with("//")).collect();
        let name = lines
            .first()?
            .strip_prefix("pub struct ")?
            .split(['(', ' '])
            .next()?;
        Some(Self { name, lines })
    }

    /// The lines of the block of the state called `state`.
    pub fn block(&self, state: &str) -> Option<Range<usize>> {
        let opening = format!("state {state} {{");
        let first = self.lines.iter().position(|line| line.contains(&opening))?;
        let mut depth = 0;
        let more = self.lines[first..].iter().position(|line| {
            depth += line.matches('{').count();
            depth -= line.matches('}').count();
            depth == 0
        })?;
        Some(first..first + more + 1)
    }

    /// The first line of steps in the state called `state`.
    pub fn gist(&self, state: &str) -> Option<&'static str> {
        match self.lines[self.block(state)?] {
            [line] => Some(line.split_once('{')?.1.strip_suffix('}')?.trim()),
            [_, line, ..] => Some(line.trim()),
            [] => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_state_is_found_on_one_line_or_many() {
        let listings = Listing::all();
        assert_eq!(listings.len(), SOURCE.matches("pub struct ").count());
        let crusher = listings
            .iter()
            .find(|listing| listing.name == "Crusher")
            .unwrap();
        assert_eq!(crusher.lines.last(), Some(&"}"));
        assert_eq!(crusher.block("Falling"), Some(3..8));
        assert_eq!(
            crusher.gist("Falling"),
            Some("y: top -> floor over 2s bounce_out")
        );
        assert_eq!(crusher.gist("Down"), Some("wait 2s"));
        assert_eq!(crusher.block("Flying"), None);
    }
}
