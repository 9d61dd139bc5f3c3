struct link {
    char state;
    unsigned heard;
};

extern unsigned deadline;
extern int telemetry[2];
extern int scratch;

unsigned millis(void);
unsigned micros(void);
void rtos_delay(unsigned ticks);
void show(unsigned anything);
void set_timeout(unsigned value);
unsigned timeout(void);
unsigned elapsed(unsigned since);
void heard_from(struct link *link);
