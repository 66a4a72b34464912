// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/string.h>

#include "core/term/rom.h"
#include "core/term/screen.h"
#include "core/term/slots.h"
#include "core/text/font.h"
#include "mapper-forms.h"

static u32 indexed_char(const struct lcdterm_charset *charset, unsigned int bucket)
{
	const unsigned int place = charset->index[bucket] - 1;

	return charset->chars[place / LCDTERM_ROM_ALIASES][place % LCDTERM_ROM_ALIASES];
}

/* The bucket that holds @ch, or the empty one where it would go. */
static unsigned int bucket_of(const struct lcdterm_charset *charset, u32 ch)
{
	unsigned int bucket = ch % LCDTERM_ROM_BUCKETS;

	while (charset->index[bucket] && indexed_char(charset, bucket) != ch)
		bucket = (bucket + 1) % LCDTERM_ROM_BUCKETS;
	return bucket;
}

void lcdterm_charset_init(struct lcdterm_charset *charset, const struct lcdterm_info *info,
			  const struct lcdterm_rom *rom)
{
	memset(charset, 0, sizeof(*charset));
	charset->info = info;
	charset->rom = rom;
	for (unsigned int code = 0; code < LCDTERM_ROM_CODES; code++)
		lcdterm_rom_chars(rom, code, charset->chars[code]);

	/* Glyphs go in before look-alikes, and so win over them. */
	for (unsigned int alias = 0; alias < LCDTERM_ROM_ALIASES; alias++) {
		for (unsigned int code = 0; code < LCDTERM_ROM_CODES; code++) {
			const u32 ch = charset->chars[code][alias];
			u16 *entry = &charset->index[bucket_of(charset, ch)];

			if (ch && !*entry)
				*entry = code * LCDTERM_ROM_ALIASES + alias + 1;
		}
	}
}

static int rom_code(const struct lcdterm_charset *charset, u32 ch)
{
	const u16 entry = charset->index[bucket_of(charset, ch)];

	return entry ? (entry - 1) / LCDTERM_ROM_ALIASES : -ENOENT;
}

/* The best form that shows @ch itself, or zero. */
static u32 own_form(const struct lcdterm_charset *charset, u32 ch, u8 style)
{
	const int code = rom_code(charset, ch);
	u8 rows[LCDTERM_FONT_ROWS];

	if (code >= 0)
		ch = charset->chars[code][0];
	if ((code < 0 || style) && lcdterm_font_draw(ch, charset->info->cell_width, rows))
		return lcdterm_cell(ch, style);
	return code < 0 ? 0 : LCDTERM_FORM_CODE | code;
}

/* The best form that looks like @ch, or zero. */
static u32 look_form(const struct lcdterm_charset *charset, u32 ch, u8 style)
{
	for (; ch; ch = lcdterm_plainer(ch)) {
		const u32 form = own_form(charset, ch, style);

		if (form)
			return form;
	}
	return 0;
}

static bool is_bar(u32 ch)
{
	return (ch >= 0x2580 && ch <= 0x259f) || (ch >= 0x2800 && ch <= 0x28ff);
}

/* Puts the glyphs on the way from @ch to the ROM in the first levels, and that code in the rest. */
static void find_steps(const struct lcdterm_charset *charset, u32 ch, u8 style,
		       struct lcdterm_forms *forms)
{
	unsigned int level = 0;
	int code;

	forms->kind = is_bar(ch) ? LCDTERM_BAR : LCDTERM_OTHER;
	for (;;) {
		const u32 form = own_form(charset, ch, style);

		if (form && !(form & LCDTERM_FORM_CODE) && level < LCDTERM_LAST_LEVEL) {
			forms->worst = level;
			forms->at[level++] = form;
		}
		code = rom_code(charset, ch);
		if (code >= 0)
			break;

		ch = lcdterm_plainer(ch) ?: lcdterm_spell(ch, LCDTERM_SOUND);
		if (!ch || (forms->key & LCDTERM_BY_NUMBER && !lcdterm_joins_numbers(ch))) {
			/* Every ROM has a question mark. */
			ch = '?';
			if (level)
				forms->kind = LCDTERM_NEEDY;
		}
	}

	if (!level)
		forms->kind = LCDTERM_FIXED;
	forms->plain = code;
	while (level <= LCDTERM_LAST_LEVEL)
		forms->at[level++] = LCDTERM_FORM_CODE | code;
}

static void find_spellings(const struct lcdterm_charset *charset, u32 ch, u8 style,
			   struct lcdterm_forms *forms)
{
	find_steps(charset, lcdterm_spell(ch, LCDTERM_SOUND), 0, forms);
	for (unsigned int level = 0; level < LCDTERM_SOUND; level++)
		forms->at[level] = look_form(charset, lcdterm_spell(ch, level), style);
	forms->kind = LCDTERM_SPELLED;
	forms->capital = lcdterm_spell(ch, LCDTERM_BARE) == lcdterm_spell(ch, LCDTERM_CAPITALS);
}

static void set_code(struct lcdterm_forms *forms, u8 code, u8 plain)
{
	for (unsigned int level = 0; level <= LCDTERM_LAST_LEVEL; level++)
		forms->at[level] = LCDTERM_FORM_CODE | code;
	forms->plain = plain;
}

void lcdterm_find_forms(const struct lcdterm_charset *charset, u32 key, struct lcdterm_forms *forms)
{
	const u8 style = lcdterm_cell_style(key & ~LCDTERM_BY_NUMBER);
	const struct lcdterm_info *info = charset->info;
	const u32 ch = lcdterm_cell_char(key);

	*forms = (struct lcdterm_forms){ .key = key };
	if (lcdterm_is_raw(ch)) {
		set_code(forms, ch - LCDTERM_RAW_BASE, ch - LCDTERM_RAW_BASE);
	} else if (ch - LCDTERM_USER_BASE < lcdterm_slots(info)) {
		set_code(forms, info->glyph_base + ch - LCDTERM_USER_BASE,
			 rom_code(charset, LCDTERM_BLANK));
		if (style) {
			forms->at[0] = key;
			forms->kind = LCDTERM_OTHER;
		}
	} else if (lcdterm_spell(ch, LCDTERM_EXACT)) {
		find_spellings(charset, ch, style, forms);
	} else {
		find_steps(charset, ch, style, forms);
	}
}
