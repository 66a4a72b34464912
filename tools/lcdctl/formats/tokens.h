/* SPDX-License-Identifier: GPL-2.0 */
/* The words, strings and brackets of a program in Python, YAML or a language like C. */
#ifndef TOKENS_H
#define TOKENS_H

#include "util.h"

enum token_kind { TOKEN_NONE, TOKEN_WORD, TOKEN_STRING, TOKEN_MARK, TOKEN_OPEN, TOKEN_CLOSE };

struct token {
	enum token_kind kind;
	const char *text;	/* a string keeps its quotes, and the b of Python's bytes */
	unsigned int line, column;
	bool first;		/* on its line */
	bool conditional;	/* it stands after "#if 0", "#elif" or "#else" */
	bool unclosed;		/* a bracket, or a string of several lines, that has no end */
	struct token *last;	/* the bracket that closes this one; else the token itself */
	struct token *parent;	/* the bracket that it stands in, or NULL */
};

/*
 * Comments are dropped, and a YAML list of plain values gets brackets and commas. There is a
 * TOKEN_NONE before the first token, and several after the last, so that looking round is safe.
 */
struct tokens {
	struct token *all;
	size_t count;		/* all[1] to all[count] are the text */
	char *pool;		/* holds their texts */
};

void tokens_read(struct tokens *tokens, const char *text);
void tokens_free(struct tokens *tokens);

/* Whether the @len characters at @word are, in any case, among the space-separated @words. */
bool word_in(const char *word, size_t len, const char *words);
bool token_is(const struct token *token, const char *words);

#endif /* TOKENS_H */
