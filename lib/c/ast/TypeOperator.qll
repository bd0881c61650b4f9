/** Operators that take a type, or ask about one. */

import c

/** `sizeof`. */
class SizeofOperator extends Expr, @sizeof {
  /** Gets the type that is measured. */
  Type getTypeOperand() { type_operands(this, result) or result = this.getChild(0).getType() }
}

/** `sizeof` of an expression. */
class SizeofExprOperator extends SizeofOperator, @sizeof_expr {
  /** Gets the expression. */
  Expr getExprOperand() { result = this.getChild(0) }

  override string toString() { result = "sizeof(<expr>)" }
}

/** `sizeof` of a type. */
class SizeofTypeOperator extends SizeofOperator, @sizeof_type {
  override string toString() { result = "sizeof(" + this.getTypeOperand().getName() + ")" }
}

/** `_Alignof` of a type or an expression. */
class AlignofOperator extends Expr, @alignof {
  /** Gets the type that is measured. */
  Type getTypeOperand() { type_operands(this, result) or result = this.getChild(0).getType() }

  override string toString() { result = "alignof(" + this.getTypeOperand().getName() + ")" }
}

/** `offsetof`. */
class BuiltInOperationBuiltInOffsetOf extends Expr, @offsetof_expr {
  /** Gets the struct or union type. */
  Type getTypeOperand() { type_operands(this, result) }

  override string toString() { result = "offsetof(...)" }
}

/** `va_arg`. The other `va_` macros are calls of `__builtin_va_start` and its kin. */
class BuiltInVarArg extends Expr, @va_arg_expr {
  /** Gets the `va_list`. */
  Expr getVAList() { result = this.getChild(0) }

  override string toString() { result = "va_arg(...)" }
}

/** `__builtin_types_compatible_p`. */
class TypeComparison extends Expr, @builtin_query {
  override string toString() { result = "__builtin_types_compatible_p(...)" }
}

/** A type that is the argument of an unknown macro. */
class TypeName extends Expr, @type_operand {
  /** Gets the type. */
  Type getTypeOperand() { type_operands(this, result) }

  override string toString() { result = this.getTypeOperand().getName() }
}
