# Writes a C file that holds every file of a folder.
#   cmake -DFOLDER=dir -DSYMBOL=name -DOUTPUT=file.c -P embed.cmake

string(REGEX REPLACE "([][*?])" "[\\1]" pattern "${FOLDER}")
file(GLOB_RECURSE names RELATIVE "${FOLDER}" "${pattern}/*.yaml" "${pattern}/*.tmpl" "${pattern}/*.h")
list(SORT names)

set(arrays "")
set(table "")
set(index 0)
foreach(name IN LISTS names)
  file(READ "${FOLDER}/${name}" bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND arrays "static const unsigned char file${index}[] = {${bytes}0};\n")
  string(APPEND table "    {\"${name}\", (const char *)file${index}, sizeof file${index} - 1},\n")
  math(EXPR index "${index} + 1")
endforeach()

file(WRITE "${OUTPUT}"
  "#include \"base/bundle.h\"\n\n${arrays}\nconst Source ${SYMBOL}[] = {\n${table}    {0},\n};\n")
