#!/usr/bin/env python3
"""Build sites of unusual shapes at a size and at ten times that, and print how time and output grow.

Run it from the project's root. Each build is cold, in a 2 GB heap.
"""
import argparse
import os
import pathlib
import subprocess
import sys
import tempfile
import time

sys.dont_write_bytecode = True
from make_site import Writer  # noqa: E402


def posts(size, writer):
    return ((f"blog/post-{n}.md", writer.post(n)) for n in range(size))


def folder(size, writer):
    for n in range(size):
        yield f"wiki/note {n}.md", f"{writer.phrase(60)}. See [[note {writer.random.randrange(size)}]].\n"


def hub(size, writer):
    yield "hub.md", "All roads lead here.\n"
    for n in range(size):
        yield f"part {n // 100}/note {n}.md", f"{writer.phrase(60)}. Back to the [[hub]].\n"


def tags(size, writer):
    for n in range(size):
        names = ", ".join(f"tag{(n + step) % size}" for step in range(3))
        yield f"blog/post-{n}.md", f"---\ndate: 2024-{n % 12 + 1:02}-{n % 28 + 1:02}\ntags: [{names}]\n---\n{writer.paragraph()}\n"


def page(size, writer):
    parts, length, last = ["## Start\n"], 0, "Start"
    while length < size * 1000:
        heading = f"{writer.phrase(3)} {len(parts)}"
        parts.append(f"## {heading}\n\n{writer.paragraph()}\n\n{writer.paragraph()} See [[#{last}]].\n")
        length, last = length + len(parts[-1]), heading
    yield "long.md", "\n".join(parts)


# Each shape with its larger size: posts, pages in one folder, pages that link to one, tags, and kB in one page.
SHAPES = {"posts": (posts, 100_000), "folder": (folder, 20_000), "hub": (hub, 20_000), "tags": (tags, 5_000), "page": (page, 5_000)}


def measure(shape, size):
    with tempfile.TemporaryDirectory() as scratch:
        site = pathlib.Path(scratch)
        for name, text in shape(size, Writer(size)):
            file = site / "content" / name
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(text, encoding="utf-8")
        os.sync()
        start = time.perf_counter()
        subprocess.run([os.path.abspath("sheaf"), "build", "--strict", "--site", site], check=True, stderr=subprocess.DEVNULL,
                       env=os.environ | {"JAVA_TOOL_OPTIONS": "-Xmx2g"})
        seconds = time.perf_counter() - start
        return seconds, sum(file.stat().st_size for file in (site / "public").rglob("*") if file.is_file()) / 1e6


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shapes", nargs="*", metavar="SHAPE", help="some of " + ", ".join(SHAPES))
    subprocess.run([os.path.abspath("sheaf"), "--version"], check=True)
    for name in parser.parse_args().shapes or SHAPES:
        shape, size = SHAPES[name]
        small, large = measure(shape, size // 10), measure(shape, size)
        print(f"{name}: {size // 10} in {small[0]:.1f} s, {small[1]:.1f} MB; {size} in {large[0]:.1f} s, {large[1]:.1f} MB; "
              f"time x{large[0] / small[0]:.1f}, output x{large[1] / small[1]:.1f}", flush=True)


if __name__ == "__main__":
    main()
