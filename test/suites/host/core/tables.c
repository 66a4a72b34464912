// SPDX-License-Identifier: GPL-2.0
/* The font, the Unicode tables and the ROMs, judged by the C library where it can. */
#include <glob.h>
#include <uchar.h>
#include <wchar.h>
#include <wctype.h>

#include "core/term/rom.h"
#include "core/text/font.h"
#include "core/text/unicode.h"
#include "test.h"

#define LAST_CHAR	0x10ffff
#define LAST_DRAWN	0x1ffff
#define MAX_STEPS	8

/* The eight rows as one number, the top row in the highest byte; or zero. */
static uint64_t picture(u32 ch, unsigned int width)
{
	u8 rows[LCDTERM_GLYPH_ROWS];
	uint64_t dots = 0;

	if (!lcdterm_font_draw(ch, width, rows))
		return 0;
	for (unsigned int y = 0; y < LCDTERM_GLYPH_ROWS; y++)
		dots = dots << 8 | rows[y];
	return dots;
}

static uint64_t every_row(u8 row)
{
	return 0x0101010101010101ULL * row;
}

/* The first character on the way to ASCII that the font has, or zero. */
static u32 drawn_as(u32 ch)
{
	while (ch && ch != ' ' && !picture(ch, 5))
		ch = lcdterm_plainer(ch);
	return ch;
}

/* Pairs: a letter that is left out of the font, and the one that it looks like. */
static const char32_t twins[] =
	U"μµΩ\u2126ĐÐĸкΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXΪÏΫŸκкοoόó"
	U"ЀÈЁËЅSІIЇÏЈJАAВBГΓЕEКKМMНHОOПΠРPСCТTФΦХXаaеeоoрpсcуyхxѐèёëѕsіiїïјjћħ";

static u32 twin_of(u32 ch)
{
	for (const char32_t *pair = twins; *pair; pair += 2)
		if (pair[0] == ch)
			return pair[1];
	return ch;
}

static void font_has_the_alphabets(void)
{
	static const char32_t ranges[] = U"!~¡¬®ſȘțΆΆΈΊΌΌΎΡΣώЁЁЄЄІЇАяёёєєіїҐґ€€←↙▀▟"
					 U"ƠơƯưאתẠỹ";

	for (const char32_t *range = ranges; *range; range += 2)
		for (u32 ch = range[0]; ch <= range[1]; ch++)
			expect(drawn_as(ch) == twin_of(ch), "U+%04X is drawn as U+%04X", ch,
			       drawn_as(ch));
}

static void font_has_the_symbols(void)
{
	for (const char32_t *ch = U"◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·═║╔╗╚╝╭╮╯╰…•♥✓℃℉"; *ch; ch++)
		expect(picture(*ch, 5), "U+%04X is missing", *ch);
	for (const char32_t *ch = U"‘’“”–—\u00a0"; *ch; ch++)
		expect(drawn_as(*ch) < 0x7f, "U+%04X takes a slot", *ch);
}

static void letters_differ(void)
{
	static uint64_t pictures[0x2000];

	for (u32 ch = '!'; ch < ARRAY_SIZE(pictures); ch++) {
		pictures[ch] = picture(ch, 5);
		for (u32 other = '!'; pictures[ch] && other < ch; other++)
			expect(pictures[ch] != pictures[other], "U+%04X looks like U+%04X", ch,
			       other);
	}
}

static void named_pictures_differ(void)
{
	static const struct { const char *name; u32 ch; } names[] = {
#include "core/text/tables/picture-names.inc"
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		expect(picture(names[i].ch, 5), "%s is missing", names[i].name);
		for (unsigned int j = 0; j < i; j++)
			expect(picture(names[i].ch, 5) != picture(names[j].ch, 5) &&
			       strcmp(names[i].name, names[j].name), "%s is like %s",
			       names[i].name, names[j].name);
	}
}

static void glyphs_fit_the_cell(void)
{
	for (unsigned int width = 5; width <= 8; width++) {
		for (u32 ch = 0; ch <= LAST_DRAWN; ch++) {
			const uint64_t dots = picture(ch, width);

			expect(!(dots & ~every_row(BIT(width) - 1)), "U+%04X is too wide", ch);
			expect(ch >= 0x2300 || dots == picture(ch, 5), "U+%04X moves", ch);
		}
		expect(!picture(0x10000 + 'A', width), "code points are cut to 16 bits");
	}
}

static void lines_join(void)
{
	for (unsigned int width = 5; width <= 8; width++) {
		const uint64_t across = picture(U'─', width), down = picture(U'│', width);

		expect(across == (BIT(width) - 1) << 32, "─ stops short at width %u", width);
		expect(down == every_row(0x04), "│ stops short at width %u", width);
		for (const char32_t *pair = U"┌┘┐└├┤┬┴╭╯╮╰┼┼"; *pair; pair += 2) {
			const uint64_t both = picture(pair[0], width) | picture(pair[1], width);

			expect((both | 0x04UL << 32) == (across | down),
			       "U+%04X and U+%04X make no cross", pair[0], pair[1]);
		}
	}
}

static void bars_grow(void)
{
	static const char *const dots[] = { "11223445", "11234456", "12334567", "12345678" };

	for (unsigned int width = 5; width <= 8; width++) {
		const u8 full = BIT(width) - 1;

		for (unsigned int n = 1; n <= 8; n++) {
			const u8 bar = full ^ full >> (dots[width - 5][n - 1] - '0');

			expect(picture(U'▁' + n - 1, width) == every_row(full) >> 8 * (8 - n),
			       "%u eighths up at width %u", n, width);
			expect(picture(U'▏' - n + 1, width) == every_row(bar),
			       "%u eighths across at width %u", n, width);
		}
	}
}

static void braille_dots(void)
{
	expect(picture(U'⠋', 5) == 0x1b00180000000000, "dots 1, 2 and 4");
	expect(picture(U'⣴', 5) == 0x000003001b001b00, "dots 3, 5, 6, 7 and 8");
}

/* Walks to the end of the steps from @ch. */
static u32 plainest(u32 ch)
{
	for (unsigned int steps = 0; lcdterm_plainer(ch); steps++) {
		if (!expect(steps < MAX_STEPS, "U+%04X loops", ch))
			break;
		ch = lcdterm_plainer(ch);
	}
	return ch;
}

static bool is_ascii(u32 ch)
{
	return ch >= ' ' && ch <= '~';
}

static void steps_end_in_something_to_show(void)
{
	for (u32 ch = 0; ch <= LAST_CHAR; ch++) {
		const u32 last = plainest(ch);
		const bool kana = last >= U'ァ' && last <= U'ヶ';

		if (ch < 0x80)
			expect(last == ch, "U+%04X is plain already", ch);
		else if (last != ch)
			expect(kana || picture(last, 5) || last == ' ' ||
			       lcdterm_spell(last, LCDTERM_SOUND), "U+%04X ends at U+%04X", ch, last);
	}
}

static void every_letter_has_a_form_in_ascii(void)
{
	static const char32_t ranges[] = U"ÀʯͰԯḀῼ";

	for (const char32_t *range = ranges; *range; range += 2) {
		for (u32 ch = range[0]; ch <= range[1]; ch++) {
			u32 cells[LCDTERM_MAX_CELLS], plain;
			u8 cluster = 0;

			/* U+03E2 to U+03EF are Coptic. */
			if (!iswalpha(ch) || (ch >= 0x3e2 && ch <= 0x3ef) ||
			    !lcdterm_cells_for(&cluster, ch, cells))
				continue;
			plain = lcdterm_spell(cells[0], LCDTERM_SOUND) ?: plainest(cells[0]);
			plain = lcdterm_spell(plain, LCDTERM_SOUND) ?: plain;
			expect(is_ascii(plain), "U+%04X ends at U+%04X", ch, plain);
		}
	}
}

static void spellings_keep_the_letter(void)
{
	for (u32 ch = U'Ά'; ch <= U'џ'; ch = ch == U'ώ' ? U'Ѐ' : ch + 1) {
		const u32 bare = lcdterm_spell(ch, LCDTERM_BARE);

		if (!iswalpha(ch))
			continue;
		expect(bare == ch || lcdterm_compose(bare, 0x300) == ch ||
		       lcdterm_compose(bare, 0x301) == ch || lcdterm_compose(bare, 0x308) == ch ||
		       ch == U'ΐ' || ch == U'ΰ', "U+%04X bare is U+%04X", ch, bare);
		expect(lcdterm_spell(ch, LCDTERM_CAPITALS) == towupper(bare), "U+%04X", ch);
	}
	expect(!lcdterm_spell('a', LCDTERM_SOUND) && !lcdterm_spell(U'҂', LCDTERM_EXACT),
	       "only Greek and Cyrillic letters are spelled");
}

static void quantities_have_no_stand_in(void)
{
	for (const char32_t *ch = U"‰‱¼½¾⅓⅔⅛∞±≤≥≠√"; *ch; ch++)
		expect(!lcdterm_plainer(*ch), "U+%04X becomes U+%04X", *ch, lcdterm_plainer(*ch));
}

static void digits_keep_their_value(void)
{
	/* Arabic, Persian, Devanagari, Bengali, Thai, full-width and mathematical zeroes */
	for (const char32_t *zero = U"٠۰०০๐０𝟎𝟘𝟶"; *zero; zero++)
		for (unsigned int n = 0; n < 10; n++)
			expect(plainest(*zero + n) == '0' + n, "U+%04X", *zero + n);
	for (const char32_t *one = U"①⓵❶➀➊"; *one; one++)
		for (unsigned int n = 0; n < 9; n++)
			expect(plainest(*one + n) == '1' + n, "U+%04X", *one + n);
}

/* lcdctl lays text out in cells, and then writes those. */
static void cells_give_themselves(void)
{
	for (u32 ch = ' '; ch <= LAST_DRAWN; ch++) {
		u32 cells[LCDTERM_MAX_CELLS], again[LCDTERM_MAX_CELLS];
		u8 cluster = 0;

		for (unsigned int n = lcdterm_cells_for(&cluster, ch, cells); n--;) {
			cluster = 0;
			expect(lcdterm_cells_for(&cluster, cells[n], again) == 1 &&
			       again[0] == cells[n], "U+%04X", ch);
		}
	}
}

static void plain_forms(void)
{
	static const char32_t pairs[] = U"łlŁLßsệeȘSǘuµu𝐋LⓐaᴀAɓb€E’'„\"—-\u202f ─-│|╬+█#→>ＡA～~";

	for (const char32_t *pair = pairs; *pair; pair += 2)
		expect(plainest(pair[0]) == pair[1], "U+%04X ends at U+%04X", pair[0],
		       plainest(pair[0]));
	for (u32 ch = 0xc0; ch < 0x180; ch++)
		expect(!iswupper(ch) == !iswupper(plainest(ch)), "U+%04X changes case", ch);
}

static void accents_come_off_again(void)
{
	unsigned int count = 0;

	for (u32 base = 0; base < 0x2000; base++) {
		for (u32 mark = 0x300; iswalpha(base) && mark < 0x333; mark++) {
			const u32 ch = lcdterm_compose(base, mark);

			if (!ch)
				continue;
			count++;
			expect(lcdterm_spell(ch, LCDTERM_SOUND) || plainest(ch) == plainest(base),
			       "U+%04X has another base", ch);
			expect(!iswupper(ch) == !iswupper(base), "U+%04X changes case", ch);
		}
	}
	expect(lcdterm_plainer(U'ệ') == U'ê' && lcdterm_compose(U'ê', 0x323) == U'ệ', "ệ is an ê");
	expect(count > 500, "only %u pairs compose", count);
	expect(!lcdterm_compose('q', 0x301) && !lcdterm_compose('e', 'e'), "no such letters");
	expect(!lcdterm_compose(0x10000 + 'e', 0x301), "code points are cut to 16 bits");
}

static void zero_width_agrees_with_libc(void)
{
	/* Up to Hebrew and from punctuation to the dingbats, all libc versions agree. */
	for (u32 ch = ' '; ch < 0x2800; ch = ch == 0x5ff ? 0x2000 : ch + 1)
		if (wcwidth(ch) >= 0 && ch != 0xad)
			expect(lcdterm_is_zero_width(ch) == !wcwidth(ch), "U+%04X", ch);
	for (const char32_t *ch = U"\x80\x9f\u00ad\ufeff\ufe0f\U0001f3fd\U000e0067"; *ch; ch++)
		expect(lcdterm_is_zero_width(*ch), "U+%04X takes a cell", *ch);
}

static bool splits(u32 ch, u32 base, u32 mark)
{
	u32 cells[LCDTERM_MAX_CELLS];
	u8 cluster = 0;

	return lcdterm_cells_for(&cluster, ch, cells) == 2 && cells[0] == base && cells[1] == mark;
}

static void kana_reach_rom_a00(void)
{
	for (u32 ch = U'ぁ'; ch <= U'ー'; ch = ch == U'ゖ' ? U'ァ' : ch + 1) {
		u32 cells[LCDTERM_MAX_CELLS], base;
		u8 cluster = 0;

		lcdterm_cells_for(&cluster, ch, cells);
		for (base = cells[0]; base && rom_find(all_roms[0], base) < 0;)
			base = lcdterm_plainer(base);
		expect(rom_find(all_roms[0], base) >= 0xa5, "U+%04X is no kana", ch);
	}
	for (const char32_t *ch = U"ガギグゲゴザジズゼゾダヂヅデドバビブベボ"; *ch; ch++)
		expect(splits(*ch, *ch - 1, U'゛'), "U+%04X", *ch);
	for (const char32_t *ch = U"パピプペポぱぽ"; *ch; ch++)
		expect(splits(*ch, *ch - 2, U'゜'), "U+%04X", *ch);
	expect(!splits(U'カ', U'カ', U'゛'), "カ is not voiced");
}

static void font_is_sorted(void)
{
	glob_t files;
	char word[32];
	u32 ch;

	if (!expect(!glob("../../../../drivers/core/text/tables/font-*.inc", 0, NULL, &files),
		    "no font files"))
		return;
	for (size_t i = 0; i < files.gl_pathc; i++) {
		FILE *file = fopen(files.gl_pathv[i], "r");

		while (fscanf(file, "%31s", word) == 1)
			if (sscanf(word, "0x%x", &ch) == 1)
				expect(picture(ch, 5) || ch == ' ', "U+%04X is not found", ch);
		fclose(file);
	}
	globfree(&files);
}

static void roms_are_sound(void)
{
	for (unsigned int n = 0; n < NR_ROMS; n++) {
		struct display *display = display_new(1, 1, all_roms[n]);
		const struct lcdterm_rom *rom = display->rom;

		for (unsigned int code = 0; code < LCDTERM_ROM_CODES; code++)
			expect(!lcdterm_rom_char(rom, code) ||
			       lcdterm_slot_of(&display->info, code) < 0,
			       "%s: code %02x is a slot", rom->name, code);
		for (u32 ch = ' '; ch <= 'z'; ch++)
			expect(rom_find(rom, ch) >= 0 || ch == '\\', "%s lacks %c", rom->name, ch);
		display_free(display);
	}
}

void test_tables(void)
{
	RUN("tables", font_has_the_alphabets);
	RUN("tables", font_has_the_symbols);
	RUN("tables", letters_differ);
	RUN("tables", named_pictures_differ);
	RUN("tables", glyphs_fit_the_cell);
	RUN("tables", lines_join);
	RUN("tables", bars_grow);
	RUN("tables", braille_dots);
	RUN("tables", steps_end_in_something_to_show);
	RUN("tables", every_letter_has_a_form_in_ascii);
	RUN("tables", spellings_keep_the_letter);
	RUN("tables", quantities_have_no_stand_in);
	RUN("tables", digits_keep_their_value);
	RUN("tables", cells_give_themselves);
	RUN("tables", plain_forms);
	RUN("tables", accents_come_off_again);
	RUN("tables", zero_width_agrees_with_libc);
	RUN("tables", kana_reach_rom_a00);
	RUN("tables", font_is_sorted);
	RUN("tables", roms_are_sound);
}
