/* Each line of `values` is a constant whose value the test has GCC confirm. */
#include <dirent.h>
#include <netdb.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/stat.h>
#include <wchar.h>

struct padded { char c; double d; short s; };
struct bits { char c; int a : 3, b : 30; unsigned : 0; char d; long e : 40; };
struct packed { char c; int i; short bits : 9; } __attribute__((packed));
struct aligned { char c; _Alignas(32) char d; int e __attribute__((aligned(8))); };
struct flexible { short n; long items[]; };
struct nested { char c; union { int i; struct { char x, y; }; }; struct padded all[3]; };
union mixed { char text[13]; int i; };
#pragma pack(push, 2)
struct squeezed { char c; long l; };
#pragma pack(pop)
struct released { char c; long l; };
enum small { A, B = A + 5, C } __attribute__((packed));
enum large { HUGE = 1L << 40 };
typedef int vector __attribute__((vector_size(16)));
typedef unsigned byte __attribute__((mode(QI)));
int sparse[] = { 1, [7] = 2, 3, [2 ... 4] = 0 }, grid[][2] = { 1, 2, 3 };
struct padded rows[] = { 'a', 1.0, 2, { 'b' }, [3].s = 1 };
char text[] = { "abc" }, *texts[] = { "abc" }, lines[][4] = { "abc", "de" };
int (*table[3])(void), (*matrix)[5];
struct bits bits;

__int128 values[] = {
  sizeof(struct padded),
  sizeof(struct bits),
  offsetof(struct bits, d),
  sizeof(struct packed),
  sizeof(struct aligned),
  offsetof(struct aligned, e),
  _Alignof(struct aligned),
  sizeof(struct flexible),
  offsetof(struct nested, y),
  offsetof(struct nested, all[2].s),
  (size_t)&((struct nested *)0)->all[1].d,
  sizeof(union mixed),
  sizeof(struct squeezed),
  sizeof(struct released),
  sizeof(enum small) + C,
  sizeof(enum large) + HUGE,
  sizeof(vector) + sizeof(byte),
  sizeof sparse,
  sizeof grid,
  sizeof rows,
  sizeof text * 100 + sizeof texts,
  sizeof lines,
  sizeof table + sizeof *matrix,
  sizeof "é\x41\101\n" "x",
  sizeof L"é" + sizeof u"😀",
  sizeof(0 ? text : 0),
  sizeof(1 + 1.0f) + sizeof('a') + sizeof((char)1 << 1L),
  sizeof(2147483648) * 10 + sizeof(0x80000000),
  sizeof((int[]){ 1, 2, 3 }),
  sizeof(long double _Complex),
  -1 < 0u,
  -1L < 0u,
  -1LL < 0UL,
  0u - 1,
  ~0UL,
  INT64_MIN,
  (signed char)200 + (unsigned char)-1 + (_Bool)0.5,
  -7 / 2 * 10 + -7 % 2,
  -8 >> 1,
  1 ? -1 : 0u,
  0 ?: 3,
  (0 && 1 / 0) + (2 || 1 / 0),
  (int)0x1.8p3 + (int)1e2,
  '\377' + 'ab' + L'é',
  _Generic(bits.a + 0, int: 1, default: 2),
  _Generic((const char *)0, char *: 1, const char *: 2),
  _Generic(text, char *: 1, default: 2),
  __builtin_types_compatible_p(size_t, unsigned long),
  __builtin_choose_expr(0, 1, 2),
  sizeof(va_list) + sizeof(jmp_buf),
  sizeof(struct stat),
  sizeof(struct dirent),
  sizeof(struct sigaction) + sizeof(siginfo_t),
  sizeof(struct sockaddr_in) + sizeof(struct sockaddr_storage) + sizeof(struct addrinfo),
  sizeof(pthread_mutex_t) + sizeof(FILE) + sizeof(wchar_t),
};
