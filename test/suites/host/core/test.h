/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEST_H
#define TEST_H

#include "display.h"

/* Starts a test, unless the command line leaves it out. It lasts until the next one starts. */
bool test_begin(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Fails the test unless @ok, which it returns. */
bool expect(bool ok, const char *format, ...) __attribute__((format(printf, 2, 3)));

#define RUN(group, test)				\
	do {						\
		if (test_begin(group "/" #test))	\
			test();				\
	} while (0)

/* A number below @limit. Each test gets the same ones in every run, unless SEED is set. */
unsigned int random_below(unsigned int limit);

void test_cases(void);
void test_glyph(void);
void test_mapper(void);
void test_recovery(void);
void test_shapes(void);
void test_tables(void);
void test_vterm(void);

#endif /* TEST_H */
