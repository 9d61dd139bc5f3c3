/* The same code on quantities and, with PLAIN defined, on doubles. Only its assembly is used. */
#include <math.h>

#ifdef PLAIN
typedef double Length, Mass, Time, Speed, Acceleration, Force, Energy, Absement, Stiffness, Damping,
    Gain;
#define ADD(a, b) ((a) + (b))
#define SUB(a, b) ((a) - (b))
#define MUL(a, b) ((a) * (b))
#define DIV(a, b) ((a) / (b))
#define SQUARE(a) ((a) * (a))
#define CUBE(a) ((a) * (a) * (a))
#define SQRT sqrt
#define GRAVITY 6.6743e-11
#define KILOMETRES(x) ((x)*1000.0)
static inline double clamp(double x, double low, double high) {
    x = x < low ? low : x;
    return high < x ? high : x;
}
#else
#include "si.h"
typedef si_length Length;
typedef si_mass Mass;
typedef si_time Time;
typedef si_speed Speed;
typedef si_force Force;
typedef si_energy Energy;
typedef si_absement Absement;
typedef si_stiffness Stiffness;
typedef si_damping Damping;
typedef si_heat_flux Gain;
#define ADD si_add
#define SUB si_sub
#define MUL si_mul
#define DIV si_div
#define SQUARE(a) si_pow(a, 2)
#define CUBE(a) si_pow(a, 3)
#define SQRT si_sqrt
#define GRAVITY si_gravitational_constant
#define KILOMETRES si_kilometre
#define clamp si_clamp
#endif

enum { BODIES = 64 };

typedef struct Bodies {
    Length x[BODIES], y[BODIES];
    Speed vx[BODIES], vy[BODIES];
    Mass mass[BODIES];
} Bodies;

typedef struct Pid {
    Stiffness p;
    Gain i;
    Damping d;
    Force low, high;
    Absement integral;
    Length previous;
} Pid;

void kick(Bodies *b, Time dt);
void drift(Bodies *b, Time dt);
void control(Pid *pid, const Length *restrict errors, Force *restrict forces, int count, Time dt);
Energy fall(Mass m, Speed v, Force weight, double height);

void kick(Bodies *b, Time dt) {
    for (int i = 0; i < BODIES; i++)
        for (int j = 0; j < i; j++) {
            const Length dx = SUB(b->x[j], b->x[i]);
            const Length dy = SUB(b->y[j], b->y[i]);
            const Length r = SQRT(ADD(SQUARE(dx), SQUARE(dy)));
            b->vx[i] = ADD(b->vx[i], MUL(DIV(MUL(MUL(GRAVITY, b->mass[j]), dx), CUBE(r)), dt));
            b->vy[i] = ADD(b->vy[i], MUL(DIV(MUL(MUL(GRAVITY, b->mass[j]), dy), CUBE(r)), dt));
        }
}

void drift(Bodies *b, Time dt) {
    for (int i = 0; i < BODIES; i++) {
        b->x[i] = ADD(b->x[i], MUL(b->vx[i], dt));
        b->y[i] = ADD(b->y[i], MUL(b->vy[i], dt));
    }
}

void control(Pid *pid, const Length *restrict errors, Force *restrict forces, int count, Time dt) {
    for (int i = 0; i < count; i++) {
        const Length error = errors[i];
        pid->integral = ADD(pid->integral, MUL(error, dt));
        const Force sum = ADD(ADD(MUL(pid->p, error), MUL(pid->i, pid->integral)),
                              MUL(pid->d, DIV(SUB(error, pid->previous), dt)));
        pid->previous = error;
        forces[i] = clamp(sum, pid->low, pid->high);
    }
}

Energy fall(Mass m, Speed v, Force weight, double height) {
    return ADD(MUL(MUL(MUL(0.5, m), v), v), MUL(weight, KILOMETRES(height)));
}
