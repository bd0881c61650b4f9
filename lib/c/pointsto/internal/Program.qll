/** The constraints that C code makes. */

private import c
private import c.dataflow.SSA
private import shared.pointsto.Program
private import Pointers
private import Pointers as Pointers

private predicate isLibrary() {
  not exists(Function main | main.hasName("main") and main.hasDefinition() |
    not main.getFile().getRelativePath().regexpMatch("(?i)(.*/)?(tests?|examples?|contrib)/.*")
  )
}

private predicate isCalledFromOutside(Function function) {
  function.hasName("main") or
  function.getAnAttribute().hasName(["constructor", "destructor"]) or
  isLibrary() and not function.isStatic()
}

private predicate isShown(GlobalVariable variable) {
  not variable.hasDefinition() or isLibrary() and not variable.isStatic()
}

/** Holds if `value` is the initial value of `slot` in what `base` points to. */
private predicate initializes(Expr value, Pointer base, Slot slot) {
  slot = TPointee() and
  (
    exists(Variable variable | value = variable.getInitializer().getExpr() |
      base = TAddress(homeOf(variable), TStorage(variable))
    )
    or
    exists(CompoundLiteral literal | value = literal.getExpr() | base = addressOf(literal))
  )
  or
  exists(ArrayAggregateLiteral list | initializes(list, base, slot) | value = list.getAChild())
  or
  exists(ClassAggregateLiteral list, Field field | initializes(list, base, _) |
    value = list.getAFieldExpr(field) and slot = slotOf(field)
  )
}

/** Holds if `source`, which `origin` points to, is copied to where `target` points. */
private predicate copies(Element source, Pointer target, Pointer origin) {
  origin = valueOf(source) and
  (
    initializes(source, target, _)
    or
    exists(AssignExpr store | source = store.getRValue() | target = addressOf(store.getLValue()))
    or
    exists(Call call | hasEffect(call, "copies") and source = call.getArgument(1) |
      target = valueOf(call.getArgument(0))
    )
  )
  or
  origin = TPassed(source) and target = TAddress(homeOf(source), TStorage(source))
}

/** Holds if `type` may be that of a pointer to a function. */
private predicate mayHoldFunction(Type type) {
  type.getUnspecifiedType() instanceof FunctionPointerType or
  type.getUnspecifiedType() instanceof VoidPointerType or
  type.getUnspecifiedType() instanceof UnknownType
}

private newtype TInvocation =
  TWritten(Call call) { not hasEffect(call, _) and not call.isUnevaluated() } or
  TCleanup(LocalVariable variable) { exists(variable.getCleanupFunction()) } or
  TEntryCall() or
  TCallback()

/** Gets the syntax that makes `call`. */
Call syntaxOf(TInvocation call) { call = TWritten(result) }

private Routine routineFor(Function function) {
  if exists(function.getBlock()) then result = TCode(function) else result = TOutside()
}

private Pointer unknownOutside() { result = TAddress(TOutside(), TUnknown()) }

/** C as the solver sees it. */
module CProgram implements ProgramSig {
  class Pointer = Pointers::Pointer;

  // `va_arg` may read any of the extra arguments in the program.
  newtype Global = Escaped() or ExtraArguments()

  class Site = Pointers::Site;

  newtype Kind = Code(Function function) { exists(TFunction(function)) } or Data() or Anything()

  newtype Owner = InFile(File file) or Nowhere()

  class Slot = Pointers::Slot;

  newtype Filter = Everything() or OnlyData()

  class Routine = Pointers::Routine;

  class Invocation = TInvocation;

  Kind getKind(Site site) {
    if site instanceof TFunction
    then result = Code(site.asElement())
    else
      if site.isUnknown()
      then result = Anything()
      else result = Data()
  }

  Owner getOwner(Site site) {
    if exists(site.getLocation())
    then result = InFile(site.getLocation().getFile())
    else result = Nowhere()
  }

  predicate isShared(Site site) {
    not site.asElement() instanceof Expr and not site.asElement() instanceof StackVariable
  }

  predicate isFunction(Site site) { site instanceof TFunction }

  predicate passes(Filter filter, Kind kind) { filter = Everything() or not kind instanceof Code }

  predicate allocates(Routine routine, Pointer to, Site site) {
    to = TAddress(routine, site)
    or
    exists(Call call | hasEffect(call, _) and routine = routineOf(call) and to = TValue(call) |
      site = THeap(call) or hasEffect(call, "borrows") and site = TUnknown()
    )
  }

  predicate moves(Pointer to, Pointer source) {
    exists(SsaExplicitUpdate update | to = TAssigned(update) |
      source = valueOf([update.getValue(), update.getDefiningExpr()])
    )
    or
    exists(Call call | hasEffect(call, "returns") |
      to = TValue(call) and source = valueOf(call.getArgument(0))
    )
  }

  predicate filters(Pointer to, Pointer source, Filter filter) {
    exists(FieldAccess access | to = TValue(access) and source = TUnchecked(access) |
      if mayHoldFunction(access.getType()) then filter = Everything() else filter = OnlyData()
    )
  }

  predicate loads(Pointer to, Pointer base, Slot slot) {
    exists(Expr e | isPlace(e, base, slot) and not e = any(AssignExpr store).getLValue() |
      if exists(TUnchecked(e)) then to = TUnchecked(e) else to = TValue(e)
    )
    or
    exists(Element source | to = TCopied(source, slot) | copies(source, _, base))
  }

  predicate stores(Pointer base, Slot slot, Pointer source) {
    exists(AssignExpr store | isPlace(store.getLValue(), base, slot) | source = valueOf(store))
    or
    exists(Expr value | initializes(value, base, slot) and not isRecord(value.getType()) |
      source = valueOf(value) and isPointer(value.getFullyConverted().getType())
    )
    or
    exists(Parameter parameter | isPointer(parameter.getType()) and slot = TPointee() |
      base = TAddress(homeOf(parameter), TStorage(parameter)) and source = TPassed(parameter)
    )
    or
    exists(Element copied | source = TCopied(copied, slot) | copies(copied, base, _))
  }

  predicate takesAddress(Pointer to, Pointer base, Slot slot) {
    exists(FieldAccess access | to = TFieldAddress(access) |
      base = valueOf(access.getQualifier()) and slot = slotOf(access.getTarget())
    )
  }

  predicate isPointee(Slot slot) { slot = TPointee() }

  predicate readsGlobal(Routine routine, Pointer to, Global global) {
    exists(BuiltInVarArg e | routine = routineOf(e) | to = TValue(e) and global = ExtraArguments())
    or
    routine = TOutside() and to = THeldOutside() and global = Escaped()
  }

  predicate writesGlobal(Global global, Pointer source) {
    global = ExtraArguments() and source instanceof TExtraArguments
    or
    global = Escaped() and
    (
      source = TGivenAway()
      or
      source = unknownOutside()
      or
      source = TAddress(_, TStorage(any(Variable variable | isShown(variable))))
      or
      // A pointer that becomes a number may come back, if any number does.
      exists(CStyleCast cast | forgesPointer(_) and source = valueOf(cast.getOperand()) |
        cast.getUnspecifiedType().(IntegralType).getSize() >= 8
      )
    )
  }

  predicate isEntry(Routine routine) { routine = TOutside() }

  Routine getCaller(Invocation call) {
    result = routineOf(syntaxOf(call))
    or
    exists(Variable variable | call = TCleanup(variable) | result = homeOf(variable))
    or
    (call = TEntryCall() or call = TCallback()) and result = TOutside()
  }

  Routine getAStaticTarget(Invocation call) {
    result = routineFor(syntaxOf(call).getTarget())
    or
    exists(LocalVariable variable | call = TCleanup(variable) |
      result = routineFor(variable.getCleanupFunction())
    )
    or
    call = TEntryCall() and result = TCode(any(Function f | isCalledFromOutside(f)))
  }

  bindingset[call, kind]
  Routine dispatch(Invocation call, Kind kind) {
    kind = Anything() and result = TOutside() and call != TCallback()
    or
    exists(Function function | kind = Code(function) and result = routineFor(function) |
      function.getNumberOfParameters() <= syntaxOf(call).getNumberOfArguments()
      or
      call = TCallback() and result != TOutside()
    )
  }

  Pointer getAnArgument(Invocation call, int position) {
    result = valueOf(syntaxOf(call).getArgument(position))
    or
    position = -1 and result = valueOf(syntaxOf(call).(ExprCall).getExpr())
    or
    exists(Variable variable | call = TCleanup(variable) |
      position = 0 and result = TAddress(homeOf(variable), TStorage(variable))
    )
    or
    position = -1 and call = TCallback() and result = THeldOutside()
    or
    (call = TEntryCall() or call = TCallback()) and
    result = unknownOutside() and
    position in [0 .. max(Parameter parameter | | parameter.getIndex()) + 1]
  }

  Pointer getParameter(Routine routine, int position) {
    exists(Function function | routine = TCode(function) |
      exists(Parameter parameter | parameter = function.getParameter(position) |
        result = TPassed(parameter) and
        (isPointer(parameter.getType()) or isRecord(parameter.getType()))
      )
      or
      result = TExtraArguments(function) and
      position in [function.getNumberOfParameters() .. maxPosition()]
    )
    or
    routine = TOutside() and result = TGivenAway() and position in [0 .. maxPosition()]
  }

  private int maxPosition() { result = max(int position | exists(getAnArgument(_, position))) }

  Pointer getAReturned(Routine routine) {
    exists(ReturnStmt exit | routine = routineOf(exit) | result = valueOf(exit.getExpr()))
    or
    routine = TOutside() and result = unknownOutside()
  }

  Pointer getResult(Invocation call) {
    result = TValue(syntaxOf(call))
    or
    (call = TEntryCall() or call = TCallback()) and result = TGivenAway()
  }

  predicate isOutside(Routine routine) { routine = TOutside() }

  Site unknown() { result = TUnknown() }

  Global escaped() { result = Escaped() }

  bindingset[site, slot]
  predicate isExposed(Site site, Slot slot) { not site instanceof TFunction and site != TText() }
}
