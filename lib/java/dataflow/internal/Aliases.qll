/**
 * The other ways in which a method can reach an object that it changes through a local variable.
 *
 * These are the variables that share a definition with it, and the holders that it was taken from
 * or has been put in. A holder changes with it, and so in turn do the holder's own aliases.
 */

private import java
private import java.controlflow.ControlFlow
private import java.dataflow.SSA
private import Holders
private import Nodes
private import Variables

/** An object with more holders than this is a context that is handed to everyone. */
private int maxHolders() { result = 8 }

private predicate isMutable(SsaVariable root, Callable callable) {
  not root instanceof SsaPhiNode and
  not isImmutable(root.getSourceVariable().getType()) and
  callable = root.getBasicBlock().getEnclosingCallable()
}

/** Holds if `callable` names objects so often that following them, in cubic time, is too slow. */
private predicate isHuge(Callable callable) {
  strictcount(SsaVariable root | isMutable(root, callable)) > 100
  or
  strictcount(VarRead read | mayChange(read) and callable = read.getEnclosingCallable()) > 300
}

private predicate isFollowed(SsaVariable root) {
  exists(Callable callable | isMutable(root, callable) | not isHuge(callable))
}

/** Gets an expression whose value `update` may assign. */
private Expr getASource(SsaExplicitUpdate update) {
  isFollowed(update) and
  (
    result = update.getAssignedValue() or
    result = update.getDefiningExpr() and takes(result)
  )
  or
  exists(Expr outer | outer = getASource(update) |
    result = outer.(CastExpr).getExpr() or
    result = outer.(ConditionalExpr).getABranchExpr() or
    result = outer.(AssignExpr).getRhs()
  )
}

/** Gets a later value of a variable that may be the object of `root`. */
private SsaVariable getACopy(SsaVariable root) {
  exists(SsaVariable name | name = root and isFollowed(root) or name = getACopy(root) |
    getASource(result) = name.getAUse()
    or
    result.(SsaPhiNode).getAPhiInput() = name
    or
    exists(Expr part | part = [name.getAUse(), getASource(name)] | rereads(result, part))
  )
}

/** Holds if `update` takes from a field what was last put in it, or taken from it, as `part`. */
private predicate rereads(SsaExplicitUpdate update, Expr part) {
  exists(FlowVariable holder, Field field, Expr read | read = getASource(update) |
    isIn(read, read, holder, field) and isIn(_, part, holder, field) and lasts(part, read)
  )
}

private predicate isIn(Expr link, Expr part, FlowVariable holder, Field field) {
  field = getField(link, part) and
  holder = getHolderVariable(link) and
  (part != link or part = getASource(_)) and
  not isImmutable(field.getType())
}

/** Holds if `part` may still be in its holder when `later` runs. */
bindingset[part, later]
private predicate lasts(Expr part, Expr later) {
  precedes(part, later) and
  not exists(FlowVariable holder, Field field, Expr link, Expr other |
    isIn(_, part, holder, field) and isIn(link, other, holder, field)
  |
    link != other and other != part and isBetween(other, part.getLocation(), later)
  )
}

bindingset[e, first, last]
private predicate isBetween(Expr e, Location first, Expr last) {
  e.getLocation().getStartLine() >= first.getStartLine() and
  e.getLocation().getStartLine() <= last.getLocation().getStartLine()
}

/** Holds if `a` may run before `b`, without going round a loop. */
bindingset[a, b]
private predicate precedes(Expr a, Expr b) {
  exists(BasicBlock first, int i, BasicBlock second, int j |
    isAt(a, first, i) and isAt(b, second, j)
  |
    first = second and i < j or
    first.strictlyDominates(second) or
    getAJoin+(first).dominates(second)
  )
}

private BasicBlock getAJoin(BasicBlock block) {
  block.inDominanceFrontier(result) and not result = block.getALoopHead()
}

/** Gets an expression that may be the object of `root`. */
private Expr getAMention(SsaVariable root) {
  isFollowed(root) and result = [root.getAUse(), getACopy(root).getAUse(), getASource(root)]
}

private predicate isPut(SsaVariable root, Expr link, Expr part) {
  part = getAMention(root) and puts(link, part)
}

/** Holds if the holder of `link` has the object of `root`, as `part`. */
private predicate isHeld(SsaVariable root, Expr link, Expr part) {
  link = getASource(root) and takes(link) and part = link
  or
  isPut(root, link, part) and strictcount(Expr put | isPut(root, put, _)) <= maxHolders()
}

/** Holds if `object` changes through `changed`, being that `site` or the holder of that `site`. */
private predicate affects(VarRead changed, Expr site, Expr object) {
  exists(SsaVariable root | isHeld(root, _, _) or getACopy(root) instanceof SsaExplicitUpdate |
    changed = getAMention(root) and changed.getVariable() instanceof LocalScopeVariable
  ) and
  mayChange(changed) and
  site = changed and
  object = changed
  or
  changesHolder(changed, _, site, _) and object = getHolder(site)
}

/** Holds if a change through `changed` gets from `site` to `part` in the holder of `link`. */
predicate changesHolder(VarRead changed, Expr site, Expr link, Expr part) {
  exists(Expr object | affects(changed, site, object) |
    takes(object) and link = object and part = object
    or
    exists(SsaVariable root | object = getAMention(root) and isHeld(root, link, part) |
      lasts(part, changed)
    )
  )
}

/** Holds if a change through `changed` gets from `site` to `variable`. */
predicate changesVariable(VarRead changed, Expr site, FlowVariable variable) {
  variable != changed.getVariable() and
  (
    changesHolder(changed, _, site, _) and variable = getHolderVariable(site).(Callable)
    or
    exists(SsaVariable root, SsaVariable name |
      affects(changed, site, getAMention(root)) and name = [root, getACopy(root)]
    |
      variable = name.getSourceVariable() and isCurrent(name, changed)
    )
  )
}

/** Holds if the variable of `name` may still have that value when `changed` runs. */
bindingset[name, changed]
private predicate isCurrent(SsaVariable name, Expr changed) {
  (
    name instanceof SsaImplicitInit or
    precedes(name.(SsaExplicitUpdate).getDefiningExpr(), changed)
  ) and
  not exists(VarWrite write | write = name.getSourceVariable().getAnAccess() |
    write.getParent() != name.getCfgNode().asExpr() and
    isBetween(write, name.getLocation(), changed)
  )
}
