# A CMake build for a chip runs the host's unitgen, from paths with spaces in them.
source "$(dirname "$0")/../support/script.sh"
needs cmake make arm-none-eabi-gcc file

mkdir 'unit gen' 'pre fix'
cp -r "$root"/{CMakeLists.txt,README.md,LICENSE,gen,spec,templates,docs} 'unit gen'
cp "$UNITGEN" 'pre fix/unitgen'
cp -r "$examples/cmake" 'my app'
sed -i 's|^find_package.*|add_subdirectory("../unit gen" unitgen)|' 'my app/CMakeLists.txt'

cross=(-DCMAKE_SYSTEM_NAME=Generic -DCMAKE_C_COMPILER=arm-none-eabi-gcc -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY
    '-DCMAKE_C_FLAGS=-mcpu=cortex-m4 -mthumb --specs=nosys.specs')
refuses -DUNITGEN_EXECUTABLE= cmake -S 'my app' -B 'my app/none' "${cross[@]}"
cmake -S 'my app' -B 'my app/b' "${cross[@]}" -DUNITGEN_EXECUTABLE="$scratch/pre fix/unitgen"
cmake --build 'my app/b'
has "$(file 'my app/b/app')" ARM
