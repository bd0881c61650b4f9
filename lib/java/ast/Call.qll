/** Calls of methods and constructors. */

import java

/** A call. It always has a callee, which is a missing one if nothing declares it. */
class Call extends Expr, @call {
  /** Gets the declared target, which a virtual call may find overridden. */
  Callable getCallee() { callable_bindings(this, result) }

  /** Gets the callable that holds this call. */
  Callable getCaller() { result = this.getEnclosingCallable() }

  /** Gets the argument at `index`, counting from 0. */
  Expr getArgument(int index) { children(result, this, index) and index >= 0 }

  /** Gets an argument. */
  Expr getAnArgument() { result = this.getArgument(_) }

  /** Gets the number of arguments. */
  int getNumArgument() { result = count(this.getAnArgument()) }

  /** Holds if the last arguments, of which there may be none, are packed into an array. */
  predicate isVarargsCall() { varargs_calls(this) }

  /** Gets the expression or type before the dot. */
  Expr getQualifier() { children(result, this, -1) }

  /** Holds if there is a qualifier. */
  predicate hasQualifier() { exists(this.getQualifier()) }

  /** Gets the type argument at `index` that is written before the callee's name. */
  TypeAccess getTypeArgument(int index) {
    exists(int position | children(result, this, position) | index = -3 - position and index >= 0)
  }

  /** Gets a type argument that is written before the callee's name. */
  TypeAccess getATypeArgument() { result = this.getTypeArgument(_) }
}

/** An argument of a call. */
class Argument extends Expr {
  Argument() { this = any(Call call).getAnArgument() }

  /** Gets the call. */
  Call getCall() { result = this.getParent() }

  /** Gets the position, counting from 0. */
  int getPosition() { result = this.getIndex() }

  /** Holds if this argument is one of those that are packed into an array. */
  predicate isVararg() {
    this.getCall().isVarargsCall() and
    this.getPosition() >= this.getCall().getCallee().getNumberOfParameters() - 1
  }
}

/** A call of a method. */
class MethodCall extends Call, @method_call {
  /** Gets the declared target. */
  Method getMethod() { result = this.getCallee() }

  /** Gets the type of the qualifier, or of the `this` that is implied. */
  RefType getReceiverType() {
    result = this.getQualifier().getType() or receiver_types(this, result)
  }

  /** Holds if the receiver is `this` or `super`, whether or not that is written. */
  predicate isOwnMethodCall() {
    receiver_types(this, this.getCaller().getDeclaringType()) or
    this.getQualifier().(InstanceAccess).isOwnInstanceAccess()
  }

  /** Holds if the receiver is the enclosing instance of class `outer`. */
  predicate isEnclosingMethodCall(RefType outer) {
    receiver_types(this, outer) and not this.isOwnMethodCall()
    or
    this.getQualifier().(InstanceAccess).isEnclosingInstanceAccess(outer)
  }

  override string toString() { result = this.getMethod().getName() + "(...)" }
}

/** The older name of `MethodCall`. */
class MethodAccess = MethodCall;

/** A call whose target depends on the class of its receiver. */
class VirtualMethodCall extends MethodCall {
  VirtualMethodCall() {
    this.getMethod().isOverridable() and not this.getQualifier() instanceof SuperAccess
  }
}

/** A call of a static method. */
class StaticMethodCall extends MethodCall {
  StaticMethodCall() { this.getMethod().isStatic() }
}

/** A call such as `super.close()`. */
class SuperMethodCall extends MethodCall {
  SuperMethodCall() { this.getQualifier() instanceof SuperAccess }
}

/** A `new` expression, or a call of `this(…)` or `super(…)`. */
class ConstructorCall extends Call, @constructor_call {
  /** Gets the constructor. */
  Constructor getConstructor() { result = this.getCallee() }

  /** Gets the class that declares the constructor. */
  RefType getConstructedType() { result = this.getConstructor().getDeclaringType() }

  /** Holds if this is `this(…)`. */
  predicate callsThis() { this instanceof @this_call }

  /** Holds if this is `super(…)`. */
  predicate callsSuper() { this instanceof @super_call }
}

/** A `new` expression that makes an object, or the creation of an enum constant. */
class ClassInstanceExpr extends ConstructorCall, @new_expr {
  /** Gets the type after `new`. */
  TypeAccess getTypeName() { children(result, this, -2) }

  /** Gets the class that the expression's body declares. */
  AnonymousClass getAnonymousClass() { result = this.getConstructedType() }

  override string toString() { result = "new " + this.getConstructedType().getName() + "(...)" }
}

/** A call of `this(…)`. It is an expression, in a statement of its own. */
class ThisConstructorInvocationStmt extends ConstructorCall, @this_call {
  override string toString() { result = "this(...)" }
}

/** A written or implied call of `super(…)`. It is an expression, in a statement of its own. */
class SuperConstructorInvocationStmt extends ConstructorCall, @super_call {
  override string toString() { result = "super(...)" }
}
