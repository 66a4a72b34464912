# SPDX-License-Identifier: GPL-2.0

O ?= $(abspath ../../../../build/host)

tests := cases glyph mapper recovery shapes tables vterm

all: $(O)/tests

include core.mk

paint := $(patsubst %,$(O)/drivers/core/paint/%.o,linger repair scene shadow worker)
$(paint) $(O)/test/suites/host/core/recovery.o: CPPFLAGS += -include false-kernel.h \
	-Wno-unused-parameter

$(O)/tests: $(patsubst %,$(O)/test/suites/host/core/%.o,main $(tests)) $(core) $(paint)
	$(CC) $(CFLAGS) -o $@ $^ -lvterm

$(O)/font-picture: $(O)/test/suites/host/core/font-picture.o $(O)/drivers/core/text/font.o
	$(CC) $(CFLAGS) -o $@ $^ -lpng

picture: $(O)/font-picture
	$< $(top)/Documentation/images/font.png

.PHONY: all picture
