use std::time::Duration;

#[derive(Debug)]
struct Label<'a> { text: &'a str, at: (u8, u8) }

const ORIGIN: (u8, u8) = (0, 1);
const KEY: [u8; 8] = [0x0e, 0x11, 0x11, 0x0e, 0x04, 0x06, 0x04, 0x07];
static HEART: &'static [u8] = &[
    0b0_0000u8, 0b0_1010, 0b1_1111, 0b1_1111,
    0b0_1110, 0b0_0100, 0b0_0000, 0b0_0000, // the tip
];

fn main() -> Result<(), Error> {
    let mut buffer = [0u8; 8];
    let steps = vec![1, 2, 3];
    lcd.custom_char(0, KEY)?;
    lcd.custom_char(1, HEART)?;
    Ok(())
}
