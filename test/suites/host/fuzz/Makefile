# SPDX-License-Identifier: GPL-2.0

O ?= $(abspath ../../../../build/fuzz)
CC := clang
CFLAGS := -fsanitize=fuzzer-no-link

all: $(O)/vt100 $(O)/charlcd $(O)/orbital $(O)/utf8 $(O)/glyph

include ../core/core.mk

# The search has nothing to learn from the checks, nor from the bounds of loops over tables.
# Three entry points keep their counters: libFuzzer gives up if its first input reaches none.
$(patsubst %,$(O)/test/suites/host/%.o,core/display core/invariants fuzz/session fuzz/glyph \
	fuzz/utf8): CFLAGS += -fno-sanitize=fuzzer-no-link
$(O)/drivers/core/term/rom.o $(O)/drivers/core/map/candidates.o: \
	CFLAGS += -fno-sanitize=fuzzer-no-link
$(patsubst %,$(O)/drivers/core/%.o,text/font map/frame term/screen text/unicode text/utf8): \
	CFLAGS += -fno-sanitize-coverage=trace-cmp

$(O)/%: $(O)/test/suites/host/fuzz/%.o $(core)
	$(CC) $(CFLAGS) -fsanitize=fuzzer -o $@ $^

$(O)/vt100 $(O)/charlcd $(O)/orbital: $(O)/test/suites/host/fuzz/session.o

.PHONY: all
