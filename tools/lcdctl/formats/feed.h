/* SPDX-License-Identifier: GPL-2.0 */
/* A file or pipe of which only the latest line counts. */
#ifndef FEED_H
#define FEED_H

#include "input.h"

#define FEED_LINE_LIMIT	4096
#define FEED_FOR_EVER	INT64_MAX

/* The input of --follow. It starts as zeroes. */
struct feed {
	struct input line;			/* the latest whole line; .data is NULL at first */
	FILE *file;				/* NULL once it has ended */
	uint8_t whole[FEED_LINE_LIMIT];		/* the bytes of @line, without its end */
	uint8_t coming[FEED_LINE_LIMIT];	/* the next line so far */
	size_t len;				/* of @coming */
	bool after_return;			/* the last byte was CR, so LF ends no line */
};

/* Waits for input, until now_ns() is @due at most. Returns whether the line has changed. */
bool feed_wait(struct feed *feed, int64_t due);

#endif /* FEED_H */
