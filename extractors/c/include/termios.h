#pragma once
#define TCSANOW 0
#define TCSADRAIN 1
#define TCSAFLUSH 2
#define VTIME 5
#define VMIN 6
#define BRKINT 2
#define INPCK 020
#define ISTRIP 040
#define ICRNL 0400
#define IXON 02000
#define OPOST 1
#define CS8 060
#define ISIG 1
#define ICANON 2
#define ECHO 010
#define IEXTEN 0100000
#define TIOCGWINSZ 0x5413
#define FIONREAD 0x541B
#define FIONBIO 0x5421
typedef unsigned tcflag_t, speed_t;
typedef unsigned char cc_t;
struct termios { tcflag_t c_iflag, c_oflag, c_cflag, c_lflag; cc_t c_line, c_cc[32]; speed_t c_ispeed, c_ospeed; };
struct winsize { unsigned short ws_row, ws_col, ws_xpixel, ws_ypixel; };
int tcgetattr(int, struct termios *), tcsetattr(int, int, const struct termios *), ioctl(int, unsigned long, ...);
