/** The answers that `quarry points-to` prints for Java. */

private import java
private import java.pointsto.PointsTo

private predicate isOnLine(AstNode node, string path, int line) {
  node.getLocation().hasLocationInfo(path, line, _, _, _)
}

/** Gets an expression on `line` whose value is that of the variable `name` there. */
private Expr mention(string path, int line, string name) {
  exists(Variable variable | variable.getType() instanceof RefType and name = variable.getName() |
    result = variable.getAnAccess().(VarRead) and isOnLine(result, path, line)
    or
    result.(VariableUpdate).getDestVar() = variable and isOnLine(result, path, line)
  )
}

/** Gets a variable on `line` that gets its values elsewhere. */
private Variable declaration(string path, int line, string name) {
  result.getType() instanceof RefType and
  not result.isCompilerGenerated() and
  not exists(result.(LocalVariableDecl).getInitializer()) and
  name = result.getName() and
  result.getLocation().hasLocationInfo(path, line, _, _, _)
}

/** Holds if the variable `name` is declared, assigned or read on `line`. */
predicate variable(string path, int line, string name) {
  exists(mention(path, line, name)) or exists(declaration(path, line, name))
}

/** Holds if the variable `name` is sure to refer to an object of `site` on `line`. */
predicate mustPointTo(string path, int line, string name, PointsTo::Site site) {
  forex(Expr e | e = mention(path, line, name) | PointsTo::mustPointTo(e, site))
}

/** Holds if `name` is sure to equal `other`, which is on `line` too or is assigned only once. */
bindingset[line]
predicate mustAlias(string path, int line, string name, string other) {
  exists(Expr here | here = unique( | | mention(path, line, name)) and other != name |
    forex(Expr e | e = mention(path, line, other) | PointsTo::mustAlias(here, e))
    or
    exists(LocalVariableDeclExpr earlier | earlier.getName() = other |
      earlier.getEnclosingCallable() = here.getEnclosingCallable() and
      earlier.getLocation().getStartLine() < line and
      not earlier.getAnAccess() instanceof VarWrite and
      PointsTo::mustAlias(here, earlier)
    )
  )
}

/** Gets the figure `name` of the must-analysis. */
int mustFigure(int position, string name) {
  position = 5 and
  name = "Reads with a sure site" and
  result = count(VarRead read | PointsTo::mustPointTo(read, _))
}

/** The answers that depend on a policy. */
module Report<PointsTo::PolicySig Policy> {
  private module May = PointsTo::Analysis<Policy>;

  /** Gets the figure `name` of the summary. */
  int figure(int position, string name) {
    position = 1 and
    name = "Reachable methods" and
    result = count(Callable callable | May::isReachable(callable))
    or
    position = 2 and
    name = "Call edges" and
    result = count(Call call, Callable target | target = May::getACallTarget(call))
    or
    position = 3 and
    name = "Polymorphic calls" and
    result = count(Call call | strictcount(May::getACallTarget(call)) > 1)
    or
    position = 4 and
    name = "Casts that may fail" and
    result = count(CastExpr cast | May::mayFail(cast, _))
  }

  /** Holds if the variables on `line` are in code that no entry point leads to. */
  bindingset[line]
  predicate isUnreached(string path, int line) {
    forex(Callable callable |
      callable = mention(path, line, _).getEnclosingCallable() or
      callable = declaration(path, line, _).(LocalScopeVariable).getCallable()
    |
      not May::isReachable(callable)
    )
  }

  /** Holds if the variable `name` may refer to an object of `site` on `line`. */
  bindingset[line]
  predicate pointsTo(string path, int line, string name, PointsTo::Site site) {
    May::pointsTo(mention(path, line, name), site) or
    May::variablePointsTo(declaration(path, line, name), site)
  }
}
