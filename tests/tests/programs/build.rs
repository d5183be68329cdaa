//! Prints the generated programs as Rust, so that they go through the real macro.

use std::ops::Range;
use std::path::Path;
use std::{env, fs};

use generator::Recipe;

mod generator;

const SEEDS: Range<u64> = 0..300;

fn main() {
    println!("cargo::rerun-if-changed=tests/programs/generator");
    println!("cargo::rerun-if-env-changed=TWEEN_SEEDS");
    let seeds = env::var("TWEEN_SEEDS").map_or(SEEDS, |text| {
        parse_range(&text).expect("TWEEN_SEEDS should be a range, such as 1000..1500")
    });
    let long = [
        Recipe::LongLiteral,
        Recipe::LongRunTime,
        Recipe::LongWithCues,
    ];
    let code = table("random", seeds.map(Recipe::Random)) + &table("long", long);
    let folder = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&folder).join("programs.rs"), code).expect("OUT_DIR is writable");
}

fn parse_range(text: &str) -> Option<Range<u64>> {
    let (start, end) = text.split_once("..")?;
    Some(start.parse().ok()?..end.parse().ok()?)
}

/// A function for each program, and a constant that lists them.
fn table(name: &str, recipes: impl IntoIterator<Item = Recipe>) -> String {
    let (mut functions, mut rows) = (String::new(), String::new());
    for (i, recipe) in recipes.into_iter().enumerate() {
        let source = recipe.program().source();
        functions += &format!(
            "// {recipe:?}\nfn {name}_{i}(inputs: &Inputs) -> Box<dyn Subject> {{\n{source}\n}}\n\n"
        );
        rows += &format!("    (Recipe::{recipe:?}, {name}_{i}),\n");
    }
    let name = name.to_uppercase();
    format!("{functions}pub const {name}: &[(Recipe, Make)] = &[\n{rows}];\n\n")
}
