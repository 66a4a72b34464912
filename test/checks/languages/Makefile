# SPDX-License-Identifier: GPL-2.0

top := ../../..
vpath %.c $(addprefix $(top)/drivers/,core/map core/term core/text hd44780/rom)
sources := $(notdir $(wildcard *.c $(addprefix $(top)/drivers/, \
		core/map/*.c core/term/*.c core/text/*.c hd44780/rom/a00.c)))

all: $(O)/languages

include $(top)/tools/shim/shim.mk

$(O)/languages: $(sources:%.c=$(O)/%.o)
	$(CC) -o $@ $^

$(O)/%.o: %.c | $(shims)
	$(CC) -O2 -Wall -Werror -D_GNU_SOURCE $(shim_flags) -MMD -MP -c -o $@ $<

.PHONY: all

-include $(wildcard $(O)/*.d)
