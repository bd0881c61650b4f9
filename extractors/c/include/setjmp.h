#pragma once
typedef struct __jmp_buf_tag { long __state[25]; } jmp_buf[1], sigjmp_buf[1];
__attribute__((returns_twice)) int setjmp(jmp_buf), _setjmp(jmp_buf), sigsetjmp(sigjmp_buf, int);
_Noreturn void longjmp(jmp_buf, int), _longjmp(jmp_buf, int), siglongjmp(sigjmp_buf, int);
