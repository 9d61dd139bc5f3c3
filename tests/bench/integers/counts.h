/* The plain types behind each system of systems.yaml. -DFOR_I16 and so on choose; i32 is the
 * default.
 *
 * Count holds a voltage, a length or a temperature, and Wide holds a Count times a Current.
 * VOLT is the counts in a volt, an ampere or a watt, and KELVIN those in a kelvin. */
#ifndef UNITGEN_BENCH_COUNTS_H
#define UNITGEN_BENCH_COUNTS_H

#include <stdint.h>

#if defined FOR_I8
typedef int8_t Count, Current, Power;
typedef int16_t Wide;
#define COUNT_MIN INT8_MIN
#define COUNT_MAX INT8_MAX
#define VOLT 10
#elif defined FOR_I16
typedef int16_t Count, Current, Power;
typedef int32_t Wide;
#define COUNT_MIN INT16_MIN
#define COUNT_MAX INT16_MAX
#define VOLT 1000
#define KELVIN 10
#elif defined FOR_U16
typedef uint16_t Count, Current, Power;
typedef uint32_t Wide;
#define COUNT_MIN 0
#define COUNT_MAX UINT16_MAX
#define VOLT 1000
#define KELVIN 10
#elif defined FOR_U32
typedef uint32_t Count, Current, Power;
typedef uint64_t Wide;
#define COUNT_MIN 0
#define COUNT_MAX UINT32_MAX
#define VOLT 1000
#define KELVIN 1000
#elif defined FOR_MIXED
typedef uint16_t Count;
typedef int16_t Current;
typedef int32_t Power, Wide;
#define COUNT_MIN 0
#define COUNT_MAX UINT16_MAX
#define VOLT 1000
#else
typedef int32_t Count, Current, Power;
typedef int64_t Wide;
#define COUNT_MIN INT32_MIN
#define COUNT_MAX INT32_MAX
#define VOLT 1000
#define KELVIN 1000
#endif

/* Magnitude holds that of a Count or an int, and Microvolts any voltage. */
#if COUNT_MAX > UINT16_MAX
typedef uint32_t Magnitude;
typedef int64_t Microvolts;
typedef int32_t Degrees;
#else
typedef unsigned Magnitude;
typedef int32_t Microvolts;
typedef int16_t Degrees;
#endif

#endif
