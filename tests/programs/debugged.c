/* Values of each form, for tests/extra/debugger.sh to look at. */
#include "board.h"
#include "si.h"
#include "sif.h"

#ifdef __cplusplus
#define ANY_TYPE auto
#else
#define ANY_TYPE __auto_type
#endif

typedef struct Cell {
    board_voltage voltage;
    board_temperature_point temperature;
} Cell;

/* It has the library's prefix, and starts as a vector does. */
struct si_pose {
    si_length x, y, z;
    si_time stamp;
};

static double twice(double x) {
    return 2 * x;
}

/* NOLINTBEGIN(clang-analyzer-deadcode.DeadStores): the debugger reads them. */
int main(void) {
    const si_speed speed = si_div(si_kilometre(90), si_hour(1));
    const si_velocity alias = speed;
    const si_dimensionless ratio = si_div(si_metre(1), si_metre(4));
    const sif_length single = sif_metre(0.1F);
    const si_resistance resistance = si_ohm(50);
    const si_temperature_point point = si_celsius(26.85);
    const si_power_level level = si_dbm(20);
    const si_length_vec3 place = {si_metre(1), si_metre(-2), si_metre(3.5)};
    const ANY_TYPE unnamed = si_div(si_mul(si_kilogram(2), si_kilogram(3)), si_second(1));
    const ANY_TYPE root = si_sqrt(si_kilogram(9));
    const ANY_TYPE unnamed_vector = si_mul(place, unnamed);
    const Cell cell = {board_millivolt(3300), board_celsius(21)};
    const si_time times[] = {si_second(1), si_minute(1)};
    const si_quantity any = {3, {6, 0, -18}, SI_DIM_NONE, false};
    const struct si_pose pose = {{1}, {2}, {3}, {4}};
    const si_length stepped = si_foot(twice(si_in_metre(si_add(si_metre(1), si_metre(2)))));
    return stepped.value > 0 ? 0 : 1;
}
/* NOLINTEND(clang-analyzer-deadcode.DeadStores) */
