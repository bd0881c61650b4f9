#pragma once
#define POLLIN 1
#define POLLPRI 2
#define POLLOUT 4
#define POLLERR 8
#define POLLHUP 0x10
#define POLLNVAL 0x20
#define EPOLLIN 1
#define EPOLLOUT 4
#define EPOLLERR 8
#define EPOLLHUP 0x10
#define EPOLLET 0x80000000
#define EPOLL_CLOEXEC 02000000
#define EPOLL_CTL_ADD 1
#define EPOLL_CTL_DEL 2
#define EPOLL_CTL_MOD 3
#define EFD_NONBLOCK 04000
#define EFD_CLOEXEC 02000000
typedef unsigned long nfds_t;
typedef union epoll_data { void *ptr; int fd; unsigned u32; unsigned long u64; } epoll_data_t;
struct pollfd { int fd; short events, revents; };
struct epoll_event { unsigned events; epoll_data_t data; } __attribute__((packed));
int poll(struct pollfd *, nfds_t, int), eventfd(unsigned, int), epoll_create(int), epoll_create1(int);
int epoll_ctl(int, int, int, struct epoll_event *), epoll_wait(int, struct epoll_event *, int, int);
