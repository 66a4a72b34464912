// SPDX-License-Identifier: GPL-2.0
/*
 * The English and Russian ROM of many HD44780 clones. It has no backslash,
 * braces, bar, tilde or degree sign.
 *
 * Compiled from makers' charts and public drivers. The look-alikes are model-labelled. Only
 * one source gives CAh, CCh, CEh, D7h-D8h, DFh, ECh, EEh-EFh.
 */
#include "rom.h"

const struct lcdterm_rom lcdterm_rom_cyrillic = {
	.name = "cyrillic",
	.chart = {
		/*	 0123456789abcdef */
		[0x2] = " !\"#$%&'()*+,-./",
		[0x3] = "0123456789:;<=>?",
		[0x4] = "@ABCDEFGHIJKLMNO",
		[0x5] = "PQRSTUVWXYZ[¢]^_",
		[0x6] = "`abcdefghijklmno",
		[0x7] = "pqrstuvwxyz���↲�",
		[0xa] = "БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = "ЮЯбвгёжзийклмнпт",
		[0xc] = "чшъыьэюя«»„”№¿ƒ£",
		[0xd] = "�������ⅠⅡ↑↓⇤⇥��·",
		[0xe] = "ДЦЩдфцщ´¨˜éçĳ🔔◌○",
		[0xf] = "¼⅓½¾���������§¶█",
	},
	.look_alikes =
		" \xc2\xa0 " /* no-break space */
		"AА BВ CС EЕ HН IІ JЈ KК MМ OО PР SЅ TТ XХ " /* Cyrillic */
		"aа bЬ cс eе iі jј oо pр sѕ xх yу " /* Cyrillic */
		"AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ OΟ PΡ TΤ XΧ YΥ ZΖ " /* Greek */
		"oο ГΓ ПΠ ФΦ " /* Greek */
		"'’ -‐ -‑ -− ↲↵ ЁË ёë ", /* others */
};
