/* What has no unit of its own. */
#include <string.h>

static float square(float x) {
    return x * x;
}
static float limit(float x, float low, float high) {
    return x < low ? low : x > high ? high : x;
}
static float thousand_times(float x) {
    return x * 1000;
}
static void halve(int x, int *out) {
    *out = x / 2;
}
void sleep_ms(int);
static void rest(int time) {
    sleep_ms(time + 1);
}
void fill(int *out);

void functions(int t_ms, int t_sec, int t_us, float a_deg, float x_cm, float x_mm) {
    t_ms = limit(t_ms, 0, 100);
    a_deg = limit(a_deg, -1, 1);
    t_ms = limit(t_ms, 0, t_us); // unit-scale
    t_ms = limit(t_sec * 1000, 0, 9);
    t_ms = limit(t_sec * 100, 0, 9); // unit-scale
    t_ms = thousand_times(t_sec);
    t_us = thousand_times(t_sec);        // unit-scale
    a_deg = square(x_cm) > square(x_mm); // unit-scale
    rest(t_ms);
    rest(t_us); // unit-scale
    halve(t_ms, &t_ms);
    halve(t_ms, &t_us); // unit-scale
}

void variables(int t_ms, int t_sec, int t_us, float a_deg, int which) {
    float scratch = t_sec;
    scratch *= 1000;
    t_ms = scratch;
    scratch = a_deg;
    a_deg = scratch;
    const float dt = t_us * 1e-6f;
    t_ms = dt; // unit-scale: 'dt' gets its unit here
    const float to_ms = 1000;
    t_ms = t_sec * to_ms;
    int other = t_us;
    fill(&other);
    t_ms = other;
    other = t_us;
    memset(&other, 0, sizeof other);
    t_ms = other;
    int *p = &t_ms;
    *p = t_us; // unit-scale
    p = &t_us;
    *p = t_us;
    int samples[3] = {t_ms, t_us};
    t_ms = samples[0];
    t_ms = samples[1]; // unit-scale
    int history[2];
    history[which] = t_us;
    t_ms = history[0]; // unit-scale
}

void paths(int t_ms, int t_us, int which) {
    int x = t_ms;
    if (which) {
        x = t_us;
        t_us = x;
        return;
    }
    t_ms = x;
    switch (which) {
    case 1:
        x = t_us;
        break;
    case 2:
        t_ms = x;
    }
    t_ms = x; // unit-scale
    for (int before = 0; which; which--) {
        sleep_ms(before); // unit-scale
        before = t_us;
    }
}

struct point {
    float x, y;
};
struct timer {
    char id;
    int period_ms;
    struct {
        int start_us;
    };
    struct point home_cm;
    int laps_sec[2];
    int end_ms;
};

static float first(const struct point *p) {
    return p->x;
}

void records(int t_ms, int t_us, float x_mm, struct point at_mm, struct timer *timer) {
    struct timer a = {.period_ms = t_us};      // unit-scale
    struct timer b = {1, t_ms, {t_ms}};        // unit-scale: 'start_us'
    struct timer c = {.period_ms = 1, t_ms};   // unit-scale: 'start_us'
    struct timer d = {.home_cm.y = x_mm};      // unit-scale
    struct timer e = {.laps_sec[1] = 1, t_us}; // unit-scale: 'end_ms'
    struct timer f = {1, t_ms, t_us, 0, 0, 0, 0, t_ms};
    *timer = (struct timer){.start_us = t_ms}; // unit-scale
    timer->home_cm = at_mm;                    // unit-scale
    x_mm = first(&at_mm);
    x_mm = first(&timer->home_cm); // unit-scale
    struct point one = {x_mm, x_mm};
    struct point two = {t_us, t_us};
    x_mm = first(&one);
    t_ms = first(&two); // unit-scale
}
