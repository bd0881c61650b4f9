/** What a language hands to the regex modules, each of which takes it as its parameter. */

/**
 * Holds if the program compiles `text` as a regular expression.
 *
 * - `dialect` is `java`, `java-8`, `pcre`, `posix-basic` or `posix-extended`.
 * - `flags` has the letters of Java's inline flags, and `q` if the whole text is literal.
 * - `mode` is `matches` for a match of the whole input, `find` for a search, and `lookingAt` for
 *   a match of a prefix.
 */
signature predicate patternSig(string text, string dialect, string flags, string mode);

/** Gets the bit that stands for the flag `letter`, which is the one that Java gives it. */
int flagBit(string letter) {
  exists(int index | letter = "dixmqsucU".charAt(index) | result = 1.bitShiftLeft(index))
}

/** Gets the bits of all the flags in `letters`. */
bindingset[letters]
int flagBits(string letters) {
  result = sum(string letter | letter = letters.charAt(_) | flagBit(letter))
}

/** Gets the length of the longest pattern that is parsed. */
int maxPatternLength() { result = 20000 }

module Patterns<patternSig/4 pattern> {
  private newtype TRegex = MkRegex(string text, string dialect, string flags) {
    pattern(text, dialect, flags, _)
  }

  /** A pattern with its dialect and flags. It is analysed once, however often it is used. */
  class Regex extends TRegex {
    /** Holds if this is the pattern with these parts. */
    predicate is(string text, string dialect, string flags) { this = MkRegex(text, dialect, flags) }

    /** Gets the text. */
    string getText() { this.is(result, _, _) }

    /** Gets the syntax: `java`, `pcre`, `posix-basic` or `posix-extended`. */
    string getSyntax() {
      exists(string dialect | this.is(_, dialect, _) |
        if dialect = "java-8" then result = "java" else result = dialect
      )
    }

    /** Gets the bits of the flags in force at the start. Outside Java, only `\n` ends a line. */
    int getFlags() {
      exists(string flags | this.is(_, _, flags) |
        if this.getSyntax() = "java"
        then result = flagBits(flags)
        else result = flagBits(flags + "d")
      )
    }

    /** Gets a way in which the pattern is applied. */
    string getAMode() {
      exists(string text, string dialect, string flags | this.is(text, dialect, flags) |
        pattern(text, dialect, flags, result)
      )
    }

    /** Holds if the engine is a backtracker. POSIX leaves that open, and glibc's is not. */
    predicate backtracks() { this.getSyntax() = ["java", "pcre"] }

    /** Holds if the engine remembers where some group loops have failed, as Java 9 and later do. */
    predicate memoises() { this.is(_, "java", _) }

    /** Gets the text. */
    string toString() { result = this.getText() }
  }
}
