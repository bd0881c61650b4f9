class Test {
    static final int SHIFTED = 1 << 33 | -8 >>> 30;
    static final int WRAPPED = Integer.MAX_VALUE + 1;
    static final byte NARROWED = (byte) 200;
    static final char LETTER = 'a' + 1;
    static final boolean LESS = SHIFTED < 4 && !false;
    static final String JOINED = "n" + SHIFTED + LETTER + LESS + 5L + java.util.jar.JarFile.MANIFEST_NAME;
    static final String CHOSEN = LESS ? "yes" : "no";
    static final int UNDEFINED = 1 / 0;
    static int variable = 1;
    static final int DERIVED = variable + 1;
}
