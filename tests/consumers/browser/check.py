"""Plays the game in Chromium, and compares the fingerprint of wasm with a native one.

Usage: check.py SITE NATIVE_FINGERPRINT SCREENSHOT_FOLDER
"""

import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from chromium import Failure, Page

FINGERPRINT = """
WebAssembly.instantiateStreaming(fetch("fingerprint.wasm")).then(({ instance: { exports } }) => {
    const start = exports.report_text();
    const bytes = new Uint8Array(exports.memory.buffer, start);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
})
"""

# Taps whatever the page connects to its speakers. `peak()` is the highest sample of the next second,
# and `effects` counts the effects that have started.
TAP = """{
    const connect = AudioNode.prototype.connect;
    let tap;
    AudioNode.prototype.connect = function (to) {
        if (to instanceof AudioDestinationNode && this instanceof GainNode) {
            connect.call(this, tap ??= new AnalyserNode(this.context, { fftSize: 32768 }));
        }
        return connect.call(this, to);
    };
    const start = AudioBufferSourceNode.prototype.start;
    window.effects = 0;
    AudioBufferSourceNode.prototype.start = function (when) {
        window.effects += !this.loop && this.buffer.length > 1;
        start.call(this, when);
    };
    window.peak = async () => {
        await new Promise(done => setTimeout(done, 1000));
        const samples = new Float32Array(32768);
        tap?.getFloatTimeDomainData(samples);
        return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
    };
}"""

PROGRESS = "tween-peaks-progress"

# As a PNG, a page that only says "Loading" is a few kilobytes.
SMALLEST_PICTURE = 20_000


def look(page, file):
    # Long enough for a wipe between screens to pass.
    page.evaluate("new Promise(done => setTimeout(done, 1500))")
    picture = page.screenshot()
    file.write_bytes(picture)
    if len(picture) < SMALLEST_PICTURE:
        raise Failure(f"{file} is nearly blank")


def column(page):
    """Where the hero is when the game next says so."""
    return int(page.expect(r"^play level=1 state=playing x=(\d+)")[1])


def play(page, pictures):
    page.expect("^title entry=1")
    page.press("ArrowDown")
    page.expect("^title entry=2")
    page.press("ArrowUp")
    page.expect("^title entry=1")
    look(page, pictures / "web-title.png")

    page.press("Enter")
    page.expect("^play level=1 state=touring")
    page.press("Enter")
    start = column(page)
    page.key("ArrowRight", True)
    while column(page) <= start:
        pass
    page.key("ArrowRight", False)
    look(page, pictures / "web-level.png")


def hear(page, what, is_right):
    peaks = []
    while len(peaks) < 20:
        peaks.append(page.evaluate("peak()"))
        if is_right(peaks[-1]):
            return print(f"heard {what}, with a peak of {peaks[-1]:.3f}")
    raise Failure(f"did not hear {what}: the peaks were {peaks}")


def listen(page):
    hear(page, "the level", lambda peak: 0.01 < peak < 1)
    before = page.evaluate("effects")
    page.press("Space")
    hear(page, "a jump", lambda _: page.evaluate("effects") > before)
    page.press("Semicolon", "m")  # Where AZERTY has it.
    hear(page, "silence", lambda peak: peak == 0)


def reopen(page, pictures):
    page.call("Page.reload")
    page.expect("^title entry=1 sound=off")

    page.evaluate(f"localStorage.setItem('{PROGRESS}', 'format = 2')")
    page.call("Page.reload")
    page.expect(f"^warning: .* kept as {PROGRESS}-unread-1")
    page.expect("^title entry=1 sound=on")
    if (stored := page.evaluate("JSON.stringify(localStorage)")) != f'{{"{PROGRESS}-unread-1":"format = 2"}}':
        raise Failure(f"newer progress was not kept aside: the storage has {stored}")

    page.evaluate("Storage.prototype.setItem = () => { throw new Error('full'); }")
    page.press("KeyM", "m")
    page.expect("^warning: .* cannot be written")
    page.expect("^title entry=1 sound=off")
    look(page, pictures / "web-storage-full.png")


def drag_out(page):
    """The page changes only when nothing is held, so a drag that sticks would keep it."""
    page.mouse("mousePressed", 300, 200, True)
    page.mouse("mouseMoved", 1200, 200, True)
    page.mouse("mouseReleased", 1200, 200, False)
    page.mouse("mouseMoved", 300, 200, False)
    page.press("Digit1")
    page.expect("^lab page=easings")


def visit_lab(page, pictures):
    page.call("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
    page.call("Page.reload")
    page.expect("^title")
    page.press("KeyL")
    page.expect("^lab page=easings")
    page.press("KeyC")
    page.expect("^lab .* copies=1")
    look(page, pictures / "web-lab-easings.png")
    if "tween!" not in (copied := page.evaluate("navigator.clipboard.readText()")):
        raise Failure(f"the lab's code was not copied: the clipboard has {copied!r}")

    for digit, name in enumerate(["adjustable", "bezier", "splines", "timeline", "batch"], 2):
        page.press(f"Digit{digit}")
        page.expect(f"^lab page={name}")
        look(page, pictures / f"web-lab-{name}.png")


def type_script(page, pictures):
    control, shift = 2, 8
    page.press("Digit7", "7")
    page.expect("^lab page=playground")
    page.press("Enter")
    page.press("KeyQ", "a", modifiers=control)  # Where AZERTY has it.
    for letter in "emit ":
        page.press("Space" if letter == " " else f"Key{letter.upper()}", letter)
    page.press("Quote", '"', modifiers=shift)
    page.expect(" bytes=6 error=1:6 ")
    page.press("Quote", '"', modifiers=shift)
    page.expect(" bytes=7 error=none ")

    page.evaluate("navigator.clipboard.writeText(' then\\r\\nalpha: -> 0 over 1s // é')")
    page.press("KeyV", "v", modifiers=control, commands=["paste"])
    page.expect(" error=none moves=alpha ")
    page.press("KeyA", "a", modifiers=control)
    page.press("KeyC", "c", modifiers=control)
    look(page, pictures / "web-lab-playground.png")
    if (copied := page.evaluate("navigator.clipboard.readText()")) != 'emit "" then\nalpha: -> 0 over 1s // é':
        raise Failure(f"the script was not copied: the clipboard has {copied!r}")
    page.press("Escape")
    page.expect(" typing=false ")


def compare(page, native):
    wasm = page.evaluate(FINGERPRINT)
    if wasm != native:
        raise Failure(f"the results differ.\nwasm:\n{wasm}native:\n{native}")
    count = sum(int(line.split()[1]) for line in wasm.splitlines())
    print(f"{count} numbers have the same bits in wasm as natively")


def main(site, native, pictures):
    pictures.mkdir(parents=True, exist_ok=True)
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=site))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with Page() as page:
        page.open(f"http://127.0.0.1:{server.server_port}/", TAP)
        play(page, pictures)
        listen(page)
        reopen(page, pictures)
        visit_lab(page, pictures)
        drag_out(page)
        type_script(page, pictures)
        compare(page, native.read_text())


if __name__ == "__main__":
    try:
        main(*map(Path, sys.argv[1:]))
    except Failure as failure:
        sys.exit(f"error: {failure}")
