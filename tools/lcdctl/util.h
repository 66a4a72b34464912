/* SPDX-License-Identifier: GPL-2.0 */
/* Messages, memory, numbers and time. What fails here ends the program. */
#ifndef UTIL_H
#define UTIL_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define PRINTF(n)		__attribute__((format(printf, n, (n) + 1)))
#define UNUSED			__attribute__((unused))

#define NS_PER_US	1000LL
#define NS_PER_MS	1000000LL
#define NS_PER_S	1000000000LL

#define EXIT_USAGE	2

extern bool quiet;

/* What follows a newline in a message is the advice on what to do next. */
_Noreturn void die(const char *fmt, ...) PRINTF(1);
_Noreturn void die_usage(const char *fmt, ...) PRINTF(1);
void note(const char *fmt, ...) PRINTF(1);

void *zalloc(size_t count, size_t size);
char *format(const char *fmt, ...) PRINTF(1);
char *vformat(const char *fmt, va_list args);
/* A stream that builds a string in linear time. *@text and *@len are set when it is closed. */
FILE *string_open(char **text, size_t *len);
void string_close(FILE *out);
/* For a function that returns what is wrong, or NULL. The text is never freed. */
#define fault(...)	((const char *)format(__VA_ARGS__))

/* @what names the value in the error message. */
int parse_int(const char *what, const char *text, int min, int max);
double parse_real(const char *what, const char *text);
/* The index of @text in @choices, which ends in NULL. If absent, find_choice() gives -1. */
int find_choice(const char *text, const char *const *choices);
int parse_choice(const char *what, const char *text, const char *const *choices);

/* "a, b or c", to be freed. */
char *list_choices(const char *const *choices);
/* COLUMNSxROWS, each from 1 to @max. */
void parse_size(const char *what, const char *text, int max, int *width, int *height);

/* The start of a small file, less its last newline; false with errno set on failure. */
bool read_value(const char *dir, const char *file, char *value, size_t size);
bool write_value(const char *dir, const char *file, const char *value);
bool write_all(int fd, const void *data, size_t len);

int64_t now_ns(void);
void sleep_until(int64_t ns);
void sleep_ns(int64_t ns);

#endif /* UTIL_H */
