/** Java's allocation sites, their classes, and the tests that filter them. */

private import java
private import Entries
private import LibraryCalls
private import Reflection

private predicate isCreation(Expr e) {
  exists(e.getEnclosingCallable()) and
  (
    e instanceof ClassInstanceExpr or
    e instanceof ArrayCreationExpr or
    e instanceof FunctionalExpr or
    e instanceof ArrayInit and not e.getParent() instanceof ArrayCreationExpr
  )
}

newtype TSite =
  TCreated(Expr e) { isCreation(e) } or
  TInnerArray(ArrayCreationExpr e, int depth) { exists(e.getDimension(depth)) and depth > 0 } or
  TVarargs(Call call) { call.isVarargsCall() } or
  TContainer(MethodCall call) { returnsContainer(call) } or
  TReflected(MethodCall call, Class type) {
    instantiates(call) and isReflected(type) and not type.isAbstract()
  } or
  TExternal(ClassOrInterface type) { isMadeOutside(type) } or
  TClassName(Class type) { namesClass(_, type) } or
  TClassObject(Class type) { isReflected(type) } or
  TConstructorObject(Class type) { isReflected(type) } or
  TText() or
  TBoxed(PrimitiveType type) or
  TUnknown()

/** A place that makes objects. */
class Site extends TSite {
  /** Gets the expression that makes the objects, if there is one. */
  Expr asExpr() {
    this = TCreated(result) or
    this = TInnerArray(result, _) or
    this = TVarargs(result) or
    this = TContainer(result) or
    this = TReflected(result, _)
  }

  /** Holds if this stands for whatever code that is not analysed has made or been given. */
  predicate isUnknown() { this = TUnknown() }

  /** Gets the class of the objects, if it is known exactly. */
  RefType getExactType() { getKind(this) = TExact(result) and not this instanceof TExternal }

  /** Holds if the class of the objects is known, and is not `type` or a subtype of it. */
  bindingset[type]
  predicate isNeverA(Type type) {
    (exists(this.getExactType()) or this instanceof TBoxed) and
    isTelling(type.getErasure()) and
    not passes(TInstanceOf(type.getErasure()), getKind(this))
  }

  /** Gets the place of the expression. */
  Location getLocation() { result = this.asExpr().getLocation() }

  /** Gets a description. */
  string toString() {
    exists(Expr e | this = TCreated(e) | result = e.toString())
    or
    this instanceof TInnerArray and result = "an inner array"
    or
    this instanceof TVarargs and result = "an array of arguments"
    or
    exists(Expr e | this = TContainer(e) | result = "the result of " + e.toString())
    or
    exists(RefType type |
      this = TReflected(_, type) and result = "new " + type.getName() + " by reflection"
      or
      this = TExternal(type) and result = type.getName() + " made outside"
      or
      this = TClassName(type) and result = "the name of " + type.getName()
      or
      this = TClassObject(type) and result = type.getName() + ".class"
      or
      this = TConstructorObject(type) and result = "a constructor of " + type.getName()
    )
    or
    this = TText() and result = "a string"
    or
    exists(Type type | this = TBoxed(type) | result = "a boxed " + type.getName())
    or
    this = TUnknown() and result = "an unknown object"
  }
}

/** Holds if `site` is a constant, of which outside code may have the same. */
predicate isConstant(Site site) { not exists(site.asExpr()) and not site instanceof TExternal }

private Type innerType(ArrayCreationExpr e, int depth) {
  depth = 0 and result = e.getType().getErasure()
  or
  result = innerType(e, depth - 1).(Array).getComponentType()
}

private RefType classOf(Site site) {
  exists(Expr e | site = TCreated(e) |
    result = e.(ClassInstanceExpr).getConstructedType()
    or
    result = e.getType().getErasure().(Array)
  )
  or
  exists(ArrayCreationExpr e, int depth | site = TInnerArray(e, depth) |
    result = innerType(e, depth)
  )
  or
  site = TReflected(_, result)
  or
  site = TExternal(result)
  or
  (site = TText() or site instanceof TClassName) and result instanceof TypeString
  or
  site instanceof TClassObject and result.hasQualifiedName("java.lang", "Class") and
  result.isSourceDeclaration()
  or
  exists(PrimitiveType type | site = TBoxed(type) | result = type.getBoxedType())
}

newtype Kind =
  TExact(RefType type) { type = classOf(_) } or
  TLambda(FunctionalExpr e) or
  // A box whose class the source never mentions.
  TOtherBox() or
  TSomeArray() or
  TSomeLibraryClass() or
  TAnything()

/** Gets what is known of the class of the objects of `site`. */
Kind getKind(Site site) {
  if exists(classOf(site))
  then result = TExact(classOf(site))
  else
    if site.asExpr() instanceof FunctionalExpr
    then result = TLambda(site.asExpr())
    else
      if site instanceof TVarargs or site.asExpr().getType() instanceof Array
      then result = TSomeArray()
      else
        if site = TUnknown()
        then result = TAnything()
        else
          if site instanceof TBoxed
          then result = TOtherBox()
          else result = TSomeLibraryClass()
}

/** Gets the class of the objects of `kind`, or the interface of a lambda. */
RefType typeOf(Kind kind) {
  kind = TExact(result)
  or
  exists(FunctionalExpr e | kind = TLambda(e) | result = e.getType().getErasure())
}

/** Holds if `type` is a class or interface of the program. */
predicate isOwnType(Type type) { type.(ClassOrInterface).fromSource() }

/** Holds if testing for the erased `type` can reject something. */
predicate isTelling(RefType type) {
  type.getErasure() = type and not type instanceof TypeObject and not type instanceof UnknownType
}

private predicate isAboveArrays(RefType type) {
  type instanceof TypeObject or type instanceof TypeSerializable or type instanceof TypeCloneable
}

private predicate isForeignAndOpen(RefType type) {
  isTelling(type) and type instanceof ClassOrInterface and not isOwnType(type) and
  not type.isFinal()
}

/** Holds if the erased `type` is or may be a subtype of `supertype`. */
private predicate mayExtend(RefType type, RefType supertype) {
  type.getErasure() = type and
  (
    supertype = type.getASourceSupertype*()
    or
    type instanceof Array and isAboveArrays(supertype)
    or
    mayExtend(type.(Array).getComponentType(), supertype.(Array).getComponentType())
    or
    (type = typeOf(_) or type = any(Array array).getComponentType()) and
    type.(ClassOrInterface).isIncomplete() and
    isForeignAndOpen(supertype)
  )
}

newtype Filter =
  TInstanceOf(RefType type) { isTelling(type) } or
  TCaughtBy(CatchClause clause) or
  TLeaving(TryStmt try) or
  TComparable()

private predicate isInstance(Kind kind, RefType type) {
  mayExtend(typeOf(kind), type)
  or
  // A cast can give a lambda marker interfaces, and a missing callee can hide its type.
  kind instanceof TLambda and type instanceof TypeSerializable
  or
  exists(FunctionalExpr e | kind = TLambda(e) and not isTelling(e.getType().getErasure()) |
    type instanceof MissingType
    or
    type instanceof Interface and
    isOwnType(type) and
    not e.getParent().(Call).getCallee().isMissing()
  )
  or
  kind = TSomeArray() and (type instanceof Array or isAboveArrays(type))
  or
  kind = TSomeLibraryClass() and
  (isForeignAndOpen(type) or type instanceof GenericType and not isOwnType(type))
  or
  kind = TOtherBox() and
  (
    type instanceof TypeSerializable or
    type.hasQualifiedName(["java.lang", "java.lang.constant"],
      ["Number", "Comparable", "Constable", "ConstantDesc"])
  )
  or
  kind = TAnything() and not isOwnType(type)
}

private predicate isThrowable(Kind kind) {
  exists(RefType type | kind = TExact(type) |
    type.isSubtypeOf("java.lang", "Throwable")
    or
    type.(ClassOrInterface).isIncomplete() and
    exists(RefType above | above = type.getASourceSupertype*() |
      above.getName().regexpMatch(".*(Exception|Error)")
      or
      above = any(ThrowStmt throw).getThrownExceptionType() and not above instanceof TypeObject
    )
  )
}

private predicate surelyCatches(CatchClause clause, Kind kind) {
  clause.getACaughtType() = typeOf(kind).getASourceSupertype*()
}

/** Holds if objects of `kind` may pass `filter`. */
predicate passes(Filter filter, Kind kind) {
  exists(RefType type | filter = TInstanceOf(type) | isInstance(kind, type))
  or
  exists(CatchClause clause | filter = TCaughtBy(clause) and isThrowable(kind) |
    isInstance(kind, clause.getACaughtType()) and
    not exists(TryStmt try, int i, int j |
      clause = try.getCatchClause(i) and surelyCatches(try.getCatchClause(j), kind) and j < i
    )
  )
  or
  exists(TryStmt try | filter = TLeaving(try) and isThrowable(kind) |
    not surelyCatches(try.getACatchClause(), kind)
  )
  or
  filter = TComparable() and
  exists(Method method | method = typeOf(kind).getASourceSupertype*().getAMethod() |
    overridesLibrary(method) and method.hasName(["equals", "hashCode", "toString", "compareTo"])
  )
}

/** Gets the test that an array of `site` makes on what is stored in it. */
Filter getStoreCheck(Site site) { result = TInstanceOf(classOf(site).(Array).getComponentType()) }
