/** Variables, their declarations and their uses. */

import java

/** A field, parameter or local variable. */
class Variable extends Modifiable, @variable {
  /** Gets the declared or inferred type. */
  Type getType() { variable_types(this, result) }

  /** Gets a read or write. */
  VarAccess getAnAccess() { variable_bindings(result, this) }

  /** Gets the expression after `=` in the declaration. */
  Expr getInitializer() { none() }

  /** Gets the initialiser, or the right side of a plain assignment to this variable. */
  Expr getAnAssignedValue() {
    result = this.getInitializer()
    or
    exists(AssignExpr assignment | assignment.getDest() = this.getAnAccess() |
      result = assignment.getRhs()
    )
  }
}

/** A parameter or local variable. */
class LocalScopeVariable extends Variable {
  LocalScopeVariable() { this instanceof @parameter or this instanceof @local_variable }

  /** Gets the callable that declares this variable. */
  Callable getCallable() {
    parameters(this, result, _) or
    result = this.(LocalVariableDecl).getDeclExpr().getEnclosingCallable()
  }

  /** Holds if a lambda or local class uses this variable of the callable around it. */
  predicate isCaptured() { this.getAnAccess().getEnclosingCallable() != this.getCallable() }
}

/** A local variable, which includes those of patterns, resources and `catch` clauses. */
class LocalVariableDecl extends LocalScopeVariable, @local_variable {
  /** Gets the expression that declares this variable. */
  LocalVariableDeclExpr getDeclExpr() { declared_variables(result, this) }

  override Expr getInitializer() { result = this.getDeclExpr().getInit() }
}

/** A parameter of a callable. */
class Parameter extends LocalScopeVariable, @parameter {
  /** Gets the position, counting from 0. */
  int getPosition() { parameters(this, _, result) }

  /** Holds if this parameter takes any number of arguments. */
  predicate isVarargs() {
    exists(Callable callable | callable.isVarargs() |
      parameters(this, callable, callable.getNumberOfParameters() - 1)
    )
  }

  /** Gets an argument that a call passes to this parameter, or packs into it. */
  Expr getAnArgument() {
    exists(Call call, int position | call.getCallee() = this.getCallable() |
      result = call.getArgument(position) and
      (position = this.getPosition() or this.isVarargs() and position > this.getPosition())
    )
  }
}

/** The declaration of one local variable. */
class LocalVariableDeclExpr extends Expr, @local_declaration {
  /** Gets the variable. */
  LocalVariableDecl getVariable() { declared_variables(this, result) }

  /** Gets the variable's name. */
  string getName() { result = this.getVariable().getName() }

  /** Gets a use of the variable. */
  VarAccess getAnAccess() { result = this.getVariable().getAnAccess() }

  /** Gets the initialiser. */
  Expr getInit() { children(result, this, 0) }

  /** Gets the written type. In `int a, b` it belongs to the first variable. */
  TypeAccess getTypeAccess() { children(result, this, -1) }

  /** Holds if a loop, `catch` clause or pattern gives the variable its value. */
  predicate hasImplicitInit() {
    exists(ExprParent parent | parent = this.getParent() |
      parent instanceof EnhancedForStmt or
      parent instanceof CatchClause or
      parent instanceof InstanceOfExpr or
      parent instanceof SwitchCase or
      parent instanceof RecordPatternExpr
    )
  }

  override string toString() { result = this.getName() }
}

/** A use of a variable. */
class VarAccess extends Expr, @var_access {
  /** Gets the variable. */
  Variable getVariable() { variable_bindings(this, result) }

  /** Gets the expression or type before the dot. */
  Expr getQualifier() { children(result, this, -1) }

  /** Holds if there is a qualifier. */
  predicate hasQualifier() { exists(this.getQualifier()) }

  /** Holds if there is no qualifier, or it is `this`. */
  predicate isLocal() { not this.hasQualifier() or this.getQualifier() instanceof ThisAccess }

  /** Holds if this access stores a value. */
  predicate isVarWrite() {
    this = any(Assignment a).getDest() or this = any(UnaryAssignExpr u).getExpr()
  }

  /** Holds if this access loads the value, as those in `x += 1` and `x++` also do. */
  predicate isVarRead() { not this = any(AssignExpr assignment).getDest() }

  override string toString() { result = this.getVariable().getName() }
}

/** A use that loads a variable's value. */
class VarRead extends VarAccess {
  VarRead() { this.isVarRead() }
}

/** A use that stores a value in a variable. */
class VarWrite extends VarAccess {
  VarWrite() { this.isVarWrite() }

  /** Gets the right side of the assignment. */
  Expr getASource() { exists(Assignment a | a.getDest() = this | result = a.getRhs()) }
}

/** A use of a field. */
class FieldAccess extends VarAccess {
  FieldAccess() { this.getVariable() instanceof Field }

  /** Gets the field. */
  Field getField() { result = this.getVariable() }

  /** Gets the callable that holds this access. */
  Callable getSite() { result = this.getEnclosingCallable() }

  /** Holds if this is an access to a field of `this`, whether or not that is written. */
  predicate isOwnFieldAccess() { this.getReceiverClass() = this.getSite().getDeclaringType() }

  /** Holds if this is an access to a field of the enclosing instance of class `outer`. */
  predicate isEnclosingFieldAccess(RefType outer) {
    outer = this.getReceiverClass() and not this.isOwnFieldAccess()
  }

  private RefType getReceiverClass() {
    receiver_types(this, result) or receiver_types(this.getQualifier().(InstanceAccess), result)
  }
}

/** A use that loads a field's value. */
class FieldRead extends FieldAccess, VarRead { }

/** A use that stores a value in a field. */
class FieldWrite extends FieldAccess, VarWrite { }

/** An expression that gives a variable a value. */
class VariableUpdate extends Expr {
  VariableUpdate() { updates(this, _) }

  /** Gets the variable. */
  Variable getDestVar() { updates(this, result) }
}

private predicate updates(Expr update, Variable variable) {
  update.(Assignment).getDest() = variable.getAnAccess()
  or
  update.(UnaryAssignExpr).getExpr() = variable.getAnAccess()
  or
  exists(LocalVariableDeclExpr declaration | declaration = update |
    variable = declaration.getVariable() and
    (exists(declaration.getInit()) or declaration.hasImplicitInit())
  )
}

/** A plain assignment to a variable, or a declaration that gives it a value. */
class VariableAssign extends VariableUpdate {
  VariableAssign() { this instanceof AssignExpr or this instanceof LocalVariableDeclExpr }

  /** Gets the value, if it is written. */
  Expr getSource() {
    result = this.(AssignExpr).getRhs() or result = this.(LocalVariableDeclExpr).getInit()
  }
}
