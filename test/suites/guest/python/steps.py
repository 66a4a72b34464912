# SPDX-License-Identifier: GPL-2.0
"""Runs the snippets that python.h sends, all in one namespace.

Each ends with a NUL, as does each answer: "+" and what it printed, or "-" and its exception.
"""

import io
import sys

names = {"__name__": "__main__"}
answers = sys.stdout.buffer
code = b""
while byte := sys.stdin.buffer.read(1):
    if byte != b"\0":
        code += byte
        continue
    sys.stdout = io.StringIO()
    try:
        exec(code, names)
        answer = "+" + sys.stdout.getvalue().removesuffix("\n")
    except Exception as error:
        answer = f"-{type(error).__name__}: {error}"
    answers.write(answer.encode(errors="replace") + b"\0")
    answers.flush()
    code = b""
