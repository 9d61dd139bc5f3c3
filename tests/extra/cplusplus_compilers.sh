# The library as C++, under another compiler and a later standard.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang++

bash "$root/tests/support/as_cplusplus.sh" 'clang++ -std=c++14' 'g++ -std=c++20'
