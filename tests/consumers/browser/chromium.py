"""One page of headless Chromium, driven through its DevTools pipe."""

import base64
import json
import os
import queue
import re
import signal
import subprocess
import tempfile
import threading
import time

FLAGS = [
    "--headless",
    "--remote-debugging-pipe",
    "--window-size=960,680",
    # WebGL with no GPU.
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--mute-audio",
    # Nothing but the page, and no host but this one.
    "--no-first-run",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]

# Seconds. Only a failure waits this long.
PATIENCE = 90


class Failure(Exception):
    """The page did not do what was expected."""


class Page:
    """A context manager. Any error that the page throws or logs is raised as a `Failure`."""

    def __enter__(self):
        self.folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.log = tempfile.TemporaryFile("w+")
        flags = [*FLAGS, f"--user-data-dir={self.folder.name}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # It will not start as root otherwise.
        # Chromium reads commands from descriptor 3, and answers on 4.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >&2', "sh", *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.log,
            env=os.environ | dict.fromkeys(["TMPDIR", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"], self.folder.name),
            start_new_session=True,
        )
        self.messages, self.console = queue.Queue(), []
        self.last_id, self.session = 0, {}
        threading.Thread(target=self._read, daemon=True).start()
        return self

    def __exit__(self, *_):
        if self.process.poll() is None:
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self.folder.cleanup()

    def open(self, url, script):
        """Opens `url`, and runs `script` ahead of the page's own whenever it loads."""
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        self.call("Runtime.enable")
        self.call("Page.enable")
        self.call("Page.addScriptToEvaluateOnNewDocument", source=script)
        self.call("Page.navigate", url=url)

    def call(self, method, **params):
        self.last_id += 1
        command = {"id": self.last_id, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(command).encode() + b"\0")
        self.process.stdin.flush()
        deadline = time.monotonic() + PATIENCE
        while (answer := self._next(deadline, method)).get("id") != self.last_id:
            pass
        if "error" in answer or "exceptionDetails" in answer["result"]:
            raise Failure(f"{method}: {answer}")
        return answer["result"]

    def evaluate(self, script):
        return self.call("Runtime.evaluate", expression=script, awaitPromise=True)["result"].get("value")

    def key(self, code, is_down, text="", **more):
        """`code` is the key's place on a QWERTY board, and `text` is what it types."""
        kind = "keyDown" if is_down else "keyUp"
        self.call("Input.dispatchKeyEvent", type=kind, code=code, key=text or code, text=text, **more)

    def press(self, code, text="", **more):
        self.key(code, True, text, **more)
        self.key(code, False)

    def mouse(self, kind, x, y, is_held):
        button = "left" if is_held or kind == "mouseReleased" else "none"
        self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button=button, buttons=int(is_held), clickCount=1)

    def expect(self, pattern):
        """Reads the console up to a line that matches, and returns the match."""
        deadline = time.monotonic() + PATIENCE
        while True:
            while not self.console:
                self._next(deadline, f"`{pattern}` on the console")
            if found := re.search(pattern, self.console.pop(0)):
                return found

    def screenshot(self):
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])

    def _read(self):
        rest = b""
        while chunk := self.process.stdout.read1():
            *whole, rest = (rest + chunk).split(b"\0")
            for message in whole:
                self.messages.put(json.loads(message))
        self.messages.put(None)

    def _next(self, deadline, awaited):
        try:
            message = self.messages.get(timeout=max(0, deadline - time.monotonic()))
        except queue.Empty:
            raise Failure(f"waited {PATIENCE} s for {awaited}") from None
        if message is None:
            self.log.seek(0)
            raise Failure(f"Chromium has stopped:\n{self.log.read()}")
        method, params = message.get("method"), message.get("params")
        if method == "Runtime.exceptionThrown":
            raise Failure(f"the page threw {params['exceptionDetails']}")
        if method == "Runtime.consoleAPICalled":
            line = " ".join(str(part.get("value", part.get("description"))) for part in params["args"])
            print(f"  {params['type']}: {line}", flush=True)
            if params["type"] in ("error", "warning"):
                raise Failure(f"the page logged: {line}")
            self.console.append(line)
        return message
