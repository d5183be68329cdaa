//! The manual's examples are all compiled, and its links all lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use crate::root;

/// Each page, by its path from the root of the repository, with its text.
fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(root().join("docs"))
        .unwrap()
        .map(|entry| Path::new("docs").join(entry.unwrap().file_name()));
    let paths = docs
        .chain(["README.md".into()])
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    paths
        .map(|path| (path.clone(), fs::read_to_string(root().join(path)).unwrap()))
        .collect()
}

#[test]
fn every_page_with_rust_in_it_is_a_doctest() {
    for (path, text) in pages() {
        let is_listed = easing_tests::PAGES
            .iter()
            .any(|page| Path::new(page) == path);
        // easing-bevy has this one as a doctest.
        let is_listed = is_listed || path.ends_with("bevy.md");
        assert!(
            is_listed || !text.contains("```rust"),
            "list {} in tests/src/lib.rs",
            path.display()
        );
        // `.ci/consumers` finds the engines' examples in the games that it builds.
        let is_exempt = path.ends_with("engines.md");
        assert!(
            is_exempt || !text.contains("```rust,ignore"),
            "{} has an example that is not compiled",
            path.display()
        );
    }
}

/// The name by which a link leads to a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase();
    let kept = |c: &char| c.is_alphanumeric() || " -_".contains(*c);
    String::from_iter(words.chars().filter(kept)).replace(' ', "-")
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    for (path, text) in pages() {
        let links = text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| link.contains(['.', '#']) && !link.contains([':', ' '])) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => root().join(&path),
                file => root().join(&path).with_file_name(file),
            };
            let has_heading = || {
                let text = fs::read_to_string(&target).unwrap();
                let mut headings = text.lines().filter(|line| line.starts_with('#'));
                headings.any(|line| anchor(line) == heading)
            };
            assert!(
                target.exists() && (heading.is_empty() || has_heading()),
                "{} links to {link}",
                path.display()
            );
        }
    }
}
