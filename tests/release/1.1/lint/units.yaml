lint: {suffixes: {cd: 0.01 deg}}
