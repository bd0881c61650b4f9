/** Lambdas and method references. */

import java

/** A lambda or a method reference. */
class FunctionalExpr extends Expr, @functional_expr {
  /** Gets the method that runs when the function is called. */
  LambdaMethod asMethod() { lambda_methods(this, result) }
}

/**
 * The body of a lambda or method reference. It overrides the method of the functional interface.
 * Its declaring type is the class around it, which does not list it among its members.
 */
class LambdaMethod extends Method, @lambda_method {
  /** Gets the lambda or method reference. */
  FunctionalExpr getExpr() { lambda_methods(result, this) }
}

/** A lambda. */
class LambdaExpr extends FunctionalExpr, @lambda_expr {
  /** Gets the body, if it is an expression. */
  Expr getExprBody() {
    exists(BlockStmt block | block = this.asMethod().getBody() and block.isCompilerGenerated() |
      result.getParent() = block.getStmt(0)
    )
  }

  /** Gets the body, if it is a block. */
  BlockStmt getStmtBody() {
    result = this.asMethod().getBody() and not result.isCompilerGenerated()
  }

  /** Holds if the body is an expression. */
  predicate hasExprBody() { exists(this.getExprBody()) }

  /** Holds if the body is a block. */
  predicate hasStmtBody() { exists(this.getStmtBody()) }

  override string toString() { result = "... -> ..." }
}

/** A method reference. Its method holds a generated call of what it refers to. */
class MemberRefExpr extends FunctionalExpr, @member_ref_expr {
  /** Gets the method or constructor that is referred to. */
  Callable getReferencedCallable() { referenced_callables(this, result) }

  /** Gets the value before `::`. A generated variable holds it for the call. */
  Expr getReceiverExpr() { result = this.getChildNode(-1).(LocalVariableDeclExpr).getInit() }

  override string toString() { result = "...::..." }
}
