/* Built as C, and called from calls_c.cpp. */
#include "si.h"

si_torque_vec3 twist_in_c(si_length_vec3 arm, si_force push);

si_torque_vec3 twist_in_c(si_length_vec3 arm, si_force push) {
    const si_force_vec3 along_x = {push, {0}, {0}};
    return si_cross(arm, along_x);
}
