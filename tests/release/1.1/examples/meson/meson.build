project('app', 'c')

shop_units = custom_target(
  input: 'shop.yaml',
  output: ['shop.h', 'shop_ops.h', 'shop.c'],
  depfile: 'shop.d',
  command: [find_program('unitgen'), 'generate', '@INPUT@', '-o', '@OUTDIR@', '--depfile', '@DEPFILE@'],
)
executable('app', 'main.c', shop_units)
