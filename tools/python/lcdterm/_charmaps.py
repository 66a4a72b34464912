# SPDX-License-Identifier: GPL-2.0
"""What the codes of three ROMs look like, and which code a program's text stands for."""

from __future__ import annotations

_NONE = "\ufffd"
_ASCII = bytes(range(0x20, 0x7f)).decode()
_LATIN1 = bytes(range(0xc0, 0x100)).decode("latin-1")
_KANA = bytes(range(0xa1, 0xe0)).decode("shift_jis")
# Programs write A00's voicing mark for a degree sign. The bar stands for an x with a bar.
_AS_TEXT = str.maketrans({_NONE: " ", "\u3000": " ", "ﾟ": "°", "\u0304": "x"})


class Charmap:
    """A ROM's chart from code 10h on, as in drivers/hd44780/rom/.

    RPLCD reads a ROM a little differently. It has no code for the characters in `unknown`, and
    has one for those in `also`, which pairs a character of the chart with another spelling.
    """

    def __init__(self, chart: str, unknown: str, also: str) -> None:
        self._chart = _NONE * 0x10 + chart
        self._codes = {char: code for code, char in enumerate(self._chart)
                       if char not in unknown + _NONE}
        self._codes.update((chr(slot), slot) for slot in range(8))
        self._codes.update((dash, ord("-")) for dash in map(chr, range(0x2010, 0x2016)))
        self._codes.update((pair[1:], self._chart.index(pair[0])) for pair in also.split())
        self._ligatures = [text for text in self._codes if len(text) > 1]

    def character(self, code: int) -> str:
        return self._chart[code].translate(_AS_TEXT)

    def split(self, text: str) -> list[str]:
        """Cuts text into the pieces that take one cell each."""
        pieces: list[str] = []
        for char in text:
            if pieces and pieces[-1] + char in self._ligatures:
                pieces[-1] += char
            else:
                pieces.append(char)
        return pieces

    def code(self, piece: str) -> int:
        return self._codes.get(piece, ord(" "))


CHARMAPS = {
    "A00": Charmap(
        _NONE * 0x10 + _ASCII[:-1].replace("\\", "¥") + "→←" + _NONE * 0x20 + "\u3000" + _KANA
        + "αäβεμσρ�√¹�ˣ¢Ⱡñö��θ∞ΩüΣπ\u0304�千万円÷�█",
        unknown="θ¹\u0304",
        also="ﾞ゛ ﾟ゜ ﾟ° ˣ¤ Ⱡ£ θϴ Ω\u2126 Σ∑ █■ ¹⁻¹ \u0304x\u0304"),
    "A02": Charmap(
        "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼" + _ASCII + "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"
        "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹º»¼½¾¿" + _LATIN1.replace("Ø", "Φ"),
        unknown="Θ‘°₧µ",
        also="Θθ Σ∑ Ω\u2126 ♥♡ ♥❤ ‘´ °ᴼ µμ"),
    "ST0B": Charmap(
        "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³" + _ASCII.replace("`", "‘") + "∆"
        "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨°`´½¼×÷≤≥«»≠√‾"
        "⌠⌡∞◸↲↑↓→←┌┐└┘·®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω▼▶◀𝐑↤𝐅⇥▯▬🆂🅿",
        unknown="∼∆₧‾·▯▬🆂🅿",
        also="∼˷ ∆⌂ ₧Я ‾⁻ ·● Δ◿ βß ▯☐ ▬━ 🆂🅂 🅿🄿"),
}
