# SPDX-License-Identifier: GPL-2.0

top := ../../../..
tables := $(wildcard $(top)/drivers/*/rom.c $(top)/drivers/*/rom/*.c) \
	  $(top)/drivers/core/term/rom.c
headers := $(wildcard $(top)/drivers/*/rom.h $(top)/drivers/*/rom/*.h)
roms := $(shell sed -n 's/^extern.* \(lcdterm_rom_[a-z0-9_]*\);/\&\1,/p' $(headers))

all: $(O)/roms $(O)/work

include $(top)/tools/shim/shim.mk

$(O)/roms: roms.c charts.h $(tables) $(headers) | $(shims)
	$(CC) -Wall -Werror $(shim_flags) -DROMS='$(roms)' -o $@ roms.c $(tables)

core := $(wildcard $(top)/drivers/core/term/* $(top)/drivers/core/text/*.[ch]) \
	$(top)/drivers/hd44780/rom/a00.c
counted := memchr memmove strchr strcspn strlen strpbrk strspn strstr

$(O)/work: work.c wrapped.h $(core) | $(shims)
	$(CC) -O1 -Wall -Werror -D_GNU_SOURCE -fno-builtin -fsanitize-coverage=trace-pc \
		-DSHIM_OWN_COND_RESCHED $(shim_flags) $(counted:%=-Wl,--wrap=%) \
		-o $@ $(filter %.c,$^)

.PHONY: all
