// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter. Each of its modules answers at one address, and its light chip at another.
 *
 * A transfer is played to the module at once, each byte dated by its place on
 * the wire. The caller then sleeps until the stop condition, as it does with an
 * adapter that is driven by interrupts.
 */
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/property.h>

#include "compat.h"
#include "model.h"

#define BYTE_BITS	9	/* with the acknowledge */

/* A CP2112 takes one USB report for a transfer, and another tells how that went. */
#define BRIDGE_WRITE_MAX	61
#define BRIDGE_REGISTER_MAX	16
#define BRIDGE_FRAME_NS		NSEC_PER_MSEC

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_host_state *host;
	u32 hz;
	bool bridge;
};

static struct sim_module *module_at(struct sim_host_state *host, u16 address)
{
	struct sim_module *m;

	list_for_each_entry(m, &host->modules, node)
		if (m->config.address == address ||
		    (m->light.chip && m->config.light_address == address))
			return m;
	return NULL;
}

/* Moves @length bytes; *@ns is the end of the address byte, and then of the last that went. */
static int move_bytes(struct sim_module *m, const struct sim_i2c_chip *chip, struct i2c_msg *msg,
		      unsigned int length, u32 byte_ns, s64 *ns)
{
	for (unsigned int i = 0; i < length; i++) {
		if (m->faults.unplugged)
			return -EREMOTEIO;
		if (msg->flags & I2C_M_RD) {
			bus_advance(m, *ns);
			m->count.i2c_read++;
			msg->buf[i] = chip->read(m, i);
		} else {
			bus_advance(m, *ns + byte_ns);
			m->count.i2c_written++;
			light_overhear(m, msg->buf[i], byte_ns / BYTE_BITS);
			chip->write(m, i, msg->buf[i]);
		}
		*ns += byte_ns;
		m->count.i2c_bits += BYTE_BITS;
	}
	return 0;
}

static int move_message(struct sim_module *m, struct i2c_msg *msg, u32 bit_ns, s64 *ns)
{
	u32 byte_ns = BYTE_BITS * bit_ns;
	const struct sim_i2c_chip *chip;

	*ns += bit_ns + byte_ns;
	if (!m)
		return -EREMOTEIO;
	light_overhear(m, msg->addr << 1 | (msg->flags & I2C_M_RD), bit_ns);
	chip = msg->addr == m->config.address ? m->i2c_chip : &sim_light_chip;
	m->count.i2c_bits += 1 + BYTE_BITS;
	m->count.i2c_longest = max_t(u32, m->count.i2c_longest, msg->len);
	if (m->faults.unplugged || (chip->answers && !chip->answers(m, msg->flags & I2C_M_RD)))
		return -EREMOTEIO;
	if (!m->faults.i2c_errors)
		return move_bytes(m, chip, msg, msg->len, byte_ns, ns);

	m->faults.i2c_errors--;
	m->faults.excusing = true;
	move_bytes(m, chip, msg, msg->len / 2, byte_ns, ns);
	bus_adopt(m, m->bus.levels);
	return -EIO;
}

/* One message, or a short write and then a read. */
static int check_bridge(const struct i2c_msg *msgs, int count)
{
	if (count == 1 && (msgs->flags & I2C_M_RD))
		return msgs->len ? 0 : -EINVAL;
	if (count == 1)
		return msgs->len <= BRIDGE_WRITE_MAX ? 0 : -EINVAL;
	if (count == 2 && !(msgs[0].flags & I2C_M_RD) && (msgs[1].flags & I2C_M_RD) &&
	    msgs[0].addr == msgs[1].addr && msgs[0].len <= BRIDGE_REGISTER_MAX)
		return 0;
	return -EOPNOTSUPP;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = container_of(adapter, struct sim_i2c, adapter);
	struct sim_module *m = NULL;
	int err = i2c->bridge ? check_bridge(msgs, count) : 0;
	u32 usb_ns = i2c->bridge ? BRIDGE_FRAME_NS : 0, bit_ns = 0;
	s64 ns;

	if (err)
		return err;
	spin_lock_irq(&sim_lock);
	ns = ktime_get_ns() + usb_ns;
	for (int i = 0; i < count && !err; i++) {
		m = module_at(i2c->host, msgs[i].addr);
		bit_ns = NSEC_PER_SEC / (m && m->config.bus_hz ? m->config.bus_hz : i2c->hz);
		err = move_message(m, &msgs[i], bit_ns, &ns);
	}
	if (m) {
		m->count.activity++;
		m->count.i2c_transfers++;
		m->count.i2c_bits++;
	}
	spin_unlock_irq(&sim_lock);

	sim_sleep_until(ns + bit_ns + usb_ns);
	return err ?: count;
}

/* The command is a message of its own before a read, and the first byte of a write. */
static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	bool reading = direction == I2C_SMBUS_READ, has_data = size == I2C_SMBUS_BYTE_DATA;
	u8 bytes[] = { command, has_data ? data->byte : 0 };
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = size != I2C_SMBUS_QUICK, .buf = bytes },
		{ .addr = address, .flags = I2C_M_RD, .len = size != I2C_SMBUS_QUICK, .buf = bytes },
	};
	int ret;

	if (size != I2C_SMBUS_QUICK && size != I2C_SMBUS_BYTE && !has_data)
		return -EOPNOTSUPP;
	msgs[0].len += has_data && !reading;
	ret = sim_i2c_xfer(adapter, &msgs[reading && !has_data], 1 + (reading && has_data));
	if (ret < 0)
		return ret;
	if (reading && size != I2C_SMBUS_QUICK)
		data->byte = bytes[0];
	return 0;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.I2C_XFER = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_smbus_functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_i2c *i2c;
	u32 longest, half_bit_us;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;
	i2c->host = sim_host_of(dev);
	if (IS_ERR(i2c->host))
		return PTR_ERR(i2c->host);
	i2c->hz = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(dev, "clock-frequency", &i2c->hz);
	if (!device_property_read_u32(dev, "i2c-gpio,delay-us", &half_bit_us))
		i2c->hz = USEC_PER_SEC / 2 / half_bit_us;
	i2c->bridge = device_property_read_bool(dev, "lcdterm,usb-bridge");

	if (!device_property_read_u32(dev, "lcdterm,max-write-length", &longest)) {
		i2c->quirks.max_write_len = longest;
		i2c->adapter.quirks = &i2c->quirks;
	}
	i2c->adapter.algo = device_property_read_bool(dev, "lcdterm,smbus-only") ?
			    &sim_smbus_algorithm : &sim_i2c_algorithm;
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = i2c->bridge ? NULL : dev->of_node;
	strscpy(i2c->adapter.name, dev_name(dev), sizeof(i2c->adapter.name));
	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

static const struct of_device_id sim_i2c_ids[] = {
	{ .compatible = "lcdterm,sim-i2c" },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = { .name = "lcdsim-i2c", .of_match_table = sim_i2c_ids },
	.probe = sim_i2c_probe,
};
