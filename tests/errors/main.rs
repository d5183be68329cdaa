//! One file for each mistake, beside all that the compiler prints for it. Each file also uses its
//! tween, to show that nothing cascades. `TRYBUILD=overwrite` rewrites the `.stderr` files.

use std::process::Command;

/// The compiler whose own wording the cases in `rustc/` quote.
const QUOTED: &str = "rustc 1.95.";

#[test]
fn each_mistake_gives_one_clear_message() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("ours/*.rs");

    let rustc = std::env::var("RUSTC").unwrap_or_else(|_| "rustc".into());
    let version = Command::new(rustc).arg("--version").output();
    if version.is_ok_and(|version| version.stdout.starts_with(QUOTED.as_bytes())) {
        cases.compile_fail("rustc/*.rs");
    }
}
