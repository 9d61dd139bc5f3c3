/* Where a name gets its unit. lint: --spec declarations.yaml */
#include "unit.h"

typedef unsigned long timeUs_t;
typedef unsigned long ticks UNIT("ms");
typedef ticks *tick_pointer;
typedef unsigned long jiffies;

#define TIMEOUT_US 500
#define GRACE 20 // [ms] after a reset
#define PERIOD_MS 5
#define PERIOD_US (PERIOD_MS * 1000)
#define LATE_US (PERIOD_MS * 100) // unit-scale
#define US_PER_MS 1000
#define UNGUARDED_US 5 * 1000
#define HAS_EXPIRED(t) ((t) > TIMEOUT_US)
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
enum { SETTLE_MS = 3, RATE_8_KHZ = 1 };

struct fix {
    int ground_speed;
    int climb;    // [cm/s] filtered
    int count[4]; // as in count[m]
    int force;    // [g]
    int heading;  // [deg*10]
};

void sleep_us(int);
void wait(int id, int how_long);
void nap(int duration_us);
void nap(int duration) {
    sleep_us(duration);
}
int uptime(void);
UNIT("s") float now(void);
int debug;
int wrongly_named_us UNIT("ms");

void f(int t_ms, timeUs_t a, tick_pointer b, timeUs_t c_ms, jiffies j, struct fix *gps) {
    int v_m_s = gps->climb;    // unit-scale: by its comment
    v_m_s = gps->ground_speed; // unit-scale: by the spec's lint.names
    v_m_s = gps->count[0];
    v_m_s = gps->force;
    int heading_deg = gps->heading;
    int heading_cd = heading_deg; // unit-scale: multiply by 100
    t_ms = a;                     // unit-scale: by way of 'timeUs_t'
    a = b[2];                     // unit-scale: by way of 'ticks'
    t_ms = c_ms;
    t_ms = j;     // unit-scale: multiply by 10
    t_ms = now(); // unit-scale: by its annotation
    t_ms = wrongly_named_us;
    a = uptime(); // unit-scale
    a = (timeUs_t)t_ms * 1000;
    a = (timeUs_t)t_ms; // unit-scale
    t_ms = (ticks)now() * 1000;
    t_ms = TIMEOUT_US; // unit-scale
    a = GRACE;         // unit-scale
    a = PERIOD_US + LATE_US;
    a = t_ms * US_PER_MS;
    a = 3 * UNGUARDED_US;
    t_ms = HAS_EXPIRED(t_ms);        // unit-scale
    t_ms = LESSER(t_ms, TIMEOUT_US); // unit-scale
    a = SETTLE_MS;                   // unit-scale
    a = RATE_8_KHZ;
    sleep_us(t_ms); // unit-scale
    nap(t_ms);      // unit-scale
    wait(a, t_ms);
    wait(t_ms, a); // unit-scale
    debug = t_ms;
    a = debug;
    int supply_ma = t_ms;
}

/* clang-format off */
struct crowded {
    int age_ms; float height; // [m]
    int row_ms; // see table [N]
};
/* clang-format on */

void comments_of_others(struct crowded *c, int t_us, int t_ms, float span_cm) {
    t_us = c->age_ms;    // unit-scale
    span_cm = c->height; // unit-scale
    t_ms = c->row_ms;
}
