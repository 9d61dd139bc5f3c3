// What C++11 gets: the types, units, constants and named operations.
#include "si_ops.h"

int main() {
    const si_speed pace = si_length_div_time(si_kilometre(36), si_hour(1));
    const si_temperature_point thaw = si_celsius(0);
    return si_in_metre_per_second(pace) == 10 && thaw.value == 273.15 &&
                   si_speed_of_light.value == 299792458
               ? 0
               : 1;
}
