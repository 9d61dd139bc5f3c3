name: shop
include: [currency, tariffs.yaml]
