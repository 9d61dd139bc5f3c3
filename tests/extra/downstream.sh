# unitgen in other people's builds, from paths with spaces in them.
source "$(dirname "$0")/../support/cmake.sh"
needs gcc make ninja meson git pkg-config dpkg-deb file groff

copy="$scratch/unit gen"
mkdir "$copy"
cp -r "$root"/{CMakeLists.txt,README.md,LICENSE,gen,spec,templates,docs} "$copy"
git -C "$copy" init -q
git -C "$copy" add -A
git -C "$copy" -c user.name=test -c user.email=test@example.invalid commit -qm copy

# app NAME LINES...: the CMake example, with other lines in place of find_package.
app() {
    app="$scratch/my $1"
    shift
    cp -r "$examples/cmake" "$app"
    printf '%s\n' "$@" > lines
    sed -i -e '/^find_package/{r lines' -e 'd}' "$app/CMakeLists.txt"
}
runs() { same "$("$app/b/app")" "$1"; }
regenerates() {
    sleep 1
    "$@"
    has "$(build)" 'Generating shop_units'
    does_nothing
}
follows_edits() {
    quietly build
    runs "$(cat "$examples/cmake/expected.txt")"
    does_nothing
    regenerates sed -i 's/0.32/0.5/' "$app/tariffs.yaml"
    runs '3 EUR'
    regenerates sed -i '$a # a comment' "$app/shop.yaml"
}

# Installed, from the packages.
quietly cmake -S "$copy" -B made -G Ninja -DBUILD_TESTING=OFF -DCMAKE_BUILD_TYPE=None
quietly cmake --build made
(cd made && quietly cpack)
has "$(dpkg-deb -c made/*.deb)" usr/share/man/man1/unitgen.1
has "$(dpkg-deb -f made/*.deb Depends)" libyaml
mkdir 'pre fix'
tar -xf made/*.tar.gz -C 'pre fix' --strip-components=1
installed="$scratch/pre fix/bin/unitgen"
quietly cmake --install made --prefix plain
"$(PKG_CONFIG_PATH=plain/share/pkgconfig pkg-config --variable=unitgen unitgen)" generate si -o "$root/out" --check
same "$(groff -man -ww -z plain/share/man/man1/unitgen.1 2>&1)" ''
if [[ -e $(dirname "$UNITGEN")/unitgen-lint ]]; then
    has "$(dpkg-deb -c made/*.deb)" usr/bin/unitgen-lint
    same "$(groff -man -ww -z plain/share/man/man1/unitgen-lint.1 2>&1)" ''
    mkdir linted
    cp "$examples"/cmake/*.yaml linted
    printf '%s\n' 'cmake_minimum_required(VERSION 3.21)' 'project(app C)' \
        "find_package(unitgen $(unitgen --version | cut -d' ' -f2) EXACT REQUIRED)" \
        'unitgen_add_library(units SPEC shop.yaml PLAIN)' 'add_library(app price.c)' \
        'target_link_libraries(app PRIVATE units)' 'unitgen_add_lint(app_units TARGET app STRICT)' > linted/CMakeLists.txt
    printf '#include "shop.h"\nshop_eur price(shop_energy e) { return e * shop_tariff; }\n' > linted/price.c
    quietly cmake -S linted -B linted/b -DCMAKE_PREFIX_PATH="$scratch/pre fix"
    quietly cmake --build linted/b --target app_units
    sed -i 's/e \* shop_tariff/e * shop_tariff + 1/' linted/price.c
    refuses '[unit-dimension]' cmake --build linted/b --target app_units
fi
rm -r made

for tool in 'Unix Makefiles' Ninja; do
    app "found by $tool" 'find_package(unitgen 1.0 REQUIRED)' \
        'unitgen_add_library(more SPEC si SYSTEMS si cgs ONLY length time REP float TEMPLATES templates)' \
        'unitgen_add_library(named SPEC si-full NAME big ONLY length)'
    cp -r "$examples/templates" "$app/templates"
    quietly cmake -S "$app" -B "$app/b" -G "$tool" -DCMAKE_PREFIX_PATH="$scratch/pre fix"
    follows_edits
    same "$(ls "$app/b/unitgen_generated/more" | xargs)" 'cgs.c cgs.h cgs_ops.h cgs_units.rs si.c si.h si_ops.h si_systems.h si_units.rs'
    [[ -e $app/b/unitgen_generated/named/big.h ]]
    sleep 1
    echo '// edited' >> "$app/templates/pfx_units.rs.tmpl"
    has "$(build)" 'Generating more'
    regenerates touch "$installed"
done

app subproject "add_subdirectory(\"$copy\" unitgen)"
quietly cmake -S "$app" -B "$app/b" -G Ninja -DCMAKE_UNITY_BUILD=ON
follows_edits
[[ ! -e $app/b/unitgen/unitgen-lint ]]
same "$(grep -c -i -e criterion -e BUILD_TESTING -e 'CMAKE_BUILD_TYPE:STRING=.' "$app/b/CMakeCache.txt" || true)" 0
same "$(git -C "$copy" status --porcelain --ignored)" ''
regenerates sed -i 's/Nothing below/Nought below/' "$copy/templates/machinery/all.h.tmpl"
grep -q 'Nought below' "$app/b/unitgen_generated/shop_units/shop.h"

app fetched 'include(FetchContent)' \
    "FetchContent_Declare(unitgen GIT_REPOSITORY \"file://$copy\" GIT_TAG $(git -C "$copy" rev-parse HEAD))" \
    'FetchContent_MakeAvailable(unitgen)'
quietly cmake -S "$app" -B "$app/b"
follows_edits

# Make and Meson, with the same sources.
export PATH="$scratch/pre fix/bin:$PATH"
cp -r "$examples/cmake" others
cp "$examples"/{make/Makefile,meson/meson.build} others
quietly make -C others
quietly meson setup others/b others
quietly ninja -C others/b
make -q -C others
has "$(ninja -C others/b)" 'no work to do'
sleep 1
sed -i 's/0.32/0.5/' others/tariffs.yaml
quietly make -C others
quietly ninja -C others/b
same "$(others/app) $(others/b/app)" '3 EUR 3 EUR'
