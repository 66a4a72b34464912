// SPDX-License-Identifier: GPL-2.0
/*
 * Checks that no input is costly. It counts work, not time: the compiler calls
 * __sanitizer_cov_trace_pc() in each basic block, and a step is one such call.
 */
#include "core/term/pages.h"
#include "core/text/glyph.h"
#include "hd44780/rom/rom.h"
#include "wrapped.h"

#define WRITE_SIZE	4096
#define SMALL_SIZE	256

/* Steps between two offers of the CPU: 1 ms, even at 10 ns a step. */
#define STRETCH_STEPS	100000
/* Steps for one REP on 80x16: a few passes over the screen, where a scroll for each row is 17. */
#define REP_STEPS	(5 * 80 * 16)

static unsigned long steps, last_yield, longest, yields;

__attribute__((no_sanitize_coverage)) void __sanitizer_cov_trace_pc(void)
{
	steps++;
}

void cond_resched(void)
{
	longest = max(longest, steps - last_yield);
	last_yield = steps;
	yields++;
}

static size_t charge(size_t count)
{
	steps += count;
	return count;
}

size_t __wrap_strlen(const char *s)
{
	return charge(__real_strlen(s));
}

size_t __wrap_strspn(const char *s, const char *set)
{
	return charge(__real_strspn(s, set));
}

size_t __wrap_strcspn(const char *s, const char *set)
{
	return charge(__real_strcspn(s, set));
}

char *__wrap_strpbrk(const char *s, const char *set)
{
	charge(__real_strcspn(s, set));
	return __real_strpbrk(s, set);
}

char *__wrap_strchr(const char *s, int ch)
{
	charge(strchrnul(s, ch) - s);
	return __real_strchr(s, ch);
}

char *__wrap_strstr(const char *s, const char *word)
{
	charge(__real_strlen(s));
	return __real_strstr(s, word);
}

void *__wrap_memchr(const void *s, int ch, size_t len)
{
	return __real_memchr(s, ch, charge(len));
}

void *__wrap_memmove(void *to, const void *from, size_t len)
{
	charge(len / sizeof(u32));
	return __real_memmove(to, from, len);
}

static char *fill(char *p, const char *piece, size_t room)
{
	for (size_t len = strlen(piece); room >= len; room -= len)
		p = stpcpy(p, piece);
	return p;
}

/* Half a text of @first, half of @second, and then @end. */
static unsigned long parse_steps(const char *first, const char *second, const char *end,
				 size_t size)
{
	char text[2 * WRITE_SIZE], *p = fill(fill(text, first, size / 2), second, size / 2);
	u8 rows[LCDTERM_MAX_GLYPH_ROWS];

	p = stpcpy(p, end);
	steps = 0;
	lcdterm_glyph_parse(text, p - text, 5, 8, rows);
	return steps;
}

static bool glyph_parser_is_linear(void)
{
	static const char *const firsts[] = { "a", " ", "\n", "0", "#define ", NULL };
	static const char *const pieces[] = {
		"\\\"", "\\'", "b\\\"", "\"", "'\\\"", "/* ", "/**/", "#", "# ", "# 1", "#define",
		"#define \\\"", "[", "[]", "=[]", "{", "()", ":\n- a\n", "- ", "-\n", "- 1\n",
		"0,", "00", "00 ", "\n", "\r", " ", "#\n//\n", "\n//", "a\n", "a=", "\"a\" ", ".\n",
	};
	static const char *const ends[] = { "", "\na_bits[] = {0x1,0x1,0x1,0x1,0x1,0x1,0x1}" };
	bool ok = true;

	for (unsigned int n = 0; n < ARRAY_SIZE(firsts) * ARRAY_SIZE(pieces) * 2; n++) {
		const char *second = pieces[n / 2 % ARRAY_SIZE(pieces)], *end = ends[n % 2];
		const char *first = firsts[n / 2 / ARRAY_SIZE(pieces)] ?: second;
		const unsigned long small = parse_steps(first, second, end, SMALL_SIZE);
		const unsigned long large = parse_steps(first, second, end, WRITE_SIZE);

		if (large > small * (WRITE_SIZE / SMALL_SIZE) * 5 / 4) {
			printf("\"%s\", then \"%s\": %lu steps grow to %lu\n", first, second, small,
			       large);
			ok = false;
		}
	}
	return ok;
}

static void print(struct lcdterm_terminal *term, const char *text)
{
	struct lcdterm_stream stream = {};

	lcdterm_terminal_write(term, &stream, (const u8 *)text, strlen(text));
}

static void start(struct lcdterm_terminal *term, struct lcdterm_info *info, u8 columns, u8 rows)
{
	*info = (struct lcdterm_info){
		.rom = &lcdterm_rom_a00, .columns = columns, .rows = rows, .line_length = columns,
		.plane_size[LCDTERM_CGRAM] = 8 * LCDTERM_GLYPH_ROWS, .cell_width = 5,
	};
	if (lcdterm_terminal_init(term, info))
		abort();
}

static bool writes_yield(void)
{
	static const char *const pieces[] = {
		"\e[9999b", "\e[4h\e[9999b", "\e[H\e[9999b", "\f", "\n", "\eM", "\e[S", "\e[L",
		"\e#8", "\ec", "\e[LI", "\e[2J", "\xcd\xaf", "\xfeX",
		"\e[?1049;1049;1049;1049;1049;1049;1049;1049;1049;1049;1049;1049;1049;1049;1049h",
	};
	struct lcdterm_terminal term;
	struct lcdterm_info info;
	char text[WRITE_SIZE + 1];
	bool ok = true;

	for (unsigned int n = 0; n < LCDTERM_NR_MODES * ARRAY_SIZE(pieces); n++) {
		const char *piece = pieces[n / LCDTERM_NR_MODES];

		start(&term, &info, 80, 16);
		lcdterm_terminal_set_mode(&term, n % LCDTERM_NR_MODES);
		print(&term, "x");
		fill(text, piece, WRITE_SIZE);
		steps = 0;
		last_yield = 0;
		longest = 0;
		print(&term, text);
		cond_resched();
		if (longest > STRETCH_STEPS ||
		    (strchr(piece, 'b') && steps > WRITE_SIZE / strlen(piece) * REP_STEPS)) {
			printf("piece %u: %lu steps, %lu at a stretch\n", n / LCDTERM_NR_MODES,
			       steps, longest);
			ok = false;
		}

		yields = 0;
		lcdterm_terminal_log(&term, (const u8 *)text, strlen(text));
		if (yields) {
			printf("lcdterm_terminal_log() may sleep\n");
			ok = false;
		}
		lcdterm_terminal_free(&term);
	}
	return ok;
}

/* The steps for @start and then a write's worth of @piece, on 80x16. */
static unsigned long page_steps(const char *start_with, const char *piece)
{
	struct lcdterm_stream stream = {};
	struct lcdterm_terminal term;
	struct lcdterm_pages pages = { .first = &term };
	struct lcdterm_info info;
	char text[2 * WRITE_SIZE], *end = fill(stpcpy(text, start_with), piece, WRITE_SIZE);

	start(&term, &info, 80, 16);
	steps = 0;
	if (lcdterm_pages_write(&pages, &stream, (const u8 *)text, end - text))
		abort();
	lcdterm_pages_free(&pages);
	lcdterm_terminal_free(&term);
	return steps;
}

static bool pages_cost_the_same(void)
{
	static const char *const starts[] = { "\e[Lp1;", "\e[L{", "\e[L{x" };
	static const char *const pieces[] = { " ", "x", "\r", "\e[H" };
	bool ok = true;

	for (unsigned int n = 0; n < ARRAY_SIZE(starts) * ARRAY_SIZE(pieces); n++) {
		const char *piece = pieces[n / ARRAY_SIZE(starts)];
		const unsigned long usual = page_steps("", piece);
		const unsigned long took = page_steps(starts[n % ARRAY_SIZE(starts)], piece);

		if (took > usual * 5 / 4) {
			printf("case %u: %lu steps, and %lu on page 0\n", n, took, usual);
			ok = false;
		}
	}
	return ok;
}

/* REP goes by rows. From any state, it has to give what printing the character again gives. */
static bool rep_is_like_printing(void)
{
	static const char *const pieces[] = {
		"ab", "cdefg", "\n", "\e[H", "\e[9;9H", "\e[2;3H", "\e[4h", "\e[4l", "\e[?7l",
		"\e[?7h", "\e[2;3r", "\e[1;1r", "\e[r", "\e[7m", "\e#8", "\e[A",
	};

	for (unsigned int round = 0; round < 20000; round++) {
		const unsigned int columns = 1 + random() % 7, rows = 1 + random() % 5;
		const unsigned int count = 1 + random() % (columns * rows);
		char text[128] = "x", *p = text + 1;
		struct lcdterm_terminal a, b;
		struct lcdterm_info info;

		for (unsigned int n = random() % 8; n; n--)
			p = stpcpy(p, pieces[random() % ARRAY_SIZE(pieces)]);
		start(&a, &info, columns, rows);
		start(&b, &info, columns, rows);
		print(&a, text);
		for (unsigned int n = 0; n < count; n++)
			print(&a, (char[]){ a.last, '\0' });
		sprintf(p, "\e[%ub", count);
		print(&b, text);
		if (memcmp(a.screen.cells, b.screen.cells, columns * rows * sizeof(u32)) ||
		    a.cursor.row != b.cursor.row || a.cursor.column != b.cursor.column ||
		    a.cursor.at_margin != b.cursor.at_margin ||
		    a.screen.scrolled != b.screen.scrolled) {
			printf("round %u differs, on %ux%u\n", round, columns, rows);
			return false;
		}
		lcdterm_terminal_free(&a);
		lcdterm_terminal_free(&b);
	}
	return true;
}

int main(int argc, char **argv)
{
	if (argc == 2 && !strcmp(argv[1], "glyph"))
		return !glyph_parser_is_linear();
	if (argc == 2 && !strcmp(argv[1], "yield"))
		return !writes_yield();
	if (argc == 2 && !strcmp(argv[1], "pages"))
		return !pages_cost_the_same();
	if (argc == 2 && !strcmp(argv[1], "rep"))
		return !rep_is_like_printing();
	fprintf(stderr, "usage: work glyph|yield|pages|rep\n");
	return 2;
}
