//! No text makes a script panic, hang, overflow its stack or leak.

use std::time::{Duration, Instant};

use easing_core::{Script, Time};
use easing_tests::Rng;

use crate::{Pose, mistake, pose};

pub fn on_a_small_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(1 << 20);
    thread.spawn(test).unwrap().join().unwrap();
}

/// Reads a text, and plays it if it is a script. An error must lie within the text.
fn exercise(text: &str) -> bool {
    let script = match Script::<Pose>::parse(text) {
        Ok(script) => script,
        Err(error) => {
            assert!(text.get(error.range()).is_some() && !error.message().is_empty());
            return false;
        }
    };
    let mut pose = pose();
    let mut tween = script.start(&pose);
    for nanos in [0, 1, 300_000_000, 7_000_000_001, i64::MAX, -1, i64::MIN + 1] {
        tween.update(Time::from_nanos(nanos));
        tween.apply(&mut pose);
        tween.events().take(20).for_each(drop);
        tween.resume();
    }
    drop(script.numbers(&pose));
    true
}

/// Each line is a name and the ways to write it, in which `$name` is written in turn.
const GRAMMAR: &str = r##"
steps: $step | $step then $steps | $step then $steps | $step and $step | $step overlap $time $steps
step: $scalar: $x -> $x $pace | $scalar: -> $x $pace | $scalar: by $x $pace | $scalar = $x | $scalar += $x over $time $ease | $scalar: -> moving y over $time | $vector: -> $v $pace | $vector: $v by $v $pace | $vector -= $v over $time | $vector = $v | $other | $other | wait $time | pause | emit a | emit "b" | { $steps } | repeat $n $mode { $steps } | repeat $n $mode { $steps } | loop $mode { $steps }
other: xs: by [$x; 3] $pace | xs: -> [$x, $x, $x] over $time stagger $time $ease | xs: -> xs at $x/s stagger $time | lamp: -> moving lamps[0] over $time | lamp = lamps[1] | frame: by $n $pace | count: -> $n $pace | cell: by ($n, $n) $pace | shown = true | tint: -> "tomato" * $x $pace | tint: -> "#0f08" $pace | spin: -> rest $pace | span: by 1s $pace
scalar: x | x | y | wide | turn | pos.x | pos.y | xs[1] | xs[$n] | lamp.glow | lamp.at.x | lamps[count - 1].glow | tint.a
vector: pos | pos | lamp.at | lamps[$n].at
pace: over $time | over $time $ease | over $time $ease | at $x/s $ease
time: 1s | 250ms | 1s | 0s | 0.000001ms | 9223372036s | delay | span | x - 1 | $x * 1s | 1s / $n | ($time) + 1s | 1s - ($time)
x: 0 | 1 | 2.5 | -3 | 3e38 | 1e-45 | 90deg | y | home.x | frame | $x + $x | ($x) * $x | $x / $x | -($x)
v: ($x, $x) | home | $v + $v | $v * $x
n: 0 | 1 | 2 | 3 | 4294967295 | count | count - 2 | frame * $n
mode: | | yoyo | accumulate
ease: linear | back_out | step | rebound | bounce_in_with($n, $x) | shake($n, $n) | spring($x) | steps($n) | cubic_bezier($x, $x, $x, $x) | impulse($x) | $ease.extended() | $ease.there_and_back() | $ease.chain($ease, $x) | $ease.window($x, $x) | $ease.crossfade($ease)
"##;

const NOISE: &str = "( ) [ ] { } , ; : . .. -> => - + * / | & ! # ' \" \\ /* */ // /// r# \r \n \u{feff} é \0 1e999 0x 1. 5ms 'a b\"x\" as if move moving play state go for then and over at by loop";

fn expand(name: &str, depth: usize, rng: &mut Rng, text: &mut String) {
    let line = GRAMMAR
        .lines()
        .find_map(|line| line.strip_prefix(name)?.strip_prefix(':'));
    let ways: Vec<_> = line.expect(name).split('|').map(str::trim).collect();
    let way = ways[if depth > 9 {
        0
    } else {
        rng.usize(..ways.len())
    }];
    let mut pieces = way.split('$');
    text.extend(pieces.next());
    for piece in pieces {
        let end = piece.find(|c: char| !c.is_ascii_lowercase());
        let (name, rest) = piece.split_at(end.unwrap_or(piece.len()));
        expand(name, depth + 1, rng, text);
        text.push_str(rest);
    }
}

fn random_text(seed: u64) -> String {
    let (mut rng, mut text) = (Rng::with_seed(seed), String::new());
    expand("steps", 0, &mut rng, &mut text);
    let noise: Vec<_> = NOISE.split(' ').collect();
    for _ in 0..rng.usize(..6).saturating_sub(2) {
        let ends: Vec<_> = (0..=text.len())
            .filter(|end| text.is_char_boundary(*end))
            .collect();
        let start = rng.usize(..ends.len());
        let range = ends[start]..ends[(start + rng.usize(..12)).min(ends.len() - 1)];
        let new = match rng.usize(..4) {
            0 => String::new(),
            1 => text[range.clone()].repeat(rng.usize(2..50)),
            2 => format!(" {} ", noise[rng.usize(..noise.len())]),
            _ => noise[rng.usize(..noise.len())].to_owned(),
        };
        text.replace_range(range, &new);
    }
    text
}

fn exercise_seed(seed: u64) -> bool {
    let text = random_text(seed);
    std::panic::catch_unwind(|| exercise(&text)).unwrap_or_else(|_| panic!("seed {seed}: {text}"))
}

#[test]
fn random_texts_are_played_or_refused() {
    on_a_small_stack(|| {
        let played = (0..1000).filter(|seed| exercise_seed(*seed)).count();
        assert!((200..800).contains(&played), "{played} were scripts");
    });
}

#[test]
#[ignore = "runs for 20 minutes"]
fn fuzz() {
    on_a_small_stack(|| {
        let (start, first) = (Instant::now(), Rng::new().u64(..1 << 60));
        let (mut seed, mut played, mut slowest) = (first, 0, (Duration::ZERO, 0));
        while start.elapsed() < Duration::from_secs(20 * 60) {
            let before = Instant::now();
            played += usize::from(exercise_seed(seed));
            slowest = slowest.max((before.elapsed(), seed));
            seed += 1;
        }
        let texts = seed - first;
        println!("{texts} texts, {played} played; the slowest, with its seed: {slowest:?}");
    });
}

/// What stands before, is opened again and again, lies within, closes, and stands after.
#[rustfmt::skip]
const NESTS: &[[&str; 5]] = &[
    ["", "{", "x: by 1 over 1s", "}", ""],
    ["", "repeat count yoyo { emit a then pause then ", "x: by 1 over delay impulse(3)", "}", ""],
    ["", "repeat 4294967295 accumulate { pos.x += 1 over 1s and ", "pos: by home over 1s", "}", ""],
    ["pos = ", "(home * 2 + ", "home", ")", ""],
    ["x = ", "- ", "y", "", ""],
    ["x = ", "-(", "y", ")", ""],
    ["wait ", "(1s + ", "span", ")", ""],
    ["x: by 1 over 1s linear", ".extended()", "", "", ".window(0, 0)"],
    ["x: by 1 over 1s ", "linear.flip().chain(", "linear", ", 0.5).out()", ""],
];

#[test]
fn any_depth_is_played_or_refused() {
    on_a_small_stack(|| {
        for [before, open, within, close, after] in NESTS {
            let text = |depth| {
                let (open, close) = (open.repeat(depth), close.repeat(depth));
                format!("{before}{open}{within}{close}{after}")
            };
            let deepest = (1..40).take_while(|depth| exercise(&text(*depth))).count();
            assert!(deepest >= 10, "{open}: {}", mistake(&text(deepest + 1)));
            // Nested passes can run out of layers first.
            let error = mistake(&text(deepest + 1));
            assert!(
                ["too deeply", "256 layers"]
                    .iter()
                    .any(|limit| error.message().contains(limit)),
                "{open}: {error}"
            );
            let error = mistake(&text(60_000 / (open.len() + close.len())));
            assert!(error.message().contains("too deeply"), "{open}: {error}");
        }
    });
}

#[test]
fn a_text_past_the_limit_is_refused() {
    let longest = format!("wait 1s{}", " ".repeat(Script::<Pose>::MAX_BYTES - 7));
    assert!(exercise(&longest));
    assert!(mistake(&(longest + " ")).message().contains("65536 bytes"));
    assert_eq!(mistake(&"→".repeat(1 << 20)).length(), 0);
}
