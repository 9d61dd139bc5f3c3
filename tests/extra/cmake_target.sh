# The target of unitgen_add_library behaves as any library does, under each generator and in any folder.
source "$(dirname "$0")/../support/cmake.sh"
needs gcc g++ make ninja

# project FOLDER LINES...: the CMake example's files, with these lines for its CMakeLists.txt.
project() {
    app=$scratch/$1
    shift
    cp -r "$examples/cmake" "$app"
    printf 'name: few\ninclude:\n  - "%s" # in a folder\n' parts/base.yaml > "$app/few.yaml"
    mkdir "$app/parts"
    printf 'include: [more.yaml]\nbase_dimensions: {length: {unit: metre}}\n' > "$app/parts/base.yaml"
    echo 'units: {metre: {symbol: m}, span: 2 m}' > "$app/parts/more.yaml"
    cat > "$app/few.c" << 'END'
#include "few.h"
int main(void) { few_length x; return few_parse("3 span", &x) == FEW_OK ? (int)x.value : 1; }
END
    printf '%s\n' 'cmake_minimum_required(VERSION 3.21)' "project(app ${languages:-C})" \
        "include(\"$root/gen/cmake/UnitgenAddLibrary.cmake\")" "$@" > "$app/CMakeLists.txt"
}
configure() { quietly cmake -S "$app" -B "$app/b" -DUNITGEN_EXECUTABLE="$UNITGEN" "$@"; }
few=('unitgen_add_library(units SPEC few.yaml)' 'add_executable(app few.c)' 'target_link_libraries(app PRIVATE units)')
exits_with() {
    local status=0
    "$2" || status=$?
    same $status "$1"
}

# Ninja cannot read the compiler's own depfiles in some folders, and compiles any project again there.
generates_nothing() { [[ $(build) != *@(Generating|Configuring)* ]]; }

# Folders that no depfile can name. An edit two includes down is still followed.
for case in 'R&D:Ninja' 'job=1:Ninja' 'é (2):Ninja' 'R&D 2:Unix Makefiles' 'job=2:Unix Makefiles'; do
    project "${case%:*}" "${few[@]}" 'unitgen_add_library(bundled SPEC si ONLY length WITHOUT ops text)'
    configure -G "${case#*:}"
    quietly build
    exits_with 6 "$app/b/app"
    same "$(ls "$app/b/unitgen_generated/bundled" | xargs)" 'si.c si.h'
    generates_nothing
    sleep 1
    sed -i 's/2 m/3 m/' "$app/parts/more.yaml"
    quietly build
    exits_with 9 "$app/b/app"
    generates_nothing
done

languages=CXX project configurations "${few[@]}" 'set_source_files_properties(few.c PROPERTIES LANGUAGE CXX)'
configure -G 'Ninja Multi-Config'
for configuration in Debug Release; do quietly build --config $configuration; done
for configuration in Debug Release; do
    does_nothing --config $configuration
    exits_with 6 "$app/b/$configuration/app"
done

# In a shared library, of a project that asks for C90 and a unity build; then installed and found.
project shared 'set(CMAKE_C_STANDARD 90)' 'unitgen_add_library(units SPEC few.yaml)' \
    'unitgen_add_library(both SPEC si SYSTEMS si cgs ONLY length)' 'unitgen_add_library(plain SPEC si NAME pl ONLY length PLAIN)' \
    'add_library(user few.c)' 'target_link_libraries(user PUBLIC units)' \
    'install(TARGETS units plain EXPORT few)' 'install(EXPORT few FILE fewConfig.cmake DESTINATION share/few)'
configure -G Ninja -DBUILD_SHARED_LIBS=ON -DCMAKE_UNITY_BUILD=ON -DCMAKE_C_FLAGS=-fno-pie
quietly build
has "$(ninja -C "$app/b" -t commands user | grep 'user.dir.*\.c$')" '11 '
quietly cmake --install "$app/b" --prefix installed
same "$(ls installed/include | xargs)" 'few.h few_ops.h pl.h'
rm -r "$app/b"
project importer 'find_package(few REQUIRED)' "${few[@]:1}"
configure -G Ninja -DCMAKE_PREFIX_PATH="$scratch/installed"
quietly build
exits_with 6 "$app/b/app"

# -lm goes only where it is needed, and allowed.
link_line() {
    configure -G Ninja "$@"
    ninja -C "$app/b" -t commands app | tail -1
}
project floating "${few[@]}"
has "$(link_line)" ' -lm'
[[ $(link_line -DCMAKE_EXE_LINKER_FLAGS=-nostdlib) != *' -lm'* ]]
project integer "${few[@]}"
echo 'systems: {few: {rep: int32}}' >> "$app/few.yaml"
[[ $(link_line) != *' -lm'* ]]
quietly build
exits_with 6 "$app/b/app"
sleep 1
sed -i s/int32/float/ "$app/few.yaml"
quietly build
has "$(ninja -C "$app/b" -t commands app | tail -1)" ' -lm'
