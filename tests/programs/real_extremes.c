/*
 * Operations on numbers near the ends of the range of float, where a step on the way can overflow
 * though the result does not. The reference is the plain formula in double, which has the room.
 */
#include "sif.h"

#include "../support/random.h"
#include "expect.h"

static Random generator = {20261221};

/* Half of them are within a factor of eight of the largest float. */
static float any_float(void) {
    const int exponent = random_below(&generator, 2) ? random_between(&generator, 125, 128)
                                                     : random_between(&generator, -20, 128);
    const float size =
        ldexpf((float)random_between(&generator, 1 << 23, (1 << 24) - 1), exponent - 24);
    return random_below(&generator, 2) ? size : -size;
}

/* Within a few roundings of numbers as large as `scale`, unless the result is near to overflowing.
 */
static bool is_close(float got, double wanted, double scale) {
    if (fabs(wanted) > 0.999 * (double)FLT_MAX)
        return true;
    return fabs((double)got - wanted) <= 4 * (double)FLT_EPSILON * scale;
}

static void try_lerp(float a, float b) {
    const float t = (float)random_between(&generator, -8, 16) / 8;
    const double from = (double)a, gap = (double)b - (double)a;
    EXPECT(is_close(sif_lerp(sif_metre(a), sif_metre(b), t).value, from + gap * (double)t,
                    fabs(from) + 2 * fabs(gap)));
    EXPECT(sif_lerp(sif_metre(a), sif_metre(b), 0).value == a);
    EXPECT(sif_lerp(sif_metre(a), sif_metre(b), 1).value == b);
}

/* The result is in the range, and a whole number of spans from where it was. */
static void try_wrap(float a, float low, float high) {
    const double span = (double)high - (double)low;
    const float got = sif_wrap(sif_metre(a), sif_metre(low), sif_metre(high)).value;
    EXPECT(got >= low && got < high);
    EXPECT(is_close(0, remainder((double)got - (double)a, span),
                    fabs((double)a) + fabs((double)low) + span));
}

static void try_three(float a, float b, float c) {
    const sif_length items[] = {{a}, {b}, {c}};
    const sif_length_vec3 v = {{a}, {b}, {c}};
    const double x = (double)a, y = (double)b, z = (double)c, length = sqrt(x * x + y * y + z * z);
    EXPECT(is_close(sif_mean(items, 3).value, (x + y + z) / 3, length));
    EXPECT(is_close(sif_norm(v).value, length, length));
    EXPECT(is_close(sif_normalize(v).x.value, x / length, 1));
    EXPECT(is_close(sif_hypot(items[0], items[1]).value, hypot(x, y), length));
    EXPECT(sif_near(items[0], items[1], sif_abs(items[2])) == (fabsf(a - b) <= fabsf(c)));
}

int main(void) {
    for (int round = 0; round < 20000; round++) {
        const float a = any_float(), b = any_float(), c = any_float();
        try_lerp(a, b);
        try_three(a, b, c);
        if (b < c)
            try_wrap(a, b, c);
    }
    return finish();
}
