//! Scripts to start from. Between them they have every kind of step that a script can.

/// Each one's name and text.
pub const PRESETS: [(&str, &str); 8] = [
    (
        "Jump",
        "\
// Crouch, leap, and land with a squash.
scale: -> (1.3, 0.7) over 200ms quad_out
then pos.y: by -170 over 700ms quad_out.there_and_back()
and {
    scale: -> (0.8, 1.25) over 90ms
    then -> (1, 1) over 300ms sine_out
}
then emit landed
then scale: (1.4, 0.6) -> (1, 1) over 700ms elastic_out",
    ),
    (
        "Hit",
        "\
// `=` sets at once, and `+=` shakes on top of the motion.
emit ouch
then pos.x: by -90 over 500ms expo_out
and pos += (10, 6) over 500ms shake(12, 1)
and { color = \"white\" then wait 60ms
      then color: \"crimson\" -> color over 440ms }
// Blink while it cannot be hurt again.
then repeat 6 yoyo { alpha: 1 -> 0.2 over 90ms }
and pos.x: -> 0 over 540ms sine_in_out",
    ),
    (
        "Pop",
        "\
// `overlap` starts early, and `stagger` one by one.
scale: (0, 0) -> (1, 1) over 600ms spring(0.5)
and angle: -40deg -> 0 over 600ms back_out
overlap 400ms
sparks: -> [1; 6] over 300ms stagger 60ms back_out
then wait 400ms
then sparks: -> [0; 6] over 200ms stagger 40ms quad_in",
    ),
    (
        "Collect",
        "\
// Drag the star: `moving` reads it in every frame.
pos: by (-60, 0) over 400ms quad_out
then pos: -> moving star + (0, 12) over 1.5s cubic_in
and scale: -> scale * 0.3 over 1.5s cubic_in
and angle: by 720deg over 1.5s cubic_in
then emit collected
then alpha: -> 0 over 200ms",
    ),
    (
        "Patrol",
        "\
// `at` gives a speed, and the distance gives the time.
loop {
    pos.x: -140 -> 140 at 200/s
    then scale.x: 1 -> -1 over 250ms back_out
    then pos.x: -> -140 at 280/s
    then scale.x: -> 1 over 250ms back_out
}
and loop {
    pos.y: 0 -> -14 over 290ms quad_out.there_and_back()
}",
    ),
    (
        "Idle",
        "\
// Loops of different lengths seldom look the same twice.
loop yoyo {
    scale: (1, 1) -> (0.94, 1.08) over 900ms sine_in_out
}
and loop yoyo { angle: -5deg -> 5deg over 1.3s sine_in_out }
and loop yoyo { color: color -> \"skyblue\" over 2s }",
    ),
    (
        "Tick",
        "\
// With `accumulate`, each pass goes on from the last.
repeat 4 accumulate {
    pos.x: -150 by 75 over 350ms back_out
    and angle: 0 by 90deg over 350ms back_out
    then emit tick
    then wait 250ms
}",
    ),
    (
        "Charge",
        "\
// `pause` holds until the game resumes it: press Play.
scale: -> (1.35, 0.6) over 600ms cubic_out
and color: -> \"gold\" over 600ms steps(4)
then emit ready
then pause
then scale: -> (1, 1) over 500ms elastic_out
and pos.y: -> -200 over 300ms expo_out
then pos.y: -> 0 over 900ms bounce_out
and color: -> color over 900ms",
    ),
];
