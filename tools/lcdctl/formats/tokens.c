// SPDX-License-Identifier: GPL-2.0
/*
 * The text may come from a pipe, so no file name tells its language. The languages agree on
 * enough to need just one guess: whether // after a value starts a comment or divides.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tokens.h"

#define BLANKS		" \t\f\v"
#define OPENING		"([{"
#define CLOSING		")]}"
/* The empty tokens round the text, and a bracket that ends a YAML list. */
#define SPARE		8

struct lexer {
	struct token *last;		/* the newest token */
	struct token *open;		/* the innermost open bracket */
	struct token *dashed;		/* the bracket of the YAML list that is being read */
	char *pool;			/* where the next token's text goes */
	const char *line_start;
	unsigned int line;
	bool first;			/* the line has no token yet */
	bool like_c;
	bool endless_comment;		/* no C comment ends after this place */
	const char *lone_until[2];	/* no ' or " closes a string before these places */
	unsigned int ifs;		/* how many #if are open */
	unsigned int conditional;	/* the outermost of them that may be left out, or 0 */
};

bool word_in(const char *word, size_t len, const char *words)
{
	for (size_t n; *words; words += n + !!words[n]) {
		n = strcspn(words, " ");
		if (n == len && !strncasecmp(word, words, len))
			return true;
	}
	return false;
}

bool token_is(const struct token *token, const char *words)
{
	return token->kind != TOKEN_STRING && word_in(token->text, strlen(token->text), words);
}

static size_t word_length(const char *p)
{
	size_t len = 0;

	while (isalnum(p[len]) || p[len] == '_' || (uint8_t)p[len] > 0x7f ||
	       (isdigit(*p) && strchr(".'", p[len] ?: ' ') && isdigit(p[len + 1])))
		len++;
	return len;
}

/* Each line may have a vote. With none, // divides, which can only get a glyph refused. */
static bool is_like_c(const char *p)
{
	int votes = 0;

	for (size_t len; *(p += strspn(p, BLANKS "\n")); p += len) {
		const size_t word = word_length(p);
		size_t end = len = strcspn(p, "\n");

		while (strchr(BLANKS, p[end - 1]))
			end--;
		if (!strncmp(p, "# ", 2) || word_in(p, word, "def elif from except"))
			votes--;
		else if (p[end - 1] == ';' || !strncmp(p, "//", 2) || !strncmp(p, "/*", 2))
			votes++;
		else if (p[word] == ' ' && isalpha(p[word + 1]))
			votes += word_in(p, word, "const let var func fn package static byte");
	}
	return votes > 0;
}

static struct token *add(struct lexer *lex, enum token_kind kind, const char *text,
			 unsigned int column)
{
	struct token *token = ++lex->last;

	*token = (struct token){
		.kind = kind, .text = text, .line = lex->line, .column = column,
		.first = lex->first, .conditional = lex->conditional, .last = token,
		.parent = lex->open, .unclosed = kind == TOKEN_OPEN,
	};
	lex->first = false;
	if (kind == TOKEN_OPEN)
		lex->open = token;
	if (kind == TOKEN_CLOSE && lex->open) {
		lex->open->unclosed = *text != CLOSING[strchr(OPENING, *lex->open->text) - OPENING];
		lex->open->last = token;
		lex->open = lex->open->parent;
	}
	return token;
}

static const char *skip(struct lexer *lex, const char *p, size_t len)
{
	for (; len; len--)
		if (*p++ == '\n') {
			lex->line++;
			lex->line_start = p;
		}
	return p;
}

static const char *take(struct lexer *lex, enum token_kind kind, const char *p, size_t len)
{
	add(lex, kind, memcpy(lex->pool, p, len), p - lex->line_start);
	lex->pool += len + 1;
	return skip(lex, p, len);
}

static void end_dashed(struct lexer *lex)
{
	const bool first = lex->first;

	if (lex->dashed) {
		lex->first = false;
		add(lex, TOKEN_CLOSE, "]", 0)->line = lex->last[-1].line;
	}
	lex->dashed = NULL;
	lex->first = first;
}

/* At a line's first token. A row that has lost its dash, or the space after it, is still a row. */
static const char *take_dashes(struct lexer *lex, const char *p)
{
	const char *value = p;
	int dashes = 0;
	bool plain;

	for (; *value == '-' && strchr(BLANKS, value[1] ?: '-'); dashes++)
		value += 1 + strspn(value + 1, BLANKS);
	if (lex->dashed && *value == '-' && isalnum(value[1]))
		value++;
	plain = !strchr("#\n-", *value) && strchr("#\n", value[strcspn(value, "#\n:[{")]);

	if (!plain || dashes > 1 || (value == p && !isdigit(*p)))
		end_dashed(lex);
	if (plain && lex->dashed)
		add(lex, TOKEN_MARK, ",", p - lex->line_start);
	else if (plain && dashes)
		lex->dashed = add(lex, TOKEN_OPEN, "[", p - lex->line_start);
	return lex->dashed ? value : p;
}

static void follow_directive(struct lexer *lex, const char *name)
{
	const size_t len = word_length(name);
	const char *condition = name + len + strspn(name + len, BLANKS);

	lex->ifs += word_in(name, len, "if ifdef ifndef");
	if (!lex->conditional && (word_in(name, len, "else elif") ||
				  (word_in(name, len, "if") && *condition == '0')))
		lex->conditional = lex->ifs;
	if (lex->ifs && word_in(name, len, "endif") && lex->ifs-- == lex->conditional)
		lex->conditional = 0;
}

static size_t comment_length(struct lexer *lex, const char *p)
{
	const bool after_value = !lex->first && lex->last->kind != TOKEN_MARK &&
				 lex->last->kind != TOKEN_OPEN;
	const char *end;

	/* Code that is copied from Markdown may come with its fence. */
	if (lex->first && !strncmp(p, "```", 3))
		return strcspn(p, "\n");
	/* JavaScript has "this.#name". */
	if (*p == '#' && (lex->first || p[-1] != '.'))
		return strcspn(p, "\n");
	if (!strncmp(p, "//", 2) && (lex->like_c || !after_value))
		return strcspn(p, "\n");
	if (strncmp(p, "/*", 2) || lex->endless_comment ||
	    (!lex->like_c && !lex->first && !strchr(BLANKS OPENING ",", p[-1])))
		return 0;
	for (end = p + 2; *end; end++)
		if (end[0] == '*' && end[1] == '/')
			return end + 2 - p;
	lex->endless_comment = true;
	return 0;
}

static size_t quote_length(const char *p)
{
	return *p != '`' && p[1] == *p && p[2] == *p ? 3 : 1;
}

/* Zero if there is no string at @p. A failed search is not made again, to keep the work linear. */
static size_t string_length(struct lexer *lex, const char *p, bool *unclosed)
{
	const char **lone_until = &lex->lone_until[*p == '"'];
	const char *end;
	size_t quote;
	bool lines;

	if (!*p || !strchr("'\"`", *p))
		return 0;
	quote = quote_length(p);
	lines = quote > 1 || *p == '`';
	/* Rust has "&'static" and "<'a>". */
	if (lex->like_c && *p == '\'' && token_is(lex->last, "& <") && word_length(p + 1) &&
	    p[1 + word_length(p + 1)] != *p)
		return 0;
	if (!lines && p < *lone_until)
		return 0;
	for (end = p + quote; *end && (lines || *end != '\n'); end++) {
		if (!strncmp(end, p, quote))
			return end + quote - p;
		end += *end == '\\' && end[1];
	}
	*unclosed = lines;
	*lone_until = end;
	return lines ? end - p : 0;
}

static const char *take_token(struct lexer *lex, const char *p)
{
	const bool bytes = tolower(*p) == 'b';
	bool unclosed = false;
	const size_t string = string_length(lex, p + bytes, &unclosed);

	if (string) {
		p = take(lex, TOKEN_STRING, p, bytes + string);
		lex->last->unclosed = unclosed;
		return p;
	}
	if (word_length(p))
		return take(lex, TOKEN_WORD, p, word_length(p));
	if (strchr(OPENING CLOSING, *p))
		return take(lex, strchr(OPENING, *p) ? TOKEN_OPEN : TOKEN_CLOSE, p, 1);
	return take(lex, TOKEN_MARK, p, 1 + (p[1] && word_in(p, 2, ":: == != <= >= => += //")));
}

void tokens_read(struct tokens *tokens, const char *p)
{
	const size_t room = strlen(p) + SPARE;
	struct lexer lex = {
		.line_start = p, .line = 1, .first = true, .like_c = is_like_c(p),
		.lone_until = { p, p },
	};

	lex.last = tokens->all = zalloc(2 * room, sizeof(*tokens->all));
	lex.pool = tokens->pool = zalloc(2, room);
	*lex.last = (struct token){ .text = "", .last = lex.last };

	while (*(p += strspn(p, BLANKS))) {
		const size_t comment = comment_length(&lex, p);

		if (*p == '\n') {
			lex.first = true;
			p = skip(&lex, p, 1);
		} else if (lex.first && !strncmp(p, "#define", strlen("#define"))) {
			p = take_token(&lex, p + 1);
		} else if (comment) {
			if (lex.first && *p == '#')
				follow_directive(&lex, p + 1);
			p = skip(&lex, p, comment);
		} else {
			p = take_token(&lex, lex.first ? take_dashes(&lex, p) : p);
		}
	}
	end_dashed(&lex);

	tokens->count = lex.last - tokens->all;
	for (; lex.open; lex.open = lex.open->parent)
		lex.open->last = lex.last + 1;
	for (int i = 1; i < SPARE; i++)
		add(&lex, TOKEN_NONE, "", 0);
}

void tokens_free(struct tokens *tokens)
{
	free(tokens->all);
	free(tokens->pool);
}
