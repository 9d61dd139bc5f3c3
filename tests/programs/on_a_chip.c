/* Code for chips.sh to cross-compile. It includes nothing but the library. */
#include "sif.h"

static const sif_length reach = SIF_INIT(sif_length, 0.4, foot);

float control(float celsius, float feet, sif_mass m, sif_time t, const sif_force_vec3 *push);

float control(float celsius, float feet, sif_mass m, sif_time t, const sif_force_vec3 *push) {
    const sif_speed v = sif_div(sif_clamp(sif_foot(feet), sif_neg(reach), reach), t);
    const sif_energy e =
        sif_add(sif_mul(0.5, m, v, v), sif_mul(m, sif_standard_gravity, sif_millimetre(2.5)));
    const sif_temperature rise = sif_sub(sif_celsius(celsius), sif_fahrenheit(68));
    const sif_momentum_vec3 kick = sif_mul(*push, t);
    const sif_length mean = sif_scale_ratio(sif_mean(&reach, (size_t)celsius), (int)feet, 3);
    const sif_length side = sif_sqrt(sif_pow(sif_div(reach, 3), 2));
    return sif_in_kilojoule(e) + sif_in_kelvin(rise) + kick.y.value +
           sif_in_inch(sif_add(side, mean)) + sif_sin(sif_degree(feet));
}
