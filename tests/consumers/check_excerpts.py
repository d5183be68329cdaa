"""Checks that each `rust,ignore` block of a page is an excerpt of a consumer, which CI does build.

An excerpt may leave out lines, but not change or reorder them.
"""

import re
import sys
from pathlib import Path


def is_excerpt(block, source):
    lines = iter(line.strip() for line in source.splitlines())
    return all(line.strip() in lines for line in block.splitlines() if line.strip())


page = Path(sys.argv[1])
sources = [file.read_text() for file in Path(__file__).parent.glob("*/src/*.rs")]
blocks = re.findall(r"^```rust,ignore\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)
if not blocks:
    sys.exit(f"error: {page} has no excerpts")
for block in blocks:
    if not any(is_excerpt(block, source) for source in sources):
        sys.exit(f"error: no consumer has this code from {page}:\n\n{block}")
print(f"{len(blocks)} excerpts match")
