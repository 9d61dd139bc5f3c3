# The macros, the C++ operators, si_ops.h and the run-time table agree on every pair of si.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++

bash "$root/tests/support/table_views.sh" "$GENERATED" si gcc 'g++ -x c++'
