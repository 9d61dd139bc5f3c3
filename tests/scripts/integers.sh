# Integer systems: exact results, and warnings of lost digits.
source "$(dirname "$0")/../support/script.sh"
needs gcc clang

# With every width of arithmetic, unoptimised so that the sanitizer sees it all. Then as users build it.
for system in i8 u8 i16 u16 i32 u32 i64 u64 mixed; do
    passes "gcc -std=c11 -DSYSTEM=$system -D${system^^}_TRY_NARROW_ -fsanitize=undefined -fno-sanitize-recover=all" \
        "$programs/integers_against_gmp.c" -lgmp
done
for level in -O0 -Os; do passes "gcc -std=c11 $level -DSYSTEM=mixed" "$programs/integers_against_gmp.c" -lgmp; done

unitgen generate "$root/tests/specs/unchosen.yaml" --system unchosen,chosen,fine -o . --only voltage,current,power,time,angle,speed,length,energy
# warns EXPRESSION LINE_TO_ADD, and is silent once the spec has chosen.
warns() {
    local compiler output
    for system in unchosen chosen; do
        printf '#include "%s_ops.h"\nvoid f(b_voltage u, b_current i, b_time t) {\n    (void)%s;\n}\n' $system "$1" |
            sed "s/\bb_/${system}_/g; s/\bB_/${system^^}_/g" > $system.c
    done
    for compiler in gcc clang; do
        output=$($compiler -fsyntax-only unchosen.c 2>&1 | grep -E '^unchosen.c:3:[0-9]+: warning' || true)
        if [[ -n $2 ]]; then has "$output" "$2"; else same "$output" ''; fi
        $compiler -Werror -fsyntax-only chosen.c
    done
}
warns 'b_mul(b_volt(10), b_percent(40))' 'dimensionless: percent'
warns 'b_millisecond(20)' 'time: millisecond'
warns 'b_degree(25)' 'angle: degree'
warns 'b_in_millisecond(t)' 'time: millisecond'
warns '(b_time)B_INIT(b_time, 20, millisecond)' 'time: millisecond'
warns 'b_div(b_millivolt(400), u)' 'dimensionless: 0.001'
warns 'b_neg(b_mul(u, i))' 'power: 0.001 W'
warns 'b_voltage_mul_current(u, i)' 'power: 0.001 W'
warns 'b_in_hour(b_mul(b_add(t, b_minute(2)), 3))' ''
warns 'b_div(u, 3)' ''

# builds COMPILER STATEMENT: prints what the compiler says of it.
builds() {
    printf '#include "unchosen_systems.h"\n#include "chosen_ops.h"\nint main(void) { %s; }\n' "$2" > one.c
    $1 one.c -o one 2>&1
}
for compiler in gcc clang; do
    has "$(builds $compiler 'return unchosen_from_fine(fine_millisecond(20)).value')" 'time: 0.001 s'
    same "$(builds $compiler 'return unchosen_from_fine(fine_millivolt(20)).value')" ''
    output=$(builds $compiler 'unchosen_div(unchosen_volt(1), unchosen_mul(unchosen_second(1), unchosen_volt(1)))' || true)
    [[ $output == *'needs a named result'* && $output != *store* ]] || fail "$output"
    refuses 'invalid operands' builds $compiler 'chosen_voltage_scale(chosen_volt(1), 0.5)'
    builds $compiler 'return chosen_current_scale(chosen_milliampere(1), UINT64_MAX).value != INT32_MAX' && ./one
done
