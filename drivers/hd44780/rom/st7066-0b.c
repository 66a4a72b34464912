// SPDX-License-Identifier: GPL-2.0
/*
 * ROM 0B of the ST7066U: ASCII, Western European letters, Greek and mathematics.
 *
 * Compiled from makers' charts and public drivers. The look-alikes are model-labelled. Only
 * one source gives 14h-17h, 1Ch-1Dh, 7Fh, A7h, F8h, FAh, FCh-FFh.
 */
#include "rom.h"

const struct lcdterm_rom lcdterm_rom_st7066_0b = {
	.name = "st7066-0b",
	.chart = {
		/*	 0123456789abcdef */
		[0x1] = "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³",
		[0x2] = " !\"#$%&'()*+,-./",
		[0x3] = "0123456789:;<=>?",
		[0x4] = "@ABCDEFGHIJKLMNO",
		[0x5] = "PQRSTUVWXYZ[\\]^_",
		[0x6] = "‘abcdefghijklmno",
		[0x7] = "pqrstuvwxyz{|}~∆",
		[0x8] = "ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = "ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = "áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xb] = "˙¨°`´½¼×÷≤≥«»≠√‾",
		[0xc] = "⌠⌡∞◸↲↑↓→←┌┐└┘·®©",
		[0xd] = "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0xe] = "βγδεζηθικλμνξπρσ",
		[0xf] = "τυχψω▼▶◀𝐑↤𝐅⇥▯▬🆂🅿",
	},
	.look_alikes =
		" \xc2\xa0 " /* no-break space */
		"AА BВ CС EЕ HН IІ JЈ KК MМ OО PР SЅ TТ XХ " /* Cyrillic */
		"aа cс eе iі jј oо pр sѕ xх yу ëё ïї ΓГ ΠП " /* Cyrillic */
		"ΦФ " /* Cyrillic */
		"AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ OΟ PΡ TΤ XΧ ZΖ oο " /* Greek */
		"'’ -‐ -‑ -− ÅÅ ‾¯ ↲↵ ·• Δ◿ Σ∑ ΩΩ βß μµ ", /* others */
};
