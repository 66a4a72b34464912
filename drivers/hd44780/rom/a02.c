// SPDX-License-Identifier: GPL-2.0
/*
 * ROM A02 of the HD44780U: ASCII, most of Latin-1, and Cyrillic capitals.
 *
 * Compiled from makers' charts and public drivers. The look-alikes are model-labelled. Only
 * one source gives A0h.
 */
#include "rom.h"

const struct lcdterm_rom lcdterm_rom_a02 = {
	.name = "a02",
	.lowered = true,
	.chart = {
		/*	 0123456789abcdef */
		[0x1] = "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
		[0x2] = " !\"#$%&'()*+,-./",
		[0x3] = "0123456789:;<=>?",
		[0x4] = "@ABCDEFGHIJKLMNO",
		[0x5] = "PQRSTUVWXYZ[\\]^_",
		[0x6] = "`abcdefghijklmno",
		[0x7] = "pqrstuvwxyz{|}~⌂",
		[0x8] = "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
		[0xa] = "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = "°±²³₧µ¶·ω¹º»¼½¾¿",
		[0xc] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = "ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
		[0xe] = "àáâãäåæçèéêëìíîï",
		[0xf] = "ðñòóôõö÷øùúûüýþÿ",
	},
	.look_alikes =
		" \xc2\xa0 " /* no-break space */
		"AА BВ CС EЕ HН IІ JЈ KК MМ OО PР SЅ TТ XХ " /* Cyrillic */
		"aа bЬ cс eе iі jј oо pр sѕ xх yу ΓГ ËЁ ÏЇ " /* Cyrillic */
		"ΦФ ëё ïї " /* Cyrillic */
		"AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ OΟ PΡ TΤ XΧ YΥ ZΖ " /* Greek */
		"oο ПΠ µμ " /* Greek */
		"↲↵ '’ -‐ -‑ -− Σ∑ ΩΩ ♥❤ ÅÅ ÐĐ ΦØ ", /* others */
};
