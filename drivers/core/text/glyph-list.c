// SPDX-License-Identifier: GPL-2.0
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "glyph-list.h"
#include "glyph-picture.h"

#define BLANKS		" \t"
#define SPACES		BLANKS "\n"
#define OPENING		"{[("
#define CLOSING		"}])"
#define MARKS		OPENING CLOSING ",;:="
#define HEX_DIGITS	"0123456789abcdefABCDEF"

#define TOO_LARGE	0x100
/* A list with this many strings like rows, or a byte string with this many escapes, is a glyph. */
#define EVIDENCE	5

#define NOT_A_ROW	"write a row as 0x0a, 0b01010, B01010, 01010 or 10, or all as hex pairs"

/* A word, a string or one of the MARKS; empty at the end of the text. */
struct token {
	const char *at;
	size_t len;
};

/* A stretch of text that may be a glyph. */
struct list {
	const char *start, *end;
	struct token name;	/* what it is assigned to, or empty */
	bool pins;		/* that name says that it lists pins */
	bool dashed;		/* it is YAML, with a dash before each row */
	unsigned int numbers;	/* words that start like a number */
	unsigned int hex;	/* those of them that start with 0x */
	unsigned int strings;	/* strings that look like a row */
};

size_t lcdterm_string_length(const char *p)
{
	if (*p != '"' && *p != '\'')
		return 0;
	for (size_t i = 1; p[i] && p[i] != '\n'; i++) {
		if (p[i] == *p)
			return i + 1;
		if (p[i] == '\\' && p[i + 1] && p[i + 1] != '\n')
			i++;
	}
	return 0;
}

static bool is_bytes(const char *p)
{
	return tolower(*p) == 'b' && lcdterm_string_length(p + 1);
}

static struct token token_at(const char *p)
{
	size_t len;

	p += strspn(p, SPACES);
	if (strchr(MARKS, *p))
		len = !!*p;
	else if (is_bytes(p))
		len = 1 + lcdterm_string_length(p + 1);
	else
		len = lcdterm_string_length(p) ?: 1 + strcspn(p + 1, SPACES MARKS LCDTERM_QUOTES);
	return (struct token){ p, len };
}

static struct token after(struct token token)
{
	/* A page of one-byte tokens takes milliseconds. */
	cond_resched();
	return token_at(token.at + token.len);
}

static bool is_one_of(struct token token, const char *chars)
{
	return token.len == 1 && strchr(chars, *token.at);
}

static bool is_number(const char *p)
{
	return isdigit(*p) || (tolower(*p) == 'b' && isdigit(p[1]));
}

static bool has_prefix(const char *p)
{
	return !strncasecmp(p, "0x", 2) || !strncasecmp(p, "0b", 2);
}

static bool is_drawn(struct token string)
{
	const size_t len = string.len - 2;

	return len >= LCDTERM_MIN_GLYPH_WIDTH && len <= LCDTERM_MAX_GLYPH_WIDTH &&
	       strspn(string.at + 1, LCDTERM_DARK_DOTS LCDTERM_LIGHT_DOTS "01 ") == len;
}

/* A string among numbers that is no row, such as the glyph's name. */
static bool is_label(struct token token)
{
	return lcdterm_string_length(token.at) && !is_number(token.at + 1) && !is_drawn(token);
}

/* Takes up to @most digits from @p. */
static u32 take_digits(const char **p, unsigned int base, size_t most)
{
	u32 value = 0;

	for (; most && isxdigit(**p); most--, ++*p) {
		const unsigned int digit = isdigit(**p) ? **p - '0' : tolower(**p) - 'a' + 10;

		if (digit >= base)
			break;
		value = min_t(u32, value * base + digit, TOO_LARGE);
	}
	return value;
}

/* How the rows of a list have been written so far. */
struct notation {
	struct lcdterm_pens pens;	/* of rows that are drawn, or binary with no prefix */
	u32 largest;			/* the largest decimal row */
	struct token padded;		/* a decimal row that starts with a zero */
	struct token binary;		/* one like 101: a spreadsheet drops the zeros of 00101 */
};

static void add_number(struct lcdterm_glyph_file *file, struct notation *seen, struct token word)
{
	const size_t prefix = has_prefix(word.at) ? 2 : tolower(*word.at) == 'b';
	const unsigned int base = !prefix ? 10 : tolower(word.at[prefix - 1]) == 'x' ? 16 : 2;
	const bool bits = strspn(word.at, "01") == word.len;
	const char *p = word.at + prefix;
	const u32 row = take_digits(&p, base, word.len);

	if (bits && word.len >= LCDTERM_MIN_GLYPH_WIDTH) {
		lcdterm_glyph_string(file, &seen->pens, word.at, word.len);
		return;
	}
	/* 010 is 8 to C, an error to Python, and was probably meant as hex or binary. */
	if (p != word.at + word.len || word.len == prefix ||
	    (!prefix && *word.at == '0' && row > 7))
		lcdterm_glyph_fault(file, word.at, word.len, NOT_A_ROW);
	if (!prefix && word.len > 1) {
		seen->largest = max(seen->largest, row);
		if (*word.at == '0')
			seen->padded = word;
		else if (bits)
			seen->binary = word;
	}
	lcdterm_glyph_row(file, word.at, word.len, row);
}

static void add_string(struct lcdterm_glyph_file *file, struct notation *seen,
		       const struct list *list, struct token string)
{
	const struct token inside = { string.at + 1, string.len - 2 };

	if (is_number(inside.at) && !is_drawn(string))
		add_number(file, seen, inside);
	else if (!is_label(string) || !list->numbers)
		lcdterm_glyph_string(file, &seen->pens, inside.at, inside.len);
}

static void add_rows(struct lcdterm_glyph_file *file, const struct list *list, bool bare)
{
	struct notation seen = {};
	const char *last = NULL;
	unsigned int commas = 0;

	for (struct token t = token_at(list->start); t.at < list->end; t = after(t)) {
		if (is_one_of(t, list->dashed ? ",-" : ",;")) {
			commas++;
			continue;
		}
		if (last && commas > 1 && !memchr(last, '\n', t.at - last))
			lcdterm_glyph_fault(file, t.at, 0, "a row is missing between two commas");
		if (lcdterm_string_length(t.at))
			add_string(file, &seen, list, t);
		else
			add_number(file, &seen, t);
		last = t.at;
		commas = 0;
	}

	if (seen.binary.len && seen.pens.dots)
		lcdterm_glyph_fault(file, seen.binary.at, seen.binary.len,
				    "binary or decimal? Give each row all of its digits");
	/* "00 10 11 4" is more likely hex pairs with a typo than decimals. */
	if (bare && seen.padded.len && seen.largest > 9 && !strpbrk(list->start, ",;"))
		lcdterm_glyph_fault(file, seen.padded.at, seen.padded.len,
				    "hex or decimal? Put 0x before each row, or drop the zeros");
}

static void survey(struct list *list)
{
	for (struct token t = token_at(list->start); t.at < list->end; t = after(t)) {
		/* A : or = before any number means code or a dictionary, not a list of rows. */
		if (is_one_of(t, ":=") && !list->numbers)
			return;
		list->numbers += is_number(t.at);
		list->hex += !strncasecmp(t.at, "0x", 2);
		if (lcdterm_string_length(t.at))
			list->strings += is_drawn(t) || has_prefix(t.at + 1);
	}
}

/* Programs for an LCD also have lists of numbers such as "pins", "data_pins" and "dataPins". */
static bool names_pins(struct token name)
{
	for (size_t i = 0; i + strlen("pins") <= name.len; i++)
		if (!strncasecmp(name.at + i, "pins", 4) &&
		    (!i || name.at[i - 1] == '_' || name.at[i] == 'P'))
			return true;
	return false;
}

static bool is_glyph(struct list *list)
{
	if (list->pins)
		return false;
	survey(list);
	return list->numbers || list->strings >= EVIDENCE;
}

/* Moves *@p past the first @len characters of @word, if it starts with them in any case. */
static bool take_word(const char **p, const char *word, size_t len)
{
	if (strncasecmp(*p, word, len))
		return false;
	*p += len;
	return true;
}

static bool take_spaces(const char **p)
{
	const size_t len = strspn(*p, SPACES);

	*p += len;
	return len;
}

/* The N of "#define <stem><suffix> N", or 0. */
static u32 defined_as(const char *original, struct token stem, const char *suffix)
{
	for (const char *hash = original; (hash = strchr(hash, '#')); hash++) {
		const char *p = hash + 1;

		if (take_word(&p, "define", strlen("define")) && take_spaces(&p) &&
		    take_word(&p, stem.at, stem.len) && take_word(&p, suffix, strlen(suffix)) &&
		    take_spaces(&p))
			return take_digits(&p, 10, SIZE_MAX);
	}
	return 0;
}

static bool is_preceded_by(const char *text, const char *p, const char *words)
{
	const size_t len = strlen(words);

	return (size_t)(p - text) >= len && !memcmp(p - len, words, len);
}

/*
 * XBM is "char NAME_bits[]" in hex, after a NAME_width and a NAME_height. Returns the width, or
 * zero for any other list. XBM is mirrored, so a list with only some of those signs is a fault.
 */
static u32 xbm_width(struct lcdterm_glyph_file *file, const struct list *list, const char *original)
{
	const struct token name = list->name;
	const bool bits = is_preceded_by(name.at, name.at + name.len, "_bits");
	const struct token stem = { name.at, name.len - (bits ? strlen("_bits") : 0) };
	const u32 width = defined_as(original, stem, "_width");
	const bool hex = list->hex && list->hex == list->numbers;
	const bool declared = bits && !strncmp(name.at + name.len, "[]", 2) &&
			      is_preceded_by(file->text, name.at, "char ");

	if (width && bits && hex) {
		if (width > file->width)
			lcdterm_glyph_fault(file, name.at, 0, LCDTERM_TOO_WIDE);
		if (list->numbers != defined_as(original, stem, "_height"))
			lcdterm_glyph_fault(file, name.at, 0, "the rows do not match the height");
		return width;
	}
	if (width ? bits || hex : declared && hex)
		lcdterm_glyph_fault(file, name.at, name.len,
				    "XBM or not? XBM has NAME_width, and NAME_bits in hex");
	return 0;
}

/* XBM has the lowest bit at the left, and the bits beyond its width mean nothing. */
static void add_xbm(struct lcdterm_glyph_file *file, const struct list *list, u32 width)
{
	for (struct token t = token_at(list->start); t.at < list->end; t = after(t)) {
		const char *p = t.at + 2;
		u32 byte, row = 0;

		if (is_one_of(t, ","))
			continue;
		byte = has_prefix(t.at) ? take_digits(&p, 16, 2) : 0;
		if (p != t.at + t.len || t.len == 2)
			lcdterm_glyph_fault(file, t.at, t.len, "a row of an XBM is a byte in hex");
		for (u32 x = 0; x < width; x++, byte >>= 1)
			row = row << 1 | (byte & 1);
		lcdterm_glyph_row(file, t.at, t.len, row);
	}
}

static void read_list(struct lcdterm_glyph_file *file, const struct list *list,
		      const char *original)
{
	const u32 width = list->name.len ? xbm_width(file, list, original) : 0;

	if (width)
		add_xbm(file, list, width);
	else
		add_rows(file, list, false);
	lcdterm_glyph_end(file, token_at(list->start).at);
}

/* Takes a character of a Python byte string, or an escape. */
static u32 take_byte(struct lcdterm_glyph_file *file, const char **p)
{
	static const char letters[] = "abtnvfr";	/* from \a, which is 7 */
	const char *start = (*p)++;
	u32 byte;

	if (*start != '\\' && isprint(*start))
		return *start;
	if (*start == '\\' && isdigit(**p)) {
		byte = take_digits(p, 8, 3);
		if (*p > start + 1)
			return byte;
	} else if (*start == '\\') {
		const char letter = *(*p)++;

		if (strchr(letters, letter))
			return '\a' + (strchr(letters, letter) - letters);
		if (strchr("\\'\"", letter))
			return letter;
		byte = take_digits(p, 16, 2);
		if (letter == 'x' && *p == start + strlen("\\x00"))
			return byte;
	}
	lcdterm_glyph_fault(file, start, *p - start, "write a byte as \\x0a");
	return 0;
}

/* A byte string is a glyph if it is mostly escapes, unless it is what some write() sends. */
static void read_bytes(struct lcdterm_glyph_file *file, struct token bytes)
{
	const char *p = bytes.at + 2, *end = bytes.at + bytes.len - 1;
	unsigned int escapes = 0;

	for (size_t i = 0; i < bytes.len; i++)
		escapes += bytes.at[i] == '\\';
	if (escapes < EVIDENCE || is_preceded_by(file->text, bytes.at, "write("))
		return;

	while (p < end) {
		const char *start = p;
		const u32 row = take_byte(file, &p);

		lcdterm_glyph_row(file, start, p - start, row);
	}
	lcdterm_glyph_end(file, bytes.at);
}

/* Tells an array from a call, a subscript and a function's body by what stands before it. */
static bool opens_array(const char *text, const char *bracket)
{
	const char *p = bracket;

	while (p > text && strchr(*bracket == '{' ? SPACES : BLANKS, p[-1]))
		p--;
	if (p == text)
		return true;
	if (*bracket == '{')
		return p[-1] != ')';
	return !isalnum(p[-1]) && !strchr("_])", p[-1]);
}

/* Finds out whether @bracket opens a glyph. */
static bool find_array(struct lcdterm_glyph_file *file, struct list *list, struct token bracket)
{
	const char closing = CLOSING[strchr(OPENING, *bracket.at) - OPENING];
	struct token next = after(bracket);

	while (next.len && !is_one_of(next, OPENING CLOSING))
		next = after(next);
	list->start = bracket.at + 1;
	list->end = next.at;
	if (!opens_array(file->text, bracket.at) || !is_glyph(list))
		return false;

	/* Python may pair a number with an array, as in (0, [...]). */
	if (is_one_of(next, OPENING) && closing != '}' && list->numbers + list->strings < EVIDENCE)
		return false;
	if (*next.at != closing)
		lcdterm_glyph_fault(file, bracket.at, 1, "this bracket is not closed");
	return true;
}

static bool starts_line(const char *text, const char *p)
{
	while (p > text && strchr(BLANKS, p[-1]))
		p--;
	return p == text || p[-1] == '\n';
}

/*
 * Finds out whether a YAML list starts at @first. It has all the lines up to the next key or list,
 * so that a row with a typo is reported, not skipped.
 */
static bool find_dashed(const char *text, struct list *list, struct token first)
{
	const char *line = first.at;
	struct token t;

	list->start = first.at;
	list->end = first.at;
	for (t = first; t.len; t = after(t)) {
		const struct token next = after(t);
		const bool last = memchr(t.at, '\n', next.at - t.at);

		if (starts_line(text, t.at)) {
			line = t.at;
			list->end = line;
			if (!strncmp(line, "---", 3) || !strncmp(line, "...", 3))
				break;
			/* In a list of lists, "-" or "- -" starts the next one. */
			if (is_one_of(t, "-") &&
			    (last || (is_one_of(next, "-") && line > first.at)))
				break;
		}
		if (is_one_of(t, OPENING CLOSING ";:="))
			break;
		if (last || !next.len) {
			list->dashed |= *line == '-' && strchr(BLANKS, line[1]);
			list->end = t.at + t.len;
		}
	}
	return list->dashed && is_glyph(list);
}

/* "heart" in "heart[8] PROGMEM =", "heart =" and "heart:". */
static bool is_name(const char *text, struct token t)
{
	return (isalnum(t.at[t.len - 1]) || *t.at == '_') && is_one_of(after(t), "[=:") &&
	       !is_preceded_by(text, t.at, "] ");
}

/* Returns false if the text has no bracket, YAML list or byte string, and so is a bare list. */
static bool read_program(struct lcdterm_glyph_file *file, const char *original)
{
	const char *text = file->text, *no_yaml_until = text;
	struct token name = { text, 0 };
	bool program = false, pins = false;

	for (struct token t = token_at(text); t.len && !file->cause; t = after(t)) {
		struct list list = { .name = name, .pins = pins && name.len };
		bool found = false;

		if (is_one_of(t, OPENING)) {
			found = find_array(file, &list, t);
		} else if (t.at >= no_yaml_until && starts_line(text, t.at)) {
			found = find_dashed(text, &list, t);
			no_yaml_until = list.end;
		}
		program |= list.dashed || is_one_of(t, OPENING) || is_bytes(t.at);

		if (found) {
			read_list(file, &list, original);
			t = (struct token){ list.end, 0 };
		} else if (is_bytes(t.at)) {
			read_bytes(file, t);
		}
		if (found || is_one_of(t, ",;(")) {
			name.len = 0;
		} else if (is_name(text, t)) {
			name = t;
			pins = names_pins(name);
		}
	}
	return program;
}

/*
 * Hex pairs are what sysfs gives, with or without spaces. Binary rows such as B01010 and 001010
 * read as hex too. So the first word must be one pair or a whole glyph, or else the text must be
 * one line that is too short for seven binary rows.
 */
static bool is_hex_pairs(const char *text)
{
	struct token first = {};
	const char *end = text;
	size_t digits = 0;

	for (struct token t = token_at(text); t.len; t = after(t)) {
		if (is_label(t))
			continue;
		if (t.len % 2 || strspn(t.at, HEX_DIGITS) != t.len)
			return false;
		if (!digits)
			first = t;
		digits += t.len;
		end = t.at + t.len;
	}
	return first.len == 2 || first.len >= 2 * LCDTERM_MIN_GLYPH_ROWS ||
	       (digits && digits < 4 * LCDTERM_MIN_GLYPH_ROWS &&
		!memchr(first.at, '\n', end - first.at));
}

static void add_hex_pairs(struct lcdterm_glyph_file *file, const char *text)
{
	for (struct token t = token_at(text); t.len; t = after(t)) {
		for (const char *p = t.at; !is_label(t) && p < t.at + t.len;) {
			const char *pair = p;

			lcdterm_glyph_row(file, pair, 2, take_digits(&p, 16, 2));
		}
	}
}

void lcdterm_glyph_lists(struct lcdterm_glyph_file *file, const char *original)
{
	const char *text = file->text;
	struct list list = { .start = text, .end = text + strlen(text) };

	if (read_program(file, original) || !token_at(text).len)
		return;

	if (is_hex_pairs(text)) {
		add_hex_pairs(file, text);
	} else {
		survey(&list);
		add_rows(file, &list, true);
	}
	lcdterm_glyph_end(file, token_at(text).at);
}
