# SPDX-License-Identifier: GPL-2.0
# Compiles the core's hardware-free files into $(O), under sanitizers. The fuzzers use it too.

top := ../../../..

sources := $(patsubst $(top)/%,%,$(wildcard $(addprefix $(top)/drivers/, \
		core/term/*.c core/text/*.c core/map/*.c */rom.c */rom/*.c))) \
	   test/suites/host/core/display.c test/suites/host/core/invariants.c
core := $(sources:%.c=$(O)/%.o)

include $(top)/tools/shim/shim.mk

CPPFLAGS += -D_GNU_SOURCE $(shim_flags) -I$(top)/test/suites/host/core -MMD -MP
CFLAGS += -std=gnu11 -g -O1 -Werror -Wall -Wextra -Wno-sign-compare \
	  -Wno-missing-field-initializers -fsanitize=address,undefined -fno-sanitize-recover=all

$(O)/%.o: $(top)/%.c | $(shims)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

.SECONDARY:

-include $(shell find $(O) -name '*.d' 2>/dev/null)
