/** Files, and places in them. Every language's schema has the two tables that these read. */

/** A scanned file. */
class File extends @file {
  /** Gets the path from the scanned folder, with `/` between its parts. */
  string getRelativePath() { files(this, result) }

  /** Gets the last part of the path, such as `Main.java`. */
  string getBaseName() { result = this.getRelativePath().regexpCapture("(?s)(?:.*/)?([^/]*)", 1) }

  /** Gets what follows the last dot of the name, such as `java`. */
  string getExtension() { result = this.getBaseName().regexpCapture("(?s).*\\.([^.]*)", 1) }

  /** Gets the name without its extension. */
  string getStem() { result = this.getBaseName().regexpCapture("(?s)(.*?)(?:\\.[^.]*)?", 1) }

  /** Gets the file's own location, if its extractor gives it one. */
  Location getLocation() { result = this }

  /** Gets the path. */
  string toString() { result = this.getRelativePath() }
}

/**
 * The stretch of a file that one element covers. Lines and columns count from 1, columns in
 * UTF-16 units, and the end is inclusive.
 */
class Location extends @locatable {
  Location() { locations(this, _, _, _, _, _) }

  /** Gets the file. */
  File getFile() { locations(this, result, _, _, _, _) }

  /** Gets the line of the first character. */
  int getStartLine() { locations(this, _, result, _, _, _) }

  /** Gets the column of the first character. */
  int getStartColumn() { locations(this, _, _, result, _, _) }

  /** Gets the line of the last character. */
  int getEndLine() { locations(this, _, _, _, result, _) }

  /** Gets the column of the last character. */
  int getEndColumn() { locations(this, _, _, _, _, result) }

  /** Holds if this location is in the file at `path` and has these bounds. */
  predicate hasLocationInfo(
    string path, int startLine, int startColumn, int endLine, int endColumn
  ) {
    exists(File file |
      locations(this, file, startLine, startColumn, endLine, endColumn) and
      path = file.getRelativePath()
    )
  }

  /** Gets the path, line and column of the start. */
  string toString() {
    result = this.getFile().getRelativePath() + ":" + this.getStartLine() + ":" +
      this.getStartColumn()
  }
}
