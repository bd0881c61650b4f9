/** Expressions in general, and those that fit no other file. */

import c

/** An expression. Parentheses are not nodes, and implicit conversions stand beside the tree. */
class Expr extends AstNode, @expr {
  /** Gets the operand at `index`. */
  Expr getChild(int index) { parents(result, this, index) }

  /** Gets an operand. */
  Expr getAChild() { parents(result, this, _) }

  /** Gets the number of operands. */
  int getNumChild() { result = count(this.getAChild()) }

  /** Gets the variable whose initialiser holds this expression. */
  Variable getEnclosingVariable() { result = this.getParent+().(Initializer).getDeclaration() }

  /** Gets the type, before any implicit conversion. */
  Type getType() { expr_types(this, result) }

  /** Gets the type under its outermost typedefs and qualifiers. */
  Type getUnderlyingType() { result = this.getType().getUnderlyingType() }

  /** Gets the type with no typedefs or qualifiers. */
  Type getUnspecifiedType() { result = this.getType().getUnspecifiedType() }

  /** Gets the type after any conversions and casts, under its outermost typedefs and qualifiers. */
  Type getActualType() { result = this.getFullyConverted().getUnderlyingType() }

  /** Gets the value of a constant: a number in decimal, or the text of a string. */
  string getValue() {
    result = this.getIntValue().toString() or
    wide_values(this, result, _, _, _) or
    float_values(this, result) or
    string_values(this, result, _)
  }

  /** Gets the value of an integer or pointer constant, if it fits in an `int`. */
  int getIntValue() { int_values(this, result) }

  /** Holds if this constant does not fit in an `int`, and its lowest 64 bits have these halves. */
  predicate hasWideValue(boolean negative, int high, int low) {
    wide_values(this, _, negative, high, low)
  }

  /** Holds if this is a number or pointer whose value is known at compile time. */
  predicate isConstant() {
    int_values(this, _) or wide_values(this, _, _, _, _) or float_values(this, _)
  }

  /** Holds if this is written in parentheses. */
  predicate isParenthesised() { parenthesized(this) }

  /** Gets the implicit conversion that is applied to this expression. */
  ImplicitCast getImplicitConversion() { implicit_casts(result, this) }

  /** Holds if an implicit conversion is applied to this expression. */
  predicate hasImplicitConversion() { implicit_casts(_, this) }

  /** Holds if this is the operand of a cast. */
  predicate hasExplicitConversion() { this.getParent() instanceof CStyleCast }

  /** Gets this expression's implicit conversion, or else this expression. */
  Expr getImplicitlyConverted() {
    if this.hasImplicitConversion() then result = this.getImplicitConversion() else result = this
  }

  /** Gets the implicit conversion or cast that is applied to this expression next. */
  Cast getConversion() { result.getExpr() = this }

  /** Holds if an implicit conversion or a cast is applied to this expression. */
  predicate hasConversion() { exists(this.getConversion()) }

  /**
   * Gets the last of the conversions and casts that are applied to this expression, or else this.
   */
  Expr getFullyConverted() {
    if this.hasConversion()
    then result = this.getConversion().getFullyConverted()
    else result = this
  }

  /** Gets the expression under any conversions and casts. */
  Expr getUnconverted() {
    if this instanceof Cast then result = this.(Cast).getExpr().getUnconverted() else result = this
  }

  /** Holds if this expression stands for an object. */
  predicate isLValue() {
    this instanceof VariableAccess and not this instanceof DotFieldAccess or
    this.(DotFieldAccess).getQualifier().isLValue() or
    this instanceof ArrayExpr or
    this instanceof PointerDereferenceExpr or
    this instanceof CompoundLiteral or
    this instanceof StringLiteral
  }

  /** Holds if evaluating this may call a function, change an object or read a volatile one. */
  predicate mayBeImpure() {
    exists(AstNode part | part.getParent*() = this and not part.isUnevaluated() |
      part instanceof Call or
      part instanceof Assignment or
      part instanceof CrementOperation or
      part instanceof BuiltInVarArg or
      part instanceof StmtExpr or
      part.(Expr).isLValue() and part.(Expr).getType().isVolatile()
    )
  }

  /** Holds if evaluating this surely has no side effect. */
  predicate isPure() { not this.mayBeImpure() }
}

/** A subscript, `base[offset]`. */
class ArrayExpr extends Expr, @array_expr {
  /** Gets the array or pointer, on whichever side it is written. */
  Expr getArrayBase() { result = this.getChild(0) }

  /** Gets the index. */
  Expr getArrayOffset() { result = this.getChild(1) }

  override string toString() { result = "access to array" }
}

/** The comma operator. */
class CommaExpr extends Expr, @comma_expr {
  /** Gets the operand whose value is discarded. */
  Expr getLeftOperand() { result = this.getChild(0) }

  /** Gets the operand that gives the value. */
  Expr getRightOperand() { result = this.getChild(1) }

  override string toString() { result = "... , ..." }
}

/** GNU's block that has a value, `({ ... })`. */
class StmtExpr extends Expr, @stmt_expr {
  /** Gets the block. */
  BlockStmt getStmt() { parents(result, this, 0) }

  /** Gets the expression that gives the value. */
  Expr getResultExpr() { result = this.getStmt().getLastStmt().(ExprStmt).getExpr() }

  override string toString() { result = "({ ... })" }
}

/** GNU's `&&label`, or a label that `asm goto` may jump to. */
class LabelAddress extends Expr, @label_address {
  /** Gets the label. */
  LabelStmt getTarget() { jump_targets(this, result) }

  override string toString() {
    exists(string name | label_names(this, name) and result = "&&" + name)
  }
}

/** A name that nothing declares, usually a constant or variable of a missing header. */
class UnresolvedName extends Expr, @unresolved_name {
  /** Gets the name. An empty argument of an unknown macro, or one that is an operator, has none. */
  string getName() { spellings(this, result) }

  override string toString() {
    if spellings(this, _) then result = this.getName() else result = "<unknown>"
  }
}

/** An argument of an unknown macro that could not be parsed. */
class ErrorExpr extends Expr, @error_expr {
  override string toString() { result = "<error>" }
}
