// SPDX-License-Identifier: GPL-2.0
#include "glyph-file.h"

static unsigned int line_of(const struct lcdterm_glyph_file *file, const char *where)
{
	unsigned int line = 1;

	for (const char *p = file->text; p < where; p++)
		line += *p == '\n';
	return line;
}

void lcdterm_glyph_fault(struct lcdterm_glyph_file *file, const char *where, size_t len,
			 const char *cause)
{
	if (file->cause)
		return;
	file->cause = cause;
	file->line = where ? line_of(file, where) : 0;
	for (size_t i = 0; i < len && i < sizeof(file->word) - 1; i++) {
		const char ch = (u8)where[i] & ~LCDTERM_UNCLOSED;

		file->word[i] = ch >= ' ' && ch <= '~' ? ch : '?';
	}
}

void lcdterm_glyph_row(struct lcdterm_glyph_file *file, const char *where, size_t len, u32 row)
{
	struct lcdterm_glyph *glyph = &file->glyphs[file->count];

	if (file->count == file->room)
		lcdterm_glyph_fault(file, where, 0, "too many glyphs");
	else if (row >> file->width)
		lcdterm_glyph_fault(file, where, len, LCDTERM_TOO_WIDE);
	else if (glyph->height == LCDTERM_MAX_GLYPH_ROWS)
		lcdterm_glyph_fault(file, where, 0, "too many rows");
	else if (!file->cause)
		glyph->rows[glyph->height++] = row;
}

void lcdterm_glyph_end(struct lcdterm_glyph_file *file, const char *where)
{
	if (file->count == file->room || file->glyphs[file->count].height < LCDTERM_MIN_GLYPH_ROWS)
		lcdterm_glyph_fault(file, where, 0, LCDTERM_TOO_FEW);
	else if (!file->cause)
		file->glyphs[file->count++].line = line_of(file, where);
}
