/** Recognises reflection on constant names. */

private import java

/** Holds if `e` is a constant that spells the name of `type`. */
predicate namesClass(CompileTimeConstantExpr e, Class type) {
  type.fromSource() and
  type.isSourceDeclaration() and
  e.getStringValue() = type.getQualifiedName() and
  exists(Call call | findsClass(call))
}

/** Holds if the program can get hold of the `Class` of `type` by its name, and instantiate it. */
predicate isReflected(Class type) {
  namesClass(_, type)
  or
  type.fromSource() and type = any(TypeLiteral literal).getReferencedType().getErasure()
}

private predicate calls(MethodCall call, string type, string name) {
  call.getMethod().hasQualifiedName(["java.lang", "java.lang.reflect"], type, name)
}

/** Holds if `call` gives the class that its first argument names. */
predicate findsClass(MethodCall call) {
  (calls(call, "Class", "forName") or calls(call, "ClassLoader", "loadClass")) and
  call.getArgument(0).getType() instanceof TypeString
}

/** Holds if `call` gives a constructor of its receiver. */
predicate findsConstructor(MethodCall call) {
  calls(call, "Class", ["getConstructor", "getDeclaredConstructor"])
}

/** Holds if `call` makes an object of the class or with the constructor that is its receiver. */
predicate instantiates(MethodCall call) {
  calls(call, "Class", "newInstance")
  or
  calls(call, "Constructor", "newInstance") and call.isVarargsCall()
}

/** Gets `e`, or what is assigned to the variable that it reads. */
private Expr origin(Expr e) {
  (
    e = any(MethodCall call | calls(call, ["Method", "Field"], _)).getQualifier() or
    e = any(MethodCall call | calls(call, "Class", _)).getArgument(0)
  ) and
  (result = e or result = e.(VarRead).getVariable().getAnAssignedValue())
}

/** Gets the constant name by which the receiver of `call`, a `Method` or `Field`, was looked up. */
private string memberName(MethodCall call) {
  exists(MethodCall lookup | lookup = origin(call.getQualifier()) |
    calls(lookup, "Class", ["get", "getDeclared"] + ["Method", "Field"]) and
    result = origin(lookup.getArgument(0)).(CompileTimeConstantExpr).getStringValue()
  )
}

/** Holds if `call` runs a method with this name and arity on its first argument. */
predicate invokesByName(MethodCall call, string name, int arity) {
  calls(call, "Method", "invoke") and
  call.isVarargsCall() and
  name = memberName(call) and
  arity = call.getNumArgument() - 1
}

/** Holds if `call` may `get` or `set`, as `action` says, the `field` of its first argument. */
predicate accessesByName(MethodCall call, string action, Field field) {
  action = ["get", "set"] and
  calls(call, "Field", action) and
  field.hasName(memberName(call)) and
  field.fromSource()
}

/** Holds if the analysis gives `call` its meaning by reflection alone. */
predicate isResolvedReflection(MethodCall call) {
  findsConstructor(call) or
  instantiates(call) or
  invokesByName(call, _, _) or
  accessesByName(call, _, _)
}
