//! No token stream makes the macro panic, hang or overflow its stack.

use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

const PROGRAMS: [&str; 9] = [
    "pos: 100 -> 750 over 5s cubic_in then wait 1s",
    "for Pose<'a, T>; scale.y: 1 by -0.3 at speed/s self.curve overlap gap row[2].0.1 = (1, [2; N], 90deg)",
    "/// Doc.
     pub(crate) struct Crusher(top: f32, path: &MotionPath<V>, e: Ease) -> { y: f32, p: V, d: V } emits Sfx;
     loop yoyo { state A { y: top -> 1 + 2 over 2min e } then emit Sfx::Thud(top) then pause
     and p: follow path facing d over top back_out_with(top) }",
    "repeat n yoyo { xs: [0, 1] -> f::<u8>(|a| a) over 1.5e3ms stagger 1 / 3 quad_in.chain(steps(4), 0.5)
     then repeat 0 { by [1; 2] at 3/s |t| t } } and { emit S { a: if b { 1 } else { 2 } } }",
    "struct Hop(h: f32) for Pose; repeat 4000000000 { repeat h as u8 { x: g(h) by 1 at 1e-30/s impulse(3) } }",
    "0 -> 1 over base + 50ms * k then play Pop::new(1) and += 2 over 1s / n then loop accumulate { 1 by 1 over 1s }",
    "for s: P; row[i].x: -> moving s.y over 1s and play t then repeat n yoyo { row: a -> b over t then row[f()] -= 1 over 1s } then z = 1",
    "pub struct Hit(t: Track<f32>, i: usize) for s: P emits E; repeat 2 accumulate { a[i]: play t then by s.x at 1/s } then a = b",
    "pub graph G(k: f32) for p: P emits E; state A blend 1s { x: -> k over 1s then go if p.a { B } else { A } } state B {}",
];

const WORDS: &str = r#"then and overlap over at by stagger facing follow wait emit emits pause state repeat loop yoyo
    play go moving graph blend accumulate += -= for struct pub self Self _ r#loop r#type as if else match const move mut impl fn true s x y xs linear spring
    -> : :: = ; , . .. - + * / & | < > ! ? # $ 'a () [] {} "text" 'c' b"x"
    0 1 -1 0.0 1e400 1e39 5. 0s 1s 1e99999s 1e-99999s 9223372036s 0x1s 0b1 1_f32 90deg 1e400deg 1px
    340282366920938463463374607431768211456 4294967295 4294967296"#;

fn tokens(text: &str) -> Vec<TokenTree> {
    text.parse::<TokenStream>()
        .expect(text)
        .into_iter()
        .collect()
}

fn compile(body: impl IntoIterator<Item = TokenTree>) -> String {
    let body = TokenStream::from_iter(body);
    crate::compile(quote!([krate] #body)).to_string()
}

/// Makes one random slip, at any depth.
fn mutate(list: &mut Vec<TokenTree>, rng: &mut Rng) {
    let place = rng.usize(..=list.len());
    let stretch = place..rng.usize(place..=list.len()).min(place + 4);
    let word = tokens(
        rng.choice(WORDS.split_whitespace().collect::<Vec<_>>())
            .unwrap(),
    );
    let groups = list.iter_mut().filter_map(|token| {
        if let TokenTree::Group(group) = token {
            Some(group)
        } else {
            None
        }
    });
    if let (true, Some(group)) = (rng.bool(), rng.choice(groups.collect::<Vec<_>>())) {
        let mut inner = group.stream().into_iter().collect();
        mutate(&mut inner, rng);
        *group = Group::new(group.delimiter(), inner.into_iter().collect());
        return;
    }
    match rng.u8(0..7) {
        0 => list.truncate(place),
        1 => drop(list.drain(stretch)),
        2 => drop(list.splice(place..place, word)),
        3 => list.extend_from_within(stretch),
        4 => {
            let delimiters = [
                Delimiter::None,
                Delimiter::Brace,
                Delimiter::Bracket,
                Delimiter::Parenthesis,
            ];
            let group = Group::new(
                rng.choice(delimiters).unwrap(),
                list.drain(stretch).collect(),
            );
            list.insert(place, group.into());
        }
        _ => drop(list.splice(place..list.len().min(place + 1), word)),
    }
}

#[test]
fn slips_in_a_program_give_code_or_an_error() {
    assert!(
        PROGRAMS
            .iter()
            .all(|program| !compile(tokens(program)).contains("compile_error"))
    );
    let mut accepted = 0;
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(6000, |rounds| rounds.parse().unwrap());
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed);
        let mut program = tokens(rng.choice(PROGRAMS).unwrap());
        (0..rng.u8(1..4)).for_each(|_| mutate(&mut program, rng));
        let text = TokenStream::from_iter(program.clone()).to_string();
        let output = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| compile(program)));
        accepted += u64::from(
            !output
                .unwrap_or_else(|_| panic!("in `{text}`"))
                .contains("compile_error"),
        );
    }
    assert!(
        accepted > rounds / 50 && accepted < rounds / 2,
        "{accepted} of the programs were accepted"
    );
}

fn nested(delimiter: Delimiter, depth: usize, before: &str, core: &str) -> Vec<TokenTree> {
    (0..depth).fold(tokens(core), |inner, _| {
        let group = Group::new(delimiter, inner.into_iter().collect());
        tokens(before).into_iter().chain([group.into()]).collect()
    })
}

#[test]
fn deep_nesting_is_refused_and_the_deepest_allowed_is_not() {
    for delimiter in [
        Delimiter::Brace,
        Delimiter::Bracket,
        Delimiter::Parenthesis,
        Delimiter::None,
    ] {
        let value =
            |depth| compile([tokens("x ="), nested(delimiter, depth, "", "1 + a")].concat());
        assert!(
            !value(150).contains("compile_error") && value(20_000).contains("nests too deeply")
        );
    }
    let blocks = |depth| {
        compile(nested(
            Delimiter::Brace,
            depth,
            "x: 0 by a over t then repeat n yoyo",
            "x: by 1 over t",
        ))
    };
    assert!(!blocks(64).contains("compile_error") && blocks(65).contains("deeper than 64"));
}

#[test]
fn long_runs_of_one_thing_do_not_recurse() {
    for (start, piece, end) in [
        ("x =", "- ", "1"),
        ("x =", "|a| ", "1"),
        ("x = a", ".b()", ""),
        ("x =", "a + ", "1"),
        ("x = a::", "<", ""),
    ] {
        assert!(!compile(tokens(&format!("{start} {} {end}", piece.repeat(20_000)))).is_empty());
    }
    let flips = compile(tokens(&format!(
        "x: 0 -> 1 over 1s linear{}",
        ".flip()".repeat(20_000)
    )));
    assert!(flips.contains("compile_error"));
}

#[test]
fn code_grows_in_proportion_to_the_steps() {
    for step in [
        "x: by d over 1s",
        "x: by 1 at 2/s shake(3, 1)",
        "repeat n yoyo { x: by d over t e }",
        "emit 1 overlap t wait t",
    ] {
        let size = |steps| {
            compile(tokens(&format!(
                "x = 0_u8 {}",
                format!("then {step} ").repeat(steps)
            )))
            .len()
        };
        assert!(size(400) < size(100) * 5, "{step}");
    }
}

#[test]
fn steps_at_a_speed_in_an_item_for_a_struct_grow_in_proportion() {
    let size = |steps| {
        let more = "then -> 9 at 3/s ".repeat(steps);
        compile(tokens(&format!("struct A for P; x: 0 -> 1 at 3/s {more}"))).len()
    };
    assert!(size(20) - size(10) < (size(10) - size(0)) * 5 / 4);
    assert!(size(20) < 25_000, "{}", size(20));
}
