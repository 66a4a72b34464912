/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_T6963C_ROM_H
#define LCDTERM_T6963C_ROM_H

#include <lcdterm.h>

extern const struct lcdterm_rom lcdterm_rom_t6963c;

#endif /* LCDTERM_T6963C_ROM_H */
