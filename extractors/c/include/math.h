#pragma once
#define HUGE_VAL __builtin_huge_val()
#define HUGE_VALF ((float)HUGE_VAL)
#define HUGE_VALL __builtin_huge_val()
#define INFINITY ((float)__builtin_inf())
#define NAN ((float)__builtin_nan(""))
#define M_E 2.7182818284590452354
#define M_LN2 0.69314718055994530942
#define M_LN10 2.30258509299404568402
#define M_PI 3.14159265358979323846
#define M_PI_2 1.57079632679489661923
#define M_PI_4 0.78539816339744830962
#define M_SQRT2 1.41421356237309504880
#define FE_TONEAREST 0
#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
typedef float float_t;
typedef double double_t;
int isnan(long double), isinf(long double), isfinite(long double), isnormal(long double);
int signbit(long double), fpclassify(long double), fegetround(void), fesetround(int);
#define __DECLARE_MATH(T, s) \
  T acos##s(T), asin##s(T), atan##s(T), cos##s(T), sin##s(T), tan##s(T), cosh##s(T), sinh##s(T), \
    tanh##s(T), acosh##s(T), asinh##s(T), atanh##s(T), exp##s(T), exp2##s(T), expm1##s(T), log##s(T), \
    log2##s(T), log10##s(T), log1p##s(T), sqrt##s(T), cbrt##s(T), fabs##s(T), ceil##s(T), floor##s(T), \
    round##s(T), trunc##s(T), rint##s(T), nearbyint##s(T), erf##s(T), lgamma##s(T), tgamma##s(T), \
    atan2##s(T, T), pow##s(T, T), hypot##s(T, T), fmod##s(T, T), remainder##s(T, T), fmin##s(T, T), \
    fmax##s(T, T), copysign##s(T, T), nextafter##s(T, T), fma##s(T, T, T), frexp##s(T, int *), \
    ldexp##s(T, int), scalbn##s(T, int), modf##s(T, T *); \
  long lround##s(T), lrint##s(T); \
  long long llround##s(T), llrint##s(T);
__DECLARE_MATH(double, )
__DECLARE_MATH(float, f)
__DECLARE_MATH(long double, l)
