//! Times Cargo on generated programs, in a package of their own with the default dev profile.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::{Result, cargo, output_of};

const TRIES: usize = 3;
const EASINGS: [&str; 7] = [
    "quad_out",
    "cubic_in_out",
    "sine_in",
    "back_out",
    "bounce_out",
    "elastic_out",
    "expo_in",
];

#[derive(Clone, Copy)]
pub enum Form {
    Expression,
    Item,
}

/// A sequence on two channels. It depends on `seed`, so that no two tweens are alike.
fn body(seed: usize, steps: usize) -> String {
    let step = |i: usize| {
        let (n, easing) = (seed + i, EASINGS[(seed + i) % EASINGS.len()]);
        match i % 5 {
            _ if i == 0 => format!("x: start -> {n} over 300ms {easing}"),
            1 => format!("then y: 1 -> {n} over {}ms {easing}", 100 + n),
            2 => "then wait 0.5s".to_owned(),
            _ => format!("then x: -> {n} over {}ms {easing}", 200 + n),
        }
    };
    (0..steps).map(step).collect::<Vec<_>>().join("\n")
}

/// A program that makes, updates and reads each of `tweens` tweens in a function of its own.
pub fn program(form: Form, tweens: usize, steps: usize) -> String {
    let (mut functions, mut calls) = (String::new(), String::new());
    for i in 0..tweens {
        let body = body(i, steps);
        let tween = match form {
            Form::Expression => format!("tween! {{ {body} }}"),
            Form::Item => {
                functions += &format!(
                    "tween! {{ struct T{i}(start: f32) -> {{ x: f32, y: f32 }}; {body} }}\n"
                );
                format!("T{i}::new(start).play()")
            }
        };
        functions += &format!(
            "fn play{i}(start: f32, dt: f32) -> f32 {{
                let mut tween = {tween};
                tween.update(dt);
                let value = tween.value();
                value.x + value.y
            }}\n"
        );
        calls += &format!("sum += play{i}(sum, dt);\n");
    }
    format!(
        "use easing_core::tween;
        {functions}
        fn main() {{
            let (mut sum, dt) = (0.0, std::env::args().count() as f32);
            {calls}
            println!(\"{{sum}} {{dt}}\");
        }}\n"
    )
}

/// A user's package, which depends on easing-core with its default features.
pub struct Package {
    folder: PathBuf,
}

impl Package {
    pub fn create() -> Result<Self> {
        let bench = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder = bench.join("target/builds");
        fs::create_dir_all(folder.join("src"))?;
        let manifest = r#"
            [package]
            name = "game"
            edition = "2024"
            [dependencies]
            easing-core.path = "../../../../easing-core"
            [workspace]
        "#;
        fs::write(folder.join("Cargo.toml"), manifest)?;
        // The same versions, which are already downloaded.
        fs::copy(bench.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        fs::write(folder.join("src/main.rs"), program(Form::Item, 0, 0))?;
        Ok(Self { folder })
    }

    fn cargo(&self, args: &[&str]) -> Command {
        let mut command = cargo();
        command
            .current_dir(&self.folder)
            .args(args)
            .arg("--offline");
        command.env("CARGO_TARGET_DIR", self.folder.join("target"));
        command
    }

    /// The fewest seconds that building `package` takes, each time after `prepare`.
    fn time(&self, package: &str, prepare: impl Fn(usize) -> Result<()>) -> Result<f64> {
        let mut best = f64::INFINITY;
        for attempt in 0..TRIES {
            prepare(attempt)?;
            let start = Instant::now();
            output_of(&mut self.cargo(&["build", "-p", package]))?;
            best = best.min(start.elapsed().as_secs_f64());
        }
        Ok(best)
    }

    fn clean(&self, args: &[&str]) -> Result<()> {
        output_of(self.cargo(&["clean"]).args(args)).map(drop)
    }

    /// The seconds that easing-core takes from nothing, and with its dependencies already built.
    pub fn time_library(&self) -> Result<[f64; 2]> {
        Ok([
            self.time("easing-core", |_| self.clean(&[]))?,
            self.time("easing-core", |_| self.clean(&["-p", "easing-core"]))?,
        ])
    }

    /// The seconds that `program` takes with nothing of it cached, and after an edit elsewhere in it.
    pub fn time_program(&self, program: &str) -> Result<[f64; 2]> {
        let write = |text: String| Ok(fs::write(self.folder.join("src/main.rs"), text)?);
        let edited = |edit: usize| format!("{program}pub fn edited() -> usize {{ {edit} }}\n");
        write(edited(0))?;
        Ok([
            self.time("game", |_| self.clean(&["-p", "game"]))?,
            self.time("game", |attempt| write(edited(attempt + 1)))?,
        ])
    }
}
