# The deepest stack below `root` in GCC's -fcallgraph-info output, and what one recursion adds.
function field(name,    rest) {
    rest = substr($0, index($0, name ": \"") + length(name) + 3)
    return substr(rest, 1, index(rest, "\"") - 1)
}

function deepest(node, above,    count, list, i, most, depth) {
    if (node in entered) {
        if (above - entered[node] > cycle) cycle = above - entered[node]
        return 0
    }
    entered[node] = above
    count = split(calls[node], list, " ")
    most = 0
    for (i = 1; i <= count; i++) {
        depth = deepest(list[i], above + frame[node])
        if (depth > most) most = depth
    }
    delete entered[node]
    return frame[node] + most
}

/^node:/ && match($0, /[0-9]+ bytes/) { frame[field("title")] = substr($0, RSTART, RLENGTH - 6) }
/^edge:/ && !seen[field("sourcename"), field("targetname")]++ {
    calls[field("sourcename")] = calls[field("sourcename")] " " field("targetname")
}
END {
    total = deepest(root, 0)
    print total " B; " cycle " B"
}
