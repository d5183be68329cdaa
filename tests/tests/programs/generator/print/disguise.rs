//! Writes an expression as another kind of Rust expression that has the same value.
//!
//! The names that the disguises use are in `expressions.rs`.

use fastrand::Rng;

/// An expression, and what may be done with it where it stands.
#[derive(Clone)]
pub struct Plain {
    pub text: String,
    /// `None` if the type cannot be written.
    pub ty: Option<String>,
    /// It can be the value of a `const`.
    pub is_constant: bool,
    pub is_copy: bool,
    pub names_target: bool,
    pub position: Position,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    Free,
    /// Beside an operator, in a time.
    Operand,
    /// A time, a speed or a count. A block could come next, so as after `if` there is no struct literal.
    BeforeBlock,
    /// After a time with a unit, where an operator would be arithmetic on that time.
    AfterUnit,
    /// After another expression, where a bracket would be a call or an index as well.
    AfterExpression,
}

impl Plain {
    pub fn new(text: impl Into<String>, ty: &str) -> Self {
        Self {
            text: text.into(),
            ty: Some(ty.into()),
            is_constant: false,
            is_copy: true,
            names_target: false,
            position: Position::Free,
        }
    }

    pub fn constant(text: impl Into<String>, ty: &str) -> Self {
        Self {
            is_constant: true,
            ..Self::new(text, ty)
        }
    }

    pub fn of_target(text: impl Into<String>, ty: &str) -> Self {
        Self {
            names_target: true,
            ..Self::new(text, ty)
        }
    }

    pub fn at(self, position: Position) -> Self {
        Self { position, ..self }
    }
}

/// An expression in disguise.
pub struct Disguised {
    pub text: String,
    /// An item that it names.
    pub declaration: Option<String>,
    /// It calls `note` with its number.
    pub is_noted: bool,
}

/// `$` is the expression, and `@` its type.
const ANY: &[&str] = &[
    "same($)",
    "Same(same($))",
    "crate::expressions::same($)",
    "Holder::new($).value",
    "Holder { value: $ }.value",
    "$.itself()",
    "Some($).unwrap()",
    "($, 0).0",
    "($)",
    "{ let value = $; value }",
    "{ $ }",
    "if 1 < 2 { $ } else { unreachable!() }",
    "if let Some(value) = Some($) { value } else { unreachable!() }",
    "match $ { value => value }",
    "pass!($)",
    "pass![$]",
    "pass! { $ }",
    "(|| $)()",
    "call(move || $)",
];
const COPIED: &[&str] = &["[$][0]", "[$; 2][1]", "*&$", "(&$).to_owned()"];
const TYPED: &[&str] = &[
    "same::<@>($)",
    "first::<@, Option<Option<u8>>>($, None)",
    "<@ as Itself>::itself($)",
    "(|value: @| -> @ { value })($)",
];
const SIGNED: &[&str] = &["-(-$)", "- -$"];
const FLOAT: &[&str] = &[
    "$ * 1.0",
    "0.0 + $",
    "$ / 2.0 * 2.0",
    "$ as @",
    "$ as f64 as @",
];
const INTEGER: &[&str] = &[
    "!!$",
    "$ + 0",
    "$ << 0",
    "$ >> 0 | 0",
    "$ as @",
    "$ as i128 as @",
];

const TIME: &[&str] = &["$ * 1", "Time::ZERO + $"];

/// Whether an expression is evaluated once, so that a test may count on it.
#[derive(Clone, Copy, PartialEq)]
pub enum Evaluated {
    Once,
    /// As in an item, which takes `Name(literals or parameters)` for a constructor.
    OnceUnlessConstructor,
    OnEachRead,
}

pub fn disguise(plain: &Plain, number: u32, evaluated: Evaluated, rng: &mut Rng) -> Disguised {
    let (text, ty) = (&plain.text, plain.ty.as_deref().unwrap_or_default());
    let may_note = evaluated != Evaluated::OnEachRead;
    let named = |text: String, declaration, is_noted| Disguised {
        text,
        declaration,
        is_noted,
    };
    if plain.is_constant && rng.u8(..4) == 0 {
        return match rng.u8(..4) {
            0 => named(format!("const {{ {text} }}"), None, false),
            1 if may_note => {
                let function = format!("fn Roll{number}() -> {ty} {{ note({number}, {text}) }}");
                named(format!("Roll{number}()"), Some(function), true)
            }
            kind => {
                let keyword = if kind == 2 { "static" } else { "const" };
                let item = format!("{keyword} K{number}: {ty} = {text};");
                named(format!("K{number}"), Some(item), false)
            }
        };
    }
    if evaluated == Evaluated::Once && plain.is_copy && rng.u8(..12) == 0 {
        return named(format!("Note({number}, {text})"), None, true);
    }
    // With no call in it, an expression may be one that the macro does not keep.
    let is_noted = may_note && rng.u8(..4) > 0;
    let is_word = text.chars().all(|c| c.is_alphanumeric() || c == '_');
    let inner = match is_noted {
        true => format!("note({number}, {text})"),
        false if is_word => text.clone(),
        false => format!("({text})"),
    };
    let pattern = rng.choice(patterns(plain)).unwrap();
    let text = pattern.replace('@', ty).replace('$', &inner);
    let text = if needs_brackets(&text, pattern, plain.position) {
        match plain.position {
            Position::AfterExpression => format!("same({text})"),
            _ => format!("({text})"),
        }
    } else {
        text
    };
    named(text, None, is_noted)
}

fn patterns(plain: &Plain) -> Vec<&'static str> {
    let copied = if plain.is_copy { COPIED } else { &[] };
    let by_type: &[&[&str]] = match plain.ty.as_deref() {
        None => &[],
        Some("f32" | "f64") => &[TYPED, SIGNED, FLOAT],
        Some("i8" | "i32" | "i64") => &[TYPED, SIGNED, INTEGER],
        Some("u8" | "u32" | "usize" | "u128") => &[TYPED, INTEGER],
        Some("Vec2") => &[TYPED, SIGNED, &["$ * 1.0", "Vec2::ZERO + $"]],
        Some("Time") => &[TYPED, TIME],
        Some(_) => &[TYPED],
    };
    [ANY, copied, &by_type.concat()].concat()
}

fn needs_brackets(text: &str, pattern: &str, position: Position) -> bool {
    let has_struct = pattern.starts_with("Holder {");
    match position {
        Position::Free => false,
        Position::BeforeBlock => has_struct,
        Position::Operand => has_struct || [FLOAT, INTEGER, TIME].concat().contains(&pattern),
        Position::AfterUnit => text.starts_with(['*', '<', '{']),
        Position::AfterExpression => !text.starts_with(char::is_alphabetic),
    }
}
