#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Writes unicode-*.inc from Unicode's data files, plain.txt and letters.txt.

Usage: generate.py [DATA [OUTPUT]]. DATA is the folder of Debian's package unicode-data.
"""
from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
UCD = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/unicode")
OUTPUT = Path(sys.argv[2]) if len(sys.argv) > 2 else HERE
MAX_CELLS = 4
COMBINING_FIRST = 0x0300
# The most that "more" can hold in struct plain_run and in struct char_range.
MORE_IN_RUN = 31
MORE_IN_RANGE = 4095
VOICING = {0x3099: 0x309B, 0x309A: 0x309C}
VOWEL_MARKS = (0x0302, 0x0306)
DOT_BELOW = 0x0323
# The blocks that find_letter() looks in.
SPELLED = (*range(0x0370, 0x0530), *range(0x1F00, 0x2000))
# Words of a letter's name that do not say which letter it is.
QUALIFIERS = {"LATIN", "GREEK", "CYRILLIC", "SMALL", "CAPITAL", "LETTER", "LIGATURE", "SYMBOL"}


class Char(NamedTuple):
    name: str
    category: str
    tag: str
    parts: list[int]
    number: str
    upper: int


def records(path: Path, separator: str | None) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if text := line.partition("#")[0].strip():
            yield [field.strip() for field in text.split(separator)]


def read_chars() -> dict[int, Char]:
    chars = {}
    for field in records(UCD / "UnicodeData.txt", ";"):
        parts = field[5].split()
        tag = parts.pop(0) if field[5].startswith("<") else ""
        chars[int(field[0], 16)] = Char(field[1], field[2], tag, [int(p, 16) for p in parts],
                                        field[8], int(field[12] or field[0], 16))
    return chars


CHARS = read_chars()


def having(file: str, *values: str) -> set[int]:
    found: set[int] = set()
    for span, value, *_ in records(UCD / file, ";"):
        if value in values:
            ends = span.split("..")
            found.update(range(int(ends[0], 16), int(ends[-1], 16) + 1))
    return found


def code_points(word: str) -> range:
    """Reads "a", "U+0061" or "a..z"."""
    ends = [int(end[2:], 16) if end.startswith("U+") else ord(end) for end in word.split("..")]
    return range(ends[0], ends[-1] + 1)


def read_plain() -> dict[int, int]:
    plain = {}
    for to, *words in records(HERE / "plain.txt", None):
        for ch in (ch for word in words for ch in code_points(word)):
            if ch in plain or ch in code_points(to):
                sys.exit(f"plain.txt has U+{ch:04X} twice")
            plain[ch] = code_points(to)[0]
    return plain


def read_letters() -> dict[int, tuple[int, ...]]:
    """Gives each letter's spellings in the order of enum lcdterm_spelling, less the first."""
    letters: dict[int, tuple[int, ...]] = {}
    for small, bare, near, sound in records(HERE / "letters.txt", None):
        plain = ord(small if bare == "-" else bare)
        capital = CHARS[plain].upper
        like = capital if near == "-" else ord(near)
        letters[CHARS[ord(small)].upper] = (capital, capital, like, ord(sound.upper()))
        letters[ord(small)] = (plain, capital, like, ord(sound))
    return letters


def zero_width() -> set[int]:
    marks = {ch for ch, char in CHARS.items() if char.category in ("Mn", "Me", "Cf")}
    return (marks - set(VOICING) | having("HangulSyllableType.txt", "V", "T") |
            having("emoji/emoji-data.txt", "Emoji_Modifier") |
            {*range(0x80, 0xA0), *range(0xE0000, 0xE1000)})


def accents(alphabets: set[int]) -> dict[int, list[tuple[int, int]]]:
    """Gives the pairs of a letter and a mark that make each letter, the plainer letter first."""
    pairs = {ch: [(char.parts[0], char.parts[1])] for ch, char in CHARS.items()
             if ch in alphabets and char.category[0] == "L" and not char.tag and
             len(char.parts) == 2}
    made_of = {pair[0]: ch for ch, pair in pairs.items()}
    # Unicode makes ệ of ẹ, but to a Vietnamese reader it is ê with a tone.
    for (base, mark), ch in made_of.items():
        if mark in VOWEL_MARKS and base in pairs and pairs[base][-1][1] == DOT_BELOW:
            pairs[ch].insert(0, (made_of[pairs[base][-1][0], mark], DOT_BELOW))
    return pairs


def name_words(ch: int) -> list[str]:
    return [word for word in re.split("[ -]", CHARS[ch].name.partition(" WITH ")[0])
            if word not in QUALIFIERS] or [CHARS[ch].name.split()[-1]]


def in_case_of(ch: int, small: int) -> int:
    return CHARS[small].upper if CHARS[ch].category == "Lu" else small


def initial(ch: int) -> int:
    """The ASCII letter that a name gives: b for B WITH HOOK, and e for OPEN E or EZH."""
    words = name_words(ch)
    word = next((word for word in words if len(word) <= 2), words[-1])
    if "SMALL CAPITAL" in CHARS[ch].name:
        return ord(word[0])
    return in_case_of(ch, ord(word[0].lower()))


def kin(ch: int, letters: Iterable[int]) -> int | None:
    """The listed letter that a name gives: к for KA WITH HOOK."""
    script = CHARS[ch].name.split()[0]
    for letter in letters:
        if CHARS[letter].name == f"{script} SMALL LETTER {name_words(ch)[-1]}":
            return in_case_of(ch, letter)
    return None


def expansions(taken: set[int]) -> dict[int, list[int]]:
    """The characters that are written as several."""
    found = {}
    for ch, char in CHARS.items():
        parts = [VOICING.get(part, part) for part in char.parts]
        if ch in VOICING:
            found[ch] = [VOICING[ch]]
        elif not char.tag and parts and char.parts[-1] in VOICING:
            found[ch] = parts
        elif ch in taken:
            continue
        elif (char.tag in ("<compat>", "<circle>", "<square>") and 1 < len(parts) <= MAX_CELLS
              and all(part > 0x20 and (part < 0x180 or chr(part) in "μΩ∕ℓ") for part in parts)
              and not 0x1F130 <= ch < 0x1F200):  # those are emoji, which take one cell
            found[ch] = parts
        elif "CIRCLED" in char.name and len(char.number) == 2:
            found[ch] = [ord(digit) for digit in char.number]
    return found


def derive_plain(ch: int, alphabets: set[int], letters: Iterable[int]) -> int | None:
    char = CHARS[ch]
    if len(char.parts) == 1 and (char.parts[0] < 0x2800 and char.tag != "<fraction>"):
        return char.parts[0]
    if len(char.number) == 1 and (char.category == "Nd" or "CIRCLED" in char.name):
        return ord(char.number)
    if match := re.search("(?:CIRCLED|SQUARED) LATIN CAPITAL LETTER (.)$", char.name):
        return ord(match[1])
    if char.name.startswith("HIRAGANA LETTER") and ch <= 0x3096:
        return ch + 0x60
    if char.name.startswith("HEBREW LETTER") and char.parts:
        return char.parts[0]
    if ch in alphabets and char.category[0] == "L":
        return kin(ch, letters) if ch in SPELLED else initial(ch)
    return None


def leads_somewhere(ch: int, plain: dict[int, int], known: set[int]) -> bool:
    while ch not in known and ch in plain:
        ch = plain[ch]
    return ch in known


def runs(plain: dict[int, int], most: int) -> list[list[int]]:
    """Gives first, more, to and step: first + n becomes to + n * step, for n up to more."""
    found: list[list[int]] = []
    for ch, to in sorted(plain.items()):
        if found and ch == found[-1][0] + found[-1][1] + 1 and found[-1][1] < most:
            _, more, start, step = found[-1]
            step = step if more else to - start
            if step in (0, 1) and to == start + (more + 1) * step:
                found[-1][1:] = more + 1, start, step
                continue
        found.append([ch, 0, to, 0])
    return found


def ranges(chars: set[int]) -> Iterator[str]:
    for first, more, _, _ in runs(dict.fromkeys(chars, 0), MORE_IN_RANGE):
        yield f"{{ 0x{first:04x}, {more} }},"


def row(*chars: int) -> str:
    return "{ " + ", ".join(f"0x{ch:04x}" for ch in chars) + " },"


def write(name: str, about: str, rows: Iterable[str]) -> None:
    version = re.findall(r"\d+\.\d+", (UCD / "Scripts.txt").read_text(encoding="utf-8"))[0]
    lines = [""]
    for text in rows:
        if len(lines[-1]) + len(text) >= 100:
            lines.append("")
        lines[-1] = f"{lines[-1]} {text}".lstrip()
    (OUTPUT / f"unicode-{name}.inc").write_text(
        f"/* SPDX-License-Identifier: GPL-2.0 */\n/* {about} */\n"
        f"/* Made by generate.py from Unicode {version}. Do not edit. */\n\n" +
        "\n".join(lines) + "\n", encoding="utf-8")


def main() -> None:
    alphabets = having("Scripts.txt", "Latin", "Greek", "Cyrillic")
    font = {int(ch, 16) for file in HERE.glob("font-*.inc")
            for ch in re.findall(r"0x(\w+)", file.read_text(encoding="utf-8"))}
    listed, letters, pairs = read_plain(), read_letters(), accents(alphabets)
    several = expansions(font | set(listed))
    ends = font | set(listed.values()) | set(letters)

    plain = {ch: pair[0][0] for ch, pair in pairs.items()} | listed
    for ch in CHARS.keys() - plain.keys() - several.keys() - letters.keys():
        if ch >= 0x80 and (to := derive_plain(ch, alphabets, letters)) and to != ch:
            plain[ch] = to
    # A twin is listed one way round, whichever way Unicode has it.
    plain = {ch: to for ch, to in plain.items() if ch in listed or listed.get(to) != ch}
    for ch in SPELLED:
        if ch in alphabets and CHARS[ch].category[0] == "L" and ch not in letters:
            if plain.get(ch) not in SPELLED:
                letters[ch] = (ch, ch, ch, initial(ch))
    known = ends | set(letters) | set(range(0x30A1, 0x30F7))
    plain = {ch: to for ch, to in plain.items()
             if ch in listed or leads_somewhere(to, plain, known)}
    # The table of accents serves as well, where it has one answer and that is right.
    plain = {ch: to for ch, to in plain.items() if [p[0] for p in pairs.get(ch, [])] != [to]}

    write("zero-width", "Characters that take no cell: the first, and how many more follow.",
          ranges(zero_width()))
    write("pictures", "Characters that a joiner can join: the first, and how many more follow.",
          ranges(having("emoji/emoji-data.txt", "Extended_Pictographic")))
    write("accents", "A letter, its base and its combining mark less 300h.",
          (row(ch, base, mark - COMBINING_FIRST)
           for ch in sorted(pairs) for base, mark in pairs[ch]))
    write("plain", "A character, how many more follow, the first plainer form, and the step.",
          (f"{{ 0x{ch:04x}, {more}, 0x{to:04x}, {step} }},"
           for ch, more, to, step in runs(plain, MORE_IN_RUN)))
    write("cells", "A character, and one of those that it is written as.",
          (row(ch, part) for ch in sorted(several) for part in several[ch]))
    write("letters", "A letter; then bare, as a capital, nearly so, and by sound.",
          (f"{{ 0x{ch:04x}, {row(*letters[ch])[:-1]} }}," for ch in sorted(letters)))


main()
