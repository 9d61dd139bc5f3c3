# Each line has a mean and a variance from each implementation. They must agree to a float's precision.
function differs(a, b) { return !((a - b) ^ 2 <= 1e-6 * (a * a + 1e-2)) || b ~ /nan/ }
{
    for (i = 3; i <= NF; i += 2)
        if (differs($1, $i) || differs($2, $(i + 1))) {
            print "these differ: " $0 > "/dev/stderr"
            wrong = 1
        }
    wrong = wrong || NF < 4
}
END { exit wrong || NR != states }
