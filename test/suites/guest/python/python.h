/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The displays of config.txt, and Python in steps:
 *
 *	py("from lcdterm import Display; lcd = Display()");
 *	expect_text(py("print(lcd.rows)"), "2");
 *	py_fails("ValueError: the row", "lcd.field('x', 9)");
 *
 * Python is slow to start, so all steps of a test share one interpreter and its variables.
 */
#ifndef PYTHON_H
#define PYTHON_H

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "harness.h"

#define start_small()	lcd_start("small", SIM(PINS_4BIT, PIN_BL))
#define start_large()	lcd_start("large", SIM(PINS_4BIT, .pwm = SIM_LINE(0), \
					       .columns = 20, .rows = 4))
#define start_plate()	lcd_start("plate", SIM(PI_PLATE(SIM_I2C_100K)))
#define start_graphic()	lcd_start("graphic", SIM(PINS_T6963C))

/* Returns what the code printed, less the last newline. */
#define py(code)		(py_send(code), py_answer(RIG_HERE, NULL))
/* The code must raise an exception, and "Type: message" must contain @text. */
#define py_fails(text, code)	(py_send(code), py_answer(RIG_HERE, text))
/* After py_send(), for code that waits for the test to do something. */
#define py_wait()		py_answer(RIG_HERE, NULL)

static FILE *py_steps, *py_answers;

static inline void py_start(void)
{
	int steps[2], answers[2];

	if (pipe2(steps, O_CLOEXEC) || pipe2(answers, O_CLOEXEC))
		rig_fail("pipe: %m");
	if (!rig_fork()) {
		dup2(steps[0], STDIN_FILENO);
		dup2(answers[1], STDOUT_FILENO);
		execl("/usr/bin/python3", "python3", "/src/test/suites/guest/python/steps.py", NULL);
		rig_fail("python3: %m");
	}
	close(steps[0]);
	close(answers[1]);
	py_steps = fdopen(steps[1], "w");
	py_answers = fdopen(answers[0], "r");
}

static inline void py_send(const char *code)
{
	if (!py_steps)
		py_start();
	fwrite(code, strlen(code) + 1, 1, py_steps);
	fflush(py_steps);
}

static inline const char *py_answer(const char *where, const char *error)
{
	static char *answer;
	static size_t size;

	if (getdelim(&answer, &size, '\0', py_answers) < 1)
		rig_fail("%s: Python has ended", where);
	if (error ? *answer != '-' || !strstr(answer, error) : *answer != '+')
		rig_fail("%s: expected %s, got: %s", where, error ?: "no exception", answer);
	return answer + 1;
}

#endif /* PYTHON_H */
