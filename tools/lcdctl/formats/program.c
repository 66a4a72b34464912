// SPDX-License-Identifier: GPL-2.0
/*
 * Each list is judged by what is done with it, by its name and by how its rows are written. One
 * that is surely a glyph goes to the driver's parser, and one that surely is none is passed over.
 * Any other refuses the file: to take it or to leave it could put the later glyphs in wrong slots.
 *
 * A list's items are looked at without entering the brackets among them, and names are in a hash
 * table, so the work is linear.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "program.h"
#include "tokens.h"

#define DOTS		LCDTERM_MIN_GLYPH_WIDTH
#define FULL_ROW	0x1f
/* Fewer numbers than this are a place, a size or a colour, however they are written. */
#define FEW		5
#define NAME_SIZE	64
#define FNV_BASIS	2166136261U
#define FNV_PRIME	16777619U

#define COMPUTED	"this glyph is computed, but lcdctl runs no code: write plain numbers"
#define UNSURE		"a glyph or other numbers? Write its rows as 0b01010, or remove the list"
#define CONDITIONAL	"an #if decides whether this glyph counts: keep only one branch"
#define MAYBE_XBM	"XBM or not? Give an XBM a file of its own, or rename the array"
#define NOT_A_LIST	"write this glyph as one list, in brackets"
#define NOT_CLOSED	"this bracket is not closed"

#define GLYPH_WORDS	"glyph glyphs char chars character characters icon icons sprite sprites " \
			"symbol symbols bitmap bitmaps font fontdata cgram customchar createchar"
#define UPLOAD_WORDS	"create custom define def load upload set store add build register " \
			"customchar createchar cgram"
#define OTHER_WORDS	"pin gpio gpios lut lookup map order index indexes indices offsets " \
			"addr address addresses init cmd cmds command commands days months notes " \
			"melody durations delays levels steps sequence widths positions slots " \
			"codes keys channels leds buttons segments digits mac write send"
/* These give back the rows that they are given. */
#define WRAPPERS	"bytearray bytes list tuple array uint8array buffer from of freeze new " \
			"memoryview const some append push to_vec into as_ref as_slice"
#define KEYWORDS	"in of return yield else and or mut await"

/* What the program does with a name. */
enum {
	UPLOADED	= BIT(0),	/* gives it to a function such as createChar() */
	UPLOADED_PART	= BIT(1),	/* gives one of its items to such a function */
	INDEXED		= BIT(2),
	NUMBER		= BIT(3),	/* sets it to a number */
	ROW		= BIT(4),	/* sets it to five binary digits */
	LIST		= BIT(5),	/* sets it to something with brackets or quotes */
	CHANGED		= BIT(6),	/* changes its rows afterwards */
};

struct name {
	const char *text;
	unsigned int uses;
};

enum hint { HINT_NONE, HINT_OTHER, HINT_PINS, HINT_GLYPH, HINT_UPLOADED };

/* What is known of a bracket, or of a string, from the code round it. */
struct context {
	const struct token *name;	/* what it is assigned to, or NULL */
	enum hint hint;
	bool call, index;		/* it holds a call's arguments, or a subscript */
	bool upload;			/* it is such a call as createChar(), or stands in one */
	bool foreign;			/* it goes to a function that may change it */
	const struct token *target;	/* in this bracket: the name of the statement being read */
	bool assigned;			/* that statement has had its = */
};

struct finder {
	struct program *program;
	struct tokens tokens;
	struct context *contexts;	/* one for each token; the first is for the top level */
	struct name *names;		/* a hash table, never more than half full */
	size_t room;
	bool uploads;			/* the program has a call such as createChar() */
};

/* How many of a list's items are of each kind. */
struct survey {
	const struct token *start;	/* the first row, which may follow a label */
	const struct token *odd;	/* the first item that is not just a row */
	unsigned int items, rows;
	unsigned int dotted;		/* five binary digits, or a drawn string */
	unsigned int based;		/* written in hex or binary */
	unsigned int wide, huge;	/* more than five dots; no byte at all */
	unsigned int numeric;		/* expressions with a number, and names of numbers */
	unsigned int lists;		/* other lists, and their names */
	unsigned int dot_lists;		/* lists of only 0 and 1 */
	uint32_t values;		/* a bit for each value that a narrow row has */
	bool ascending, code;
};

static void refuse(struct program *program, unsigned int line, const char *cause)
{
	if (!strcmp(cause, COMPUTED) && !program->computed)
		program->computed = line;
	if (*program->cause)
		return;
	snprintf(program->cause, sizeof(program->cause), "%s", cause);
	program->line = line;
}

/* Hands @list to the driver's parser, and frees it. It starts at @line of the file. */
static void add_glyph(struct program *program, char *list, unsigned int line)
{
	struct lcdterm_glyph glyph = {};
	struct lcdterm_glyph_file file = { .glyphs = &glyph, .room = 1, .width = program->width };
	const char *cause = lcdterm_glyph_read(&file, list, strlen(list));
	char message[CAUSE_SIZE];

	free(list);
	if (cause) {
		snprintf(message, sizeof(message), *file.word ? "'%s': %s" : "%s%s",
			 file.word, cause);
		refuse(program, line + (file.line ? file.line - 1 : 0), message);
	} else if (program->set.count == MAX_SLOTS) {
		refuse(program, line, "too many glyphs");
	} else {
		glyph.line = line;
		program->set.glyphs[program->set.count++] = glyph;
	}
}

static void add_place(struct glyph_set *set, const char *key, const char *value, unsigned int line)
{
	if (set->place_count < MAX_SLOTS)
		set->places[set->place_count++] = (struct glyph_place){
			key, isdigit(*value) ? strtol(value, NULL, 0) : -1, line
		};
}

static const char *next_line(const char *p)
{
	p += strcspn(p, "\n");
	p += !!*p;
	return p + strspn(p, " \t");
}

/* The value if the line at @p sets Klipper's @key, or NULL. */
static const char *value_of(const char *p, const char *key)
{
	if (strncasecmp(p, key, strlen(key)))
		return NULL;
	p += strlen(key);
	p += strspn(p, " \t");
	return *p == ':' || *p == '=' ? p + 1 + strspn(p + 1, " \t") : NULL;
}

/* The rows run up to the next key or section. Klipper itself wants 8 rows of 5 dots. */
static void read_klipper_glyph(struct program *program, const char *p, unsigned int line)
{
	char rows[GLYPH_ROWS * (DOTS + 1) + 1] = "", *next = rows;
	unsigned int count = 0;

	for (unsigned int at = line; *p && strchr("#;\n", p[strcspn(p, "#;\n:=[")]);
	     p = next_line(p), at++) {
		if (strchr("#;\n", *p))
			continue;
		if (strspn(p, ".*01") != DOTS ||
		    !strchr("#;\n", p[DOTS + strspn(p + DOTS, " \t")])) {
			refuse(program, at, "a row of hd44780_data is five of . and *");
			return;
		}
		if (++count > GLYPH_ROWS)
			break;
		for (int x = 0; x < DOTS; x++)
			*next++ = strchr("*1", p[x]) ? '1' : '0';
		*next++ = ',';
	}
	if (count == GLYPH_ROWS)
		add_glyph(program, format("[%s]", rows), line);
	else
		refuse(program, line, "hd44780_data needs 8 rows");
}

/* Returns false if the text is not Klipper's. Its macros and its 16x16 icons do not matter. */
static bool read_klipper(struct program *program, const char *p)
{
	unsigned int line = 1;

	for (p += strspn(p, " \t"); *p; p = next_line(p), line++) {
		const char *slot = value_of(p, "hd44780_slot"), *data = value_of(p, "hd44780_data");

		if (slot)
			add_place(&program->set, "hd44780_slot", slot, line);
		if (data)
			read_klipper_glyph(program, data, line);
		program->is_code |= data || word_in(p, strcspn(p, "\n "), "[display_glyph");
	}
	return program->is_code;
}

/* Adds @more to what is known of @name, and returns all of it. */
static unsigned int uses(struct finder *finder, const struct token *token, unsigned int more)
{
	uint32_t hash = FNV_BASIS;
	struct name *name;

	if (!token)
		return 0;
	for (size_t i = 0; i < NAME_SIZE && token->text[i]; i++)
		hash = (hash ^ (uint8_t)token->text[i]) * FNV_PRIME;
	do
		name = &finder->names[hash++ % finder->room];
	while (name->text && strncmp(name->text, token->text, NAME_SIZE));
	if (more)
		name->text = token->text;
	name->uses |= more;
	return name->uses;
}

/* Where the last of @words ends in a name such as "dataPins" or "DATA_PINS_2", or 0. */
static size_t find_word(const struct token *name, const char *words)
{
	const char *text = name->text;
	size_t found = 0;

	for (size_t start = 0, end; start < NAME_SIZE && text[start]; start = end) {
		end = start + 1;
		if (!isalpha(text[start]))
			continue;
		while (end < NAME_SIZE && isalpha(text[end]) &&
		       !(isupper(text[end]) && (islower(text[end - 1]) || islower(text[end + 1]))))
			end++;
		if (word_in(text + start, end - start, words))
			found = end;
	}
	return found;
}

/* The last word decides, as in "glyph_widths". A "table" may be one of glyphs. */
static enum hint hint_of(const struct token *name)
{
	const size_t glyph = find_word(name, GLYPH_WORDS), other = find_word(name, OTHER_WORDS);

	if (find_word(name, "pins"))
		return HINT_PINS;
	if (glyph > other)
		return HINT_GLYPH;
	return other || find_word(name, "table") ? HINT_OTHER : HINT_NONE;
}

static bool is_number(const char *p)
{
	return isdigit(*p) || (tolower(*p) == 'b' && isdigit(p[1]));
}

static bool is_name(const struct token *t)
{
	return t->kind == TOKEN_WORD && !is_number(t->text) && !token_is(t, KEYWORDS);
}

static bool is_drawn(const struct token *t)
{
	size_t dots = 0;

	if (t->kind != TOKEN_STRING)
		return false;
	for (const char *p = t->text + 1; *p && p[1]; p++) {
		if ((uint8_t)*p < 0x80 && !strchr("#Xx*@._- 01", *p))
			return false;
		/* Shapes such as the block are in U+2xxx, and the middle dot is U+00B7. */
		if ((uint8_t)*p >= 0xc0 && (uint8_t)*p != 0xe2 && (uint8_t)*p != 0xc2)
			return false;
		dots += ((uint8_t)*p & 0xc0) != 0x80;
	}
	return dots >= DOTS && dots <= LCDTERM_MAX_GLYPH_WIDTH;
}

/* Copies a number without its quotes, its separators and a type such as Rust's u8 or C's UL. */
static bool plain_number(const struct token *t, char out[NAME_SIZE])
{
	const char *p = t->text + (t->kind == TOKEN_STRING);
	size_t len = 0;

	if (!is_number(p) || strlen(p) >= NAME_SIZE)
		return false;
	for (; *p && !word_in(p, strlen(p), "u8 i8 u16 i16 u32 i32 usize u l ul n"); p++)
		if (!strchr("_'\"", *p))
			out[len++] = *p;
	out[len] = '\0';
	if (!strncasecmp(out, "0o", 2) && len > 2 && strspn(out + 2, "01234567") == len - 2)
		snprintf(out, NAME_SIZE, "0x%lx", strtoul(out + 2, NULL, 8));
	return true;
}

/* The digits of a binary number, or NULL. */
static const char *binary_digits(const char *number)
{
	if (tolower(*number) == 'b')
		return number + 1;
	if (!strncasecmp(number, "0b", 2))
		return number + 2;
	return *number == '0' && strspn(number, "01") == DOTS && !number[DOTS] ? number : NULL;
}

static bool is_dotted(const struct token *t)
{
	char number[NAME_SIZE];

	return is_drawn(t) ||
	       (plain_number(t, number) && strlen(binary_digits(number) ?: "") == DOTS);
}

static struct context *context_of(const struct finder *finder, const struct token *t)
{
	return &finder->contexts[t ? t - finder->tokens.all : 0];
}

/* "heart[0] = 4", "heart[0] |= 1" and "heart.reverse()", but not "byte heart[8] = {". */
static bool is_changed(const struct token *name)
{
	const struct token *t = name[1].last + 1;

	if (token_is(name + 1, "."))
		return token_is(name + 2, "reverse insert pop fill");
	if (!token_is(name + 1, "[") || !t->kind)
		return false;
	t += token_is(t, "| & ^ -");
	return token_is(t, "= +=") && t[1].kind != TOKEN_OPEN && t[1].kind != TOKEN_STRING &&
	       !token_is(t + 1, WRAPPERS);
}

/* Follows "heart[8] PROGMEM =", "HEART: [u8; 8] =", "var heart [8]byte =" and "'heart':". */
static void follow_statement(struct finder *finder, const struct token *t)
{
	struct context *in = context_of(finder, t->parent);
	const bool value_follows = token_is(t + 1, "=") || token_is(t - 1, "define");

	if (token_is(t, ", ;") ||
	    (t->first && !token_is(t, "{ =") && !(t->kind == TOKEN_OPEN && token_is(t - 1, ":")) &&
	     !token_is(t - 1, "= \\"))) {
		in->target = NULL;
		in->assigned = false;
	}
	in->assigned |= token_is(t, "=");
	if (!in->assigned && (is_name(t) || t->kind == TOKEN_STRING) && !token_is(t, "progmem") &&
	    (token_is(t + 1, ":") ||
	     (!in->target && (value_follows || token_is(t + 1, "[ progmem")))))
		in->target = t;

	if (!is_name(t))
		return;
	if (is_changed(t))
		uses(finder, t, CHANGED);
	if (value_follows) {
		const struct token *value = t + 1 + token_is(t + 1, "=");

		if (is_number(value->text))
			uses(finder, t, NUMBER | (is_dotted(value) ? ROW : 0));
	}
	if (in->upload && !token_is(t + 1, "( . ="))
		uses(finder, t, token_is(t + 1, "[") ? UPLOADED_PART : UPLOADED);
	else if (token_is(t + 1, "[") && t[2].kind == TOKEN_WORD && !is_number(t[2].text))
		uses(finder, t, INDEXED);
}

static void find_names(struct finder *finder)
{
	for (const struct token *t = finder->tokens.all + 1; t->kind; t++) {
		const struct context *in = context_of(finder, t->parent);
		struct context *own = context_of(finder, t);
		const bool attached = !t->first && (is_name(t - 1) || t[-1].kind == TOKEN_CLOSE);

		follow_statement(finder, t);
		own->name = in->target;
		if (t->kind == TOKEN_OPEN || t->kind == TOKEN_STRING)
			uses(finder, own->name, LIST);
		own->call = attached && token_is(t, "(");
		own->index = attached && token_is(t, "[");
		if (own->call && find_word(t - 1, GLYPH_WORDS) && find_word(t - 1, UPLOAD_WORDS) &&
		    !find_word(t - 1, OTHER_WORDS))
			finder->uploads = own->upload = true;
		else if (!own->index && (!own->call || token_is(t - 1, WRAPPERS)))
			own->upload = in->upload;
		finder->program->is_code |= own->call || token_is(t, "= :");
	}
}

/* A bracket has the hint of its function, or of its name, or else of the bracket round it. */
static void find_hint(struct finder *finder, const struct token *t, enum hint outermost)
{
	const struct context *in = context_of(finder, t->parent);
	struct context *own = context_of(finder, t);
	const enum hint inherited = t->parent ? in->hint : outermost;

	own->hint = own->name ? hint_of(own->name) : HINT_NONE;
	if (!own->hint || (inherited == HINT_UPLOADED && own->hint != HINT_PINS))
		own->hint = inherited ?: own->hint;
	if (own->upload || uses(finder, own->name, 0) & UPLOADED ||
	    (t->parent && uses(finder, in->name, 0) & UPLOADED_PART))
		own->hint = HINT_UPLOADED;
	own->foreign = in->foreign;

	if (token_is(t, "{") && token_is(t - 1, ") =>")) {
		own->hint = HINT_NONE;
		own->foreign = false;
	} else if (own->call && !own->upload && !token_is(t - 1, WRAPPERS " " GLYPH_WORDS)) {
		own->hint = hint_of(t - 1) == HINT_GLYPH ? HINT_NONE : hint_of(t - 1);
		own->foreign = true;
	} else if (own->upload) {
		own->foreign = false;
	}
}

static void count_value(struct survey *survey, unsigned long value)
{
	survey->wide += value > FULL_ROW;
	survey->huge += value > UINT8_MAX;
	if (value > FULL_ROW)
		return;
	survey->ascending &= BIT(value) > survey->values;
	survey->values |= BIT(value);
}

static bool count_row(struct survey *survey, const struct token *t)
{
	char number[NAME_SIZE], *end;

	if (!is_drawn(t)) {
		const char *binary;
		unsigned long value;
		bool hex;

		if (!plain_number(t, number))
			return false;
		binary = binary_digits(number);
		hex = !strncasecmp(number, "0x", 2);
		value = strtoul(binary ?: number, &end, binary ? 2 : hex ? 16 : 10);
		survey->based += binary || hex;
		count_value(survey, *end && !binary && !hex ? ULONG_MAX : value);
	}
	survey->dotted += is_dotted(t);
	survey->rows++;
	return true;
}

static bool is_dot_list(const struct token *open)
{
	unsigned int dots = 0;

	for (const struct token *t = open + 1; t < open->last; t += 2, dots++)
		if (!token_is(t, "0 1"))
			return false;
	return dots >= DOTS && dots <= LCDTERM_MAX_GLYPH_WIDTH;
}

static void survey_list(struct finder *finder, const struct token *open, struct survey *survey)
{
	const struct token *t = open + 1;

	if (t->kind == TOKEN_STRING && !is_drawn(t) && !is_number(t->text + 1) &&
	    token_is(t + 1, ",") && is_number(t[2].text))
		t += 2;
	*survey = (struct survey){ .start = t, .ascending = true };

	for (; t < open->last; t++) {
		const struct token *item = t;
		bool numeric = false, dotted = false, list = false;

		for (; t < open->last && !token_is(t, ","); t = t->last + 1) {
			survey->code |= token_is(t, "; : =") && !numeric;
			numeric |= is_number(t->text) || uses(finder, t, 0) & NUMBER ||
				   (token_is(t, "(") && is_number(t[1].text) &&
				    !token_is(t + 2, ","));
			dotted |= is_dotted(t) || uses(finder, t, 0) & ROW;
			list |= t->kind == TOKEN_STRING || uses(finder, t, 0) & LIST ||
				(t->kind == TOKEN_OPEN &&
				 (!context_of(finder, t)->call || token_is(t - 1, WRAPPERS)));
		}
		survey->items++;
		if (t == item + 1 && count_row(survey, item))
			continue;
		survey->odd = survey->odd ?: item;
		survey->numeric += numeric;
		survey->dotted += dotted;
		survey->lists += list;
		survey->dot_lists += is_dot_list(item);
	}
}

/* Whether an operator or a method makes something else of the list or string at @t. */
static bool is_operand(const struct token *t)
{
	const struct token *next = t->last + 1;

	if (token_is(t - 1, "+ +="))
		return true;
	if (t->parent && next == t->parent->last && token_is(t->parent - 1, WRAPPERS))
		next++;
	return token_is(next, "+ *") || (!next->first && token_is(next, "[")) ||
	       (token_is(next, ".") && is_name(next + 1) && !token_is(next + 1, WRAPPERS));
}

/* XBM is mirrored. The driver's parser knows it by its #define lines, which it will not get. */
static bool may_be_xbm(const struct context *own, const struct survey *survey)
{
	return own->name && survey->based && !survey->dotted && find_word(own->name, "bits");
}

static void take_list(struct finder *finder, const struct token *open, const struct survey *survey)
{
	unsigned int line = survey->start->line;
	char number[NAME_SIZE], *list;
	size_t len;
	FILE *out = string_open(&list, &len);

	fputs(open->kind == TOKEN_STRING && tolower(*open->text) != 'b' ? "b" : "", out);
	fputs(open->kind == TOKEN_STRING ? open->text : "[", out);
	for (const struct token *t = survey->start; t < open->last; t++) {
		for (; line < t->line; line++)
			fputc('\n', out);
		fputs(!is_drawn(t) && plain_number(t, number) ? number : t->text, out);
	}
	fputs(open->kind == TOKEN_STRING ? "" : "]", out);
	string_close(out);
	add_glyph(finder->program, list, survey->start->line);
}

enum verdict { NO_GLYPH, LEFT_OUT, DOUBTFUL, GLYPH };

static bool is_height(unsigned int rows)
{
	return rows == GLYPH_ROWS - 1 || rows == GLYPH_ROWS ||
	       rows == GLYPH_TALL_ROWS - 1 || rows == GLYPH_TALL_ROWS;
}

/* A GLYPH may yet have a fault, such as a row too many. */
static enum verdict judge(struct finder *finder, const struct token *t, const struct survey *s)
{
	const struct context *own = context_of(finder, t);
	const bool fits = is_height(s->items), numbers = s->rows + s->numeric > s->items / 2;
	const bool dotted = s->dotted > s->items / 2, based = s->based > s->items / 2;
	/* Nearly every picture repeats a row, and pins and tables seldom do. */
	const bool repeats = (unsigned int)hweight32(s->values) + s->wide < s->rows;
	const bool wide = s->wide > s->items / 2;

	if (own->call)
		return dotted && s->items >= FEW ? DOUBTFUL : NO_GLYPH;
	if (own->hint == HINT_UPLOADED &&
	    (numbers ? s->items >= FEW || !s->odd : fits && !s->lists))
		return GLYPH;
	if (own->hint == HINT_PINS || s->items < FEW || !numbers || s->huge > 1)
		return NO_GLYPH;
	if (dotted && s->items >= GLYPH_ROWS - 2)
		return own->hint == HINT_OTHER || own->foreign ? DOUBTFUL : GLYPH;
	if (!fits) {
		/* A row too few or too many, or several glyphs in one list. */
		const bool near = s->items == GLYPH_ROWS - 2 || s->items == GLYPH_ROWS + 1 ||
				  s->items % GLYPH_ROWS == 0;

		return near && !s->wide && own->hint != HINT_OTHER && repeats &&
		       (based || own->hint == HINT_GLYPH) ? DOUBTFUL : NO_GLYPH;
	}
	if (own->hint == HINT_GLYPH && !own->foreign && (based || repeats) && !s->ascending)
		return GLYPH;
	if (own->hint != HINT_GLYPH && wide)
		return LEFT_OUT;
	if (own->hint == HINT_OTHER)
		return based && repeats && !s->wide ? DOUBTFUL : LEFT_OUT;
	if (!s->rows && own->hint != HINT_GLYPH)
		return LEFT_OUT;
	if (!based || own->foreign || s->wide || s->items > GLYPH_ROWS)
		return DOUBTFUL;
	if (repeats || s->odd)
		return GLYPH;
	/* Eight different rows in hex: a glyph, unless something speaks for a table. */
	return s->ascending || s->values <= UINT16_MAX || finder->uploads ||
	       uses(finder, own->name, 0) & INDEXED ? DOUBTFUL : GLYPH;
}

static void decide(struct finder *finder, const struct token *t, const struct survey *survey)
{
	const enum verdict verdict = judge(finder, t, survey);
	struct program *program = finder->program;
	const struct token *odd = survey->odd;

	if (verdict == LEFT_OUT && !program->left_out)
		program->left_out = t->line;
	if (verdict < DOUBTFUL)
		return;

	if (odd && token_is(odd, ","))
		refuse(program, odd->line, "a row is missing between two commas");
	else if (odd && is_number(odd->text) && is_number(odd[1].text))
		refuse(program, odd->line, "a comma is missing between two rows");
	else if (verdict == DOUBTFUL && !(odd && survey->based))
		refuse(program, t->line, UNSURE);
	else if (odd || is_operand(t) || uses(finder, context_of(finder, t)->name, 0) & CHANGED)
		refuse(program, (odd ?: t)->line, COMPUTED);
	else if (t->conditional)
		refuse(program, t->line, CONDITIONAL);
	else if (may_be_xbm(context_of(finder, t), survey))
		refuse(program, t->line, MAYBE_XBM);
	else
		take_list(finder, t, survey);
}

/* "[0x1f] * 8", Rust's "[0x1f; 8]" and "[0x1f for y in rows]". */
static bool is_generated(const struct context *own, const struct token *open,
			 const struct survey *survey)
{
	const struct token *first = open + 1;
	const bool repeated = is_number(first->text) && token_is(first + 1, ";") &&
			      token_is(open, "[");
	const bool rows = survey->dotted || (survey->based && !survey->wide && survey->values > 1);

	if (own->call || own->hint == HINT_PINS || own->hint == HINT_OTHER)
		return false;
	/* C fills "blank[8] = {}" with zeroes. */
	if (!survey->items)
		return own->hint == HINT_UPLOADED && token_is(open, "{") &&
		       token_is(open - 1, "=") && token_is(open - 2, "]");
	if (repeated)
		return token_is(first + 2, "7 8") &&
		       (own->hint || is_dotted(first) || token_is(first, "0x1f 31"));
	if (survey->rows && is_operand(open))
		return own->hint == HINT_UPLOADED || (rows && token_is(open->last + 1, "* +"));
	for (const struct token *t = first; t < open->last && survey->items == 1; t = t->last + 1)
		if (token_is(t, "for") && !token_is(open, "{"))
			return own->hint == HINT_UPLOADED || survey->dotted;
	return false;
}

static void read_list(struct finder *finder, const struct token *open)
{
	const struct context *own = context_of(finder, open);
	const struct token *next = open->last + 1;
	struct survey survey;

	/* Go's "[8]byte" and "[2][8]byte" are types. */
	if (own->index || (open->last == open + 2 && token_is(open, "[") && !next->first &&
			   (is_name(next) || token_is(next, "["))))
		return;
	survey_list(finder, open, &survey);
	if (open->unclosed && !own->call && !survey.code && (survey.rows || survey.dotted))
		refuse(finder->program, open->line, NOT_CLOSED);
	else if (is_generated(own, open, &survey))
		refuse(finder->program, open->line, COMPUTED);
	else if (survey.dot_lists == survey.items && is_height(survey.items))
		refuse(finder->program, open->line, "give a number for each row, not for each dot");
	else if (!survey.code || (own->hint == HINT_UPLOADED && survey.dotted >= FEW))
		decide(finder, open, &survey);
}

/* Python's bytes, or a C string that is uploaded. */
static void read_string(struct finder *finder, const struct token *t)
{
	const struct context *own = context_of(finder, t);
	const bool bytes = tolower(*t->text) == 'b';
	struct survey survey = { .start = t, .ascending = true };
	unsigned int escapes = 0;

	if (t->unclosed)
		refuse(finder->program, t->line, "this string is not closed");
	for (const char *p = t->text + bytes + 1; *p && p[1]; survey.items++) {
		unsigned int value = (uint8_t)*p;
		int len = 1;

		if (*p == '\\') {
			char escape[sizeof("\\x00")] = "";

			memcpy(escape, p, strnlen(p, sizeof(escape) - 1));
			if (sscanf(escape, "\\x%2x%n", &value, &len) != 1 &&
			    sscanf(escape, "\\%3o%n", &value, &len) != 1) {
				value = '\n';
				len = 2;
			}
			escapes++;
		}
		count_value(&survey, value);
		p += len;
	}
	survey.rows = survey.based = survey.items;
	/* A picture in one string, or bytes in pieces. */
	if (own->hint == HINT_UPLOADED && token_is(t - 1, "= (") &&
	    (strchr(t->text, '\n') || (escapes && (t[1].kind == TOKEN_STRING || is_operand(t)))))
		refuse(finder->program, t->line, NOT_A_LIST);
	else if (escapes >= FEW && (bytes || own->hint == HINT_UPLOADED))
		decide(finder, t, &survey);
}

/* "heart = mirror(other)", where heart is uploaded. In a function it may be just a variable. */
static bool is_made_by_code(struct finder *finder, const struct token *t)
{
	const struct token *value = t + 2;

	if (t->parent || t->column || !token_is(t + 1, "=") || !(uses(finder, t, 0) & UPLOADED))
		return false;
	while (is_name(value) && token_is(value + 1, "."))
		value += 2;
	return is_name(value) && token_is(value + 1, "(") &&
	       !token_is(value, WRAPPERS " " GLYPH_WORDS) &&
	       (hint_of(t) == HINT_GLYPH || hint_of(t) == HINT_NONE) &&
	       !find_word(t, "lcd display slot location");
}

/* Python's "heart = 0x00, 0x0a, ...", which needs no brackets. */
static bool is_bare_tuple(const struct token *t)
{
	unsigned int rows = 0;

	if (!token_is(t + 1, "=") || hint_of(t) == HINT_PINS)
		return false;
	for (t += 2; is_number(t->text) && token_is(t + 1, ","); t += 2)
		rows++;
	return is_height(rows + is_number(t->text));
}

static void read_tokens(struct finder *finder)
{
	struct program *program = finder->program;
	const struct token *section = NULL;	/* ESPHome's user_characters, while in it */
	unsigned int lists = 0;

	for (const struct token *t = finder->tokens.all + 1; t->kind; t++) {
		const bool key = token_is(t + 1, ":");

		if (section && t->first && t->column + token_is(t, "-") <= section->column)
			section = NULL;
		if (key && token_is(t, "user_characters"))
			section = t;
		if (key && token_is(t, "position") && (section || token_is(t + 3, "data")))
			add_place(&program->set, "position", t[2].text, t->line);
		if ((key && section && token_is(t, "data") && t[2].kind != TOKEN_OPEN &&
		     !token_is(t + 2, "&")) || is_made_by_code(finder, t))
			refuse(program, t->line, COMPUTED);
		if (is_bare_tuple(t))
			refuse(program, t->line, NOT_A_LIST);

		if (t->kind == TOKEN_OPEN || t->kind == TOKEN_STRING)
			find_hint(finder, t, section ? HINT_UPLOADED : HINT_NONE);
		if (t->kind == TOKEN_STRING)
			read_string(finder, t);
		if (t->kind == TOKEN_OPEN) {
			read_list(finder, t);
			lists += !context_of(finder, t)->index;
			program->unclosed |= t->unclosed;
		}
	}
	program->one_list = lists <= 1;
}

void program_read(struct program *program, const char *text)
{
	struct finder finder = { .program = program };

	if (read_klipper(program, text))
		return;
	tokens_read(&finder.tokens, text);
	finder.contexts = zalloc(finder.tokens.count + 1, sizeof(*finder.contexts));
	finder.room = 2 * finder.tokens.count + 1;
	finder.names = zalloc(finder.room, sizeof(*finder.names));

	find_names(&finder);
	read_tokens(&finder);

	free(finder.names);
	free(finder.contexts);
	tokens_free(&finder.tokens);
}
