/** The answers that `quarry points-to` prints for C. */

private import c
private import c.pointsto.PointsTo

private predicate isPointer(Variable variable) {
  variable.getUnspecifiedType() instanceof PointerType
}

/** Gets an expression on `line` whose value is that of the variable `name` there. */
private Expr mention(string path, int line, string name) {
  exists(Variable variable, Element place |
    isPointer(variable) and
    name = variable.getName() and
    place.getLocation().hasLocationInfo(path, line, _, _, _)
  |
    place = variable.getAnAccess() and place.(VariableAccess).isRValue() and result = place
    or
    place = variable.getAnAccess() and place = result.(AssignExpr).getLValue()
    or
    place = variable.(StackVariable) and result = variable.getInitializer().getExpr()
  )
}

/** Gets a variable on `line` that gets its values elsewhere. */
private Variable declaration(string path, int line, string name) {
  isPointer(result) and
  name = result.getName() and
  not result.(StackVariable).hasInitializer() and
  [result.(Element), result.getAnAccess().getParent().(AddressOfExpr).getOperand()]
      .getLocation()
      .hasLocationInfo(path, line, _, _, _)
}

/** Holds if the variable `name` is declared, assigned or read on `line`. */
predicate variable(string path, int line, string name) {
  exists(mention(path, line, name)) or exists(declaration(path, line, name))
}

/** Holds if the variable `name` is sure to point to an object of `site` on `line`. */
predicate mustPointTo(string path, int line, string name, PointsTo::Site site) {
  forex(Expr e | e = mention(path, line, name) | PointsTo::mustPointTo(e, site))
}

/** Holds if `name` is sure to equal `other`, which is on `line` too or is assigned only once. */
bindingset[line]
predicate mustAlias(string path, int line, string name, string other) {
  exists(Expr here | here = unique( | | mention(path, line, name)) and other != name |
    forex(Expr e | e = mention(path, line, other) | PointsTo::mustAlias(here, e))
    or
    exists(LocalVariable earlier | earlier.getName() = other and not earlier.isStatic() |
      earlier.getFunction() = here.getEnclosingFunction() and
      earlier.getLocation().getStartLine() < line and
      not earlier.getAnAccess().isUsedAsLValue() and
      PointsTo::mustAlias(here, earlier.getInitializer().getExpr())
    )
  )
}

/** Gets the figure `name` of the must-analysis. */
int mustFigure(int position, string name) {
  position = 5 and
  name = "Reads with a sure site" and
  result = count(VariableAccess read | PointsTo::mustPointTo(read, _))
}

/** The answers that depend on a policy. */
module Report<PointsTo::PolicySig Policy> {
  private module May = PointsTo::Analysis<Policy>;

  /** Gets the figure `name` of the summary. */
  int figure(int position, string name) {
    position = 1 and
    name = "Reachable functions" and
    result = count(Function function | May::isReachable(function))
    or
    position = 2 and
    name = "Call edges" and
    result = count(Call call, Function target | target = May::getACallTarget(call))
    or
    position = 3 and
    name = "Polymorphic calls" and
    result = count(Call call | strictcount(May::getACallTarget(call)) > 1)
  }

  /** Holds if the variables on `line` are in code that no entry point leads to. */
  bindingset[line]
  predicate isUnreached(string path, int line) {
    forex(Function function |
      function = mention(path, line, _).getEnclosingFunction() or
      function = declaration(path, line, _).(LocalScopeVariable).getFunction()
    |
      not May::isReachable(function)
    )
  }

  /** Holds if the variable `name` may point into an object of `site` on `line`. */
  bindingset[line]
  predicate pointsTo(string path, int line, string name, PointsTo::Site site) {
    May::pointsTo(mention(path, line, name), site) or
    May::variablePointsTo(declaration(path, line, name), site)
  }
}
