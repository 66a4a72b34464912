/* SPDX-License-Identifier: GPL-2.0 */
/* A file or pipe of which only the latest line counts. */
#ifndef FEED_H
#define FEED_H

#include <time.h>

#include "input.h"

#define FEED_LINE_LIMIT	4096
#define FEED_FOR_EVER	INT64_MAX

enum feed_kind {
	FEED_STREAM,	/* standard input, a pipe with no name or a device: it can end */
	FEED_FIFO,	/* writers come and go */
	FEED_FILE,	/* its last line is read again and again, by name */
};

/* Of several lines that come at once, the highest value counts. */
enum feed_news { FEED_NO_LINE, FEED_SAME_LINE, FEED_NEW_LINE };

/* The input of --follow. */
struct feed {
	struct input line;			/* the latest whole line; .data is NULL at first */
	enum feed_kind kind;
	int fd;					/* negative once it has ended */
	uint8_t whole[FEED_LINE_LIMIT];		/* the bytes of @line, without its end */
	uint8_t coming[FEED_LINE_LIMIT];	/* the next line so far */
	size_t len;				/* of @coming */
	bool after_return;			/* the last byte was CR, so LF ends no line */
	int64_t next_look;			/* at a plain file, by now_ns() */
	struct timespec written;		/* that file's time at the last look */
};

/* @path may be "-". This does not wait for a FIFO to have a writer. */
void feed_open(struct feed *feed, const char *path);
/* Waits for input, until now_ns() is @due at most. */
enum feed_news feed_wait(struct feed *feed, int64_t due);

#endif /* FEED_H */
