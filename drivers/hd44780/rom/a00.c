// SPDX-License-Identifier: GPL-2.0
/*
 * ROM A00 of the HD44780 and its clones: ASCII without backslash and tilde,
 * half-width katakana, and a few Greek and accented letters.
 *
 * Compiled from makers' charts and public drivers. The look-alikes are model-labelled.
 */
#include "rom.h"

const struct lcdterm_rom lcdterm_rom_a00 = {
	.name = "a00",
	.chart = {
		/*	 0123456789abcdef */
		[0x2] = " !\"#$%&'()*+,-./",
		[0x3] = "0123456789:;<=>?",
		[0x4] = "@ABCDEFGHIJKLMNO",
		[0x5] = "PQRSTUVWXYZ[¥]^_",
		[0x6] = "`abcdefghijklmno",
		[0x7] = "pqrstuvwxyz{|}→←",
		[0xa] = "�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		[0xe] = "αäβεμσρ�√��ˣ¢Ⱡñö",
		[0xf] = "��θ∞ΩüΣπ��千万円÷�█",
	},
	.look_alikes =
		" \xc2\xa0 " /* no-break space */
		"AА BВ CС EЕ HН IІ JЈ KК MМ OО PР SЅ TТ XХ " /* Cyrillic */
		"aа cс eе iі jј oо pр sѕ xх yу " /* Cyrillic */
		"AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ OΟ PΡ TΤ XΧ YΥ ZΖ " /* Greek */
		"oο θΘ " /* Greek */
		"｡。 ｢「 ｣」 ､、 ･・ ｦヲ ｧァ ｨィ ｩゥ ｪェ ｫォ ｬャ " /* full width */
		"ｭュ ｮョ ｯッ ｰー ｱア ｲイ ｳウ ｴエ ｵオ ｶカ ｷキ ｸク " /* full width */
		"ｹケ ｺコ ｻサ ｼシ ｽス ｾセ ｿソ ﾀタ ﾁチ ﾂツ ﾃテ ﾄト " /* full width */
		"ﾅナ ﾆニ ﾇヌ ﾈネ ﾉノ ﾊハ ﾋヒ ﾌフ ﾍヘ ﾎホ ﾏマ ﾐミ " /* full width */
		"ﾑム ﾒメ ﾓモ ﾔヤ ﾕユ ﾖヨ ﾗラ ﾘリ ﾙル ﾚレ ﾛロ ﾜワ " /* full width */
		"ﾝン ﾞ゛ ﾟ゜ " /* full width */
		"'’ -‐ -‑ -− ･· ﾟ° βß μµ Ⱡ£ ΩΩ Σ∑ ", /* others */
};
