/** The must-aliases that SSA form shows by itself, for scans that cannot afford the rest. */

private import java
private import java.dataflow.SSA

private Expr getCopied(Expr e) {
  result = e.(CastExpr).getExpr()
  or
  result = e.(VariableAssign).getSource()
  or
  result = any(SsaExplicitUpdate update | e = update.getAUse()).getDefiningExpr()
}

/** Gets the expression or the variable whose last value `e` is, by way of copies and casts. */
bindingset[e]
Top getOriginal(Expr e) {
  exists(Expr first | first = getCopied*(e) and not exists(getCopied(first)) |
    result = any(SsaImplicitInit start | first = start.getAUse()).getSourceVariable()
    or
    not first = any(SsaImplicitInit start).getAUse() and
    if isFixedField(first) then result = first.(FieldRead).getField() else result = first
  )
}

bindingset[read]
private predicate isFixedField(FieldRead read) {
  read.getField().isFinal() and (read.isLocal() or read.getField().isStatic())
}
