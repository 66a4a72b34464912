/* SPDX-License-Identifier: GPL-2.0 */
/* What the parser's tokens do to a terminal, in modes vt100 and charlcd. */
#ifndef LCDTERM_PROTOCOL_H
#define LCDTERM_PROTOCOL_H

#include "parser.h"
#include "state.h"

void lcdterm_vt100_char(struct lcdterm_terminal *term, u32 ch);
void lcdterm_vt100_esc(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq);
void lcdterm_vt100_csi(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq);
/* Carries out one of the in-tree driver's ESC [ L codes in mode vt100. */
void lcdterm_vt100_code(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq);

void lcdterm_charlcd_byte(struct lcdterm_terminal *term, u8 byte);
void lcdterm_charlcd_csi(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq);
/* Carries out an in-tree code in mode charlcd. */
void lcdterm_charlcd_code(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq);

/* Carries out an in-tree code that is the same in both modes. */
void lcdterm_common_code(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq);

/* SM, RM, and every control sequence that has a private marker or an intermediate. */
void lcdterm_switch_csi(struct lcdterm_terminal *term, const struct lcdterm_sequence *seq);
void lcdterm_restore_cursor(struct lcdterm_terminal *term);

/* The style that results from an SGR sequence. */
u8 lcdterm_sgr(u8 style, const struct lcdterm_sequence *seq);

#endif /* LCDTERM_PROTOCOL_H */
