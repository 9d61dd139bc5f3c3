/* Inverses in exact fractions. One that does not exist must be found without dividing by zero. */
#include "expect.h"
#include "fractions.h"

#define WHOLE(n)                                                                                   \
    {                                                                                              \
        { n, 1 }                                                                                   \
    }

int main(void) {
    const fractions_pair y = {WHOLE(1), WHOLE(2)};
    const fractions_transition regular = {{WHOLE(0), WHOLE(3)}, {WHOLE(7), WHOLE(3)}};
    const fractions_transition zero = {{WHOLE(0), WHOLE(0)}, {WHOLE(0), WHOLE(0)}};
    fractions_pair x = y;
    EXPECT(!fractions_solve(zero, y, &x));
    EXPECT(fractions_solve(regular, y, &x));
    EXPECT(rational_eq(x.x.value, rational_make(1, 7)));
    EXPECT(rational_eq(x.v.value, rational_make(1, 3)));

    const fractions_covariance positive = {{WHOLE(2), WHOLE(1)}, {WHOLE(3)}};
    const fractions_covariance certain = {{WHOLE(0), WHOLE(0)}, {WHOLE(0)}};
    fractions_dimensionless distance = WHOLE(0);
    EXPECT(!fractions_distance_squared(y, certain, &distance));
    EXPECT(fractions_distance_squared(y, positive, &distance));
    EXPECT(rational_eq(distance.value, rational_make(7, 5)));
    return finish();
}
