//! Measures easing-core against its peers, and prints the tables of docs/performance.md.

mod builds;
mod race;
mod races;
mod report;
mod timing;

use std::process::{Command, ExitCode};

use timing::Times;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
usage: cargo peers              print every table, in Markdown
       cargo peers times WORD   time only the races with WORD in their names
       cargo peers builds       time only the compiler
       cargo peers-check        only check that every peer gives the same values";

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

fn measure(profile: &str, filter: &str) -> Result<Times> {
    eprintln!("timing the {profile} build");
    Times::measure(|| in_profile(profile), filter)
}

fn everything() -> Result<()> {
    check()?;
    let release = measure("release", "")?;
    let debug = measure("dev", races::crusher::NAME)?;
    let light = measure("light", races::crusher::NAME)?;
    report::machine()?;
    report::peers(&release);
    report::crushers(&release, &debug, &light);
    report::batches(&release);
    report::instruction_sets(&release);
    report::steps(&release);
    report::sequences(&release);
    report::builds()
}

fn times(filter: &str) -> Result<()> {
    for ((race, entrant), nanos) in measure("release", filter)?.0 {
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
        ["times", filter] => times(filter),
        ["round", _] => {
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
