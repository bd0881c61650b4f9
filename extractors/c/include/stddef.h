#pragma once
typedef unsigned long size_t;
typedef long ptrdiff_t;
typedef int wchar_t;
typedef struct { long long __integer; long double __real_number; } max_align_t;
typedef void *nullptr_t;
#define NULL ((void *)0)
#define offsetof(type, member) __builtin_offsetof(type, member)
