# Text as people write and read it, levels, and the names of UDUNITS-2.
source "$(dirname "$0")/../support/script.sh"
needs gcc g++ clang
needs_header udunits2.h

gcc -c "$GENERATED"/{si,sif,full,money,board,radio,tenths}.c
for compiler in 'gcc -std=c11 -O2' 'clang -std=c11 -DSI_PORTABLE -DRADIO_PORTABLE -DTENTHS_PORTABLE' 'g++ -x c++'; do
    passes "$compiler" "$programs/for_people.c" -x none si.o sif.o full.o money.o board.o
    passes "$compiler" "$programs/levels.c" -x none si.o sif.o radio.o tenths.o
done

refuses 2π unitgen convert '1 rpm/V' Hz/V
refuses 2π unitgen convert '5 mm/rev' mm

# What does not print links no printing.
echo 'int main(int n, char **v) { si_speed s; return (int)si_parse(v[n - 1], &s); }' > parses.c
gcc -include si.h -I"$GENERATED" -Os -ffunction-sections -fdata-sections -Wl,--gc-sections parses.c "$GENERATED/si.c" -o parses
has "$(nm parses)" si_parse_as
same "$(nm parses | grep -cE 'numeral|thousands|format|styled' || true)" 0

database=$(dirname "${UDUNITS2_XML_PATH:-/usr/share/xml/udunits/udunits2.xml}")
sed -nE 's|.*<singular>([^<]*)</singular>.*|\1|p' "$database"/udunits2-*.xml | sed 's/&#xE5;/å/; s/&#xF6;/ö/' > names
gcc -I"$GENERATED" "$programs/udunits_names.c" "$GENERATED/full.c" -ludunits2 -lm -o compare
./compare < names > unlike
diff <(cut -d' ' -f1 unlike | sort) <(grep -v '^#' "$root/tests/catalogue/udunits.tsv" | cut -f1 | tr ' ' '\n' | sort) ||
    fail '< is not settled in udunits.tsv, and > need not be'
echo "$(grep -c unread unlike) of $(wc -l < names) names are not read, and $(grep -c differs unlike) differ"
(($(wc -l < names) > 300 && $(grep -c unread unlike) * 20 <= $(wc -l < names))) || fail 'under 95% are read'
