/** The roots of the class hierarchy. */

import c

/** Anything in C code that a query can select. */
class Element extends @element {
  /** Gets the place in the source. Built-in and derived types have none. */
  Location getLocation() { result = this }

  /** Gets the file that holds this. */
  File getFile() { locations(this, result, _, _, _, _) }

  /** Holds if this is in a scanned file, and not in one of Quarry's own headers. */
  predicate fromSource() { exists(File file | file = this.getFile() and not system_files(file)) }

  /**
   * Holds if a macro's body, and not one of its arguments, spelled this statement or expression.
   */
  predicate isInMacroExpansion() { macro_origins(this, _) }

  /** Holds if a macro spelled this, a part of it, or something around it. */
  predicate isAffectedByMacro() {
    exists(AstNode node | node.isInMacroExpansion() |
      this.(AstNode).getParent*() = node or node.getParent+() = this
    )
  }

  /** Gets a short description. */
  string toString() { type_names(this, result) }
}

/** An element that has a place in a file. */
class Locatable extends Element {
  Locatable() { locations(this, _, _, _, _, _) }
}

/** A statement, an expression, an initialiser or the declarator of a local variable. */
class AstNode extends Element, @node {
  /** Gets the node that directly holds this one. An implicit conversion has none. */
  AstNode getParent() { parents(this, result, _) }

  /** Gets this node's position in its parent, as `c.schema` lists them. */
  int getIndex() { parents(this, _, result) }

  /** Gets the child at `index`. */
  AstNode getChildNode(int index) { parents(result, this, index) }

  /** Gets a child. */
  AstNode getAChildNode() { parents(result, this, _) }

  /** Gets the function whose body holds this node. */
  Function getEnclosingFunction() { enclosing_functions(this, result) }

  /** Gets the innermost statement that is or holds this node. */
  Stmt getEnclosingStmt() {
    result = this or not this instanceof Stmt and enclosing_statements(this, result)
  }

  /** Gets the innermost block around this node. */
  BlockStmt getEnclosingBlock() {
    exists(Stmt outer | enclosing_statements(this, outer) |
      if outer instanceof BlockStmt then result = outer else result = outer.getEnclosingBlock()
    )
  }

  /** Holds if this node is implied and not written, like a conversion or elided braces. */
  predicate isCompilerGenerated() { implicit_nodes(this) or this instanceof @implicit_cast }

  /** Holds if this node is inside `sizeof` or `_Alignof`, and so never runs. */
  predicate isUnevaluated() { unevaluated(this) }
}
