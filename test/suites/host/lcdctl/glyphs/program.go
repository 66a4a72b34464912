package main

import (
	"fmt"
)

const usage = `show {0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f}
or don't`

var origin = [2]int{0, 1}
var key = [8]byte{0x0e, 0x11, 0x11, 0x0e, 0x04, 0x06, 0x04, 0x07}

func main() {
	sizes := map[string][]int{"small": {16, 2}}
	heart := []byte{
		0, 10, 31, 31, // the lobes
		14, 4, 0, 0,
	}
	lcd.CreateCharacter(0, key[:])
	lcd.CreateCharacter(1, heart)
	fmt.Println(sizes, usage)
}
