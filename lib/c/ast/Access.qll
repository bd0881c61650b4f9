/** Uses of names. */

import c

/** A use of a variable, a field or an enum constant, or of a function other than to call it. */
class Access extends Expr, @access {
  /** Gets what is used. */
  Declaration getTarget() { none() }

  override string toString() { result = this.getTarget().getName() }
}

/** A use of a variable or a field. */
class VariableAccess extends Access, @variable_access {
  override Variable getTarget() { variable_accesses(this, result) }

  /** Gets what stands before the `.` or `->` of a field. */
  Expr getQualifier() { result = this.getChild(0) }

  /** Holds if this is assigned, incremented or decremented. */
  predicate isModified() {
    this = any(Assignment assignment).getLValue() or
    this = any(CrementOperation crement).getOperand() or
    this = any(AsmStmt asm).getAnOutput()
  }

  /** Holds if this is the operand of `&`. */
  predicate isAddressOfAccess() { this.getParent() instanceof AddressOfExpr }

  /** Holds if this is modified or has its address taken. */
  predicate isUsedAsLValue() { this.isModified() or this.isAddressOfAccess() }

  /** Holds if the whole value of the variable is read here. */
  predicate isRValue() {
    not this = any(AssignExpr assignment).getLValue() and
    not this = any(AsmStmt asm).getAnOutput() and
    not this.isAddressOfAccess() and
    not this.isUnevaluated() and
    not this.getParent() instanceof DotFieldAccess and
    not this.getUnspecifiedType() instanceof ArrayType
  }
}

/** A use of a field. A nameless member on the way to it has an access of its own. */
class FieldAccess extends VariableAccess, @field_access {
  override Field getTarget() { variable_accesses(this, result) }
}

/** `object.field`. */
class DotFieldAccess extends FieldAccess, @dot_access { }

/** `pointer->field`. */
class PointerFieldAccess extends FieldAccess, @arrow_access { }

/** A use of a function's name that takes its address. */
class FunctionAccess extends Access, @function_access {
  override Function getTarget() { function_accesses(this, result) }
}

/** A use of an enum constant. */
class EnumConstantAccess extends Access, @enum_access {
  override EnumConstant getTarget() { enum_accesses(this, result) }
}
