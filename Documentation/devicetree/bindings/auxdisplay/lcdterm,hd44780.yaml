# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character module on GPIO lines

maintainers:
  - Lcdterm maintainers <maintainers@users.noreply.lcdterm.example>

description:
  A character LCD with an HD44780 or a clone (ST7066U, SPLC780D, KS0066) on a
  4-bit or 8-bit parallel bus. Properties shared with hit,hd44780 mean the same.

allOf:
  - $ref: lcdterm,hd44780-common.yaml#

properties:
  compatible:
    const: lcdterm,hd44780

  lcdterm,chip:
    description: The LCD's controller.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ws0010, ks0073, pt6314, noritake, noritake-uw4j]
    default: hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E, or that of the upper half of a 40x4
      - description: E of the lower half of a 40x4

  rs-gpios:
    description: Register select.
    maxItems: 1

  rw-gpios:
    description: R/W. Left out if the pin is tied to ground.
    maxItems: 1

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

dependencies:
  lcdterm,read-back: [rw-gpios]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "lcdterm,hd44780";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        lcdterm,rom = "a02";
        label = "front";
    };
