/* lint: --strict */
#include "si.h"

#define LIMIT_MS 500

struct box {
    double held;
    char tag;
};
struct pair {
    double x, y;
};

static double remembered;

static void remember(double x) {
    remembered = x;
}
static double first_of(const struct pair *p) {
    return p->x;
}
static double pong(double x, int n);
static double ping(double x, int n) {
    return n ? pong(x, n - 1) : x;
}
static double pong(double x, int n) {
    return ping(x, n);
}
static double doubled(double x, int n) {
    return n ? doubled(x + x, n - 1) : x;
}

void literals(si_length l, si_time t, int t_ms, int t_sec) {
    l = 0;
    l = 5; // unit-dimension: only 0 fits any unit
    l = (si_length)5 + si_metre(5);
    l = 2 * l;
    t_ms = t_sec * 1000; // unit-scale
    t_ms = si_in_millisecond(si_second(t_sec));
    t_ms = LIMIT_MS;
    t_ms = 0.3 * l; // unit-dimension
    if (l > 1)      // unit-dimension
        return;
}

void one_unit(si_length l, si_time t, si_energy e, si_torque q, struct box *box) {
    double x = l;
    x = t; // unit-dimension
    double work = e;
    work = q; // unit-kind
    remember(l);
    remember(t); // unit-dimension
    box->held = l;
    t = box->held; // unit-dimension
    struct pair a = {l, l};
    struct pair b = {t, t};
    struct pair c = b;
    l = first_of(&a);
    l = first_of(&c); // unit-dimension
    a = b;            // unit-dimension
    l = ping(l, 3);
    t = pong(l, 3); // unit-dimension
    l = doubled(l, 3);
    t = doubled(t, 3);
    t = doubled(l, 3); // unit-dimension
}
