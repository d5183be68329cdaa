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
        page.open(f"http://127.0.0.1:{server.server_port}/")
        play(page, pictures)
        visit_lab(page, pictures)
        compare(page, native.read_text())


if __name__ == "__main__":
    try:
        main(*map(Path, sys.argv[1:]))
    except Failure as failure:
        sys.exit(f"error: {failure}")
