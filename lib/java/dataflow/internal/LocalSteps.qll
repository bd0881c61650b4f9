/** The steps that the language itself makes inside one method. */

private import java
private import java.controlflow.ControlFlow
private import java.controlflow.Exits
private import Contents
private import Nodes
private import Variables

/** Gets the node that reads `variable` at `index` of `block`. */
Node readNode(FlowVariable variable, BasicBlock block, int index) {
  exists(AstNode syntax | readAt(syntax, variable, block, index) |
    result = TCaptured(syntax, variable)
    or
    readsVariable(syntax, variable) and
    if hasImplicitThis(syntax) then result = TImplicitThis(syntax) else result = TExprNode(syntax)
  )
  or
  exists(Expr changed | aliasedAt(changed, variable, block, index) |
    result = TAliased(changed, variable)
  )
}

/** Gets a node that holds the value of a variable after the mention `mention`. */
private Node valueAfter(Mentions::Definition mention) {
  result = TPhi(mention)
  or
  exists(FlowVariable variable, BasicBlock block, int index |
    mention.(Mentions::WriteDefinition).definesAt(variable, block, index)
  |
    exists(VariableUpdate update | writeAt(update, variable, block, index) |
      result = TExprNode(update)
    )
    or
    exists(Node read | read = readNode(variable, block, index) |
      result = read or result = TPostUpdate(read)
    )
    or
    index = 0 and
    exists(Callable callable | startsWith(callable, variable, block) |
      result = TCapture(callable, variable)
      or
      callable = variable.(Parameter).getCallable() and result = TParameter(variable)
      or
      callable = variable and result = TThisParameter(callable)
    )
  )
}

/** Holds if `b` is the next mention of the variable whose value is in `a`. */
predicate variableStep(Node a, Node b) {
  exists(Mentions::Definition mention | a = valueAfter(mention) |
    exists(BasicBlock block, int index | mention.reachesRead(block, index) |
      b = readNode(mention.getSourceVariable(), block, index)
    )
    or
    exists(Mentions::PhiDefinition phi, BasicBlock before | mention = phi.getInput(before) |
      b = TPhiInput(phi, before)
    )
  )
  or
  exists(Mentions::PhiDefinition phi | a = TPhiInput(phi, _) | b = TPhi(phi))
}

/** Gets an operand that is the very value of `e`. */
private Expr getWrapped(Expr e) {
  result = e.(CastExpr).getExpr() or result = e.(ConditionalExpr).getABranchExpr()
}

/**
 * Holds if an exception thrown at `node` can be in the variable of `clause`, as far as nesting
 * goes.
 */
predicate isHandledBy(AstNode node, CatchClause clause) {
  (node instanceof ThrowStmt or node instanceof Call) and
  exists(TryStmt try | try = enclosingTry+(node) and clause = try.getACatchClause() |
    not node.getParent+() = try.getACatchClause()
  )
}

private predicate throwStep(ThrowStmt throw, Node target) {
  exists(CatchClause clause, RefType caught, RefType thrown |
    isHandledBy(throw, clause) and
    caught = clause.getACaughtType() and
    thrown = throw.getThrownExceptionType()
  |
    (caught = thrown.getAnAncestor() or thrown = caught.getAnAncestor()) and
    target = TExprNode(clause.getVariable())
  )
  or
  target = TExit(throw.getEnclosingCallable(), throwExit()) and
  not exists(CatchClause clause | isHandledBy(throw, clause) |
    clause.getACaughtType() = throw.getThrownExceptionType().getAnAncestor()
  )
}

/** Holds if the syntax makes the value of `a` that of `b`. */
predicate syntaxStep(Node a, Node b) {
  exists(Expr operand, Expr e | a = TExprNode(operand) and b = TExprNode(e) |
    operand = getWrapped(e) or
    operand = e.(VariableAssign).getSource() or
    operand = e.(AssignExpr).getRhs() or
    operand = e.(SwitchExpr).getAResult() or
    operand = e.(ArrayCreationExpr).getInit() or
    operand = any(InstanceOfExpr test | e = test.getPattern()).getExpr() or
    operand = any(PatternCase case | e = case.getAPattern()).getSelectorExpr()
  )
  or
  exists(Expr e | a = TPostUpdate(TExprNode(e)) | b = TPostUpdate(TExprNode(getWrapped(e))))
  or
  exists(ReturnStmt exit | a = TExprNode(exit.getResult()) |
    b = TExit(exit.getEnclosingCallable(), resultExit())
  )
  or
  exists(ThrowStmt throw | a = TExprNode(throw.getExpr()) | throwStep(throw, b))
}

/** Holds if `b` is text that is built from `a`. */
predicate concatenationStep(Node a, Node b) {
  exists(Expr e | b = TExprNode(e) and e.getType() instanceof TypeString |
    a =
      TExprNode([
        e.(AddExpr).getAnOperand(), e.(AssignAddExpr).getDest(), e.(AssignAddExpr).getRhs()
      ])
  )
}

/** Holds if `node` becomes what the field or array element `place` holds. */
predicate fills(Node node, Expr place) {
  node = TExprNode(any(Assignment assignment | assignment.getDest() = place)) or
  node = TPostUpdate(TExprNode(place))
}

/** Holds if the syntax stores `a` as `content` of `b`. Changing a part stores it again. */
predicate syntaxStore(Node a, Content content, Node b) {
  exists(FieldAccess access | fills(a, access) |
    content = fieldContent(access.getField()) and b = TPostUpdate(getInstance(access))
  )
  or
  exists(MethodCall call | a = TPostUpdate(TExprNode(call)) |
    content = fieldContent(call.getMethod().(GetterMethod).getField()) and
    b = TPostUpdate(getInstance(call))
  )
  or
  exists(ArrayAccess access | fills(a, access) |
    content = entryAt(access.getIndexExpr()) and b = TPostUpdate(TExprNode(access.getArray()))
  )
  or
  exists(ArrayInit init, int index | a = TExprNode(init.getInit(index)) |
    content = elementAt(index) and b = TExprNode(init)
  )
}

/** Holds if the syntax reads one of `contents` from `a` into `b`. */
predicate syntaxRead(Node a, ContentSet contents, Node b) {
  exists(FieldRead access | a = getInstance(access) |
    contents = only(fieldContent(access.getField())) and b = TExprNode(access)
  )
  or
  exists(RecordPatternExpr pattern, int index | a = TExprNode(pattern) |
    contents = only(fieldContent(pattern.getField(index))) and
    b = TExprNode(pattern.getSubPattern(index))
  )
  or
  exists(ArrayAccess access | a = TExprNode(access.getArray()) and isRead(access) |
    contents = entriesAt(access.getIndexExpr()) and b = TExprNode(access)
  )
  or
  exists(EnhancedForStmt loop | a = TExprNode(loop.getExpr()) |
    contents = allEntries() and b = TExprNode(loop.getVariable())
  )
}

private predicate isRead(ArrayAccess access) { not access = any(AssignExpr assignment).getDest() }

/** Holds if `b` is an element of `a`, for when `a` is tainted as a whole. */
predicate syntaxCarry(Node a, Node b) {
  exists(ArrayAccess access | isRead(access) |
    a = TExprNode(access.getArray()) and b = TUnpacked(access, 0)
    or
    a = TUnpacked(access, 0) and b = TExprNode(access)
  )
  or
  exists(EnhancedForStmt loop | a = TExprNode(loop.getExpr()) | b = TExprNode(loop.getVariable()))
}

/** Holds if the syntax overwrites `contents` of `node`. */
predicate syntaxClears(Node node, ContentSet contents) {
  exists(FieldAccess access | access = any(AssignExpr assignment).getDest() |
    node = getInstance(access) and contents = only(fieldContent(access.getField()))
  )
  or
  exists(ArrayAccess access |
    // The entry that is read goes by a read step, so no entry may be carried along as well.
    node = TUnpacked(access, 0) and contents = allEntries()
    or
    not isRead(access) and
    exists(keyOf(access.getIndexExpr())) and
    node = TExprNode(access.getArray()) and
    contents = only(entryAt(access.getIndexExpr()))
  )
}

/** Holds if `a` is put in the static field of `b`, or the other way round. */
predicate staticFieldStep(Node a, Node b) {
  exists(FieldAccess access |
    fills(a, access) and b = TStaticField(access.getField())
    or
    a = TStaticField(access.getField()) and b = TExprNode(access.(FieldRead))
  )
}
