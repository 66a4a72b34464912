// SPDX-License-Identifier: GPL-2.0
/*
 * ROM 0101 of the T6963C: ASCII less 20h, then Western European letters.
 *
 * Compiled from makers' charts and public drivers. The look-alikes are model-labelled. Only
 * one source gives 71h-72h, 79h-7Ah, 7Eh.
 */
#include "rom.h"

const struct lcdterm_rom lcdterm_rom_t6963c = {
	.name = "t6963c-0101",
	.chart = {
		/*	 0123456789abcdef */
		[0x0] = " !\"#$%&'()*+,-./",
		[0x1] = "0123456789:;<=>?",
		[0x2] = "@ABCDEFGHIJKLMNO",
		[0x3] = "PQRSTUVWXYZ[\\]^_",
		[0x4] = "`abcdefghijklmno",
		[0x5] = "pqrstuvwxyz{|}~�",
		[0x6] = "ÇüéâäàåçêëèïîìÄÅ",
		[0x7] = "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
	},
	.look_alikes =
		" \xc2\xa0 " /* no-break space */
		"AА BВ CС EЕ HН IІ JЈ KК MМ OО PР SЅ TТ XХ " /* Cyrillic */
		"aа cс eе iі jј oо pр sѕ xх yу ëё ïї " /* Cyrillic */
		"AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ OΟ PΡ TΤ XΧ YΥ ZΖ " /* Greek */
		"oο " /* Greek */
		"'’ -‐ -‑ -− |¦ ÅÅ ", /* others */
};
