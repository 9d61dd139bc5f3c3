/* Inverses in exact fractions. One that does not exist must be found without dividing by zero. */
#include "exact.h"
#include "expect.h"

#define WHOLE(n)                                                                                   \
    {                                                                                              \
        { n, 1 }                                                                                   \
    }

int main(void) {
    const exact_pair y = {WHOLE(1), WHOLE(2)};
    const exact_transition regular = {{WHOLE(0), WHOLE(3)}, {WHOLE(7), WHOLE(3)}};
    const exact_transition zero = {{WHOLE(0), WHOLE(0)}, {WHOLE(0), WHOLE(0)}};
    exact_pair x = y;
    EXPECT(!exact_solve(zero, y, &x));
    EXPECT(exact_solve(regular, y, &x));
    EXPECT(rational_eq(x.x.value, rational_make(1, 7)));
    EXPECT(rational_eq(x.v.value, rational_make(1, 3)));

    const exact_covariance positive = {{WHOLE(2), WHOLE(1)}, {WHOLE(3)}};
    const exact_covariance certain = {{WHOLE(0), WHOLE(0)}, {WHOLE(0)}};
    exact_dimensionless distance = WHOLE(0);
    EXPECT(!exact_distance_squared(y, certain, &distance));
    EXPECT(exact_distance_squared(y, positive, &distance));
    EXPECT(rational_eq(distance.value, rational_make(7, 5)));
    return finish();
}
