/* The fields of a spec's records have units, and so have the arguments of its formulas. */
#include "nav.h"

void step(nav_belief *b, nav_time dt, nav_state noise) {
    b->mean.x += b->mean.v * dt;
    b->mean.x += b->mean.v; // unit-dimension: 'x' is in m, but this is in m/s
    b->P.x.v = b->mean.x * b->mean.v;
    b->P.x.v = b->mean.x * b->mean.x; // unit-dimension: is in m^2/s, but this is in m^2
    nav_predict(b, b->mean.bias, dt, noise);
    nav_predict(b, b->mean.v, dt, noise); // unit-dimension: takes a value in m/s^2
}
