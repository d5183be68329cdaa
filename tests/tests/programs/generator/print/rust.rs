//! Prints a program as Rust: its header, its variables, and its operands.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::disguise::{Evaluated, Plain, disguise};
use super::spelling::{names, sample_path};
use super::{list, steps};
use crate::generator::syntax::{self, *};

pub struct Source {
    /// A block whose value is a `Built`.
    pub code: String,
    /// The numbers that making the tween must pass to `note`, in order.
    pub notes: Vec<u32>,
}

/// The program, with the fraction `disguise` of its expressions written in roundabout ways.
pub fn rust(program: &Program, seed: u64, disguise: f32) -> Source {
    let mut file = File {
        rng: Rng::with_seed(seed),
        disguise,
        numbers: 0,
        items: String::new(),
        inputs: BTreeMap::new(),
        operands: String::new(),
        notes: Vec::new(),
    };
    let Tween {
        make,
        notes,
        notes_at_start,
        channels,
        ..
    } = file.tween(program, "Item");
    let form = program.form;
    let target = form
        .nameless
        .map(|channel| format!(".{}", sample_path(channel)));
    let target = target.unwrap_or_default();
    file.notes.extend(notes);
    let tween = if form.open {
        // This note parts what is evaluated as the tween is made from what `start` evaluates.
        file.notes.push(0);
        file.notes.extend(notes_at_start);
        format!("let open = {make};\nnote(0, ());\nopen.start(&inputs.target{target})")
    } else if form.item {
        format!("{make}.play()")
    } else {
        make
    };
    let show = match form.nameless {
        _ if form.applied => format!("apply(&mut (*stage){target});"),
        Some(_) => format!("stage{target} = *value;"),
        None => list(channels, " ", |channel| {
            format!(
                "stage.{} = value.{};",
                sample_path(channel),
                names(channel).0
            )
        }),
    };
    let states = syntax::steps(&program.body)
        .into_iter()
        .filter_map(|step| match step {
            Step::State(name, _) => Some(name),
            _ => None,
        });
    let states = list(BTreeSet::from_iter(states), ", ", |name| {
        format!("ItemState::S{name}")
    });
    let lets = list(&file.inputs, "", |(name, (ty, read))| {
        format!("let {name}: {ty} = inputs.{read};\n")
    });
    let File {
        items,
        operands,
        notes,
        ..
    } = file;
    let code = format!(
        "{{\n{items}Built::new(|inputs| {{\n{lets}{operands}{tween}\n}}, \
         &[{states}], |value, apply, stage| {{ {show} }})\n}}"
    );
    Source { code, notes }
}

/// What a program and its operands share.
struct File {
    rng: Rng,
    disguise: f32,
    /// How many numbers have been given out, to name things and to tell evaluations apart.
    numbers: u32,
    items: String,
    /// By variable name: its type, and how it is read from `inputs`.
    inputs: BTreeMap<String, (&'static str, String)>,
    /// The statements that put operands in variables.
    operands: String,
    /// What those statements note.
    notes: Vec<u32>,
}

struct Tween {
    /// An expression that makes it.
    make: String,
    notes: Vec<u32>,
    notes_at_start: Vec<u32>,
    /// The variables that `make` uses, with their types.
    variables: BTreeMap<String, String>,
    channels: BTreeSet<Channel>,
    emits: bool,
}

/// Prints one tween.
pub struct Printer<'a> {
    file: &'a mut File,
    pub form: Form,
    pub channels: BTreeSet<Channel>,
    /// The channels that have had a value, from which a bare number can take its type.
    pub typed: BTreeSet<Channel>,
    pub emits: bool,
    variables: BTreeMap<String, String>,
    notes: Vec<u32>,
    notes_at_start: Vec<u32>,
}

impl File {
    fn number(&mut self) -> u32 {
        self.numbers += 1;
        self.numbers
    }

    /// Prints a tween, under `name` if it is an item.
    fn tween(&mut self, program: &Program, name: &str) -> Tween {
        let form = program.form;
        let mut printer = Printer {
            file: self,
            form,
            channels: BTreeSet::new(),
            typed: BTreeSet::new(),
            emits: false,
            variables: BTreeMap::new(),
            notes: Vec::new(),
            notes_at_start: Vec::new(),
        };
        let body = steps::body(program, &mut printer);
        let Printer {
            channels,
            emits,
            variables,
            notes,
            notes_at_start,
            ..
        } = printer;
        let output = output(form, &channels);
        let make = if form.item {
            let parameters = list(&variables, ", ", |(name, ty)| format!("{name}: {ty}"));
            let emits = if emits { " emits u32" } else { "" };
            self.items +=
                &format!("tween! {{\n    struct {name}({parameters}) {output}{emits};{body}\n}}\n");
            let arguments = list(variables.keys(), ", ", |name| {
                match name.starts_with("operand") {
                    true => format!("{name}.clone()"),
                    false => name.clone(),
                }
            });
            format!("{name}::new({arguments})")
        } else if form.applied {
            format!("tween! {{ {output};{body}\n}}")
        } else {
            format!("tween! {{{body}\n}}")
        };
        Tween {
            make,
            notes,
            notes_at_start,
            variables,
            channels,
            emits,
        }
    }
}

/// The part of a header that says what the tween writes.
fn output(form: Form, channels: &BTreeSet<Channel>) -> String {
    let ty = form.nameless.map(|channel| names(channel).2);
    if form.applied {
        let name = if form.names_target { "target: " } else { "" };
        return format!("for {name}{}", ty.unwrap_or("Stage"));
    }
    let fields = list(channels, ", ", |&channel| {
        format!("{}: {}", names(channel).0, names(channel).2)
    });
    ty.map_or(format!("-> {{ {fields} }}"), |ty| format!("-> {ty}"))
}

impl Printer<'_> {
    pub fn chance(&mut self, of: f32) -> bool {
        self.file.rng.f32() < of
    }

    pub fn number(&mut self) -> u32 {
        self.file.number()
    }

    /// A variable, or a parameter of an item.
    pub fn input(&mut self, name: String, ty: &'static str, read: String) -> Plain {
        self.file.inputs.insert(name.clone(), (ty, read));
        self.variables.insert(name.clone(), ty.into());
        Plain::new(name, ty)
    }

    pub fn vary(&mut self, plain: Plain) -> String {
        self.vary_or(plain.text.clone(), plain)
    }

    /// Either `bare`, or `plain` in disguise.
    pub fn vary_or(&mut self, bare: String, plain: Plain) -> String {
        let evaluated = match self.form.item {
            true => Evaluated::OnceUnlessConstructor,
            false => Evaluated::Once,
        };
        self.disguised(&plain, evaluated).unwrap_or(bare)
    }

    pub fn vary_easing(&mut self, bare: String, plain: Plain) -> String {
        match self.form.item {
            true => self
                .disguised(&plain, Evaluated::OnEachRead)
                .unwrap_or(bare),
            false => self.vary_or(bare, plain),
        }
    }

    fn disguised(&mut self, plain: &Plain, evaluated: Evaluated) -> Option<String> {
        if !self.chance(self.file.disguise) {
            return None;
        }
        let number = self.file.number();
        let disguised = disguise(plain, number, evaluated, &mut self.file.rng);
        self.file
            .items
            .extend(disguised.declaration.map(|item| item + "\n"));
        let notes = match plain.names_target {
            true => &mut self.notes_at_start,
            false => &mut self.notes,
        };
        notes.extend(disguised.is_noted.then_some(number));
        Some(disguised.text)
    }

    /// An expression for an operand, in one of the ways that this tween's form allows.
    pub fn play(&mut self, operand: &Program) -> String {
        let number = self.file.number();
        let name = format!("Operand{number}");
        let tween = self.file.tween(operand, &name);
        self.emits |= tween.emits;
        let (mut make, mut ty) = (tween.make, operand.form.item.then_some(name));
        let in_variable = self.chance(0.5);
        // An item can tell the type of a parameter, of `Type::new(…)` and of `… as Type`.
        if in_variable || !self.form.item {
            (make, ty) = self.wrap(make, ty, operand.form, tween.emits);
        }
        if in_variable {
            let variable = format!("operand_{number}");
            self.file.operands += &format!("let {variable} = {make};\n");
            self.file.notes.extend(tween.notes);
            self.variables
                .insert(variable.clone(), ty.unwrap_or_default());
            return variable;
        }
        self.variables.extend(tween.variables);
        self.notes.extend(tween.notes);
        let plain = Plain {
            ty: ty.clone(),
            is_copy: false,
            ..Plain::new(make, "")
        };
        match (self.disguised(&plain, Evaluated::Once), ty) {
            (Some(text), Some(ty)) if self.form.item => format!("{text} as {ty}"),
            (text, _) => text.unwrap_or(plain.text),
        }
    }

    /// Makes an operand another kind of timeline or tween, and gives its type if it has a name.
    fn wrap(
        &mut self,
        make: String,
        ty: Option<String>,
        form: Form,
        emits: bool,
    ) -> (String, Option<String>) {
        let event = if emits { "u32" } else { "Infallible" };
        let play = if form.item { ".play()" } else { "" };
        let can_erase = form.nameless.is_none();
        match self.file.rng.u8(..8) {
            0 | 1 if form.item => (make + play, ty.map(|ty| format!("Tween<{ty}>"))),
            0 => (make + ".into_timeline()", None),
            2 if can_erase => (
                format!("{make}{play}.boxed()"),
                Some(format!("BoxedTween<Stage, {event}>")),
            ),
            3 if can_erase => {
                let sequence = format!("Sequence::<Stage, {event}>");
                (format!("{sequence}::new().then({make})"), Some(sequence))
            }
            _ => (make, ty),
        }
    }
}
