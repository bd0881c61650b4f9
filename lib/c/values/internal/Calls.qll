/** How possible values enter functions and come back from them. */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Dispatch
private import Addresses
private import Dependence
private import Kinds
private import Propagation
private import Versions

/** Holds if so many calls run `function` that only input is worth following into it. */
private predicate isPopular(Function function) {
  strictcount(Call call | function = getSoleTarget(call)) > 40
}

private predicate isFollowed(Call call, BasicBlock block, boolean popular) {
  block = getLiveBlock(call) and
  getSoleTarget(call) != call.getEnclosingFunction() and
  if isPopular(getSoleTarget(call)) then popular = true else popular = false
}

private predicate sends(
  Call call, Version receiver, Base base, float low, float high, Entry entry, Choice choice,
  int depth
) {
  exists(Expr argument | receiver = getReceiver(call, argument) |
    has(argument, base, low, high, entry, choice, depth)
  )
  or
  exists(Version outer, BasicBlock block | entersWith(call, outer, block, receiver) |
    hasIn(outer, block, base, low, high, entry, choice, depth)
  )
}

/** Holds if `version` gets this value from a caller, or from a callee that it is lent to. */
predicate isPassedTo(
  Version version, Base base, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(Call call, Entry earlier, boolean popular |
    sends(call, version, base, low, high, earlier, choice, depth) and isFollowed(call, _, popular)
  |
    (popular = false or choice = FromInput(_)) and
    if earlier = AnyCall() then entry = ThroughCall(call) else entry = earlier
  )
  or
  exists(Call call, Version inner, BasicBlock exit, Entry earlier |
    leavesWith(call, inner, exit, version) and
    hasIn(inner, exit, base, low, high, earlier, choice, depth)
  |
    (earlier = AnyCall() or earlier = ThroughCall(call)) and
    not choice = OnPath(_) and
    entry = AnyCall()
  )
}

private predicate returns(Function function, Expr e, BasicBlock block) {
  exists(ReturnStmt exit | exit.getEnclosingFunction() = function |
    e = exit.getExpr().getImplicitlyConverted() and block = getLiveBlock(e)
  )
}

private predicate hasOneReturn(Function function) {
  strictcount(Expr e | returns(function, e, _)) = 1
}

private predicate yields(
  Function function, Base base, float low, float high, Entry entry, Choice choice, int depth
) {
  exists(Expr e, BasicBlock block, Choice earlier |
    returns(function, e, block) and has(e, base, low, high, entry, earlier, depth)
  |
    (if hasOneReturn(function) then choice = earlier else choice = byWayOf(earlier, block)) and
    // A number that only some paths return mostly reports a failure that the caller rules out.
    (not choice = OnPath(_) or isAddress(e) and not branchesOnArguments(function))
  )
}

private predicate yieldsTo(
  Call call, Function function, Base base, float low, float high, Choice choice, int depth
) {
  yields(function, base, low, high, ThroughCall(call), choice, depth)
}

/** Holds if the callee of `call` can return this value to it. */
predicate isReturnedTo(Call call, Base base, float low, float high, Choice choice, int depth) {
  yields(getSoleTarget(call), base, low, high, AnyCall(), choice, depth)
  or
  yieldsTo(call, getSoleTarget(call), base, low, high, choice, depth)
}
