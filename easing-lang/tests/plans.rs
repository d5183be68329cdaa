//! Plans, as they print, beside times and values that were worked out from the guide.

use easing_lang::plan::Plan;
use easing_lang::syntax::Body;
use easing_lang::{check, parse};

fn plan(text: &str) -> Plan {
    let (outline, body) = parse::tween(text.parse().unwrap());
    let program = body.and_then(|body| match body {
        Body::Steps(steps) => check::program(&outline, &steps),
        Body::Graph(states) => check::state(&outline, &states[0]),
    });
    program.unwrap().plan
}

#[test]
fn the_example_of_the_architecture_page_has_the_plan_that_the_page_shows() {
    let plan =
        plan("y: top -> 0 over 2s bounce_out then repeat n { emit Thud then y: by 1 over 500ms }");
    let expected = "\
#0 = input Value { channel: 0 }
#1 = input Value { channel: 0 }
#2 = input bounce_out
#3 = input Count
#4 = input Event
#5 = input Value { channel: 0 }
#6 = #3 * 500000000
#7 = #3 * 2
length #6+2s
y, at first #0
  from 0s: #0 -> #1 over 2s #2
  from 2s: repeat #3, each 0.5s
    from 0s: hold #1
    from 0s: #1 -> (#1 by #5) over 0.5s
cues
  at 2s rank 0: repeat #3, each 0.5s
    at 0s rank 1: emit #4
";
    assert_eq!(plan.to_string(), expected);
}

#[test]
fn literals_are_folded_and_what_can_never_show_is_left_out() {
    let plan = plan("x = 7 then x: 1 by 2 at 4/s overlap 100ms y: 0 -> 1 over 1s then wait 1s");
    let expected = "\
length 2.4s
x, at first 7
  from 0s: 1 -> 3 over 0.5s
  from 0.5s: hold 3
y, at first 0
  from 0s: nothing
  from 0.4s: 0 -> 1 over 1s
  from 1.4s: hold 1
";
    assert_eq!(plan.to_string(), expected);
}

#[test]
fn a_plan_can_be_kept_and_sent_to_another_thread() {
    let plan = plan("wait 1s");
    let length = std::thread::spawn(move || plan.length.known());
    assert_eq!(length.join().unwrap(), Some(1_000_000_000));
}
