/* By default, a dimension is wrong only between units that were stated. */
#include "si.h"
#include "unit.h"

#include <math.h>

typedef float degrees_c UNIT("degC");

static double sum(double a, double b) {
    return a + b;
}
static double half(double a) {
    return 0.5 * a;
}
static si_length in_feet(double a) {
    return si_foot(a);
}

static const si_length lap = si_kilometre(0.4);

si_energy kinetic(si_mass m, si_speed v) {
    return 0.5 * m * v * v;
}
si_energy wrong(si_mass m, si_speed v) {
    return 0.5 * m * v; // unit-dimension: 'wrong' returns a value in J
}

void annotated(si_length l, si_time t, si_speed v, si_energy e, si_torque q, int n) {
    l = lap + v * t + 3;
    l = lap + v / t; // unit-dimension: a factor in s^2 is missing
    l = 1000 * l;
    l = half(v); // unit-dimension
    l = sqrt(l * l + pow(v * t, 2));
    l = hypot(l, v); // unit-dimension
    const double travelled = v * t;
    t = travelled; // unit-dimension
    e = q;         // unit-kind
    e = (si_energy)q;
    e = (si_energy)t; // unit-dimension
    q = sum(q, half(q));
    e = half(q);   // unit-kind
    e = sum(e, q); // unit-kind: 'sum' cannot take these arguments
    l = si_foot(n) + si_foot(si_in_foot(l));
    l = si_foot(si_in_inch(l)); // unit-scale: 'si_foot' takes a value in ft
    l = si_in_foot(l);          // unit-scale
    l = si_foot(t);             // unit-dimension
    n = si_in_foot(t);          // unit-dimension
    l = in_feet(si_in_foot(l));
    l = in_feet(l); // unit-scale
    n = exp(t);     // unit-dimension
}

void points(si_temperature_point p, si_temperature dt, degrees_c c) {
    p = si_celsius(20) + dt;
    dt = p - si_celsius(c);
    dt = si_kelvin(si_in_kelvin(p));
    p = p + p; // unit-kind: cannot add two points
    dt = p;    // unit-kind
    p = 2 * p; // unit-kind
    p = c;     // unit-scale: add 273.15
    p = c + 273.15;
    c = si_in_celsius(p);
    c = si_in_fahrenheit(p); // unit-scale
}

void named(int t_ms, float a_deg, float x_cm, float gain, float f_hz) {
    t_ms = a_deg;       // unit-dimension
    t_ms = x_cm / f_hz; // unit-dimension
    t_ms = t_ms * t_ms;
    t_ms = 0.3f * a_deg;
    t_ms = gain * a_deg;
    x_cm = gain * a_deg;
    gain = log10f(f_hz);
}
