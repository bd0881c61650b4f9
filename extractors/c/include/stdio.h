#pragma once
#include <stdarg.h>
#include <sys/types.h>
typedef struct _IO_FILE { long __state[27]; } FILE;
typedef struct { long __state[2]; } fpos_t;
extern FILE *stdin, *stdout, *stderr;
#define EOF (-1)
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define L_tmpnam 20
#define TMP_MAX 238328
#define P_tmpdir "/tmp"
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
FILE *fopen(const char *, const char *), *freopen(const char *, const char *, FILE *), *tmpfile(void);
FILE *fopen64(const char *, const char *), *fdopen(int, const char *), *popen(const char *, const char *);
FILE *fmemopen(void *, size_t, const char *), *open_memstream(char **, size_t *);
int fclose(FILE *), pclose(FILE *), fflush(FILE *), fileno(FILE *), feof(FILE *), ferror(FILE *);
int remove(const char *), rename(const char *, const char *), setvbuf(FILE *, char *, int, size_t);
void setbuf(FILE *, char *), setlinebuf(FILE *), clearerr(FILE *), rewind(FILE *), perror(const char *);
void flockfile(FILE *), funlockfile(FILE *);
int printf(const char *, ...), fprintf(FILE *, const char *, ...), dprintf(int, const char *, ...);
int sprintf(char *, const char *, ...), snprintf(char *, size_t, const char *, ...);
int asprintf(char **, const char *, ...), vasprintf(char **, const char *, va_list);
int vprintf(const char *, va_list), vfprintf(FILE *, const char *, va_list), vdprintf(int, const char *, va_list);
int vsprintf(char *, const char *, va_list), vsnprintf(char *, size_t, const char *, va_list);
int scanf(const char *, ...), fscanf(FILE *, const char *, ...), sscanf(const char *, const char *, ...);
int vscanf(const char *, va_list), vfscanf(FILE *, const char *, va_list);
int vsscanf(const char *, const char *, va_list);
int fgetc(FILE *), getc(FILE *), getchar(void), ungetc(int, FILE *), getc_unlocked(FILE *);
int fputc(int, FILE *), putc(int, FILE *), putchar(int), putc_unlocked(int, FILE *);
int fputs(const char *, FILE *), puts(const char *);
char *fgets(char *, int, FILE *), *gets(char *), *tmpnam(char *), *tempnam(const char *, const char *);
ssize_t getline(char **, size_t *, FILE *), getdelim(char **, size_t *, int, FILE *);
size_t fread(void *, size_t, size_t, FILE *), fwrite(const void *, size_t, size_t, FILE *);
int fseek(FILE *, long, int), fseeko(FILE *, off_t, int), fseeko64(FILE *, off_t, int);
int fgetpos(FILE *, fpos_t *), fsetpos(FILE *, const fpos_t *);
long ftell(FILE *);
off_t ftello(FILE *), ftello64(FILE *);
