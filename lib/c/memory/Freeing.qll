/** What is freed, by the library or by a wrapper, and what is done with it afterwards. */

private import c
private import c.api.Library
private import c.api.Resources
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import c.controlflow.Feasibility
private import c.controlflow.Paths
private import Dereferences
import Tracking

/** Gets the pointer to the object that `argument` frees, which may have a header in front of it. */
private Expr freedBy(Expr argument) {
  (isDeallocated(argument, _) or freesParameter(getParameterPlace(argument))) and
  argument.getUnspecifiedType() instanceof DerivedType and
  result = getCore(argument)
  or
  result = getCore(freedBy(argument).(PointerSubExpr).getLeftOperand())
}

private predicate freesUse(Use use) {
  use.asExpr() = freedBy(_) or leavesDangling(use.getCalleePlace())
}

/** Holds if the function of `first` frees that value whenever it is not null. */
private predicate isAlwaysFreed(Value first) {
  exists(Use use | freesUse(use) and first = use.getValue().getOriginal() and first.isInitial() |
    isAlwaysRun(use.getBlock()) or isRunIfSet(use.getBlock(), first)
  )
}

private predicate freesParameter(Place place) {
  place.asVariable() instanceof Parameter and place = any(Value v | isAlwaysFreed(v)).getPlace()
}

/** Holds if the function of `place` frees what is there, and stores nothing in its stead. */
private predicate leavesDangling(Place place) {
  exists(Value first | isAlwaysFreed(first) and place = first.getPlace() |
    first.getAUse().isAtExit()
  )
}

/** Holds if `copy` is in its place when `call` runs. */
bindingset[copy, call]
private predicate isCurrent(Value copy, Call call) {
  exists(BasicBlock block, int index | isAt(call, block, index) |
    not exists(int later | copy.definesAt(_, block, later) | later > index) and
    (
      copy.isLiveAtEndOfBlock(block) or
      exists(int later | copy.reachesRead(block, later) | later > index)
    )
  )
}

private predicate assignsField(Function function, Field field) {
  function = field.getAnAssignment().getEnclosingFunction()
}

/** Holds if the object that `original` points to may be taken out of the list that holds it. */
private predicate mayBeUnlinked(Value original) {
  exists(Expr e | getValue(e).getOriginal() = original |
    exists(Call call | e = getCore(call.getAnArgument()) |
      not isStandard(call.getTarget()) and not isReleased(e)
    )
    or
    exists(AssignExpr store, Expr link | link = store.getRValue() and e = getFollowed(link) |
      link.getUnspecifiedType() = e.getUnspecifiedType() and not isNamedObject(store.getLValue())
    )
  )
}

private predicate frees(Call call, Value value) {
  exists(Expr argument, Expr pointer | argument = call.getAnArgument() |
    (pointer = freedBy(argument) or isReallocated(argument) and pointer = getCore(argument)) and
    value.getOriginal() = getValue(pointer).getOriginal() and
    isCurrent(value, call) and
    (
      value = getValue(pointer) or
      value.getPlace().isLocal() or
      not mayBeUnlinked(value) and isStandard(call.getTarget())
    ) and
    // The callee may reach the same field by another way, and clear it.
    not assignsField(getSoleTarget(call), pointer.(FieldAccess).getTarget())
  )
  or
  exists(Place inner | corresponds(call, value.getPlace(), inner) | leavesDangling(inner)) and
  call = value.getUpdate()
}

/** Holds if `value` is null, or not freed after all, on the edge from `before` to `after`. */
private predicate isSpared(Value value, BasicBlock before, BasicBlock after) {
  isValueCompared(before, after, value, "==", 0)
  or
  exists(Call call | isReallocated(call.getAnArgument()) |
    value = getValue(getCore(call.getAnArgument())).getOriginal() and
    (
      isCompared(before, after, call, "==", 0) or
      exists(Value tested | getMentioned(call) = [tested, tested.getAnInput()] |
        isValueCompared(before, after, tested, "==", 0)
      )
    )
  )
  or
  // It has not moved, or it is not the block that was freed.
  value = getValue(any(Expr e | isIdentified(before, after, e))).getOriginal()
}

private predicate isReleased(Expr e) {
  e = freedBy(_) or e = getCore(any(Expr argument | isReallocated(argument)))
}

private module Dangling implements BadStateSig {
  predicate entersAt(AstNode cause, Value value) { frees(cause, value) }

  predicate leavesOn = isSpared/3;

  predicate isMisuse(Expr e) {
    isDereferenced(e) or
    isPrinted(e) or
    isReleased(e) or
    exists(FunctionCall call | isStandard(call.getTarget()) and not call.getTarget().isVarargs() |
      e = getCore(call.getAnArgument())
    )
  }

  bindingset[value, block]
  predicate blamesCaller(Value value, BasicBlock block) { isFeasible(block) }
}

/** The uses of freed pointers, second frees among them. */
module Freed = Track<Dangling>;

/** Holds if `site` frees the value that it is or can reach, here or in a callee. */
predicate mayFree(Expr site) {
  isReleased(site)
  or
  exists(Use use | isFreedOnEntry(use.getCalleePlace()) | site = use.asCall())
  or
  site = getCore(any(Expr argument | isFreedOnEntry(getParameterPlace(argument))))
}

private predicate isFreedOnEntry(Place place) {
  exists(Use use, Value first | first = use.getValue().getOriginal() and first.isInitial() |
    place = first.getPlace() and
    isFeasible(use.getBlock()) and
    (mayFree(use.asExpr()) or isFreedOnEntry(use.getCalleePlace()))
  )
}

/** Gets the variable in whose storage `e` points. */
Variable getStorage(Expr e) {
  exists(Expr object |
    object = e.(AddressOfExpr).getOperand()
    or
    object = e and e.getUnspecifiedType() instanceof ArrayType
  |
    isNamedObject(object) and result = getPlace(object).getRoot().asVariable()
  )
  or
  result = getStorage(getCore(getOffsetOrigin(e)))
}

/** Holds if `e` points into the stack frame of its function. */
predicate isStackAddress(Expr e) { getStorage(e) instanceof StackVariable or allocatesOnStack(e) }

private module NotOnHeap implements BadStateSig {
  predicate isSource(Expr e) {
    exists(getStorage(e)) or allocatesOnStack(e) or e instanceof StringLiteral
  }

  // Code that may hold either kind of memory tells them apart by a comparison.
  predicate leavesAt(Expr e) {
    exists(EqualityOperation test | e = getCore(test.getAnOperand()) |
      not test.getAnOperand() instanceof NullValue
    )
  }

  predicate leavesOn(Value value, BasicBlock before, BasicBlock after) {
    isValueCompared(before, after, value, "==", 0)
    or
    exists(Expr flag | isCompared(before, after, flag, _, _) |
      isStatusOf(flag, getCore(value.getStored()))
    )
  }

  predicate isMisuse(Expr e) {
    e = getCore(any(Expr argument | isDeallocated(argument, "memory") or isReallocated(argument)))
    or
    e = freedBy(any(Expr argument | not isDeallocated(argument, _)))
  }

  bindingset[value, block]
  predicate blamesCaller(Value value, BasicBlock block) {
    isRunForAnyArguments(block) or isRunIfSet(block, value)
  }
}

/** The frees of memory that was never allocated. */
module NonHeap = Track<NotOnHeap>;

private module OnStack implements BadStateSig {
  predicate isSource = isStackAddress/1;

  predicate leavesAt = NotOnHeap::leavesAt/1;

  predicate isMisuse(Expr e) {
    exists(ReturnStmt exit | e = getCore(exit.getExpr()) |
      exit.getEnclosingFunction().getUnspecifiedType() instanceof PointerType
    )
  }

  predicate isMisuseAtExit(Use use) { use.isAtExit() }

  bindingset[value, block]
  predicate blamesCaller(Value value, BasicBlock block) { none() }

  predicate isReturned() { none() }
}

/** The addresses that outlive their stack frame. */
module Stack = Track<OnStack>;
