# SPDX-License-Identifier: GPL-2.0

top := ../../../..
tables := $(wildcard $(top)/drivers/*/rom.c $(top)/drivers/*/rom/*.c) \
	  $(top)/drivers/core/term/rom.c
headers := $(wildcard $(top)/drivers/*/rom.h $(top)/drivers/*/rom/*.h)
roms := $(shell sed -n 's/^extern.* \(lcdterm_rom_[a-z0-9_]*\);/\&\1,/p' $(headers))

all: $(O)/roms

include $(top)/tools/shim/shim.mk

$(O)/roms: roms.c charts.h $(tables) $(headers) | $(shims)
	$(CC) -Wall -Werror $(shim_flags) -DROMS='$(roms)' -o $@ roms.c $(tables)

.PHONY: all
