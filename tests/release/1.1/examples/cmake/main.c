#include "shop.h"

#include <stdio.h>

int main(void) {
    shop_power heater;
    if (shop_parse("2 kW", &heater) != SHOP_OK)
        return 1;
    printf("%g EUR\n", shop_in_euro(shop_mul(heater, shop_hour(3), shop_tariff)));
    return 0;
}
