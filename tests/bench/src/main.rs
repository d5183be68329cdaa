//! Measures easing-core against its peers, and prints the figures of docs/performance.md.

mod builds;
mod race;
mod races;
mod report;
mod timing;

use std::process::{Command, ExitCode};

use timing::Times;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
usage: cargo peers                        print the speeds and the build times, in Markdown
       cargo peers builds                 print only the build times
       cargo peers times WORD [PROFILE]   time every entrant of the races with WORD in their names
       cargo peers-check                  only check that every peer gives the same values";

fn cargo() -> Command {
    Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
}

/// What `command` prints, if it succeeds.
fn output_of(command: &mut Command) -> Result<String> {
    let output = command
        .output()
        .map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        return Err(format!("{command:?} failed:\n{errors}").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// Starts this program again, as built with `profile`.
fn in_profile(profile: &str) -> Command {
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml");
    let mut command = cargo();
    command.args([
        "run",
        "--manifest-path",
        manifest,
        "--profile",
        profile,
        "--",
    ]);
    command
}

fn check() -> Result<()> {
    let races = races::all();
    races.iter().try_for_each(race::Race::check)?;
    let [error, _] = races::easings::hard_bezier_errors();
    if error > 1e-5 {
        return Err(format!("cubic-bezier(1, 0, 0, 1) is out by {error:e}").into());
    }
    eprintln!("the entrants of all {} races agree", races.len());
    Ok(())
}

fn everything() -> Result<()> {
    check()?;
    let times = Times::measure(|| in_profile("release"), &report::races())?;
    report::machine()?;
    report::table(&times);
    println!();
    report::builds()
}

fn times(word: &str, profile: &str) -> Result<()> {
    let names = races::all().into_iter().map(|race| race.name);
    let names: Vec<_> = names.filter(|name| name.contains(word)).collect();
    if names.is_empty() {
        return Err(format!("no race has `{word}` in its name").into());
    }
    for ((race, entrant), nanos) in Times::measure(|| in_profile(profile), &names)?.0 {
        println!("{nanos:10.3} ns  {race}: {entrant}");
    }
    Ok(())
}

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => everything(),
        ["check"] => check(),
        ["builds"] => report::builds(),
        ["times", word] => times(word, "release"),
        ["times", word, profile] => times(word, profile),
        ["round", ..] => {
            timing::round();
            Ok(())
        }
        _ => Err(USAGE.into()),
    };
    if let Err(error) = &outcome {
        eprintln!("{error}");
    }
    ExitCode::from(u8::from(outcome.is_err()))
}
