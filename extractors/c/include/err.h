#pragma once
#include <stdarg.h>
_Noreturn void err(int, const char *, ...), errx(int, const char *, ...);
_Noreturn void verr(int, const char *, va_list), verrx(int, const char *, va_list);
void warn(const char *, ...), warnx(const char *, ...);
void vwarn(const char *, va_list), vwarnx(const char *, va_list);
