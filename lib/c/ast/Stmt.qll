/** Statements in general, and those that do not branch. */

import c

/** A statement. A label or `case` is one of its own, before the statement that it marks. */
class Stmt extends AstNode, @stmt {
  /** Gets the child at `index`, as `c.schema` lists them. */
  AstNode getChild(int index) { parents(result, this, index) }

  /** Gets a child. */
  AstNode getAChild() { parents(result, this, _) }

  /** Gets the innermost statement around this one. */
  Stmt getParentStmt() { enclosing_statements(this, result) }

  /** Gets a statement directly inside this one. */
  Stmt getChildStmt() { parents(result, this, _) }

  /** Gets the next statement of the same block. */
  Stmt getFollowingStmt() {
    result = this.getParent().(BlockStmt).getStmt(this.getIndex() + 1)
  }

  /** Gets an attribute, such as `fallthrough`. */
  Attribute getAnAttribute() { attributes(result, this, _) }
}

/** Statements in braces. */
class BlockStmt extends Stmt, @block {
  /** Gets the statement at `index`, from 0. */
  Stmt getStmt(int index) { parents(result, this, index) }

  /** Gets a statement. */
  Stmt getAStmt() { parents(result, this, _) }

  /** Gets the number of statements. */
  int getNumStmt() { result = count(this.getAStmt()) }

  /** Gets the last statement. */
  Stmt getLastStmt() { result = this.getStmt(this.getNumStmt() - 1) }

  /** Gets the position of `statement` in this block. */
  int getIndexOfStmt(Stmt statement) { statement = this.getStmt(result) }

  /** Holds if there is no statement. */
  predicate isEmpty() { not parents(_, this, _) }

  override string toString() { result = "{ ... }" }
}

/** An expression that is evaluated for its effects. */
class ExprStmt extends Stmt, @expr_stmt {
  /** Gets the expression. */
  Expr getExpr() { result = this.getChild(0) }

  override string toString() { result = "ExprStmt" }
}

/** A declaration in a block. Only its local variables have entries. */
class DeclStmt extends Stmt, @decl_stmt {
  /** Gets the declarator at `index`, from 0. */
  LocalDeclarationEntry getDeclarationEntry(int index) { result = this.getChild(index) }

  /** Gets a declarator. */
  LocalDeclarationEntry getADeclarationEntry() { result = this.getAChild() }

  /** Gets the variable at `index`, from 0. */
  LocalVariable getDeclaration(int index) { result = this.getDeclarationEntry(index).getVariable() }

  /** Gets a variable. */
  LocalVariable getADeclaration() { result = this.getDeclaration(_) }

  override string toString() { result = "declaration" }
}

/** A lone `;`. */
class EmptyStmt extends Stmt, @empty_stmt {
  override string toString() { result = ";" }
}

/** Inline assembler code. */
class AsmStmt extends Stmt, @asm_stmt {
  /** Gets an object that it writes. */
  Expr getAnOutput() { exists(int index | result = this.getChild(index) and index < 0) }

  /** Gets a value that it reads, or a label that it may jump to. */
  Expr getAnInput() { exists(int index | result = this.getChild(index) and index >= 0) }

  override string toString() { result = "asm statement" }
}

/** A statement that could not be parsed, and so may do anything. */
class ErrorStmt extends Stmt, @error_stmt {
  override string toString() { result = "<error>" }
}
