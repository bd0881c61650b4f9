class Patterns {
    static final String WORD = "\\w+";
    static final String WORDS = "(?:" + WORD + "\\s?)+?"; // $ java/redos
}
