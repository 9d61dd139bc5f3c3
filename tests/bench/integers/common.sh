# Sourced by each script here, with its arguments: UNITGEN [SYSTEM...]
(($# > 0)) || { echo "usage: $0 UNITGEN" >&2; exit 2; }
UNITGEN=$(realpath "$1")
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
source "$here/../../support/script.sh"

chips=(cortex-m4 cortex-m0 atmega328p)
systems=("${@:2}")
((${#systems[@]})) || mapfile -t systems < <(
    sed -En '/^systems:/,$ s/^  ([a-z0-9]+):.*/\1/p' "$here/systems.yaml" | grep -vxE 'fine|real'
)

# use_chip CHIP: sets `tools`, the prefix of its binutils, and `compile`.
use_chip() {
    local target
    case $1 in
    cortex-m4) tools=arm-none-eabi target=(-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16) ;;
    cortex-m0) tools=arm-none-eabi target=(-mcpu=cortex-m0 -mthumb) ;;
    atmega328p) tools=avr target=(-mmcu=atmega328p) ;;
    esac
    # Folding equal functions would turn one version of a case into a jump to the other.
    compile=("$tools-gcc" "${target[@]}" -std=c11 -Os -fno-ipa-icf -ffunction-sections -fdata-sections
        "${strict[@]}" -I"$root/tests")
}

# use_system SYSTEM: generates its library, and sets `library` to the flags that select it.
use_system() {
    # Without --only, which would hide any table that grows with the dimensions.
    unitgen generate "$here/systems.yaml" --system "$1,fine,real" -o "$1"
    printf '#include "%s"\n' "$1_ops.h" "$1_systems.h" > "$1/library.h"
    library=(-I"$1" -DLIBRARY="$1" -DFOR_"${1^^}" -D"${1^^}"_SHOW_MACROS)
}

# costs NAME: for each global function of NAME.o, which was compiled with -fstack-usage, prints its
# name, code, stack and libgcc routines.
costs() { "$tools-objdump" -htrw "$1.o" | awk -f "$here/reach.awk" "$1.su" -; }
