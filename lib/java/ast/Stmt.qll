/** Statements other than `switch`. */

import java

/** A statement. */
class Stmt extends AstNode, @stmt {
  /** Gets the statement that directly holds this one, or that holds its switch expression. */
  Stmt getEnclosingStmt() {
    result = this.getParent() or result = this.getParent().(SwitchExpr).getEnclosingStmt()
  }

  /** Gets a statement that is directly in this one. */
  Stmt getAChild() { children(result, this, _) }
}

/** Statements in braces. */
class BlockStmt extends Stmt, @block {
  /** Gets the statement at `index`, counting from 0. */
  Stmt getStmt(int index) { children(result, this, index) }

  /** Gets a statement. */
  Stmt getAStmt() { result = this.getStmt(_) }

  /** Gets the number of statements. */
  int getNumStmt() { result = count(this.getAStmt()) }

  /** Gets the last statement. */
  Stmt getLastStmt() { result = this.getStmt(this.getNumStmt() - 1) }

  override string toString() { result = "{ ... }" }
}

/** A block of one statement. */
class SingletonBlock extends BlockStmt {
  SingletonBlock() { exists(this.getStmt(0)) and not exists(this.getStmt(1)) }

  /** Gets the statement. */
  Stmt getStmt() { result = this.getStmt(0) }
}

/** A lone `;`. */
class EmptyStmt extends Stmt, @empty_stmt {
  override string toString() { result = ";" }
}

/** An expression whose value is discarded. */
class ExprStmt extends Stmt, @expr_stmt {
  /** Gets the expression. */
  Expr getExpr() { children(result, this, 0) }

  override string toString() { result = "...;" }
}

/** A declaration of local variables. */
class LocalVariableDeclStmt extends Stmt, @local_declaration_stmt {
  /** Gets the declaration at `index`, counting from 1. */
  LocalVariableDeclExpr getVariable(int index) {
    exists(int position | children(result, this, position) | index = position + 1)
  }

  /** Gets the declaration of a variable. */
  LocalVariableDeclExpr getAVariable() { children(result, this, _) }

  override string toString() { result = "var ...;" }
}

/** A declaration of a local class, record, enum or interface. */
class LocalTypeDeclStmt extends Stmt, @local_type_stmt {
  /** Gets the type. */
  LocalClassOrInterface getLocalType() { local_types(this, result) }

  override string toString() { result = "class " + this.getLocalType().getName() }
}

/** An `if` statement, or a loop that may have a condition. */
class ConditionalStmt extends Stmt {
  ConditionalStmt() {
    this instanceof @if_stmt or
    this instanceof @while_stmt or
    this instanceof @do_stmt or
    this instanceof @for_stmt
  }

  /** Gets the condition. */
  Expr getCondition() { children(result, this, 0) }
}

/** An `if` statement. */
class IfStmt extends ConditionalStmt, @if_stmt {
  /** Gets the statement that runs when the condition is true. */
  Stmt getThen() { children(result, this, 1) }

  /** Gets the statement after `else`. */
  Stmt getElse() { children(result, this, 2) }

  override string toString() { result = "if (...)" }
}

/** A loop. */
class LoopStmt extends Stmt, @loop {
  /** Gets the body. */
  Stmt getBody() { children(result, this, 1) }

  /** Gets the body. */
  Stmt getStmt() { result = this.getBody() }

  /** Gets the condition. */
  Expr getCondition() { children(result, this, 0) and not this instanceof @enhanced_for_stmt }
}

/** A `while` loop. */
class WhileStmt extends LoopStmt, @while_stmt {
  override string toString() { result = "while (...)" }
}

/** A `do` loop. */
class DoStmt extends LoopStmt, @do_stmt {
  override string toString() { result = "do ... while (...)" }
}

/** A `for` loop with two semicolons. */
class ForStmt extends LoopStmt, @for_stmt {
  /** Gets the initialising expression or declaration at `index`, counting from 0. */
  Expr getInit(int index) {
    exists(int position | children(result, this, position) | index = -1 - position and index >= 0)
  }

  /** Gets an initialising expression or declaration. */
  Expr getAnInit() { result = this.getInit(_) }

  /** Gets the update at `index`, counting from 0. */
  Expr getUpdate(int index) {
    exists(int position | children(result, this, position) | index = position - 2 and index >= 0)
  }

  /** Gets an update. */
  Expr getAnUpdate() { result = this.getUpdate(_) }

  /** Gets a variable that an update changes and the condition reads. */
  Variable getAnIterationVariable() {
    result = this.getAnUpdate().(VariableUpdate).getDestVar() and
    result.getAnAccess() = this.getCondition().getAChildExpr*()
  }

  override string toString() { result = "for (...;...;...)" }
}

/** A `for` loop over an array or an `Iterable`. */
class EnhancedForStmt extends LoopStmt, @enhanced_for_stmt {
  /** Gets the declaration of the loop's variable. */
  LocalVariableDeclExpr getVariable() { children(result, this, -1) }

  /** Gets what is iterated over. */
  Expr getExpr() { children(result, this, 0) }

  override string toString() { result = "for (... : ...)" }
}

/** A `try` statement, with or without resources. */
class TryStmt extends Stmt, @try_stmt {
  /** Gets the block after `try`. */
  BlockStmt getBlock() { children(result, this, -1) }

  /** Gets the `catch` clause at `index`, counting from 0. */
  CatchClause getCatchClause(int index) { children(result, this, index) }

  /** Gets a `catch` clause. */
  CatchClause getACatchClause() { result = this.getCatchClause(_) }

  /** Gets the block after `finally`. */
  BlockStmt getFinally() { children(result, this, -2) }

  /** Gets the resource at `index`, counting from 0: a declaration, or a use of a variable. */
  Expr getResource(int index) {
    exists(int position | children(result, this, position) | index = -3 - position)
  }

  /** Gets a resource. */
  Expr getAResource() { result = this.getResource(_) }

  /** Gets a variable that holds a resource. */
  Variable getAResourceVariable() {
    result.(LocalVariableDecl).getDeclExpr() = this.getAResource() or
    result.getAnAccess() = this.getAResource()
  }

  override string toString() { result = "try ..." }
}

/** A `catch` clause. */
class CatchClause extends Stmt, @catch_clause {
  /** Gets the `try` statement. */
  TryStmt getTry() { result = this.getParent() }

  /** Gets the declaration of the exception's variable. */
  LocalVariableDeclExpr getVariable() { children(result, this, 0) }

  /** Gets the block. */
  BlockStmt getBlock() { children(result, this, 1) }

  /** Gets one of the types that are caught. */
  RefType getACaughtType() { result = this.getAChildNode().(TypeAccess).getType() }

  override string toString() { result = "catch (...)" }
}

/** A `synchronized` statement. */
class SynchronizedStmt extends Stmt, @synchronized_stmt {
  /** Gets the object that is locked. */
  Expr getExpr() { children(result, this, 0) }

  /** Gets the block. */
  BlockStmt getBlock() { children(result, this, 1) }

  override string toString() { result = "synchronized (...)" }
}

/** A `return` statement. */
class ReturnStmt extends Stmt, @return_stmt {
  /** Gets the value. */
  Expr getResult() { children(result, this, 0) }

  /** Gets the value. */
  Expr getExpr() { result = this.getResult() }

  override string toString() { result = "return ..." }
}

/** A `throw` statement. */
class ThrowStmt extends Stmt, @throw_stmt {
  /** Gets the exception. */
  Expr getExpr() { children(result, this, 0) }

  /** Gets the exception's static type. */
  RefType getThrownExceptionType() { result = this.getExpr().getType() }

  override string toString() { result = "throw ..." }
}

/** An `assert` statement. */
class AssertStmt extends Stmt, @assert_stmt {
  /** Gets the condition. */
  Expr getExpr() { children(result, this, 0) }

  /** Gets the message. */
  Expr getMessage() { children(result, this, 1) }

  override string toString() { result = "assert ..." }
}

/** A statement with a label. */
class LabeledStmt extends Stmt, @labeled_stmt {
  /** Gets the label. */
  string getLabel() { labels(this, result) }

  /** Gets the statement after the label. */
  Stmt getStmt() { children(result, this, 0) }

  override string toString() { result = this.getLabel() + ": ..." }
}

/** A `break`, `continue` or `yield` statement. */
class JumpStmt extends Stmt, @jump {
  /** Gets the loop that is continued, or the loop, switch or labelled statement that is left. */
  AstNode getTarget() { jump_targets(this, result) }

  /** Gets the label. */
  string getLabel() { labels(this, result) }

  /** Holds if there is a label. */
  predicate hasLabel() { labels(this, _) }
}

/** A `break` statement. */
class BreakStmt extends JumpStmt, @break_stmt {
  override string toString() { result = "break" }
}

/** A `continue` statement. */
class ContinueStmt extends JumpStmt, @continue_stmt {
  override string toString() { result = "continue" }
}

/** A `yield` statement. One is generated for each `case … -> value` of a switch expression. */
class YieldStmt extends JumpStmt, @yield_stmt {
  /** Gets the value. */
  Expr getValue() { children(result, this, 0) }

  override string toString() { result = "yield ..." }
}
