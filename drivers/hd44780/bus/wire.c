// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>
#include <linux/property.h>

#include "lib/property.h"
#include "wire.h"

#define BYTE_BITS		9
/* The same in tenths, for a clock that runs 10% fast. */
#define FAST_BYTE_DECIBITS	82

#define I2C_GPIO_DELAY_US	5

int hd44780_wire_send(struct wire *wire)
{
	const int len = wire->len;
	int ret;

	if (!len)
		return 0;
	wire->len = 0;

	if (wire->smbus && len == 1)
		return i2c_smbus_write_byte(wire->client, wire->queue[0]);
	if (wire->smbus)
		return i2c_smbus_write_byte_data(wire->client, wire->queue[0], wire->queue[1]);
	ret = i2c_master_send(wire->client, (const char *)wire->queue, len);
	return ret == len ? 0 : ret < 0 ? ret : -EIO;
}

int hd44780_wire_wait(struct wire *wire, unsigned int bytes)
{
	const u32 left_ns = min(wire->pause_ns, bytes * wire->byte_ns);
	const int err = hd44780_wire_send(wire);

	if (!err && wire->pause_ns > left_ns)
		lcdterm_wait_until(lcdterm_after(wire->pause_ns - left_ns));
	wire->pause_ns = left_ns;
	return err;
}

void hd44780_wire_pause(struct hd44780_bus *bus, u32 ns)
{
	struct wire *wire = to_wire(bus);

	wire->pause_ns = max(wire->pause_ns, ns);
}

/* The speed of the adapter that makes the clock, above any multiplexers; or zero. */
static u32 stated_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0, half_bit_us = I2C_GPIO_DELAY_US;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	if (device_property_match_string(&adapter->dev, "compatible", "i2c-gpio") >= 0 ||
	    device_property_present(&adapter->dev, "i2c-gpio,delay-us")) {
		device_property_read_u32(&adapter->dev, "i2c-gpio,delay-us", &half_bit_us);
		hz = USEC_PER_SEC / 2 / (half_bit_us ?: I2C_GPIO_DELAY_US);
	} else {
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	}
	return hz ? clamp_t(u32, hz, I2C_MIN_HZ, I2C_MAX_HZ) : 0;
}

static int read_speed(struct wire *wire)
{
	const int hz = lcdterm_property(wire->bus.dev, "lcdterm,bus-frequency", I2C_MIN_HZ,
					I2C_MAX_HZ, stated_hz(wire->client->adapter));

	if (hz < 0)
		return hz;

	/* If the speed is unknown, pauses allow for 1 MHz, and estimates assume 100 kHz. */
	wire->byte_ns = NSEC_PER_SEC / (hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ) * FAST_BYTE_DECIBITS / 10;
	wire->slow_byte_ns = NSEC_PER_SEC / (hz ?: I2C_MAX_STANDARD_MODE_FREQ) * BYTE_BITS;
	return 0;
}

int hd44780_wire_init(struct wire *wire, struct i2c_client *client, unsigned int min_len,
		      const char *hint)
{
	const u32 needed = min_len > 1 ? I2C_FUNC_SMBUS_BYTE_DATA : I2C_FUNC_SMBUS_BYTE;
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	struct device *dev = &client->dev;

	wire->client = client;
	wire->bus.dev = dev;
	wire->bus.nr_enables = 1;
	wire->bus.slow_reads = true;
	wire->bus.advice = devm_kasprintf(dev, GFP_KERNEL,
					  "check its supply, SDA and SCL, and that its address is 0x%02x; %s",
					  client->addr, hint);
	if (!wire->bus.advice)
		return -ENOMEM;

	wire->smbus = !i2c_check_functionality(client->adapter, I2C_FUNC_I2C);
	wire->max_len = wire->smbus ? min_len : WIRE_MAX_BYTES;
	if (quirks && quirks->max_write_len)
		wire->max_len = min_t(unsigned int, wire->max_len, quirks->max_write_len);
	if (wire->max_len < min_len ||
	    (wire->smbus && !i2c_check_functionality(client->adapter, needed)))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the I2C adapter cannot make a plain transfer of %u bytes\n",
				     min_len);
	return read_speed(wire);
}
