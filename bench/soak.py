#!/usr/bin/env python3
"""Edit a site many times under `sheaf serve --watch`, and print whether it slows down or its heap grows.

Run it from the project's root. One edit in ten changes a title as well, which plans the site again. The heap is
measured after a full collection.
"""
import argparse
import os
import pathlib
import random
import re
import socket
import statistics
import subprocess
import sys
import tempfile
import time

sys.dont_write_bytecode = True
from compare import wait_for  # noqa: E402
from make_site import make_site  # noqa: E402

ROUNDS = 10


def heap_megabytes(server: subprocess.Popen) -> float:
    # The collection that comes with a histogram leaves holes, and counts them as arrays.
    subprocess.run(["jcmd", str(server.pid), "GC.run"], check=True, stdout=subprocess.DEVNULL)
    classes = subprocess.check_output(["jcmd", str(server.pid), "GC.class_histogram"], text=True)
    return int(classes.split()[-1]) / 1e6


def edit(site: pathlib.Path, port: int, post: int, number: int) -> float:
    file, word = site / f"content/blog/post-{post}.md", f"edited{number}x"
    text = re.sub(r"\nedited\d+x\n", "", file.read_text()) + f"\n{word}\n"
    if number % 10 == 0:
        text = re.sub("(?m)^title: .*", f"title: Title {number}", text)
    start = time.perf_counter()
    file.write_text(text)
    wait_for(port, word, post)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--posts", type=int, default=10_000)
    parser.add_argument("--edits", type=int, default=2_000)
    args = parser.parse_args()
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as scratch:
        site, chance, size = pathlib.Path(scratch), random.Random(1), args.edits // ROUNDS
        make_site(site, args.posts)
        server = subprocess.Popen([os.path.abspath("sheaf"), "serve", "--watch", "--site", site, "--port", str(port)],
                                  stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        try:
            wait_for(port, "</html>")
            for done in range(size, args.edits + 1, size):
                seconds = [edit(site, port, chance.randrange(args.posts), number) for number in range(done - size, done)]
                print(f"{done} edits: median {statistics.median(seconds) * 1000:.0f} ms, "
                      f"heap {heap_megabytes(server):.1f} MB", flush=True)
        finally:
            server.terminate()
            server.wait()


if __name__ == "__main__":
    main()
