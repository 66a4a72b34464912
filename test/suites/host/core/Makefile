# SPDX-License-Identifier: GPL-2.0

O ?= $(abspath ../../../../build/host)

tests := cases glyph mapper shapes tables vterm

all: $(O)/tests

include core.mk

$(O)/tests: $(patsubst %,$(O)/test/suites/host/core/%.o,main $(tests)) $(core)
	$(CC) $(CFLAGS) -o $@ $^ -lvterm

$(O)/font-picture: $(O)/test/suites/host/core/font-picture.o $(O)/drivers/core/text/font.o
	$(CC) $(CFLAGS) -o $@ $^ -lpng

picture: $(O)/font-picture
	$< $(top)/Documentation/images/font.png

.PHONY: all picture
