// SPDX-License-Identifier: GPL-2.0
/* Runs the host tests, and prints their results as KTAP. */
#include <locale.h>
#include <stdarg.h>

#include "test.h"

#define MAX_MESSAGES	10	/* for each test */

static const char *prefix = "";
static char name[128];
static bool running;
static unsigned int count, failed, messages;

static void test_end(void)
{
	if (!running)
		return;
	printf("%sok %u %s\n", messages ? "not " : "", ++count, name);
	failed += !!messages;
	messages = 0;
}

bool test_begin(const char *format, ...)
{
	va_list args;

	test_end();
	va_start(args, format);
	vsnprintf(name, sizeof(name), format, args);
	va_end(args);

	srandom(atoi(getenv("SEED") ?: "1"));
	running = !strncmp(name, prefix, strlen(prefix));
	return running;
}

bool expect(bool ok, const char *format, ...)
{
	va_list args;

	if (ok || ++messages > MAX_MESSAGES)
		return ok;
	printf("# ");
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	printf("\n");
	return false;
}

unsigned int random_below(unsigned int limit)
{
	return random() % limit;
}

int main(int argc, char **argv)
{
	if (!setlocale(LC_CTYPE, "C.UTF-8")) {
		printf("Bail out! There is no locale C.UTF-8\n");
		return 1;
	}
	if (argc > 1)
		prefix = argv[1];
	setlinebuf(stdout);

	printf("KTAP version 1\n");
	test_tables();
	test_glyph();
	test_cases();
	test_mapper();
	test_recovery();
	test_shapes();
	test_vterm();
	test_end();
	printf("1..%u\n", count);
	return failed || !count;
}
