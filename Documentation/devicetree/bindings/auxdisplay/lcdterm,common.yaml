# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Any display of lcdterm

maintainers:
  - Lcdterm maintainers <maintainers@users.noreply.lcdterm.example>

description:
  The display's number, and the first values of its sysfs files. A setting that
  the board has no hardware for is accepted and has no effect.

properties:
  lcdterm,number:
    description:
      The N of /dev/lcdN, for a node that has no lcdN alias or is added after
      the boot. If another display has it already, this one gets a free number.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  lcdterm,refresh-ms:
    description: The period of the self-repair, or 0 for none.
    default: 5000

  lcdterm,idle-ms:
    description:
      The light goes off after this long with no change to the screen and no
      button, or never if it is 0.
    default: 0

  lcdterm,on-shutdown:
    description: What the LCD shows after a halt, a reboot or an unbind.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [keep, blank]
    default: keep

  lcdterm,charset:
    description:
      How a byte above 127 that is not UTF-8 is read. Either default, rom, or
      the name of one of the kernel's 8-bit NLS tables.
    $ref: /schemas/types.yaml#/definitions/string
    default: default

  lcdterm,brightness:
    description: For a light that can be dimmed, an OLED or a VFD.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 255

  lcdterm,contrast:
    description: For a chip that sets its own contrast. The default depends on the chip.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

additionalProperties: true
