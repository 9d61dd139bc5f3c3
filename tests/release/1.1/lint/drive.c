/* Mistakes that the release reported, and that known.txt records. */
extern int period_ms;

int wait_us(int slack_us) {
    int timeout_us = period_ms; /* a comment is no part of the record */
    timeout_us = period_ms;
    timeout_us = period_ms;
    return timeout_us + slack_us;
}

double reach_mm(double travel_mm, double time_sec) {
    return travel_mm + time_sec;
}

int turned(int yaw_cd, int limit_deg) {
    return yaw_cd > limit_deg;
}
