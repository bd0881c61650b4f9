/** Files that are looked at by name, and then acted on by the same name. */

private import c
private import c.api.Library
private import c.controlflow.ControlFlow
private import c.controlflow.Paths
private import c.memory.Values

/** Holds if the functions `names` tell something about the file that `input` names. */
extensible predicate fileCheckModel(string names, string input);

/** Holds if the functions `names` open or change the file that `input` names. */
extensible predicate fileUseModel(string names, string input);

private Expr getCheckedName(Call call) {
  exists(string names, string input | fileCheckModel(names, input) |
    result = getAModelledArgument(names, input) and result = call.getAnArgument()
  )
}

private Expr getUsedName(Call call) {
  exists(string names, string input | fileUseModel(names, input) |
    result = getAModelledArgument(names, input) and result = call.getAnArgument()
  )
}

private predicate areAlike(Call check, Call use) {
  exists(Expr checked, Expr used |
    checked = getCore(getCheckedName(check)) and
    used = getCore(getUsedName(use)) and
    check.getEnclosingFunction() = use.getEnclosingFunction()
  |
    getValue(checked).getOriginal() = getValue(used).getOriginal()
    or
    getPlace(checked) = getPlace(used) and not exists(getValue(checked))
    or
    checked.(StringLiteral).getValue() = used.(StringLiteral).getValue()
  )
}

/** Holds if `use` runs only for some outcomes of `check`, and names the same file again. */
predicate isRace(Call check, Call use) {
  areAlike(check, use) and
  exists(BasicBlock before, BasicBlock after, BasicBlock block, Expr outcome |
    (outcome = check or getValue(outcome) = getMentioned(check)) and
    isCompared(before, after, outcome, _, _) and
    isDominatingEdge(before, after) and
    isAt(use, block, _) and
    after.dominates(block)
  )
}
