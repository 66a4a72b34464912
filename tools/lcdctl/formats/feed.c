// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "feed.h"

#define LOOK_EVERY_NS	(100 * NS_PER_MS)
#define TAIL_SIZE	(64 * KIB)	/* how far from a file's end its last line may start */

static int open_by_name(const struct feed *feed)
{
	return open(feed->line.name, O_RDONLY | O_NONBLOCK | O_NOCTTY);
}

void feed_open(struct feed *feed, const char *path)
{
	struct statfs fs;
	struct stat file;

	*feed = (struct feed){ .line.name = "standard input", .fd = STDIN_FILENO };
	if (!strcmp(path, "-") || !strcmp(path, "/dev/stdin"))
		return;

	feed->line.name = path;
	feed->fd = open_by_name(feed);
	if (feed->fd < 0 || fstat(feed->fd, &file) || fstatfs(feed->fd, &fs))
		die("cannot open %s: %m", path);
	/* The shell's <(command) has a path too, but can never get another writer. */
	if (S_ISFIFO(file.st_mode) && fs.f_type != PIPEFS_MAGIC)
		feed->kind = FEED_FIFO;
	else if (S_ISREG(file.st_mode))
		feed->kind = FEED_FILE;
}

static enum feed_news end_line(struct feed *feed)
{
	bool changed = !feed->line.data || feed->len != feed->line.len ||
		       memcmp(feed->whole, feed->coming, feed->len);

	feed->line.data = memcpy(feed->whole, feed->coming, feed->len);
	feed->line.len = feed->len;
	feed->len = 0;
	return changed ? FEED_NEW_LINE : FEED_SAME_LINE;
}

static bool is_line_end(uint8_t byte)
{
	return byte == '\n' || byte == '\r';
}

/* A file that is missing or empty is being replaced or rewritten, so the old line stays. */
static enum feed_news read_last_line(struct feed *feed)
{
	static uint8_t tail[TAIL_SIZE];
	const int fd = open_by_name(feed);
	enum feed_news news;
	ssize_t start, end;
	struct stat file;

	feed->next_look = now_ns() + LOOK_EVERY_NS;
	if (fd >= 0) {
		close(feed->fd);
		feed->fd = fd;
	}
	if (fstat(feed->fd, &file))
		die("cannot read %s: %m", feed->line.name);
	end = pread(feed->fd, tail, sizeof(tail), max_t(off_t, file.st_size - TAIL_SIZE, 0));
	if (end < 0)
		die("cannot read %s: %m", feed->line.name);
	if (!end)
		return FEED_NO_LINE;

	end -= tail[end - 1] == '\n';
	end -= end && tail[end - 1] == '\r';
	start = end;
	while (start && !is_line_end(tail[start - 1]))
		start--;
	feed->len = min_t(size_t, end - start, FEED_LINE_LIMIT);
	memcpy(feed->coming, tail + start, feed->len);

	news = end_line(feed);
	if (news == FEED_SAME_LINE && !memcmp(&feed->written, &file.st_mtim, sizeof(file.st_mtim)))
		return FEED_NO_LINE;
	feed->written = file.st_mtim;
	return news;
}

/*
 * A FIFO whose writer has gone is always ready to read, so it is opened afresh to wait for the
 * next. That comes before the close, or a writer could find no reader in between.
 */
static enum feed_news end_of_writer(struct feed *feed)
{
	const int fd = feed->kind == FEED_FIFO ? open_by_name(feed) : -1;
	struct stat file;

	close(feed->fd);
	feed->fd = fd;
	if (fd >= 0 && !fstat(fd, &file) && S_ISREG(file.st_mode))
		feed->kind = FEED_FILE;
	return feed->len ? end_line(feed) : FEED_NO_LINE;
}

static enum feed_news read_lines(struct feed *feed)
{
	uint8_t bytes[FEED_LINE_LIMIT];
	const ssize_t count = read(feed->fd, bytes, sizeof(bytes));
	enum feed_news news = FEED_NO_LINE;

	if (count < 0 && errno != EAGAIN)
		die("cannot read %s: %m", feed->line.name);
	if (!count)
		return end_of_writer(feed);

	for (ssize_t i = 0; i < count; i++) {
		if (!is_line_end(bytes[i])) {
			if (feed->len < FEED_LINE_LIMIT)
				feed->coming[feed->len++] = bytes[i];
		} else if (!feed->after_return) {
			const enum feed_news this_line = end_line(feed);

			news = max(news, this_line);
		}
		feed->after_return = bytes[i] == '\r';
	}
	return news;
}

enum feed_news feed_wait(struct feed *feed, int64_t due)
{
	struct pollfd input = { .fd = feed->fd, .events = POLLIN };
	const int64_t ns = max_t(int64_t, due - now_ns(), 0);
	const struct timespec left = { ns / NS_PER_S, ns % NS_PER_S };
	enum feed_news news, rest = FEED_NO_LINE;

	if (feed->kind == FEED_FILE) {
		sleep_until(min(due, feed->next_look));
		return now_ns() < feed->next_look ? FEED_NO_LINE : read_last_line(feed);
	}
	if (ppoll(&input, 1, due == FEED_FOR_EVER ? NULL : &left, NULL) <= 0)
		return FEED_NO_LINE;
	news = read_lines(feed);
	/* ppoll() does not report the close of a writer that came before the FIFO was reopened. */
	if (feed->kind == FEED_FIFO && feed->len)
		rest = read_lines(feed);
	return max(news, rest);
}
