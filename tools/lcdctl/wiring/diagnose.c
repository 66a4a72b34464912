// SPDX-License-Identifier: GPL-2.0
/*
 * Finds faulty data lines. A fault garbles every instruction too, so the first test (stuck and
 * shorted lines) needs no LCD, the second (open lines) only a status read, and only the last needs
 * the LCD to obey.
 */

#include <stdio.h>

#include "wires.h"

#define NAME(wires, pin)	pin_label(pin), (wires)->wiring.gpio[pin]

static uint8_t data_mask(const struct wires *wires)
{
	return wires->handle[PIN_D0] ? 0xff : 0xf0;
}

static int report(const struct wires *wires, uint8_t lines, const char *fault)
{
	int count = 0;

	for_each_data_pin(wires, pin) {
		if (lines & DATA_BIT(pin)) {
			printf("%s (GPIO %d) is %s.\n", NAME(wires, pin), fault);
			count++;
		}
	}
	return count;
}

/* Drives one line and reads them all. It lets go at once, since the line may be tied to a rail. */
static uint8_t follow(struct wires *wires, enum pin pin, enum gpio_mode level)
{
	uint8_t lines;

	wires_set(wires, pin, level);
	lines = wires_get_data(wires);
	wires_set(wires, pin, GPIO_PULL_UP);
	return lines;
}

static int find_stuck_and_shorted(struct wires *wires)
{
	int faults = 0;

	wires_set_data(wires, GPIO_PULL_UP);
	for_each_data_pin(wires, pin) {
		uint8_t low = follow(wires, pin, GPIO_LOW), high = follow(wires, pin, GPIO_HIGH);

		faults += report(wires, ~high & DATA_BIT(pin), "stuck low: it touches ground");
		faults += report(wires, low & DATA_BIT(pin), "stuck high: it touches the supply");
		for (enum pin other = pin + 1; other <= PIN_D7; other++) {
			if (high & ~low & DATA_BIT(other)) {
				printf("%s (GPIO %d) is shorted to %s (GPIO %d).\n",
				       NAME(wires, pin), NAME(wires, other));
				faults++;
			}
		}
	}
	return faults;
}

/*
 * A line that the LCD drives ignores the host's weak pull, so one that always follows it is open.
 */
static int find_open(struct wires *wires, const struct controller *controller, enum pin strobe,
		     uint8_t driven)
{
	/* With a faulty line the status may alternate by itself, so the pulls are irregular. */
	static const enum gpio_mode biases[] = {
		GPIO_PULL_UP, GPIO_PULL_DOWN, GPIO_PULL_DOWN, GPIO_PULL_UP, GPIO_PULL_UP,
		GPIO_PULL_UP, GPIO_PULL_DOWN, GPIO_PULL_UP, GPIO_PULL_DOWN, GPIO_PULL_DOWN,
	};
	uint8_t open = driven, high = driven;

	for (size_t i = 0; i < ARRAY_SIZE(biases); i++) {
		uint8_t lines = controller->sample(wires, strobe, biases[i]);

		open &= biases[i] == GPIO_PULL_UP ? lines : ~lines;
		high &= lines;
	}

	/*
	 * If every line is open or always high, the LCD is not driving: high is its own pull-ups.
	 */
	if (open != driven && high != driven)
		return report(wires, open, "open: it does not reach the LCD");
	printf("The LCD does not answer on %s (GPIO %d): check that line, %s and the supply.\n",
	       NAME(wires, strobe), controller->suspects);
	return 1;
}

static int find_faults(struct wires *wires, const struct controller *controller)
{
	enum pin first = wires->wiring.t6963c ? PIN_RD : PIN_EN;
	enum pin last = wires->handle[PIN_EN2] ? PIN_EN2 : first;
	uint8_t always_driven = -DATA_BIT(controller->first_sampled);
	int faults = find_stuck_and_shorted(wires);

	if (!faults)
		controller->start(wires);
	for (enum pin strobe = first; !faults && strobe <= last; strobe++) {
		faults = find_open(wires, controller, strobe, always_driven) ?:
			 find_open(wires, controller, strobe, data_mask(wires));
		if (!faults && !controller->keeps_data(wires, strobe)) {
			printf("The LCD garbles data: check %s and the data lines' order.\n",
			       wires->wiring.t6963c ? "WR, C/D" : last > first ? "RS, E2" : "RS");
			faults++;
		}
	}
	wires_set_data(wires, GPIO_LOW);
	return faults;
}

void diagnose(struct wires *wires)
{
	if (!wires->wiring.read_back)
		return;
	putchar('\n');
	if (find_faults(wires, controller_of(wires)))
		die("the wiring is faulty\nSwitch off, mend it, and run this again.");
	puts("Every data line works, and the LCD keeps what it is sent.");
}
