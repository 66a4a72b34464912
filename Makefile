# SPDX-License-Identifier: GPL-2.0
# The menu. The kernel's build system reads Kbuild instead.

KDIR ?= /lib/modules/$(shell uname -r)/build

# The tests that lean on the kernel's tty, framebuffer, LED and input code.
SUBSYSTEM_TESTS := tty t6963c/framebuffer t6963c/removal device/light

all: modules overlays tools	## the next three

modules:	## build the modules for the running kernel, or for KDIR=<headers>
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

overlays:	## build the device-tree overlays in build/overlays
	$(MAKE) -C dts O=$(CURDIR)/build/overlays

tools:		## build lcdctl in build/lcdctl
	$(MAKE) -C tools/lcdctl O=$(CURDIR)/build/lcdctl

install:	## install the modules, overlays and tools (as root)
	@tools/packaging/install.sh

uninstall:	## remove them again (as root)
	@tools/packaging/install.sh --uninstall

deb:		## build the Debian packages
	@tools/packaging/build-deb.sh

demo:		## show a simulated LCD, or RUN=FILE on it; LCD=20x4, t6963c...; PNG=FILE
	@test/rig/demo/run

animation:	## record the demo for the README
	@LCD=20x4 SVG=Documentation/images/demo.svg test/rig/demo/run

bench:		## measure lcdterm beside the in-tree driver
	@test/checks/bench/run

test:		## run the tests, or T=SUITE[/PROGRAM[/TEST]]; KERNEL=6.1, 6.12, newest or rt
	@test/run $(T)

test-newest:	## run the tty, framebuffer, LED and input tests on the newest kernel
	@KERNEL=newest test/run $(or $(T),$(SUBSYSTEM_TESTS))

test-rt:	## run the same on Debian's PREEMPT_RT kernel
	@KERNEL=rt test/run $(or $(T),$(SUBSYSTEM_TESTS))

test-debug:	## run the guest tests under KASAN, UBSAN, lockdep and kmemleak
	@KERNEL=debug test/run $(T)

test-install:	## install, use and remove lcdterm in a clean Debian system
	@test/suites/install/run

test-mutants:	## break the drivers on purpose, or only M="NAME...", and check that tests fail
	@test/checks/mutants/run $(M)

fuzz:		## fuzz the parsers
	@test/suites/host/fuzz/run

compat:		## build for three kernels on three architectures
	@test/checks/compat

lint:		## check style, types, bindings and the manual, or only F="PATH..."
	@test/checks/lint $(F)

compile-commands:	## write build/compile_commands.json, for clangd
	@tools/compile-commands.sh

clean:		## remove what was built, but keep the downloads
	rm -rf build
	if [ -e Module.symvers ]; then $(MAKE) -C $(KDIR) M=$(CURDIR) clean; fi

help:		## show this list
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-18s%s\n", $$1, $$2 }' Makefile

.PHONY: all modules overlays tools install uninstall deb demo animation bench test test-newest \
	test-rt test-debug test-install test-mutants fuzz compat lint compile-commands clean help
