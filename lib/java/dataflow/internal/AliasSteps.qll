/** The steps that take a change to an object on to its aliases and its holders. */

private import java
private import java.pointsto.Copies
private import Aliases
private import Contents
private import Holders
private import Nodes

/** Gets what is changed through `changed`: the object itself, or the holder of the link `site`. */
bindingset[changed, site]
private Node changedAt(Expr changed, Expr site) {
  site = changed and result = TPostUpdate(TExprNode(changed)) or result = THolder(changed, site)
}

/** Holds if `b` is another variable for the changed object `a`. */
predicate aliasStep(Node a, Node b) {
  exists(Expr changed, Expr site, Element variable | changesVariable(changed, site, variable) |
    a = changedAt(changed, site) and b = TPostUpdate(TAliased(changed, variable))
  )
}

private predicate holds(Node holder, Expr link, Expr part, Node object) {
  exists(Expr changed, Expr site | changesHolder(changed, site, link, part) |
    object = changedAt(changed, site) and holder = THolder(changed, link)
  )
}

/** Holds if the changed object `a` is the `content` of `b`. */
predicate aliasStore(Node a, Content content, Node b) {
  exists(Expr link, Expr part | holds(b, link, part, a) |
    content = fieldContent(getField(link, part)) or content = entryAt(getKey(link))
  )
}

/** Holds if the changed object `a` is some element of `b`. */
predicate aliasCarry(Node a, Node b) {
  exists(Expr link, Expr part | holds(b, link, part, a) |
    not exists(getField(link, part)) and not exists(getKey(link))
  )
}

/**
 * Holds if the changed object `a` is surely in the static field `b`. One that only may be is most
 * often a constant that stands in for a missing value, and is never changed.
 */
predicate aliasJump(Node a, Node b) {
  exists(Expr changed | changesHolder(changed, changed, _, _) |
    a = TPostUpdate(TExprNode(changed)) and b = TStaticField(getOriginal(changed))
  )
}

/** Holds if `contents` of the variable `node` are overwritten through one that must equal it. */
predicate aliasClears(Node node, ContentSet contents) {
  exists(FieldAccess written, LocalScopeVariable variable |
    written = any(AssignExpr store).getDest() and node = TAliased(written.getQualifier(), variable)
  |
    not variable.getAnAccess() instanceof VarWrite and
    getOriginal(written.getQualifier()) =
      [variable.(Top), getOriginal(variable.getInitializer())] and
    contents = only(fieldContent(written.getField()))
  )
}
