typedef const unsigned char byte;
enum mode { OFF = -1, ON };
struct packet { char kind; unsigned flags : 3; byte *data; Missing rest; };

byte table[2][3];
static enum mode mode = ON;
long (*compare)(const void *, ...);
struct packet **queue;

void convert(char c, unsigned u, char name[8]) {
  c = u + c;
  u = (long)-1;
  u = 0x100000002;
  name = (char *)table;
}
