/** Comments and Javadoc. */

import java

/** A line or block comment that is not Javadoc. */
class Comment extends Top, @plain_comment {
  /** Gets the text, without the delimiters. */
  string getText() { comments(this, result) }

  override string toString() { result = "comment" }
}

/** A comment that runs to the end of its line. */
class LineComment extends Comment, @line_comment { }

/** A comment with a closing delimiter. */
class BlockComment extends Comment, @block_comment { }

/** An element that has a Javadoc comment. */
class Documentable extends Element {
  Documentable() { documented_elements(_, this) }
}

/** A Javadoc comment or one of its tags. */
class JavadocParent extends Top, @javadoc_parent {
  /** Gets the child at `index`, counting from 0. */
  JavadocElement getChild(int index) { javadoc_children(result, this, index) }

  /** Gets a child. */
  JavadocElement getAChild() { result = this.getChild(_) }

  /** Gets the number of children. */
  int getNumChild() { result = count(this.getAChild()) }
}

/** A documentation comment, in HTML or in Markdown. */
class Javadoc extends JavadocParent, @javadoc {
  /** Gets the declaration that the comment stands before. */
  Documentable getCommentedElement() { documented_elements(this, result) }

  /** Gets a tag with this name, such as `@param`. */
  JavadocTag getATag(string name) { result = this.getAChild() and result.getTagName() = name }

  /** Gets the text of an `@author` tag. */
  string getAuthor() { result = this.getATag("@author").getText() }

  /** Gets the text of the `@version` tag. */
  string getVersion() { result = this.getATag("@version").getText() }

  override string toString() { result = "Javadoc" }
}

/** A tag or a run of text in Javadoc. */
class JavadocElement extends Top, @javadoc_part {
  /** Gets the comment or tag that holds this. */
  JavadocParent getParent() { javadoc_children(this, result, _) }

  /** Gets the text, with its lines joined by spaces. */
  string getText() { javadoc_texts(this, result) }

  override string toString() { javadoc_texts(this, result) }
}

/** A run of text in Javadoc. */
class JavadocText extends JavadocElement, @javadoc_text { }

/** A block tag, such as `@return`. */
class JavadocTag extends JavadocElement, JavadocParent, @javadoc_tag {
  /** Gets the name, with its `@`. */
  string getTagName() { javadoc_texts(this, result) }

  /** Gets the description, which for `@param` and `@throws` is what follows the name. */
  override string getText() {
    exists(int index | javadoc_texts(this.getChild(index), result) |
      if this.getTagName() = ["@param", "@throws", "@exception"] then index = 1 else index = 0
    )
  }
}

/** A `@param` tag. */
class ParamTag extends JavadocTag {
  ParamTag() { this.getTagName() = "@param" }

  /** Gets the name of the parameter, or of the type parameter with its angle brackets. */
  string getParamName() { result = this.getChild(0).getText() }
}

/** A `@throws` or `@exception` tag. */
class ThrowsTag extends JavadocTag {
  ThrowsTag() { this.getTagName() = ["@throws", "@exception"] }

  /** Gets the name of the exception, as written. */
  string getExceptionName() { result = this.getChild(0).getText() }
}

/** A `@see` tag. */
class SeeTag extends JavadocTag {
  SeeTag() { this.getTagName() = "@see" }

  /** Gets what the tag refers to. */
  string getReference() { result = this.getText() }
}

/** An `@author` tag. */
class AuthorTag extends JavadocTag {
  AuthorTag() { this.getTagName() = "@author" }

  /** Gets the author's name. */
  string getAuthorName() { result = this.getText() }
}
