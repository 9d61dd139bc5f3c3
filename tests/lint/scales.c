/* Literal factors, which convert or count. */
#include <math.h>

void times(int t_ms, int t_sec, int t_us, int period_ms, int rate_hz, int up_minutes) {
    t_ms = t_sec * 1000;
    t_ms = t_sec;        // unit-scale: multiply by 1000
    t_ms = t_us;         // unit-scale: 't_ms' is in ms, but this is in µs
    t_ms = t_sec * 100;  // unit-scale: in s, times 100
    t_ms = t_sec / 1000; // unit-scale: multiply by 1000 instead
    t_ms = 2 * t_sec;    // unit-scale
    t_ms = t_sec * 2500;
    t_ms = t_sec * 10000; // unit-scale
    t_ms = t_sec * 1000 * 10;
    t_ms = period_ms / 2;
    t_ms = 10 * period_ms;
    t_ms = 1000 * period_ms; // unit-scale: no conversion is needed
    t_ms = t_sec * 1000 + t_us / 1000;
    t_ms = t_sec * 1000 + t_us; // unit-scale
    t_ms = (period_ms << 4) >> 4;
    t_ms = t_us >> 10;
    t_ms = (t_us / 1000) % 60;
    t_ms = t_us & 0xFFFF; // unit-scale
    t_ms = t_us;          /* unitgen: ignore */
    t_us = 1000000 / rate_hz;
    t_us = 1000 / rate_hz; // unit-scale
    t_sec = up_minutes * 60;
    t_sec = up_minutes * 3600; // unit-scale
    t_ms += t_us;              // unit-scale
    t_ms -= t_us / 1000;
    t_ms = t_ms > 500 ? t_us / 1000 : period_ms;
    t_ms = t_ms > 500 ? t_us : period_ms; // unit-scale
    t_ms = t_ms < t_us ? t_ms : t_us;     // unit-scale
    t_ms++;
}

void angles(float a_deg, float a_rad, float f_hz, float w_rad_s, float n_rpm, float t_ms) {
    a_rad = a_deg * M_PI / 180;
    a_rad = a_deg * 0.0174533f;
    a_rad = a_deg / 57.3f;
    a_rad = a_deg * 0.0175433f; // unit-scale
    a_rad = a_deg * 180 / M_PI; // unit-scale: multiply by pi/180 instead
    a_rad = sinf(a_deg);        // unit-scale: 'sinf' takes a value in rad
    a_deg = atan2f(1, 2);       // unit-scale
    a_deg = 30 * sinf(a_rad);
    a_deg = 5 * cosf(a_rad);
    a_rad = sinf(2 * M_PI * f_hz * t_ms / 1000);
    a_rad = sinf(2 * M_PI * f_hz * t_ms); // unit-scale
    w_rad_s = 2 * M_PI * f_hz;
    w_rad_s = f_hz; // unit-kind: multiply by 2 pi
    n_rpm = 60 * f_hz;
    w_rad_s = n_rpm * 2 * M_PI / 60;
    w_rad_s = n_rpm; // unit-scale
}

void filters(float mean_cm, float x_cm, float mean, float x) {
    mean_cm += (x_cm - mean_cm) / 1000;
    mean_cm = 0.999f * mean_cm + 0.001f * x_cm;
    mean -= 0.001f * (mean - x);
}

void converted_in_two_steps(float a_deg, int t_ms, int setting, int rate_hz) {
    a_deg = atan2f(1, 2);
    a_deg *= 180 / M_PI;
    t_ms *= 1000; // unit-scale
    t_ms = setting;
    t_ms *= 1000;
    t_ms = (1000 * setting + rate_hz - 1) / rate_hz;
    t_ms = (1000 * setting + rate_hz / 2) / rate_hz;
}

void a_name_outlives_its_unit(int up_seconds, int *shown_minutes) {
    up_seconds /= 60;
    *shown_minutes = up_seconds;
}
