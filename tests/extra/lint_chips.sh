# unitgen lint on the compile commands of cross compilers.
source "$(dirname "$0")/../support/script.sh"
needs_lint
needs arm-none-eabi-gcc avr-gcc

cat > arm.c << 'END'
#include <math.h>
#include <stdint.h>
#include <stdio.h>
enum small { ONE };
_Static_assert(sizeof(enum small) == 1 && sizeof(long) == 4, "as GCC has them");
uint32_t ticks(void);
unsigned long ticks(void) { __asm__ volatile("mrs r0, primask" ::: "r0"); return 0; }
float lean(float a_deg) { return sinf(a_deg); }
END
cat > avr.c << 'END'
#include <avr/io.h>
#include <util/delay.h>
_Static_assert(sizeof(int) == 2, "as on the chip");
void blink(void) { const int on_us = 300; PORTB ^= 1; _delay_ms(on_us); }
END
arm='arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -mfpu=fpv4-sp-d16 -mfloat-abi=hard --specs=nano.specs -fconserve-stack -c arm.c'
avr='avr-gcc -mmcu=atmega328p -Os -DF_CPU=16000000 -mcall-prologues -c avr.c'
$arm
$avr
entry() { echo "{\"directory\": \"$PWD\", \"file\": \"$1\", \"command\": \"$2\"}"; }
echo "[$(entry arm.c "$arm"), $(entry avr.c "$avr")]" > compile_commands.json
refuses "arm.c:8:39: warning: 'sinf'" unitgen lint -p .
refuses "avr.c:4:65: warning: '_delay_ms'" unitgen lint -p .

# A chip that Clang has never heard of.
echo 'int later_ms(int t_us) { return t_us; }' > odd.c
refuses 'odd.c:1:33: warning' unitgen lint odd.c -- unheard-of-elf-gcc -mcpu=odd
