# The front ends for other compilers and for C++ refuse the same mistakes.
source "$(dirname "$0")/../support/mistakes.sh"
needs gcc g++

refuses_mistakes 'gcc -DSI_PORTABLE -DSIF_PORTABLE -DLAB_PORTABLE -DI16_PORTABLE -DI32_PORTABLE'
refuses_mistakes 'g++ -x c++'
