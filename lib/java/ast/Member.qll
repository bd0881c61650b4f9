/** Methods, constructors and fields. A member of a generic type exists once, in its declaration. */

import java

/** A method, constructor or field. */
class Member extends Modifiable, @member {
  /** Gets the type that declares this member. */
  RefType getDeclaringType() { declaring_types(this, result) }

  /** Gets the name with that of the declaring type, such as `java.util.List.add`. */
  string getQualifiedName() {
    result = this.getDeclaringType().getQualifiedName() + "." + this.getName()
  }

  /** Holds if this is the member `name` of `type` in `package`. */
  predicate hasQualifiedName(string package, string type, string name) {
    this.getDeclaringType().hasQualifiedName(package, type) and this.hasName(name)
  }

  /** Holds if nothing declares this member, so that only its use tells of it. */
  predicate isMissing() { missing_members(this) }
}

/** A method or constructor. */
class Callable extends Member, @callable {
  /** Gets the declared result type, which for a constructor is `void`. */
  Type getReturnType() { return_types(this, result) }

  /** Gets the parameter at `position`, counting from 0. */
  Parameter getParameter(int position) { parameters(result, this, position) }

  /** Gets a parameter. */
  Parameter getAParameter() { parameters(result, this, _) }

  /** Gets the type of the parameter at `position`. */
  Type getParameterType(int position) { result = this.getParameter(position).getType() }

  /** Gets the type of a parameter. */
  Type getAParamType() { result = this.getParameterType(_) }

  /** Gets the number of parameters. */
  int getNumberOfParameters() { arities(this, result) }

  /** Holds if there are no parameters. */
  predicate hasNoParameters() { arities(this, 0) }

  /** Holds if the last parameter takes any number of arguments. */
  predicate isVarargs() { varargs(this) }

  /** Gets the erased parameter types by simple name, such as `(String,int)`. */
  string paramsString() { signatures(this, _, result) }

  /** Gets the name and the erased parameter types, such as `indexOf(java.lang.String,int)`. */
  string getSignature() {
    exists(string types | signatures(this, types, _) | result = this.getName() + types)
  }

  /** Gets the name and the simple parameter types, such as `indexOf(String, int)`. */
  string getStringSignature() {
    result = this.getName() + this.paramsString().replaceAll(",", ", ")
  }

  /** Holds if `getStringSignature` gives `signature`. */
  predicate hasStringSignature(string signature) { signature = this.getStringSignature() }

  /** Gets a type in the `throws` clause. */
  RefType getAThrownExceptionType() { thrown_types(this, result) }

  /** Gets the body. */
  BlockStmt getBody() { children(result, this, 0) }

  /** Gets this callable, since those of generic types are not copied for each use. */
  Callable getSourceDeclaration() { result = this }

  /** Gets a call whose declared target is this callable. */
  Call getAReference() { callable_bindings(result, this) }

  /** Gets a call of `callee` in this callable. */
  Call getACallSite(Callable callee) { result.getCaller() = this and result.getCallee() = callee }

  /** Gets the declared target of a call in this callable. */
  Callable getACallee() { exists(this.getACallSite(result)) }

  /** Holds if `target` is the declared target of a call in this callable. */
  predicate calls(Callable target) { target = this.getACallee() }

  /** Holds if this callable calls `target`, or calls virtually a method that `target` overrides. */
  predicate polyCalls(Callable target) {
    this.calls(target)
    or
    exists(VirtualMethodCall call | call.getCaller() = this |
      target.(Method).overrides+(call.getMethod())
    )
  }

  /** Holds if this callable reads `field`. */
  predicate reads(Field field) { field.getAnAccess().(VarRead).getEnclosingCallable() = this }

  /** Holds if this callable writes `field`. */
  predicate writes(Field field) { field.getAnAccess().(VarWrite).getEnclosingCallable() = this }

  /** Holds if this callable reads or writes `field`. */
  predicate accesses(Field field) { field.getAnAccess().getEnclosingCallable() = this }
}

/** A method, which may also be an initialiser or the body of a lambda. */
class Method extends Callable, @method {
  /** Holds if this method directly overrides or implements `other`. */
  predicate overrides(Method other) { overrides(this, other) }

  /** Gets a method that directly overrides this one. */
  Method getAnOverride() { overrides(result, this) }

  /** Holds if this method is `other`, or overrides it at any distance. */
  predicate overridesOrInstantiates(Method other) { this.overrides*(other) }

  /** Gets a method with a body that a virtual call of this one may run. */
  Method getAPossibleImplementation() {
    exists(result.getBody()) and
    exists(Method nearest | nearest = result or inherited_implementations(_, result, nearest) |
      nearest.overrides*(this)
    )
  }

  /** Holds if a subclass could override this method. */
  predicate isOverridable() {
    not this.hasModifier(["private", "static", "final"]) and
    not this.getDeclaringType().(Class).isFinal() and
    not this instanceof LambdaMethod
  }

  /** Holds if subclasses inherit this method. */
  predicate isInheritable() { not this.isPrivate() }
}

/** A constructor. It has the name of its class. */
class Constructor extends Callable, @constructor {
  /** Holds if this constructor is not written, and takes no arguments. */
  predicate isDefaultConstructor() { this.isCompilerGenerated() and this.hasNoParameters() }
}

/** The generated method that holds a class's field initialisers and initialiser blocks. */
class InitializerMethod extends Method, @initializer { }

/** The static initialiser, `<clinit>`. */
class StaticInitializer extends InitializerMethod {
  StaticInitializer() { this.isStatic() }
}

/** The instance initialiser, `<obinit>`, which constructors call after `super(…)`. */
class InstanceInitializer extends InitializerMethod {
  InstanceInitializer() { not this.isStatic() }
}

/** A method with no parameters that only returns one of its own fields. */
class GetterMethod extends Method {
  GetterMethod() { this.hasNoParameters() and returnsField(this, _) }

  /** Gets the field. */
  Field getField() { returnsField(this, result) }
}

private predicate returnsField(Method method, Field field) {
  exists(FieldAccess access | access = method.getBody().getStmt(0).(ReturnStmt).getResult() |
    field = access.getField() and (access.isOwnFieldAccess() or field.isStatic())
  )
}

/** A method that only stores its one parameter in a field. */
class SetterMethod extends Method {
  SetterMethod() { storesField(this, _) }

  /** Gets the field. */
  Field getField() { storesField(this, result) }
}

private predicate storesField(Method method, Field field) {
  method.getNumberOfParameters() = 1 and
  exists(AssignExpr store |
    store = method.getBody().(SingletonBlock).getStmt().(ExprStmt).getExpr()
  |
    store.getDest() = field.getAnAccess() and
    store.getRhs() = method.getParameter(0).getAnAccess()
  )
}

/** A field. */
class Field extends Member, Variable, @field {
  override Expr getInitializer() { field_initializers(this, result) }

  /** Gets this field, since those of generic types are not copied for each use. */
  Field getSourceDeclaration() { result = this }
}

/** A field that is not static. */
class InstanceField extends Field {
  InstanceField() { not this.isStatic() }
}

/** A constant of an enum. */
class EnumConstant extends Field, @enum_constant { }

/** The `length` of all arrays. It has no declaring type. */
class ArrayLengthField extends Field, @array_length { }
