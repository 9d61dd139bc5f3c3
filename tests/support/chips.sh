# Sourced in place of script.sh, by the scripts that run programs on emulated chips.
# A run fails if the program does not build, exits with a failure, crashes or hangs.
source "$(dirname "${BASH_SOURCE[0]}")/script.sh"
shopt -s extglob

cortex_m0='-mcpu=cortex-m0'
cortex_m3='-mcpu=cortex-m3'
cortex_m4f='-mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16'
ten_dimensions=length,mass,time,speed,force,energy,power,voltage,current,resistance
seconds_to_run=60

start_up=$root/tests/support/chips
for_a_chip=(-std=c11 -Os -ffunction-sections -fdata-sections "${strict[@]}" -I"$GENERATED")

# on_cortex_m 'CPU FLAGS' SOURCE...: builds program.elf, and runs it. Options may go among the sources.
on_cortex_m() {
    local flags board status=0
    read -ra flags <<< "$1"
    shift
    case ${flags[0]} in
    -mcpu=cortex-m0) board=microbit ;; # 256 KB of flash, 16 KB of RAM
    -mcpu=cortex-m3) board=mps2-an385 ;;
    -mcpu=cortex-m4) board=mps2-an386 ;;
    *) fail "no board is known for ${flags[0]}" ;;
    esac
    echo "${flags[*]}: ${1##*/}"
    arm-none-eabi-gcc -mthumb "${flags[@]}" "${for_a_chip[@]}" "$start_up/cortex_m.c" "$@" -o program.elf -lm \
        --specs=rdimon.specs -Wl,--gc-sections,--undefined=vectors,--section-start=.vectors=0,-Tdata=0x20000000 || return
    timeout "$seconds_to_run" qemu-system-arm -machine $board -display none -monitor none -serial none -nic none \
        -semihosting -kernel program.elf < /dev/null || status=$?
    ((status != 124)) || echo "hung: no exit in $seconds_to_run s"
    return $status
}

# on_avr MCU SOURCE...: the same, on an ATmega with a UART0. It also prints how deep the stack went.
on_avr() {
    local mcu=$1 output simulator line last= status=0
    shift
    echo "$mcu: ${1##*/}"
    avr-gcc -mmcu="$mcu" "${for_a_chip[@]}" "$start_up/avr.c" "$@" -o program.elf -Wl,--gc-sections -lm || return
    # The linker puts this after the tables, and does not mind if they are out of reach.
    (($(avr-nm program.elf | awk '$3 == "__ctors_start" { print "0x" $1 }') <= 0x10000)) ||
        fail 'the tables pass the first 64 KB of flash'
    exec {output}< <(exec timeout "$seconds_to_run" simavr -v -m "$mcu" -f 16000000 program.elf 2>&1 > /dev/null)
    simulator=$!
    while IFS= read -r -u "$output" line; do
        # simavr colours each line, and shows its end as a full stop.
        line=${line//$'\e'\[*([0-9])m/}
        last=${line%.}
        echo "$last"
        # After a bad address it would wait for a debugger.
        [[ $line != *avr_sadly_crashed* ]] || kill "$simulator"
    done
    exec {output}<&-
    wait "$simulator" || status=$?
    ((status != 124)) || echo "hung: no exit in $seconds_to_run s"
    [[ $status == 0 && $last == 'exit 0' ]]
}
