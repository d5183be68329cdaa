//! The tables, in Markdown.

use easing_core::Tween;

use crate::builds::{Form, Package, program};
use crate::race::levels;
use crate::races::{OURS, batches, crusher, curves, easings, moves, sequences, steps};
use crate::timing::Times;
use crate::{Result, output_of};

/// Ratios this close to 1 are a tie: the same loop differs by as much from run to run.
const TIE: f64 = 0.95;

/// Prints a row of cells.
macro_rules! row {
    ($($cell:expr),* $(,)?) => { row(&[$($cell.to_string()),*]) };
}

fn row(cells: &[impl AsRef<str>]) {
    let cells: Vec<_> = cells.iter().map(AsRef::as_ref).collect();
    println!("| {} |", cells.join(" | "));
}

fn table(title: &str, columns: &[&str]) {
    println!("\n### {title}\n");
    row(columns);
    println!("|{}", "---|".repeat(columns.len()));
}

/// About as many digits as are the same from run to run.
fn figure(x: f64) -> String {
    let decimals = [99.5, 9.95, 0.995]
        .iter()
        .filter(|limit| x < **limit)
        .count();
    let decimals = [0, 0, 1, 2][decimals];
    format!("{x:.decimals$}")
}

fn times(ratio: f64) -> String {
    format!("{}×", figure(ratio))
}

fn verdict(is_met: bool) -> &'static str {
    if is_met { "yes" } else { "**no**" }
}

pub fn machine() -> Result<()> {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name: &str| {
        let mut pairs = info.lines().filter_map(|line| line.split_once(':'));
        Some(pairs.find(|(key, _)| key.trim() == name)?.1.trim())
    };
    let cpu = match ["model name", "cpu family", "model"].map(field) {
        [Some(name), Some(family), Some(model)] => {
            format!("{name} (family {family}, model {model})")
        }
        _ => std::env::consts::ARCH.to_owned(),
    };
    let compiler = output_of(std::process::Command::new("rustc").arg("--version"))?;
    println!(
        "{cpu}, {} threads, {}; {}; {}. Times are nanoseconds per item unless they have a unit.",
        std::thread::available_parallelism()?,
        widest(),
        std::env::consts::OS,
        compiler.split(" (").next().unwrap_or_default(),
    );
    Ok(())
}

fn widest() -> &'static str {
    levels().pop().expect("there is always a baseline")
}

/// The form of a family of easings that has the least lead over the fastest of `peers`.
fn weakest_form(t: &Times, family: &str, peers: &[&'static str]) -> String {
    let lead = |name: &String| t.fastest(name, peers).1 / t.of(name, widest());
    let names = easings::FORMS.map(|form| format!("{family}_{form}"));
    let weakest = names.into_iter().min_by(|a, b| lead(a).total_cmp(&lead(b)));
    weakest.expect("there are three")
}

pub fn peers(t: &Times) {
    table(
        "Against the fastest peer",
        &["Work", "Peer", "Its time", "Ours", "Ratio", "Target", "Met"],
    );
    let compare = |work: &str, race: &str, ours, peers: &[&'static str], target: f64| {
        let ((peer, theirs), ours) = (t.fastest(race, peers), t.of(race, ours));
        let ratio = theirs / ours;
        let met = match ratio {
            _ if target == 1.0 && (TIE..1.0 / TIE).contains(&ratio) => "tie",
            _ => verdict(ratio >= target),
        };
        let (ratio, target) = (
            if ratio < 3.0 {
                format!("{ratio:.2}×")
            } else {
                times(ratio)
            },
            format!("{target}×"),
        );
        row![work, peer, figure(theirs), figure(ours), ratio, target, met];
    };
    let (race, work) = (crusher::NAME, "Crusher, one `Tween` each");
    compare(work, race, crusher::TWEEN, &crusher::PEERS, 2.5);
    compare(work, race, crusher::TWEEN, &[crusher::BY_HAND], 1.0);
    compare(
        "Crusher in a `Batch`",
        race,
        crusher::BATCH,
        &crusher::PEERS,
        6.0,
    );
    for (work, race) in [
        ("One `cubic_in` move", moves::LITERAL),
        ("The same, with run-time ends and duration", moves::RUN_TIME),
    ] {
        compare(work, race, OURS, &[moves::PEER], 1.0);
    }
    for (family, target) in easings::FAMILIES {
        // Bevy's bounce is a different curve, so the peer that has ours gets a row too.
        let same_curve = (family == "bounce").then_some(&easings::PEERS[..1]);
        for peers in same_curve.into_iter().chain([&easings::PEERS[..]]) {
            let name = weakest_form(t, family, peers);
            compare(
                &format!("`{name}` over a slice"),
                &name,
                widest(),
                peers,
                target,
            );
        }
    }
    compare("CSS `ease`", easings::CSS_EASE, OURS, &["bevy_curve"], 1.0);
    let work = "Point at a distance along a cubic";
    compare(work, curves::BY_DISTANCE, OURS, &["kurbo"], 30.0);
    let work = "Catmull-Rom position";
    compare(work, curves::CATMULL_ROM, OURS, &curves::SPLINE_PEERS, 1.0);

    let building = t.of(curves::PATH_BUILDING, OURS);
    let [ours, bevy] = easings::hard_bezier_errors();
    println!(
        "\nThe cubic's `MotionPath` takes {} µs to build, as long as {} of kurbo's look-ups. On \
         `cubic-bezier(1, 0, 0, 1)` our worst error is {ours:.0e}, and bevy_curve's is {bevy:.0e}. \
         A playing crusher takes {} bytes.",
        figure(building / 1e3),
        figure(building / t.of(curves::BY_DISTANCE, "kurbo")),
        size_of::<Tween<crusher::Crusher>>(),
    );
}

pub fn crushers(release: &Times, debug: &Times, light: &Times) {
    table(
        "The crusher in each profile",
        &["Written with", "Release", "Dev", "Dev, `opt-level = 1`"],
    );
    for entrant in crusher::race().entrants {
        let time = |t: &Times| figure(t.of(crusher::NAME, entrant.name));
        row![entrant.name, time(release), time(debug), time(light)];
    }
}

pub fn batches(t: &Times) {
    let kinds = [&batches::KINDS[..], &[crusher::BY_HAND]].concat();
    table(
        "Crushers in a `Batch`",
        &[&["Instances"], &kinds[..]].concat(),
    );
    for size in batches::SIZES {
        let mut cells = vec![size.to_string()];
        cells.extend(
            kinds
                .iter()
                .map(|kind| figure(t.of(&batches::name(size), kind))),
        );
        row(&cells);
    }
}

pub fn instruction_sets(t: &Times) {
    table(
        "By instruction set, with the ratio to the fastest peer",
        &[&["Work"], &levels()[..]].concat(),
    );
    let compare = |work: String, race: &str, peer: f64| {
        let cell = |ours: f64| format!("{} ({})", figure(ours), times(peer / ours));
        let mut cells = vec![work];
        cells.extend(levels().into_iter().map(|level| cell(t.of(race, level))));
        row(&cells);
    };
    let peer = t.fastest(crusher::NAME, &crusher::PEERS).1;
    compare("Crusher in a `Batch`".into(), batches::BY_LEVEL, peer);
    for (family, _) in easings::FAMILIES {
        let name = weakest_form(t, family, &easings::PEERS);
        compare(
            format!("`{name}`"),
            &name,
            t.fastest(&name, &easings::PEERS).1,
        );
    }
}

pub fn steps(t: &Times) {
    table(
        "Long timelines, with the growth from the shortest",
        &[
            "Steps",
            "Logarithm",
            "Ours, together",
            "animato, together",
            "Ours, shuffled",
            "animato, shuffled",
        ],
    );
    let fewest = steps::COUNTS[0];
    for count in steps::COUNTS {
        let mut cells = vec![count.to_string(), times((count as f64).log(fewest as f64))];
        for order in steps::ORDERS {
            cells.extend([OURS, steps::PEER].map(|entrant| {
                let [least, time] = [fewest, count].map(|n| t.of(&steps::name(n, order), entrant));
                format!("{} ({})", figure(time), times(time / least))
            }));
        }
        row(&cells);
    }
}

pub fn sequences(t: &Times) {
    table(
        "A `Sequence`, for each part, with the growth from the shortest",
        &[&["Parts"], &sequences::WORK[..]].concat(),
    );
    for count in sequences::COUNTS {
        let mut cells = vec![count.to_string()];
        cells.extend(sequences::WORK.map(|work| {
            let [least, time] =
                [sequences::COUNTS[0], count].map(|n| t.of(&sequences::name(n, work), OURS));
            format!("{} ({})", figure(time), times(time / least))
        }));
        row(&cells);
    }
}

pub fn builds() -> Result<()> {
    let package = Package::create()?;
    let [everything, alone] = package.time_library()?;
    let empty = package.time_program(&program(Form::Item, 0, 0))?;
    table(
        "What tweens add to a dev build",
        &[
            "Tweens",
            "Steps in each",
            "Expressions",
            "After an edit",
            "Items",
            "After an edit",
        ],
    );
    for (tweens, steps) in [(200, 5), (1, 250), (1, 1_000), (1, 4_000)] {
        let mut cells = vec![tweens.to_string(), steps.to_string()];
        for form in [Form::Expression, Form::Item] {
            let seconds = package.time_program(&program(form, tweens, steps))?;
            cells.extend([0, 1].map(|i| format!("{:.2} s", seconds[i] - empty[i])));
        }
        row(&cells);
    }
    println!(
        "\nA clean dev build of easing-core takes {everything:.1} s with its dependencies, and \
         {alone:.1} s without."
    );
    Ok(())
}
