// SPDX-License-Identifier: GPL-2.0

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

#define say(fmt) do {				\
	va_list args;				\
						\
	fflush(stdout);				\
	fputs("lcdctl: ", stderr);		\
	va_start(args, fmt);			\
	vfprintf(stderr, fmt, args);		\
	va_end(args);				\
	fputc('\n', stderr);			\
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

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		die("out of memory");
	va_end(args);
	return text;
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

int parse_choice(const char *what, const char *text, const char *const *choices)
{
	char *list = format("%s", choices[0]);

	for (int i = 0; choices[i]; i++) {
		char *shorter = list;

		if (!strcmp(text, choices[i])) {
			free(list);
			return i;
		}
		if (i) {
			list = format("%s%s%s", list, choices[i + 1] ? ", " : " or ", choices[i]);
			free(shorter);
		}
	}
	die_usage("%s must be %s, not '%s'", what, list, text);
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
