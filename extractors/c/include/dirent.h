#pragma once
#include <sys/types.h>
#define DT_UNKNOWN 0
#define DT_DIR 4
#define DT_REG 8
#define DT_LNK 10
#define FNM_NOMATCH 1
#define GLOB_NOMATCH 3
typedef struct __dirstream DIR;
struct dirent { ino_t d_ino; off_t d_off; unsigned short d_reclen; unsigned char d_type; char d_name[256]; };
typedef struct { size_t gl_pathc; char **gl_pathv; size_t gl_offs; long __state[6]; } glob_t;
DIR *opendir(const char *), *fdopendir(int);
struct dirent *readdir(DIR *);
int closedir(DIR *), dirfd(DIR *), fnmatch(const char *, const char *, int);
int glob(const char *, int, int (*)(const char *, int), glob_t *);
void rewinddir(DIR *), globfree(glob_t *);
char *basename(char *), *dirname(char *);
