// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

bool quiet;

/* Standard output goes first, so that a log of both reads in order. */
#define say(fmt) do {		\
	va_list args;		\
				\
	fflush(stdout);		\
	va_start(args, fmt);	\
	vwarnx(fmt, args);	\
	va_end(args);		\
} while (0)

void die(const char *fmt, ...)
{
	say(fmt);
	_exit(EXIT_FAILURE);
}

void die_usage(const char *fmt, ...)
{
	say(fmt);
	_exit(EXIT_USAGE);
}

void note(const char *fmt, ...)
{
	if (!quiet)
		say(fmt);
}

void *zalloc(size_t count, size_t size)
{
	void *p = calloc(count ? count : 1, size);

	if (!p)
		die("out of memory");
	return p;
}

char *vformat(const char *fmt, va_list args)
{
	char *text;

	if (vasprintf(&text, fmt, args) < 0)
		die("out of memory");
	return text;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);
	return text;
}

FILE *string_open(char **text, size_t *len)
{
	FILE *out = open_memstream(text, len);

	if (!out)
		die("out of memory");
	return out;
}

void string_close(FILE *out)
{
	if (ferror(out) || fclose(out))
		die("out of memory");
}

int parse_int(const char *what, const char *text, int min, int max)
{
	char *end;
	long long n = strtoll(text, &end, 10);

	if (end == text || *end || n < min || n > max)
		die_usage("%s must be a whole number from %d to %d, not '%s'",
			  what, min, max, text);
	return n;
}

double parse_real(const char *what, const char *text)
{
	char *end;
	double n = strtod(text, &end);

	if (end == text || *end || !isfinite(n))
		die_usage("%s must be a number such as 2 or 0.5, not '%s'", what, text);
	return n;
}

int find_choice(const char *text, const char *const *choices)
{
	for (int i = 0; choices[i]; i++)
		if (!strcmp(text, choices[i]))
			return i;
	return -1;
}

char *list_choices(const char *const *choices)
{
	char *list = format("%s", choices[0]);

	for (int i = 1; choices[i]; i++) {
		char *shorter = list;

		list = format("%s%s%s", list, choices[i + 1] ? ", " : " or ", choices[i]);
		free(shorter);
	}
	return list;
}

int parse_choice(const char *what, const char *text, const char *const *choices)
{
	int index = find_choice(text, choices);

	if (index < 0)
		die_usage("%s must be %s, not '%s'", what, list_choices(choices), text);
	return index;
}

void parse_size(const char *what, const char *text, int max, int *width, int *height)
{
	char *size = strdupa(text), *x = strpbrk(size, "xX"), name[64];

	if (!x)
		die_usage("%s takes a size such as 16x2, not '%s'", what, text);
	*x = '\0';
	snprintf(name, sizeof(name), "the width in %s", what);
	*width = parse_int(name, size, 1, max);
	snprintf(name, sizeof(name), "the height in %s", what);
	*height = parse_int(name, x + 1, 1, max);
}

bool read_value(const char *dir, const char *file, char *value, size_t size)
{
	char *path = format("%s/%s", dir, file);
	int fd = open(path, O_RDONLY);
	ssize_t len = -1;

	free(path);
	if (fd >= 0) {
		len = read(fd, value, size - 1);
		close(fd);
	}
	if (len > 0 && value[len - 1] == '\n')
		len--;
	value[len < 0 ? 0 : len] = '\0';
	return len >= 0;
}

bool write_value(const char *dir, const char *file, const char *value)
{
	char *path = format("%s/%s", dir, file);
	int fd = open(path, O_WRONLY);
	bool done = fd >= 0 && write_all(fd, value, strlen(value));

	if (fd >= 0)
		close(fd);
	free(path);
	return done;
}

bool write_all(int fd, const void *data, size_t len)
{
	for (size_t done = 0; done < len;) {
		ssize_t n = write(fd, (const char *)data + done, len - done);

		if (n <= 0)
			return false;
		done += n;
	}
	return true;
}

int64_t now_ns(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * NS_PER_S + t.tv_nsec;
}

void sleep_until(int64_t ns)
{
	struct timespec t = { .tv_sec = ns / NS_PER_S, .tv_nsec = ns % NS_PER_S };

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &t, NULL) == EINTR)
		;
}

void sleep_ns(int64_t ns)
{
	sleep_until(now_ns() + ns);
}
