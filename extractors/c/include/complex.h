#pragma once
#define complex _Complex
#define _Complex_I 1.0iF
#define I _Complex_I
double creal(double _Complex), cimag(double _Complex), cabs(double _Complex), carg(double _Complex);
double _Complex conj(double _Complex), cexp(double _Complex), csqrt(double _Complex);
