app: main.c gen/shop.c gen/shop.h
	$(CC) -Igen main.c gen/shop.c -o $@ -lm

gen/shop.h gen/shop_ops.h gen/shop.c &: shop.yaml
	unitgen generate shop.yaml -o gen --depfile gen/shop.d

-include gen/shop.d
