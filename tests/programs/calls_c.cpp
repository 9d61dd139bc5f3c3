/* The structs are the same in C and C++, and two libraries' operators do not meet. */
extern "C" {
#include "si.h"
si_torque_vec3 twist_in_c(si_length_vec3 arm, si_force push);
}
#include "cgs.h"

#include "expect.h"

int main() {
    const si_length_vec3 arm = {{0}, {2}, {3}};
    const si_torque_vec3 twist =
        twist_in_c(arm + arm, si_kilogram(5) * si_metre_per_second_squared(1));
    EXPECT(twist.x.value == 0 && twist.y.value == 30 && twist.z.value == -20);
    EXPECT_IS(cgs_area, cgs_metre(1) * cgs_metre(2), 20000);
    return finish();
}
