/* SPDX-License-Identifier: GPL-2.0 */
/* Questions for the user, each of which has a default, and actions that a dry run only names. */
#ifndef ASK_H
#define ASK_H

#include "util.h"

/* If @asking is false, no question is printed and each takes its default. */
extern bool asking, dry_run;

/* The answer without blanks around it, good until the next question. */
const char *ask(const char *usual, const char *fmt, ...) PRINTF(2);
/* These repeat the question until the answer is valid. */
bool ask_yes(bool usual, const char *fmt, ...) PRINTF(2);
int ask_number(int min, int max, int usual, const char *question);
/* Returns an index of @choices. */
int ask_choice(const char *question, const char *const *choices, int count, int usual);

/* Whether to go ahead and do something. A dry run prints "Would ..." instead. */
bool will(const char *fmt, ...) PRINTF(1);

#endif /* ASK_H */
