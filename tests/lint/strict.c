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

typedef long millis SI_UNIT("ms");
typedef long micros SI_UNIT("us");
typedef enum { SHORT_WAIT = 1 } wait SI_UNIT("ms");
struct timer {
    void (*expire)(micros after);
};

static void in_millis(millis t) {}
static void in_micros(micros t) {}
static si_length same_length(si_length l) {
    return l;
}
void call_back(void (*f)(micros));

void pointers_to_functions(struct timer *timer) {
    struct timer good = {in_micros};
    struct timer bad = {in_millis}; // unit-scale
    timer->expire = &in_millis;     // unit-scale
    call_back(in_micros);
    call_back(in_millis);                      // unit-scale
    si_time (*timed)(si_length) = same_length; // unit-dimension
}

micros other_carriers(wait w, _Atomic millis *ticks, micros late, millis t) {
    late = w;                                          // unit-scale
    late = __c11_atomic_load(ticks, __ATOMIC_RELAXED); // unit-scale
    __c11_atomic_store(ticks, t, __ATOMIC_RELAXED);
    __c11_atomic_fetch_add(ticks, late, __ATOMIC_RELAXED); // unit-scale
    switch (t) {
    case LIMIT_MS:
        break;
    }
    switch (late) {
    case LIMIT_MS: // unit-scale
        break;
    }
    return __builtin_expect(t, 0); // unit-scale
}

si_angular_velocity sums(const si_temperature_point *readings, int n, si_frequency f) {
    double total = 0;
    for (int i = 0; i < n; i++)
        total += readings[i]; // unit-kind: add two points
    return f;                 // unit-kind: multiply by 2 pi
}
