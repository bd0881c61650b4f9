//! The embedded headers: the C library and POSIX as they are on 64-bit Linux.

pub(crate) const PRELUDE: &str = include_str!("../../include/built-in.h");

macro_rules! headers {
    ($($name:literal $(= $aliases:literal)?),+ $(,)?) => {
        &[$(($name, include_str!(concat!("../../include/", $name)), concat!("" $(, $aliases)?))),+]
    };
}

/// Each header's name and text, and the other names that it answers to.
pub(crate) const HEADERS: &[(&str, &str, &str)] = headers![
    "assert.h",
    "complex.h",
    "ctype.h",
    "dirent.h" = "glob.h fnmatch.h libgen.h",
    "dlfcn.h" = "execinfo.h",
    "endian.h" = "byteswap.h",
    "err.h",
    "errno.h" = "sys/errno.h",
    "fcntl.h" = "sys/fcntl.h sys/file.h",
    "features.h" = "sys/cdefs.h stdalign.h",
    "float.h",
    "getopt.h",
    "inttypes.h",
    "iso646.h",
    "limits.h",
    "locale.h",
    "math.h" = "tgmath.h fenv.h",
    "netdb.h",
    "netinet/in.h" = "arpa/inet.h netinet/tcp.h",
    "poll.h" = "sys/poll.h sys/epoll.h sys/eventfd.h",
    "pthread.h" = "sched.h semaphore.h",
    "pwd.h" = "grp.h",
    "regex.h",
    "setjmp.h",
    "signal.h" = "sys/signal.h",
    "stdarg.h",
    "stdatomic.h",
    "stdbool.h",
    "stddef.h",
    "stdint.h",
    "stdio.h",
    "stdlib.h" = "malloc.h alloca.h",
    "stdnoreturn.h",
    "string.h" = "strings.h memory.h",
    "sys/mman.h",
    "sys/param.h",
    "sys/resource.h" = "sys/utsname.h",
    "sys/socket.h" = "sys/un.h sys/uio.h",
    "sys/stat.h",
    "sys/time.h" = "sys/select.h utime.h",
    "sys/types.h",
    "sys/wait.h",
    "syslog.h" = "sys/syslog.h",
    "termios.h" = "sys/ioctl.h",
    "threads.h",
    "time.h",
    "unistd.h",
    "wchar.h" = "wctype.h uchar.h",
];
