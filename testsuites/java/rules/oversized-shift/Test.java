class Test {
    static final int WORD = 4 * Byte.SIZE;

    void test(int i, long l, byte b) {
        l = i << 32; // $ java/oversized-shift
        l = b << WORD + 8; // $ java/oversized-shift
        l >>>= 64; // $ java/oversized-shift
        l = (long) i << 32;
        l = i >> 31;
        l = i << l;
    }
}
