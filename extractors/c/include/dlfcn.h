#pragma once
#define RTLD_LAZY 1
#define RTLD_NOW 2
#define RTLD_LOCAL 0
#define RTLD_GLOBAL 0x100
#define RTLD_DEFAULT ((void*)0)
#define RTLD_NEXT ((void*)-1)
typedef struct { const char *dli_fname; void *dli_fbase; const char *dli_sname; void *dli_saddr; } Dl_info;
void *dlopen(const char *, int), *dlsym(void *, const char *), backtrace_symbols_fd(void *const *, int, int);
int dlclose(void *), dladdr(const void *, Dl_info *), backtrace(void **, int);
char *dlerror(void), **backtrace_symbols(void *const *, int);
