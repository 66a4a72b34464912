/* SPDX-License-Identifier: GPL-2.0 */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM lcdterm

#if !defined(LCDTERM_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define LCDTERM_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

DECLARE_EVENT_CLASS(lcdterm_byte,
	TP_PROTO(const struct device *dev, bool is_data, u8 byte),
	TP_ARGS(dev, is_data, byte),

	TP_STRUCT__entry(
		__array(char, name, 32)
		__field(bool, is_data)
		__field(u8, byte)
	),

	TP_fast_assign(
		strscpy(__entry->name, dev_name(dev), sizeof(__entry->name));
		__entry->is_data = is_data;
		__entry->byte = byte;
	),

	TP_printk("%s %s %02x", __entry->name, __entry->is_data ? "data" : "control",
		  __entry->byte)
);

/* An instruction or a data byte goes to the LCD. */
DEFINE_EVENT(lcdterm_byte, lcdterm_write,
	TP_PROTO(const struct device *dev, bool is_data, u8 byte),
	TP_ARGS(dev, is_data, byte)
);

/* A status or data byte came from the LCD. */
DEFINE_EVENT(lcdterm_byte, lcdterm_read,
	TP_PROTO(const struct device *dev, bool is_data, u8 byte),
	TP_ARGS(dev, is_data, byte)
);

#endif /* LCDTERM_TRACE_H */

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH lib
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
