/** Branches, loops and jumps. */

import c

/** An `if`, a `switch` or a loop. */
class ControlStructure extends Stmt {
  ControlStructure() {
    this instanceof @if_stmt or this instanceof @switch_stmt or this instanceof @loop
  }

  /** Gets the expression that decides what runs next. */
  Expr getControllingExpr() { result = this.getChild(0) }
}

/** An `if` or a `switch`. */
class ConditionalStmt extends ControlStructure {
  ConditionalStmt() { not this instanceof @loop }
}

/** An `if` statement. */
class IfStmt extends ConditionalStmt, @if_stmt {
  /** Gets the condition. */
  Expr getCondition() { result = this.getChild(0) }

  /** Gets the statement that runs if the condition holds. */
  Stmt getThen() { result = this.getChild(1) }

  /** Gets the statement after `else`. */
  Stmt getElse() { result = this.getChild(2) }

  /** Holds if there is an `else`. */
  predicate hasElse() { exists(this.getElse()) }

  override string toString() { result = "if (...) ..." }
}

/** A `switch` statement. */
class SwitchStmt extends ConditionalStmt, @switch_stmt {
  /** Gets the expression that is switched on. */
  Expr getExpr() { result = this.getChild(0) }

  /** Gets the body. */
  Stmt getStmt() { result = this.getChild(1) }

  /** Gets a `case` or the `default`, however deep in the body. */
  SwitchCase getASwitchCase() { jump_targets(result, this) }

  /** Gets the `default`. */
  DefaultCase getDefaultCase() { result = this.getASwitchCase() }

  /** Holds if there is a `default`. */
  predicate hasDefaultCase() { exists(this.getDefaultCase()) }

  override string toString() { result = "switch (...) ..." }
}

/** A `case` or `default` label. */
class SwitchCase extends Stmt, @switch_case {
  /** Gets the value, or the start of GNU's `case a ... b`. */
  Expr getExpr() { result = this.getChild(0) }

  /** Gets the end of GNU's `case a ... b`. */
  Expr getEndExpr() { result = this.getChild(1) }

  /** Gets the `switch` that it belongs to. */
  SwitchStmt getSwitchStmt() { jump_targets(this, result) }

  /** Holds if this is `default`. */
  predicate isDefault() { not parents(_, this, _) }

  /** Gets the next label of the same block. */
  SwitchCase getNextSwitchCase() {
    result = [this.(Stmt), this.getAStmt()].getFollowingStmt()
  }

  /** Gets the previous label of the same block. */
  SwitchCase getPreviousSwitchCase() { result.getNextSwitchCase() = this }

  /** Gets a statement between this label and the next of the same block. */
  Stmt getAStmt() {
    result = [this.(Stmt), this.getAStmt()].getFollowingStmt() and not result instanceof SwitchCase
  }

  override string toString() {
    if this.isDefault() then result = "default:" else result = "case ...:"
  }
}

/** A `default` label. */
class DefaultCase extends SwitchCase {
  DefaultCase() { not parents(_, this, _) }
}

/** A `while`, `do` or `for` loop. */
class Loop extends ControlStructure, @loop {
  /** Gets the condition, which a `for` may lack. */
  Expr getCondition() { result = this.getChild(0) }

  /** Gets the body. */
  Stmt getStmt() { result = this.getChild(1) }
}

/** A `while` loop, or an unknown macro with a body, whose call is then the condition. */
class WhileStmt extends Loop, @while_stmt {
  override string toString() { result = "while (...) ..." }
}

/** A `do` loop. */
class DoStmt extends Loop, @do_stmt {
  override string toString() { result = "do (...) ..." }
}

/** A `for` loop. */
class ForStmt extends Loop, @for_stmt {
  /** Gets the declaration or expression statement that runs first. */
  Stmt getInitialization() { result = this.getChild(2) }

  /** Gets the expression that runs after each round. */
  Expr getUpdate() { result = this.getChild(3) }

  /** Gets a variable that the update modifies and the condition uses. */
  Variable getAnIterationVariable() {
    exists(VariableAccess update | update = result.getAnAccess() and update.isModified() |
      update.getParent*() = this.getUpdate() and
      result.getAnAccess().getParent*() = this.getCondition()
    )
  }

  override string toString() { result = "for (...;...;...) ..." }
}

/** A `goto`, `break` or `continue`. */
class JumpStmt extends Stmt, @jump_stmt {
  /** Gets the label that it goes to, or the loop or `switch` that it leaves or continues. */
  Stmt getTarget() { jump_targets(this, result) }
}

/** A `goto` that names its label. */
class GotoStmt extends JumpStmt, @goto_stmt {
  /** Gets the label's name. */
  string getName() { label_names(this, result) }

  override string toString() { result = "goto " + this.getName() }
}

/** A `break`. */
class BreakStmt extends JumpStmt, @break_stmt {
  /** Gets the loop or `switch` that it leaves. */
  Stmt getBreakable() { result = this.getTarget() }

  override string toString() { result = "break" }
}

/** A `continue`. */
class ContinueStmt extends JumpStmt, @continue_stmt {
  /** Gets the loop that it continues. */
  Loop getContinuable() { result = this.getTarget() }

  override string toString() { result = "continue" }
}

/** GNU's `goto *address`. */
class ComputedGotoStmt extends Stmt, @computed_goto_stmt {
  /** Gets the address. */
  Expr getExpr() { result = this.getChild(0) }

  /** Gets a label of this function whose address is taken. */
  LabelStmt getATarget() {
    result = any(LabelAddress address).getTarget() and
    result.getEnclosingFunction() = this.getEnclosingFunction()
  }

  override string toString() { result = "goto *..." }
}

/** A label. */
class LabelStmt extends Stmt, @label_stmt {
  /** Gets the name. */
  string getName() { label_names(this, result) }

  override string toString() { result = this.getName() + ":" }
}

/** A `return`. None is added at the end of a function. */
class ReturnStmt extends Stmt, @return_stmt {
  /** Gets the returned value. */
  Expr getExpr() { result = this.getChild(0) }

  /** Holds if a value is returned. */
  predicate hasExpr() { exists(this.getExpr()) }

  override string toString() { result = "return ..." }
}
