# Programs run on emulated AVR chips, where the tables must be read from flash.
source "$(dirname "$0")/../support/chips.sh"
needs avr-gcc avr-g++ simavr

on_avr atmega2560 "$programs/integers.c" "$GENERATED"/{i16,i32,whole}.c
on_avr atmega2560 "$programs/mixed_widths.c" "$GENERATED/mixed.c"

for compiler in 'avr-gcc -std=c11 -Os' 'avr-gcc -std=gnu11 -O2' 'avr-gcc -std=c99 -O0' 'avr-g++ -x c++ -std=c++14 -Os'; do
    echo "$compiler: si.c"
    $compiler -mmcu=atmega1284p "${strict[@]}" -c "$GENERATED/si.c"
    ram=$(avr-size -A si.o | awk '/^\.(data|rodata|bss)/ { sum += $2 } END { print sum }')
    ((ram <= 256)) || fail "si.c takes $ram bytes of RAM"
    on_avr atmega1284p "$programs/runtime_narrow.c" si.o
done

on_avr atmega1284p "$programs/records.c"

unitgen generate si -o few --only "$ten_dimensions"
on_avr atmega328p "$programs/runtime_small.c" -iquote few few/si.c

on_avr atmega328p "$programs/going_wrong.c"
refuses 'failed: two == 3' on_avr atmega328p "$programs/going_wrong.c" -DFAILS
refuses 'started again' on_avr atmega328p "$programs/going_wrong.c" -DCRASHES
refuses 'stack reached' on_avr atmega328p "$programs/going_wrong.c" -DOVERFLOWS_THE_STACK
seconds_to_run=1 refuses hung on_avr atmega328p "$programs/going_wrong.c" -DHANGS
