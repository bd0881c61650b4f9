/** Variables and fields. */

import c

/** A global or local variable, a parameter or a field. */
class Variable extends Declaration, @variable {
  /** Gets the declared type, with an array's length taken from its initialiser if need be. */
  Type getType() { variables(this, _, result) }

  /** Gets the type under its outermost typedefs and qualifiers. */
  Type getUnderlyingType() { result = this.getType().getUnderlyingType() }

  /** Gets the type with no typedefs or qualifiers. */
  Type getUnspecifiedType() { result = this.getType().getUnspecifiedType() }

  /** Holds if the variable is `const`. */
  predicate isConst() { this.getType().isConst() }

  /** Holds if the variable is `volatile`. */
  predicate isVolatile() { this.getType().isVolatile() }

  /** Holds if each thread has its own copy. */
  predicate isThreadLocal() { this.hasSpecifier("thread_local") }

  /** Gets the initialiser. */
  Initializer getInitializer() { initializers(result, this) }

  /** Holds if there is an initialiser. */
  predicate hasInitializer() { initializers(_, this) }

  /** Gets a read, a write or any other use. */
  VariableAccess getAnAccess() { variable_accesses(result, this) }

  /** Gets a plain or compound assignment to this variable. */
  Assignment getAnAssignment() { result.getLValue() = this.getAnAccess() }

  /** Gets a value that an initialiser or `=` stores in this variable. */
  Expr getAnAssignedValue() {
    result = this.getInitializer().getExpr() or
    result = this.getAnAssignment().(AssignExpr).getRValue() or
    field_initializers(_, this, result)
  }
}

/** A variable of file scope, or one that a block declares `extern`. */
class GlobalVariable extends Variable, @global_variable { }

/** A local variable or a parameter. */
class LocalScopeVariable extends Variable, @local_scope_variable {
  /** Gets the function that declares it. */
  Function getFunction() { local_variables(this, result) }
}

/** A parameter, or a local variable that lives only until its block ends. */
class StackVariable extends LocalScopeVariable {
  StackVariable() { not specifiers(this, ["static", "thread_local"]) }
}

/** A variable that is declared in a block. */
class LocalVariable extends LocalScopeVariable, @local_variable {
  /**
   * Gets the function that a `cleanup` attribute calls with its address when it goes out of scope.
   */
  Function getCleanupFunction() { cleanup_functions(this, result) }
}

/** A variable that lives as long as the program. */
class StaticStorageDurationVariable extends Variable {
  StaticStorageDurationVariable() {
    (this instanceof GlobalVariable or this.isStatic()) and not this.isThreadLocal()
  }
}

/** A local variable that is declared `static`. */
class StaticLocalVariable extends LocalVariable, StaticStorageDurationVariable { }

/** A member of a struct or union. Members of missing types are one field for each name. */
class Field extends Variable, @field {
  /** Gets the struct or union, unless its definition is missing. */
  Class getDeclaringType() { fields(this, result, _) }

  /** Gets the position among the members, from 0. */
  int getIndex() { fields(this, _, result) }

  /** Gets the offset, if the sizes of this and all earlier members are known. */
  int getByteOffset() { field_offsets(this, result, _) }
}

/** A field with a width in bits. */
class BitField extends Field {
  BitField() { bit_fields(this, _) }

  /** Gets the width. */
  int getNumBits() { bit_fields(this, result) }

  /** Gets the offset of the first bit within its byte. */
  int getBitOffset() { field_offsets(this, _, result) }
}
