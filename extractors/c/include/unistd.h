#pragma once
#include <sys/types.h>
#define _POSIX_VERSION 200809L
#define _POSIX_TIMERS 200809L
#define _POSIX_THREADS 200809L
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define _SC_CLK_TCK 2
#define _SC_OPEN_MAX 4
#define _SC_PAGESIZE 30
#define _SC_PAGE_SIZE 30
#define _SC_NPROCESSORS_CONF 83
#define _SC_NPROCESSORS_ONLN 84
#define _SC_PHYS_PAGES 85
typedef long intptr_t;
extern char **environ, *optarg;
extern int optind, opterr, optopt;
ssize_t read(int, void *, size_t), pread(int, void *, size_t, off_t), readlink(const char *, char *, size_t);
ssize_t write(int, const void *, size_t), pwrite(int, const void *, size_t, off_t);
off_t lseek(int, off_t, int);
int close(int), dup(int), dup2(int, int), pipe(int *), pipe2(int *, int), isatty(int);
int fsync(int), fdatasync(int), ftruncate(int, off_t), truncate(const char *, off_t), lockf(int, int, off_t);
int access(const char *, int), faccessat(int, const char *, int, int);
int unlink(const char *), unlinkat(int, const char *, int), rmdir(const char *);
int link(const char *, const char *), symlink(const char *, const char *);
int chdir(const char *), fchdir(int), chroot(const char *);
int chown(const char *, uid_t, gid_t), lchown(const char *, uid_t, gid_t), fchown(int, uid_t, gid_t);
int execl(const char *, const char *, ...), execle(const char *, const char *, ...);
int execlp(const char *, const char *, ...), execv(const char *, char *const *);
int execvp(const char *, char *const *), execve(const char *, char *const *, char *const *);
_Noreturn void _exit(int);
pid_t fork(void), vfork(void), getpid(void), getppid(void), getpgrp(void), setsid(void);
uid_t getuid(void), geteuid(void);
gid_t getgid(void), getegid(void);
int setuid(uid_t), seteuid(uid_t), setgid(gid_t), setegid(gid_t), setpgid(pid_t, pid_t), daemon(int, int);
unsigned sleep(unsigned), alarm(unsigned);
int usleep(useconds_t), pause(void), getpagesize(void), gethostname(char *, size_t);
int getopt(int, char *const *, const char *);
char *getcwd(char *, size_t), *getwd(char *), *getlogin(void), *getpass(const char *), *ttyname(int);
long sysconf(int), syscall(long, ...);
void *sbrk(intptr_t), sync(void);
