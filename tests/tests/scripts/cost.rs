//! Reading a script takes memory in proportion to its text, and gives it all back.

use allocation_counter::{AllocationInfo, measure};
use easing_core::Script;

use crate::hostile::on_a_small_stack;
use crate::{Pose, mistake, pose};

/// Text that is said again and again, with a new number for each `#`, up to so many bytes.
fn repeated(again: &str, bytes: usize) -> String {
    let (mut text, mut number) = (String::new(), 1);
    while text.len() < bytes {
        text += &again.replace('#', &number.to_string());
        number += 1;
    }
    text
}

fn cost(text: &str) -> AllocationInfo {
    measure(|| drop(Script::<Pose>::parse(text).expect(text).start(&pose())))
}

#[test]
fn four_times_the_text_allocates_about_four_times_as_much() {
    on_a_small_stack(|| {
        for [before, again, after] in [
            ["", "x: by # over 1s then ", "pause"],
            ["", "x: by y at #/s then wait 1s overlap delay ", "pause"],
            ["", "emit a and wait delay * # and ", "pause"],
            ["", "repeat 2 yoyo { x: by 1 over delay } then ", "pause"],
            [
                "",
                "x: -> moving y over 1s then by 1 over 1s then ",
                "pause",
            ],
            ["pos = home then ", "pos.x: by 1 over delay then ", "pause"],
            ["x = ", "y + ", "1"],
            ["wait ", "1s + ", "span"],
            ["", "/* é */ /// #\n", "pause"],
        ] {
            let text = |bytes| format!("{before}{}{after}", repeated(again, bytes));
            let [short, long] = [2000, 8000].map(|bytes| cost(&text(bytes)));
            assert!(
                long.bytes_total < 5 * short.bytes_total
                    && long.count_total < 5 * short.count_total,
                "{again}: {short:?}, {long:?}"
            );
        }
    });
}

#[test]
fn the_longest_script_fits_a_small_stack() {
    on_a_small_stack(|| {
        let text = "x: by 1 over 1s then ".repeat(3000) + "emit done";
        assert_eq!(
            crate::after(3000.0, &format!("x = 0 then {text}")).x,
            3000.0
        );
    });
}

#[test]
fn what_would_take_more_than_its_share_is_refused() {
    for again in [
        "x += # over 1s and ",
        "xs[count + #] = 1 then ",
        "pos = home then pos.y = # then ",
    ] {
        let error = mistake(&(repeated(again, 8000) + "pause"));
        assert!(error.message().contains("more than 256 layers"), "{error}");
    }
    let [open, close] = ["repeat count accumulate { ", "}"].map(|text| text.repeat(30));
    let error = mistake(&format!(
        "{open}{}pause{close}",
        repeated("x = 1 then ", 8000)
    ));
    assert!(error.message().contains("values to work out"), "{error}");
}

fn assert_nothing_is_left_behind(count: usize) {
    let texts = ["-> 1 over 1s", "pause", "-> 1 over", "{", "emit \"a\""];
    let read = |count| {
        let all = texts.iter().cycle().take(count);
        all.filter(|text| Script::<f32>::parse(text).is_ok())
            .count()
    };
    read(texts.len());
    let counted = measure(|| assert_eq!(read(count), count / 5 * 3));
    assert_eq!(counted.bytes_current, 0);
}

#[test]
fn a_thousand_scripts_leave_nothing_behind() {
    assert_nothing_is_left_behind(1000);
}

#[test]
#[ignore = "takes seconds, so `.ci/run` runs it"]
fn a_hundred_thousand_scripts_leave_nothing_behind() {
    assert_nothing_is_left_behind(100_000);
}
