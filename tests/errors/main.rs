//! One file for each mistake, beside all that the compiler prints for it. Each file also uses its
//! tween, to show that nothing cascades. `TRYBUILD=overwrite` rewrites the `.stderr` files.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The compiler whose own wording the cases in `rustc/` quote.
const QUOTED: &str = "rustc 1.95.";

#[test]
fn each_mistake_gives_one_clear_message() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("ours/*.rs");

    let rustc = env::var("RUSTC").unwrap_or_else(|_| "rustc".into());
    let version = Command::new(rustc).arg("--version").output();
    if version.is_ok_and(|version| version.stdout.starts_with(QUOTED.as_bytes())) {
        cases.compile_fail("rustc/*.rs");
    } else {
        any_compiler_reports_each_mistake_once_and_on_its_line();
    }
}

/// The lines of `case` that the errors in a `.stderr` file point to.
fn quoted_lines(case: &Path) -> Vec<String> {
    let text = fs::read_to_string(case.with_extension("stderr")).unwrap();
    let errors = text
        .split("\n\nerror")
        .filter_map(|error| error.split_once("--> "));
    errors
        .map(|(_, place)| place.split(':').nth(1).unwrap().to_owned())
        .collect()
}

/// Another compiler words its messages differently, but must give as many, on the same lines.
#[test]
#[ignore = "the test above runs it on any compiler but the quoted one"]
fn any_compiler_reports_each_mistake_once_and_on_its_line() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = fs::read_dir(root.join("rustc"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let cases: Vec<PathBuf> = files
        .filter(|path| path.extension().is_some_and(|end| end == "rs"))
        .collect();
    let core = root.join("../../easing-core");
    let mut manifest = format!(
        "[workspace]\n[package]\nname = 'cases'\nedition = '2024'\n[dependencies]\neasing-core.path = {core:?}\n"
    );
    for case in &cases {
        manifest += &format!(
            "[[bin]]\nname = {:?}\npath = {case:?}\n",
            case.file_stem().unwrap()
        );
    }
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cases");
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("../../Cargo.lock"), package.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args([
            "check",
            "--offline",
            "--keep-going",
            "--bins",
            "--color=never",
            "--message-format=short",
            "--target-dir=target",
        ])
        .current_dir(package)
        .output()
        .unwrap();
    let printed = String::from_utf8_lossy(&output.stderr);
    for case in &cases {
        let name = format!("{}:", case.display());
        let errors = printed.lines().filter(|line| line.contains(": error"));
        let places = errors.filter_map(|line| line.strip_prefix(&name)?.split(':').next());
        assert_eq!(
            places.collect::<Vec<_>>(),
            quoted_lines(case),
            "{name}\n{printed}"
        );
    }
}
