//! A script gives the bits and the events that the macro does.

use std::convert::Infallible;

use easing_core::{Animation, Animator, Ease, Rgba, Sequence, Time, Timeline, tween};
use glam_034::{IVec2, Vec2};

use crate::{Pose, pose, script};

/// What a tween shows forwards and back, in a `Sequence`, under `play`, and in blends.
fn history<A>(animation: A, name: fn(A::Event) -> String) -> Vec<String>
where
    A: Animation<Target = Pose, Timeline: Send + Sync + 'static, Event: 'static>,
{
    let mut pose = pose();
    let tween = animation.into_tween(&pose).boxed_with(name);
    let other = tween! { for Pose; x: 9 -> 8 over 2s and emit String::new() };
    let sequence = Sequence::new()
        .then(other.clone())
        .overlap(1.0, tween.clone());
    let played = tween! { for Pose; y = 1 then wait 200ms then repeat 2 yoyo { play tween } };

    let mut history = Vec::new();
    for mut tween in [tween.clone(), sequence.play().boxed(), played.boxed()] {
        history.push(format!("{:?}", tween.duration()));
        for frame in 0..240 {
            tween.update(Time::from_millis(if frame < 160 { 50 } else { -73 }));
            pose.home.x += 0.25;
            tween.apply(&mut pose);
            let events: Vec<_> = tween.events().collect();
            history.push(format!("{pose:?} {events:?} {}", tween.is_paused()));
            tween.resume();
        }
    }
    let mut animator = Animator::<Pose, String>::new();
    for frame in 0..60 {
        match frame {
            0 | 30 => animator.blend(other.clone(), 0.4),
            10 | 35 => animator.blend(tween.clone(), 0.4),
            _ => &mut animator,
        };
        animator.update(0.03, &mut pose);
        history.push(format!("{pose:?}"));
    }
    history
}

trait Named {
    fn name(self) -> String;
}

impl Named for &str {
    fn name(self) -> String {
        self.to_owned()
    }
}

impl Named for Infallible {
    fn name(self) -> String {
        match self {}
    }
}

#[track_caller]
fn assert_same(text: &str, compiled: Vec<String>) {
    let read = history(script(text), |event| event.to_string());
    for (frame, (read, compiled)) in read.iter().zip(&compiled).enumerate() {
        assert_eq!(read, compiled, "in frame {frame} of {text}");
    }
}

/// The same words in both.
macro_rules! same {
    ($($body:tt)*) => {
        assert_same(stringify!($($body)*), history(tween! { for Pose; $($body)* }, Named::name))
    };
}

#[test]
fn motions_of_every_type() {
    same! {
        x: 0.1 -> 7 / 3 over 1s back_out and wide: -> 0.7 over 0.3s and frame: by 200 over 2s
        and turn: -> 10deg over 1s and pos: (0, -1) -> (3.5, 4) at 2/s and cell: by (7, 7) over 1s
        and pair: -> (1, 2) over 1s and span: 1s -> 250ms over 1s and lamp.at.y: -> 3 over 1s
        then shown = true then count = -7 / 2 then xs: -> [0; 3] at 3/s stagger 100ms quad_in
    }
}

#[test]
fn repeats_pauses_and_events() {
    same! {
        emit "a" then pause then x = 1 then repeat 3 yoyo {
            x: by 2 over 300ms sine_in then emit "b" then pause then y: 0 -> 1 over 0s then wait 50ms
        } overlap 100ms wide: 0 -> 1 over 1s / 3
        then loop accumulate { turn: by 6deg over 150ms back_out then emit "c" then wait 100ms }
    }
}

#[test]
fn offsets_and_parts() {
    same! {
        pos: (0, 0) -> (4, 4) over 1s and pos += (0, -3) over 1s quad_out.there_and_back()
        then pos.y: by 10 over 500ms then pos: by (1, 1) over 500ms then xs[1]: -> 9 over 200ms
        then repeat 3 accumulate { x -= 2 over 200ms punch(2) and y += 1 over 100ms }
        then xs: by [1, 2, 3] over 1s
    }
}

#[test]
fn a_set_is_early_only_in_a_closed_tween() {
    same! { wait 1s then x = 5 }
    same! { wait 1s then x = 5 then y: by 1 over 1s }
}

#[test]
fn combined_easings() {
    same! {
        x: 0 -> 1 over 1s steps(4).chain(bounce_out.flip(), 0.3).in_out().reverse()
        and y: 0 -> 1 over 1s step.crossfade(spring(0.3)).window(0.2, 0.5).extended().clamped().out()
    }
}

#[test]
fn fields_of_the_target() {
    let compiled = tween! {
        for p: Pose;
        pos: -> (p.home + Vec2::new(0.0, 5.0)) * 0.3 - p.pos / p.x over p.delay power_in(p.xs[1])
        then cell: -> p.cell * 2 + IVec2::new(p.count, 1) over p.span + 300ms * p.count
        and spin: -> p.rest over p.delay * 2.0 and lamp: -> p.lamps[1].clone() over 1s
        and tint: -> Rgba::from_hex(0xff8800) at p.x/s
        then repeat p.count { lamps[p.count as usize - 1].glow: by -p.y over 200ms }
        then xs[p.frame as usize]: -> 1 over 100ms
        then pos: -> moving p.home over 1s then by (1, 1) over 1s then emit "landed"
    };
    assert_same(
        r##"pos: -> (home + (0, 5)) * 0.3 - pos / x over delay power_in(xs[1])
        then cell: -> cell * 2 + (count, 1) over span + 300ms * count
        and spin: -> rest over delay * 2 and lamp: -> lamps[1] over 1s
        and tint: -> "#ff8800" at x/s
        then repeat count { lamps[count - 1].glow: by -y over 200ms }
        then xs[frame]: -> 1 over 100ms
        then pos: -> moving home over 1s then by (1, 1) over 1s then emit landed"##,
        history(compiled, Named::name),
    );
}

/// `Ease` reads its text with a parser of its own, so it is a second opinion on every name.
#[test]
fn every_built_in_easing() {
    for builtin in &*easing_lang::builtin::ALL {
        let args = builtin.args.iter().enumerate().map(|(i, arg)| match arg.1 {
            true => format!("0.{}", i + 3),
            false => format!("{}", i + 3),
        });
        let args = args.collect::<Vec<_>>().join(", ");
        let (ours, theirs) = match &*builtin.name {
            "steps_with" => (
                "steps_with(3, Jump::Both)".into(),
                "steps(3, jump-both)".into(),
            ),
            name if name.starts_with("elastic") && !args.is_empty() => {
                (format!("{name}(1.5, 0.4)"), format!("{name}(1.5, 0.4)"))
            }
            name if args.is_empty() => (name.to_owned(), name.to_owned()),
            name => (format!("{name}({args})"), format!("{name}({args})")),
        };
        let ease: Ease = theirs.parse().expect(&theirs);
        let compiled = tween! { for Pose; x: 0 -> 1 over 1s ease };
        let read = script(&format!("x: 0 -> 1 over 1s {ours}")).start(&pose());
        for time in (0..=20).map(|i| Time::from_millis(i * 50)) {
            let [mut a, mut b] = [pose(), pose()];
            compiled.timeline().apply(time, &mut a);
            read.timeline().apply(time, &mut b);
            assert_eq!(a.x.to_bits(), b.x.to_bits(), "{ours} at {time:?}");
        }
    }
}
