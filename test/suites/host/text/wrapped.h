/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WRAPPED_H
#define WRAPPED_H

/* work.c wraps these, and counts steps for what the kernel's versions read. */
extern typeof(memchr) __real_memchr;
extern typeof(memmove) __real_memmove;
extern typeof(strchr) __real_strchr;
extern typeof(strcspn) __real_strcspn;
extern typeof(strlen) __real_strlen;
extern typeof(strpbrk) __real_strpbrk;
extern typeof(strspn) __real_strspn;
extern typeof(strstr) __real_strstr;

#endif /* WRAPPED_H */
