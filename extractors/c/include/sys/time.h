#pragma once
#include <time.h>
#define ITIMER_REAL 0
#define ITIMER_VIRTUAL 1
#define ITIMER_PROF 2
#define FD_SETSIZE 1024
typedef struct { long fds_bits[16]; } fd_set;
struct timezone { int tz_minuteswest, tz_dsttime; };
struct itimerval { struct timeval it_interval, it_value; };
struct utimbuf { time_t actime, modtime; };
void FD_ZERO(fd_set *), FD_SET(int, fd_set *), FD_CLR(int, fd_set *);
int FD_ISSET(int, const fd_set *), select(int, fd_set *, fd_set *, fd_set *, struct timeval *);
int gettimeofday(struct timeval *, void *), setitimer(int, const struct itimerval *, struct itimerval *);
int utime(const char *, const struct utimbuf *), utimes(const char *, const struct timeval *);
