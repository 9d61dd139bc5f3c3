# Reads a .su file and then `objdump -htrw` of its object, which has a section for each function.
# Prints each global function, the bytes of all that it reaches (constant tables too), its deepest
# stack, and the routines outside the object that it calls. A tail call counts as a call.
function fail(message) {
    print "reach.awk: " message > "/dev/stderr"
    failed = 1
    exit 1
}

function hexadecimal(text,    i, value) {
    for (i = 1; i <= length(text); i++) value = value * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
    return value
}

# Adds to `code` and `routines`, and returns the stack.
function visit(section,    count, list, i, target, depth, most) {
    if (section in entered) fail("recursion through " section)
    if (section in stack) return stack[section]
    entered[section] = 1
    code += size[section]
    count = split(refers[section], list, " ")
    for (i = 1; i <= count; i++) {
        target = list[i] in home ? home[list[i]] : list[i]
        # A jump table points back into its function.
        if (target == section || (!(section in frame) && target in entered)) continue
        if (target in size) {
            depth = visit(target)
            if (depth > most) most = depth
        } else if (target !~ /^(__|mem(cpy|move|set)$)/) {
            fail(target " is outside the object, so its size would go uncounted")
        } else if (!index(routines ",", "," target ",")) {
            routines = routines "," target
        }
    }
    delete entered[section]
    return stack[section] = (section in frame ? frame[section] : 0) + most
}

# Clones share a name in the .su file, so frames are matched to sections by their order.
FILENAME != "-" {
    if ($NF == "dynamic") fail("unbounded stack: " $0)
    frames[++frame_count] = $(NF - 1)
    next
}
/^Sections:/ { part = "sections"; next }
/^SYMBOL TABLE:/ { part = "symbols"; next }
/^RELOCATION RECORDS FOR/ { part = "relocations"; from = substr($4, 2, length($4) - 3); next }

part == "sections" && $1 ~ /^[0-9]+$/ {
    size[$2] = hexadecimal($3)
    if ($2 ~ /^\.text\./) frame[$2] = frames[++function_count]
}
part == "symbols" && ($3 == "F" || $3 == "O") {
    home[$NF] = $4
    if ($2 == "g" && $3 == "F") globals[++global_count] = $NF
}
part == "relocations" && $2 ~ /^R_/ {
    sub(/[-+]0x.*/, "", $3)
    refers[from] = refers[from] " " $3
}

END {
    if (failed) exit 1
    if (frame_count != function_count) fail(frame_count " frames for " function_count " functions")
    for (n = 1; n <= global_count; n++) {
        split("", stack)
        code = 0
        routines = ""
        deepest = visit(home[globals[n]])
        print globals[n] "\t" code "\t" deepest "\t" (routines == "" ? "-" : substr(routines, 2))
    }
}
