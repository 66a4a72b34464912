# SPDX-License-Identifier: GPL-2.0
# Builds $(O)/lcdctl. Needs FriBidi, libpng with its zlib, and libgpiod 1.6 or 2.x.

O ?= ../../build/lcdctl
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
LDLIBS ?= -lfribidi -lgpiod -lpng -lz

all: $(O)/lcdctl

top := ../..
include ../shim/shim.mk

FLAGS := -std=gnu11 -D_GNU_SOURCE -DVERSION='"$(shell ../packaging/version.sh)"' -I. \
	 $(shim_flags) -Wall -Wextra -Wshadow -Wmissing-prototypes $(CPPFLAGS) $(CFLAGS)

# Ask the header itself, which is right for a cross build too.
GPIOD := $(shell $(CC) $(FLAGS) -E -include gpiod.h -x c /dev/null 2>/dev/null | \
		 grep -q gpiod_line_settings && echo v2 || echo v1)
SOURCES := $(sort $(filter-out wiring/gpio-v%,$(wildcard *.c */*.c))) wiring/gpio-$(GPIOD).c
# The driver's own UTF-8, Unicode, font and glyph parser, and its mapper with the ROMs' charts.
BORROWED := core/text/*.c core/map/*.c core/term/rom.c core/term/slots.c hd44780/rom/*.c \
	    t6963c/rom.c
BORROWED := $(patsubst $(top)/drivers/%,%,$(sort $(wildcard $(BORROWED:%=$(top)/drivers/%))))
OBJECTS := $(patsubst %.c,$(O)/%.o,$(SOURCES) $(BORROWED))

vpath %.c $(top)/drivers
$(BORROWED:%.c=$(O)/%.o): FLAGS += -Wno-sign-compare -Wno-missing-field-initializers -Wno-shadow

$(O)/lcdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(O)/%.o: %.c | $(shims)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -MMD -MP -c -o $@ $<

$(O)/main.o: $(top)/debian/changelog
-include $(OBJECTS:.o=.d)

install: $(O)/lcdctl
	install -D -m 755 $< "$(DESTDIR)$(PREFIX)/bin/lcdctl"
	install -D -m 644 lcdctl.1 "$(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1"
	install -D -m 644 lcdctl.bash "$(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl"

clean:
	rm -f $(O)/lcdctl $(OBJECTS) $(OBJECTS:.o=.d) $(shims)

.PHONY: all install clean
