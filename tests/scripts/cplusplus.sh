# The library as C++.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang++

bash "$root/tests/support/as_cplusplus.sh" 'g++ -std=c++14'
for compiler in g++ clang++; do passes "$compiler -std=c++11" "$programs/cplusplus11.cpp"; done
