/** Switch statements and expressions, and their cases. */

import java

/** A switch statement or expression. Its cases and the statements after them form one list. */
class SwitchBlock extends AstNode {
  SwitchBlock() { this instanceof @switch_stmt or this instanceof @switch_expr }

  /** Gets the value that is switched on. */
  Expr getExpr() { children(result, this, -1) }

  /** Gets the case or statement at `index`, counting from 0. */
  Stmt getStmt(int index) { children(result, this, index) }

  /** Gets a case or statement. */
  Stmt getAStmt() { result = this.getStmt(_) }

  /** Gets the case at `index` among the cases, counting from 0. */
  SwitchCase getCase(int index) {
    exists(int place |
      result = rank[place](SwitchCase case, int position | case =
        this.getStmt(position) | case order by position) and
      index = place - 1
    )
  }

  /** Gets a case. */
  SwitchCase getACase() { result = this.getAStmt() }

  /** Gets a case that lists constants. */
  ConstCase getAConstCase() { result = this.getAStmt() }

  /** Gets the default case. */
  DefaultCase getDefaultCase() { result = this.getAStmt() }
}

/** A switch statement. */
class SwitchStmt extends SwitchBlock, Stmt, @switch_stmt {
  override string toString() { result = "switch (...)" }
}

/** A switch expression. */
class SwitchExpr extends SwitchBlock, Expr, @switch_expr {
  /** Gets an expression that may be the value of the whole. */
  Expr getAResult() { exists(YieldStmt exit | exit.getTarget() = this | result = exit.getValue()) }

  override string toString() { result = "switch (...)" }
}

/** A `case` or `default` label. */
class SwitchCase extends Stmt, @case {
  /** Gets the switch statement or expression. */
  SwitchBlock getSwitchBlock() { result = this.getParent() }

  /** Gets the switch, if it is a statement. */
  SwitchStmt getSwitch() { result = this.getParent() }

  /** Gets the switch, if it is an expression. */
  SwitchExpr getSwitchExpr() { result = this.getParent() }

  /** Gets the value that is switched on. */
  Expr getSelectorExpr() { result = this.getSwitchBlock().getExpr() }

  /** Holds if the label ends in `->`, so that control does not fall through. */
  predicate isRule() { exists(this.getRuleStatement()) }

  /** Gets the statement after `->`. */
  Stmt getRuleStatement() { children(result, this, -1) }

  /** Gets the expression after `->`. */
  Expr getRuleExpression() {
    result = this.getRuleStatement().(ExprStmt).getExpr() or
    result = this.getRuleStatement().(YieldStmt).getValue()
  }

  override string toString() {
    if default_cases(this) then result = "default" else result = "case ..."
  }
}

/** A case that lists constants or `null`. */
class ConstCase extends SwitchCase {
  ConstCase() { children(_, this, 0) and not this instanceof PatternCase }

  /** Gets the constant at `index`, counting from 0. */
  Expr getValue(int index) { children(result, this, index) and index >= 0 }

  /** Gets the first constant. */
  Expr getValue() { result = this.getValue(0) }
}

/** A case with a pattern. */
class PatternCase extends SwitchCase {
  PatternCase() {
    this.getChildNode(0) instanceof LocalVariableDeclExpr or
    this.getChildNode(0) instanceof RecordPatternExpr
  }

  /** Gets the pattern at `index`, counting from 0. */
  Expr getPattern(int index) { children(result, this, index) and index >= 0 }

  /** Gets a pattern. */
  Expr getAPattern() { result = this.getPattern(_) }

  /** Gets the condition after `when`. */
  Expr getGuard() { children(result, this, -2) }
}

/** `default`, or `case null, default`. */
class DefaultCase extends SwitchCase {
  DefaultCase() { default_cases(this) }
}
