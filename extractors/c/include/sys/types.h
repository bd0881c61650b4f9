#pragma once
#include <endian.h>
#include <features.h>
#include <stddef.h>
typedef long ssize_t, off_t, off64_t, loff_t, time_t, clock_t, suseconds_t, blksize_t, blkcnt_t;
typedef unsigned long dev_t, ino_t, nlink_t, u_long, ulong, u_int64_t, pthread_t;
typedef int pid_t, key_t, clockid_t;
typedef unsigned uid_t, gid_t, id_t, mode_t, useconds_t, socklen_t, u_int, uint, u_int32_t;
typedef unsigned short u_short, ushort, u_int16_t;
typedef unsigned char u_char, u_int8_t;
typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef long int64_t;
typedef char *caddr_t;
typedef void *timer_t, *locale_t;
typedef struct { unsigned long __bits[16]; } sigset_t;
struct timespec { time_t tv_sec; long tv_nsec; };
struct timeval { time_t tv_sec; suseconds_t tv_usec; };
