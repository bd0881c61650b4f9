/** Kinds of file, includes and comments. */

import c

/** A `.c` file. */
class CFile extends File {
  CFile() { this.getExtension() = "c" }
}

/** A file that is not a `.c` file, and so is there to be included. */
class HeaderFile extends File {
  HeaderFile() { not this instanceof CFile }
}

/** One of Quarry's own headers, with a path such as `<stdio.h>`. */
class SystemHeader extends HeaderFile {
  SystemHeader() { system_files(this) }
}

/** A file that is compiled on its own: a source file, or a header that nothing includes. */
class TranslationUnit extends File {
  TranslationUnit() { translation_units(this) }
}

/** An `#include` in active code. */
class Include extends Element, @include {
  /** Gets the operand, with its quotes or angle brackets. */
  string getIncludeText() { includes(this, result) }

  /** Gets the file, unless it is missing. Units with different flags may find different ones. */
  File getIncludedFile() { include_targets(this, result) }

  override string toString() { result = "#include " + this.getIncludeText() }
}

/** A comment, in active code or not. */
class Comment extends Element, @comment {
  /** Gets the text, with its delimiters. */
  string getContents() { comments(this, result) }

  override string toString() { result = this.getContents() }
}

/** A comment that may span lines. */
class CStyleComment extends Comment {
  CStyleComment() { this.getContents().matches("/*%") }
}

/** A comment that runs to the end of its line. */
class CppStyleComment extends Comment {
  CppStyleComment() { this.getContents().matches("//%") }
}
