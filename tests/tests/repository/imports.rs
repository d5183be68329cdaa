//! Modules that lie side by side import one way, so that each can be read after those it needs.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::root;

/// One module on each cycle that is in the nature of the work.
const RECURSIVE: [&str; 4] = [
    // The macro's context holds the hooks of `live`, which are given the context.
    "hooks",
    // A type's description holds the functions that play it, and those look types up.
    "script::types",
    // The watcher puts edits into a tween's site, which asks to be watched when it first plays.
    "live::site",
    // A channel's values come from bindings, which may be other channels' values.
    "live::lane",
];

/// A path from the root of a crate.
type Module = Vec<String>;

/// Every path in the text of a `use` tree, such as `a::{b, c::{d, e}}`.
fn paths(tree: &str) -> Vec<Module> {
    let (mut all, mut path, mut prefixes) = (Vec::new(), Module::new(), vec![0]);
    for piece in format!("{tree},").split_inclusive(['{', '}', ',']) {
        let names = piece[..piece.len() - 1].split("::");
        path.extend(names.filter_map(|name| Some(name.split_whitespace().next()?.into())));
        if piece.ends_with('{') {
            prefixes.push(path.len());
            continue;
        }
        if Some(&path.len()) > prefixes.last() {
            all.push(path.clone());
        }
        if piece.ends_with('}') {
            prefixes.pop();
        }
        path.truncate(*prefixes.last().unwrap());
    }
    all
}

/// Notes, for each import under `place`, the two modules side by side that it goes between.
fn read(place: &Path, module: &Module, imports: &mut BTreeMap<Module, BTreeSet<Module>>) {
    if place.is_dir() {
        for entry in fs::read_dir(place).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_str().unwrap();
            let mut inner = module.clone();
            inner.extend((!["mod", "lib"].contains(&name)).then(|| name.into()));
            read(&path, &inner, imports);
        }
        return;
    }
    let text = fs::read_to_string(place).unwrap();
    let trees = text.split("\nuse ").skip(1);
    for path in trees.flat_map(|rest| paths(rest.split(';').next().unwrap())) {
        let ups = path.iter().take_while(|name| *name == "super").count();
        let path = match &*path[0] {
            "crate" => path[1..].to_vec(),
            "super" => [&module[..module.len() - ups], &path[ups..]].concat(),
            _ => continue,
        };
        if let Some(fork) = module.iter().zip(&path).position(|(a, b)| a != b) {
            let needs = imports.entry(module[..=fork].to_vec()).or_default();
            needs.insert(path[..=fork].to_vec());
        }
    }
}

#[test]
fn a_use_tree_is_read_whole() {
    let read = paths("a::{b, c::{d as x, e}, f}").into_iter();
    let expected = ["a::b", "a::c::d", "a::c::e", "a::f"];
    assert!(read.map(|path| path.join("::")).eq(expected));
}

#[test]
fn no_modules_import_each_other() {
    for name in ["easing-lang", "easing-macros", "easing-core", "easing-bevy"] {
        let mut imports = BTreeMap::new();
        read(&root().join(name).join("src"), &Module::new(), &mut imports);
        assert!(!imports.is_empty());
        imports.retain(|module, _| !RECURSIVE.contains(&&*module.join("::")));
        // Whatever needs nothing that is left, or is needed by nothing, is on no cycle.
        loop {
            let before = imports.clone();
            imports.retain(|module, needs| {
                needs.retain(|other| before.contains_key(other));
                !needs.is_empty() && before.values().any(|needs| needs.contains(module))
            });
            if imports == before {
                break;
            }
        }
        assert!(imports.is_empty(), "{name} has a cycle: {imports:?}");
    }
}
