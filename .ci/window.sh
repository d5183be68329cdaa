# shellcheck shell=bash
# Sourced by the tests that play the game in a window: a display of their own, and helpers.
# The game's path is their first argument. It sees neither the user's progress nor the user's speakers.
set -euo pipefail

game=${1:?give the path of the game binary}
work=$(mktemp -d)
trace=$work/trace
player=''
# A stopped process takes its signal only once it runs again.
trap '{ kill $(jobs -p); kill -CONT $(jobs -p); } 2>/dev/null || true; rm -rf "$work"' EXIT
export XDG_DATA_HOME=$work/data PULSE_SERVER=unix:$work/socket LIBGL_ALWAYS_SOFTWARE=1

fail() {
    echo "${0##*/}: $1. The game's last words were:" >&2
    tail -n 20 "$trace" >&2
    exit 1
}

# Starts the game with the given flags. Its window is in the screen's corner, and a pixel is a view unit.
launch() {
    : >"$trace"
    seen=0
    "$game" --trace "$@" >>"$trace" 2>&1 &
    player=$!
    expect '.'
    xdotool mousemove 5 5
    window=$(xdotool search --sync --name 'Tween Peaks' | head -n 1)
    xdotool windowmove "$window" 0 0 windowfocus "$window"
}

# Waits for a line, later than the last one expected, that matches a regular expression.
expect() {
    local found
    for _ in $(seq 600); do
        found=$(tail -n "+$((seen + 1))" "$trace" | grep -n -m 1 -E -- "$1" || true)
        if [[ -n $found ]]; then
            seen=$((seen + ${found%%:*}))
            echo "ok: ${found#*:}"
            return
        fi
        kill -0 "$player" 2>/dev/null || fail "the game ended before /$1/"
        sleep 0.1
    done
    fail "nothing matched /$1/ in a minute"
}

# Chooses the last entry of the title's menu, and checks that the game ends well.
quit_from_title() {
    xdotool key Up Return
    timeout 60 tail --pid="$player" -f /dev/null || fail "the game did not quit"
    wait "$player" || fail "the game exited with $?"
    player=''
}

# Leaves a level by the last entry of the pause menu.
leave_level() {
    xdotool key Escape
    expect 'state=paused'
    xdotool key Up Return
    expect '^title'
}

touch "$trace"
# The screen is wider than the window, so that the pointer can leave it.
Xvfb -displayfd 3 -screen 0 1400x720x24 -noreset 3>"$work/display" 2>"$trace" &
server=$!
until [[ -s $work/display ]]; do
    kill -0 "$server" 2>/dev/null || fail "Xvfb did not start"
    sleep 0.1
done
DISPLAY=:$(<"$work/display")
export DISPLAY
