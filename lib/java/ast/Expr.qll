/** Expressions other than literals, operators, variables, calls and lambdas. */

import java

/** An expression. Parentheses have no node of their own. */
class Expr extends AstNode, @expr {
  /** Gets the static type. */
  Type getType() { expr_types(this, result) }

  /** Gets the innermost statement around this expression. */
  Stmt getEnclosingStmt() { enclosing_stmts(this, result) }

  /** Gets a statement around this expression, in the same callable. */
  Stmt getAnEnclosingStmt() { result = this.getEnclosingStmt().getEnclosingStmt*() }

  /** Gets a direct subexpression. */
  Expr getAChildExpr() { children(result, this, _) }

  /** Holds if this expression is written in parentheses. */
  predicate isParenthesized() { parenthesized(this) }

  /** Holds if this is a constant expression. */
  predicate isCompileTimeConstant() { this instanceof CompileTimeConstantExpr }

  /** Gets this expression without any casts around it. */
  Expr getUnderlyingExpr() {
    result = this.(CastExpr).getExpr().getUnderlyingExpr()
    or
    not this instanceof CastExpr and result = this
  }
}

/** An expression that did not parse. */
class ErrorExpr extends Expr, @error_expr {
  override string toString() { result = "<error>" }
}

/** A use of `this` or `super`. */
class InstanceAccess extends Expr {
  InstanceAccess() { this instanceof @this_access or this instanceof @super_access }

  /** Gets the type before the dot, as in `Outer.this`. */
  Expr getQualifier() { children(result, this, -1) }

  /** Holds if this means the object of the innermost class. */
  predicate isOwnInstanceAccess() {
    receiver_types(this, this.getEnclosingCallable().getDeclaringType())
  }

  /** Holds if this means the enclosing instance of class `outer`. */
  predicate isEnclosingInstanceAccess(RefType outer) {
    receiver_types(this, outer) and not this.isOwnInstanceAccess()
  }
}

/** A use of `this`. */
class ThisAccess extends InstanceAccess, @this_access {
  override string toString() { result = "this" }
}

/** A use of `super`. */
class SuperAccess extends InstanceAccess, @super_access {
  override string toString() { result = "super" }
}

/** A written type. It is not evaluated. */
class TypeAccess extends Expr, @type_access {
  /** Gets the outer type, as in `Map.Entry`. */
  Expr getQualifier() { children(result, this, -1) }

  /** Gets the type argument at `index`. */
  TypeAccess getTypeArgument(int index) {
    children(result, this, index) and index >= 0 and this.getType() instanceof ClassOrInterface
  }

  /** Gets a type argument. */
  TypeAccess getATypeArgument() { result = this.getTypeArgument(_) }

  override string toString() { result = this.getType().getName() }
}

/** A written array type. */
class ArrayTypeAccess extends TypeAccess {
  ArrayTypeAccess() { this.getType() instanceof Array }

  /** Gets the type before the brackets. */
  TypeAccess getComponentName() { children(result, this, 0) }
}

/** A written wildcard. */
class WildcardTypeAccess extends TypeAccess {
  WildcardTypeAccess() { this.getType() instanceof Wildcard }

  /** Gets the type after `extends` or `super`. */
  TypeAccess getBound() { children(result, this, 0) }
}

/** A class literal, such as `String.class`. */
class TypeLiteral extends Expr, @type_literal {
  /** Gets the written type. */
  TypeAccess getTypeName() { children(result, this, -1) }

  /** Gets the type before `.class`. */
  Type getReferencedType() { result = this.getTypeName().getType() }

  override string toString() { result = this.getReferencedType().getName() + ".class" }
}

/** A use of an array's element. */
class ArrayAccess extends Expr, @array_access {
  /** Gets the array. */
  Expr getArray() { children(result, this, 0) }

  /** Gets the index. */
  Expr getIndexExpr() { children(result, this, 1) }

  override string toString() { result = "...[...]" }
}

/** A `new` expression that makes an array. */
class ArrayCreationExpr extends Expr, @array_creation {
  /** Gets the length of the dimension at `index`. */
  Expr getDimension(int index) { children(result, this, index) and index >= 0 }

  /** Gets the length of a dimension. */
  Expr getADimension() { result = this.getDimension(_) }

  /** Gets the elements in braces. */
  ArrayInit getInit() { children(result, this, -2) }

  /** Gets the length of the array, if it is constant. */
  int getFirstDimensionSize() {
    result = this.getDimension(0).(CompileTimeConstantExpr).getIntValue() or
    result = this.getInit().getSize()
  }

  override string toString() { result = "new " + this.getType().getName() }
}

/** Elements in braces. With no `new` before it, it makes the array itself. */
class ArrayInit extends Expr, @array_init {
  /** Gets the element at `index`. */
  Expr getInit(int index) { children(result, this, index) }

  /** Gets an element. */
  Expr getAnInit() { result = this.getInit(_) }

  /** Gets the number of elements. */
  int getSize() { result = count(this.getAnInit()) }

  override string toString() { result = "{...}" }
}

/** A cast. */
class CastExpr extends Expr, @cast_expr {
  /** Gets the operand. */
  Expr getExpr() { children(result, this, 0) }

  /** Gets the written type, or the first of several. */
  TypeAccess getTypeExpr() { children(result, this, -1) }

  override string toString() { result = "(...)..." }
}

/** An expression with `?` and `:`. */
class ConditionalExpr extends Expr, @conditional_expr {
  /** Gets the condition. */
  Expr getCondition() { children(result, this, 0) }

  /** Gets the value when the condition is true. */
  Expr getTrueExpr() { children(result, this, 1) }

  /** Gets the value when the condition is false. */
  Expr getFalseExpr() { children(result, this, 2) }

  /** Gets the value when the condition is `branch`. */
  Expr getBranchExpr(boolean branch) {
    branch = true and result = this.getTrueExpr()
    or
    branch = false and result = this.getFalseExpr()
  }

  /** Gets either value. */
  Expr getABranchExpr() { result = this.getBranchExpr(_) }

  override string toString() { result = "... ? ... : ..." }
}

/** An `instanceof` test. */
class InstanceOfExpr extends Expr, @instanceof_expr {
  /** Gets the operand. */
  Expr getExpr() { children(result, this, 0) }

  /** Gets the pattern, if more than a type is written. */
  Expr getPattern() { children(result, this, 1) }

  /** Holds if there is a pattern. */
  predicate isPattern() { exists(this.getPattern()) }

  /** Gets the variable of a type pattern. */
  LocalVariableDeclExpr getLocalVariableDeclExpr() { result = this.getPattern() }

  /** Gets the written type. */
  TypeAccess getTypeName() { children(result, this, -1) or children(result, this.getPattern(), -1) }

  /** Gets the type that is tested for. */
  RefType getCheckedType() { result = this.getTypeName().getType() }

  override string toString() { result = "... instanceof ..." }
}

/** A pattern that takes a record apart. */
class RecordPatternExpr extends Expr, @record_pattern {
  /** Gets the pattern for the component at `index`. */
  Expr getSubPattern(int index) { children(result, this, index) and index >= 0 }

  /** Gets the field that the pattern at `index` matches, if the record is in the source. */
  Field getField(int index) { pattern_fields(this.getSubPattern(index), result) }

  override string toString() { result = this.getType().getName() + "(...)" }
}
