# SPDX-License-Identifier: GPL-2.0
# Compiles NAME-overlay.dts to $(O)/NAME.dtbo, the name that config.txt uses.

O ?= ../build/overlays
DTC ?= dtc
# dtc takes dormant fragments and the label parameter for parts of a device.
DTC_FLAGS := -Wno-unit_address_vs_reg -Wno-label_is_string

all: $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	@mkdir -p $(@D)
	$(DTC) $(DTC_FLAGS) -@ -I dts -O dtb -o $@ $<

.PHONY: all
