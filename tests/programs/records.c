/* The formulas of tests/specs/shapes.yaml. It builds as C99 and as C++, in double and in float. */
#include "expect.h"
#include "shapes.h"

#include <float.h>

#define PI 3.14159265358979323846
#define TOLERANCE (sizeof(shapes_rep) == sizeof(float) ? 1e-5 : 1e-13)
#define EXPECT_CLOSE(got, wanted) EXPECT_WITHIN(got, wanted, TOLERANCE)
#define EXPECT_SMALL(got) EXPECT(fabs((double)(got)) < TOLERANCE)

static void points_and_kinds(void) {
    const shapes_room cool = {shapes_celsius(10), shapes_pascal(100)};
    const shapes_room warm = {shapes_celsius(30), shapes_pascal(300)};
    const shapes_temperature_point middle = shapes_midpoint(cool, warm).T;
    EXPECT_CLOSE(middle.value, 293.15);
    const shapes_room_difference change = shapes_change(cool, warm);
    const shapes_temperature rise = change.T;
    EXPECT_CLOSE(rise.value, 20);
    const shapes_room_covariance noise = shapes_room_noise(change);
    const shapes_temperature_squared variance = noise.T.T;
    EXPECT_CLOSE(variance.value, 400);
    EXPECT_SAME(noise.T.p.value, 0);
    EXPECT_SAME(noise.p.p.value, 40000);
    EXPECT(sizeof noise == 3 * sizeof(shapes_rep));

    const shapes_joint a = {{4}, {8}};
    const shapes_joint b = {{8}, {0}};
    const shapes_torque effort = shapes_blend(a, b).effort;
    EXPECT_SAME(effort.value, 7);
}

static bool is_mixed(shapes_mixed got, double l, double t, double m, double i) {
    return fabs((double)got.l.value - l) + fabs((double)got.t.value - t) +
               fabs((double)got.m.value - m) + fabs((double)got.i.value - i) <
           100 * TOLERANCE;
}

static void general_inverses(void) {
    /* Its diagonal is zero, so it needs pivots. It takes (1, 2, 3, 4) to (11, 11, 13, 8). */
    const shapes_square hollow = {
        {{0}, {2}, {1}, {1}}, {{1}, {0}, {2}, {1}}, {{3}, {1}, {0}, {2}}, {{1}, {2}, {1}, {0}}};
    const shapes_square dependent = {
        {{1}, {2}, {3}, {4}}, {{5}, {6}, {7}, {8}}, {{9}, {10}, {11}, {12}}, {{1}, {0}, {0}, {1}}};
    shapes_mixed y = {{11}, {11}, {13}, {8}};
    shapes_mixed x = {{9}, {9}, {9}, {9}};
    EXPECT(!shapes_solve(dependent, y, &x));
    EXPECT(is_mixed(x, 9, 9, 9, 9));
    EXPECT(shapes_solve(hollow, y, &x));
    EXPECT(is_mixed(x, 1, 2, 3, 4));

    shapes_square undone = hollow;
    EXPECT(shapes_undo(hollow, &undone));
    EXPECT(is_mixed(shapes_apply(undone, y), 1, 2, 3, 4));
    undone.t.m.value = (shapes_rep)NAN;
    EXPECT(!shapes_undo(undone, &undone));

    EXPECT(!shapes_solve_in_place(&y, dependent));
    EXPECT(is_mixed(y, 11, 11, 13, 8));
    EXPECT(shapes_solve_in_place(&y, hollow));
    EXPECT(is_mixed(y, 1, 2, 3, 4));
}

/* Whatever the scale of each row and column, the answer is (1, 2, 3, 4) in the columns' units. */
static void badly_scaled_inverses(void) {
    static const double matrix[4][4] = {
        {1e-7, 2, 1, 1}, {1, 1e-7, 2, 1}, {3, 1, 1e-7, 2}, {1, 2, 1, 1e-7}};
    for (int pattern = 0; pattern < 256; pattern++) {
        shapes_rep elements[4][4];
        shapes_rep sums[4];
        double column_scales[4];
        for (int j = 0; j < 4; j++)
            column_scales[j] = pattern >> j & 1 ? 1e6 : 1e-6;
        for (int i = 0; i < 4; i++) {
            const double row_scale = pattern >> (4 + i) & 1 ? 1e6 : 1e-6;
            double sum = 0;
            for (int j = 0; j < 4; j++) {
                elements[i][j] = (shapes_rep)(row_scale * matrix[i][j] / column_scales[j]);
                sum += row_scale * matrix[i][j] * (j + 1);
            }
            sums[i] = (shapes_rep)sum;
        }
        shapes_square a;
        shapes_mixed y;
        memcpy(&a, elements, sizeof a);
        memcpy(&y, sums, sizeof y);
        EXPECT(shapes_solve_in_place(&y, a));
        EXPECT_CLOSE(y.l.value, column_scales[0]);
        EXPECT_CLOSE(y.t.value, 2 * column_scales[1]);
        EXPECT_CLOSE(y.m.value, 3 * column_scales[2]);
        EXPECT_CLOSE(y.i.value, 4 * column_scales[3]);
    }
}

static void written_matrices(void) {
    const shapes_pair start = {{1}, {2}};
    EXPECT_SAME(shapes_coast(start, shapes_second(3)).x.value, 7);
    shapes_pair_covariance spread = {{{1}, {2}}, {{3}}};
    const shapes_pair_diffusion rate = {{{4}, {5}}, {{6}}};
    shapes_diffuse(&spread, rate, shapes_second(2));
    EXPECT_SAME(spread.x.v.value, 12);
    EXPECT_SAME(spread.v.v.value, 15);
}

static void symmetric_inverses(void) {
    const shapes_pair error = {{1}, {2}};
    const shapes_pair_covariance positive = {{{2}, {1}}, {{3}}};
    const shapes_pair_covariance indefinite = {{{1}, {2}}, {{1}}};
    const shapes_pair_covariance singular = {{{1}, {3}}, {{9}}};
    const shapes_dimensionless yes = {1};
    const shapes_dimensionless no = {0};
    shapes_dimensionless distance = {-1};
    EXPECT(!shapes_distance_squared(error, indefinite, &distance));
    EXPECT(!shapes_distance_squared(error, singular, &distance));
    EXPECT(!shapes_distance_or_zero(error, singular, yes, &distance));
    EXPECT_SAME(distance.value, -1);
    /* The inverse is (3, -1; -1, 2) / 5. */
    EXPECT(shapes_distance_squared(error, positive, &distance));
    EXPECT_CLOSE(distance.value, 1.4);
    EXPECT(shapes_distance_or_zero(error, singular, no, &distance));
    EXPECT_SAME(distance.value, 0);
}

static void branches(void) {
    EXPECT_SAME(shapes_pace(shapes_metre(6), shapes_second(2)).value, 3);
    EXPECT_SAME(shapes_pace(shapes_metre(6), shapes_second(0)).value, 0);
    EXPECT_SAME(shapes_pace_slope(shapes_metre(6), shapes_second(2)).value, -1.5);
    EXPECT_SAME(shapes_pace_slope(shapes_metre(6), shapes_second(0)).value, 0);
    static const int bands[] = {1, 1, 1, 1, 3, 3, 3, 3, 3, 2, 3, 2, 1, 1};
    for (int quarters = 0; quarters < 14; quarters++) {
        const shapes_length x = {(shapes_rep)quarters / 4};
        EXPECT_SAME(shapes_band(x).value, bands[quarters]);
    }
    EXPECT_SAME(shapes_kinetic(shapes_kilogram(2), shapes_metre_per_second(3)).value, 9);
}

static void rotations_in_space(void) {
    /* A quarter turn about z takes x to y. */
    const shapes_angle_in_body quarter = {{0}, {0}, {(shapes_rep)(PI / 2)}};
    const shapes_length_in_body ahead = {{2}, {0}, {0}};
    EXPECT_SMALL(shapes_turned(quarter, ahead).x.value);
    EXPECT_CLOSE(shapes_turned(quarter, ahead).y.value, 2);

    /* Facing east, and then rolled by a quarter turn, the right side points down. */
    const shapes_world_from_body twice_unit = {2, 0, 0, 2};
    const shapes_angle_in_body roll = {{(shapes_rep)(PI / 2)}, {0}, {0}};
    const shapes_pose pose = {{{10}, {20}, {30}},
                              shapes_then(shapes_tidy(twice_unit), shapes_turning(roll))};
    const shapes_length_in_body offset = {{1}, {2}, {4}};
    const shapes_length_in_world place = shapes_to_world(pose, offset);
    EXPECT_CLOSE(place.north.value, 14);
    EXPECT_CLOSE(place.east.value, 21);
    EXPECT_CLOSE(place.down.value, 32);
    EXPECT_CLOSE(shapes_to_body(pose, place).z.value, 4);
}

static void rotations_near_zero(void) {
    for (int halvings = 0; halvings < 100; halvings++) {
        const double angle = ldexp(1, -halvings);
        const shapes_angle_in_body about_y = {{0}, {(shapes_rep)angle}, {0}};
        const double last_digit = sizeof(shapes_rep) == sizeof(float) ? 2e-7 : 4e-16;
        EXPECT_WITHIN(shapes_turning(about_y).w, cos(angle / 2), last_digit);
        EXPECT_WITHIN(shapes_turning(about_y).y, sin(angle / 2), last_digit);
    }
    const shapes_angle_in_body none = {{0}, {0}, {0}};
    const shapes_length_in_body ahead = {{2}, {0}, {0}};
    EXPECT_SAME(shapes_turning(none).w, 1);
    EXPECT_SAME(shapes_turning(none).x, 0);
    EXPECT_SAME(shapes_turned_slope(none, ahead).y.z.value, 2);
    EXPECT_SAME(shapes_turned_slope(none, ahead).z.y.value, -2);
}

static void vectors(void) {
    const shapes_current_in_rotor along_d = {{2}, {0}};
    const shapes_current_in_stator i = shapes_spin(shapes_flat(shapes_degree(30)), along_d);
    EXPECT_CLOSE(i.alpha.value, sqrt(3));
    EXPECT_CLOSE(i.beta.value, 1);

    const shapes_length_in_body x = {{2}, {0}, {0}};
    const shapes_length_in_body y = {{0}, {5}, {0}};
    EXPECT_CLOSE(shapes_normal(x, y).z.value, 1);
    /* Their squares are beyond the number type. */
    const int far = sizeof(shapes_rep) == sizeof(float) ? FLT_MAX_EXP - 8 : DBL_MAX_EXP - 8;
    for (int exponent = -far; exponent <= far; exponent += far) {
        const shapes_rep unit = (shapes_rep)ldexp(1, exponent);
        const shapes_length_in_body v = {{2 * unit}, {3 * unit}, {6 * unit}};
        EXPECT_CLOSE(shapes_extent(v).value, 7 * unit);
    }
    const shapes_length_in_body none = {{0}, {0}, {0}};
    EXPECT_SAME(shapes_stretched_slope(none).x.x.value, 0);
    EXPECT_SAME(shapes_stretched_slope(x).x.x.value, 4);
    EXPECT_SAME(shapes_stretched_slope(x).y.y.value, 2);
    const shapes_arm arm = {{{1}, {2}, {3}}, {{4}, {5}, {6}}};
    const shapes_energy work = shapes_work_done(arm);
    EXPECT_SAME(work.value, 32);
}

static void uncertainties(void) {
    /* The slopes are 6 for the density, 6 for the speed and 2 for the area. */
    const shapes_density rho = {1};
    const shapes_speed v = {2};
    const shapes_area area = {3};
    const shapes_density u_rho = {0.5};
    const shapes_speed u_v = {2};
    const shapes_area u_area = {2};
    EXPECT_CLOSE(shapes_drag_error(rho, v, area, u_rho, u_v, u_area).value, 13);
    /* The slope of a root is infinite at zero, but this input is exact. */
    EXPECT_SAME(shapes_launch_error(v, shapes_metre(0), u_v, shapes_metre(0)).value, 2);
    const shapes_temperature error = shapes_warming_error(shapes_celsius(1), shapes_celsius(2),
                                                          shapes_kelvin(3), shapes_kelvin(4));
    EXPECT_CLOSE(error.value, 5);
}

int main(void) {
    points_and_kinds();
    general_inverses();
    badly_scaled_inverses();
    written_matrices();
    symmetric_inverses();
    branches();
    rotations_in_space();
    rotations_near_zero();
    vectors();
    uncertainties();
    return finish();
}
