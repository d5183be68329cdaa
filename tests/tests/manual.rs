//! The manual's examples are all compiled, and its links all lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};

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

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

#[test]
fn every_page_with_rust_in_it_is_a_doctest() {
    for (path, text) in pages() {
        let is_listed = easing_tests::PAGES
            .iter()
            .any(|page| Path::new(page) == path);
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

#[test]
fn every_link_leads_to_a_file() {
    for (path, text) in pages() {
        let targets = text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| target.contains('.') && !target.contains([':', ' ']))
        {
            assert!(
                root().join(&path).with_file_name(target).exists(),
                "{} links to {target}",
                path.display()
            );
        }
    }
}
