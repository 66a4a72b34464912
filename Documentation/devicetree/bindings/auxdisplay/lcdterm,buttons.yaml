# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,buttons.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Buttons and knobs that belong to a display

maintainers:
  - Lcdterm maintainers <maintainers@users.noreply.lcdterm.example>

description:
  Names the input devices whose arrow keys, Enter, Back and clicks are typed
  into a display's tty. Their own drivers read and debounce them. A display may
  have several of these nodes.

properties:
  compatible:
    const: lcdterm,buttons

  lcdterm,display:
    description: The display's number, as in /dev/ttyLCD0.
    $ref: /schemas/types.yaml#/definitions/uint32
    default: 0

  lcdterm,inputs:
    description:
      The nodes of the input devices, such as gpio-keys and rotary-encoder.
      Those that are disabled are passed over.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 1
    maxItems: 16
    items:
      maxItems: 1

required:
  - compatible
  - lcdterm,inputs

additionalProperties: false

examples:
  - |
    buttons {
        compatible = "lcdterm,buttons";
        lcdterm,display = <1>;
        lcdterm,inputs = <&keys>, <&knob>;
    };
