/**
 * The steps that a value takes within one function.
 *
 * A struct and its address are one value, whose contents are the fields. A pointer to anything
 * else, or an array, has one content for all its elements. A string is tainted as a whole. A store
 * puts its value in the post-update node of its destination, from where it moves outwards to the
 * variable that holds the object.
 */

private import c
private import c.controlflow.ControlFlow
private import c.controlflow.Feasibility
private import c.controlflow.Rules
private import Nodes
private import Summaries
private import Variables

private newtype TContent =
  TElement() or
  TField(Field field) { not field.getDeclaringType() instanceof Union } or
  TMember(Union union)

/** A field, any member of one union, or what a pointer points to. */
class Content extends TContent {
  /** Holds if this is what a pointer points to, or an element of an array. */
  predicate isElement() { this = TElement() }

  /** Gets this content. Every read is of exactly one. */
  Content getAContent() { result = this }

  string toString() {
    this = TElement() and result = "[]"
    or
    exists(Field field | this = TField(field) | result = "." + field.getName())
    or
    this = TMember(_) and result = ".(member)"
  }
}

private Content contentOf(Field field) {
  result = [TField(field).(Content), TMember(field.getDeclaringType())]
}

/** Gets the struct that `outer` begins with, and that a pointer to it may therefore be cast to. */
private Class firstMember(Class outer) { result = outer.getField(0).getUnspecifiedType() }

/** Holds if an object of `type`, or a pointer to one, can have `content`. */
predicate fits(Content content, Type type) {
  content = TElement() and not type instanceof Class
  or
  exists(Class outer | content = contentOf(outer.getAField()) | type = firstMember*(outer))
}

/** Gets what `update`, an expression or a declarator, stores. */
private Expr storedValue(AstNode update) {
  result = update.(AssignExpr).getRValue()
  or
  result = update.(LocalDeclarationEntry).getVariable().getInitializer().getExpr()
  or
  result = update and (update instanceof AssignOperation or update instanceof CrementOperation)
}

private predicate isOverwritten(Expr e) {
  exists(Call call, int index | moves(call, _, index, "replace") | e = call.getArgument(index))
}

/** Gets a node whose value `definition` has. */
private Node valueOf(Mentions::Definition definition) {
  result = TPhi(definition)
  or
  exists(StackVariable variable, BasicBlock block, int index |
    definition.definesAt(variable, block, index) and isFeasible(block)
  |
    result = TExpr(storedValue(any(AstNode update | writeAt(update, variable, block, index))))
    or
    exists(Expr read | readAt(read, variable, block, index) |
      result = TPostUpdate(read)
      or
      result = TExpr(read) and variable = getVariable(read) and not isOverwritten(read)
    )
    or
    block instanceof ControlFlow::EntryNode and index = 0 and result = TParameter(variable)
  )
  or
  exists(Expr read | result = valueOf(seenBy(read, getAliased(read))) and not isOverwritten(read) |
    exists(BasicBlock block, int index | readAt(read, getAliased(read), block, index) |
      definition.definesAt(getAliased(read), block, index)
    )
  )
}

private Mentions::Definition seenBy(Expr read, StackVariable variable) {
  exists(BasicBlock block, int index | readAt(read, variable, block, index) and isFeasible(block) |
    result.reachesRead(block, index) and result.getSourceVariable() = variable
  )
}

/** Gets an operand whose value `e` may have. */
private Expr copied(Expr e) {
  result = [
    e.(CStyleCast).getOperand(), e.(AssignExpr).getRValue(), e.(CommaExpr).getRightOperand(),
    e.(StmtExpr).getResultExpr(), e.(CompoundLiteral).getExpr(), e.(BuiltInVarArg).getVAList(),
    e.(ConditionalExpr).getThen(), e.(ConditionalExpr).getElse(), getExpected(e)
  ]
  or
  result = e.(AddressOfExpr).getOperand() and isAggregate(result)
  or
  result = [getPointer(e), e.(ArrayAggregateLiteral).getAChild()] and
  isAggregate(e) and
  (isAggregate(result) or result = getPointer(e))
}

/** Holds if the value of `a` becomes that of `b`. */
predicate localValueStep(Node a, Node b) {
  exists(Expr read | a = valueOf(seenBy(read, getVariable(read))) | b = TExpr(read))
  or
  exists(Mentions::PhiDefinition phi, BasicBlock before |
    a = valueOf(phi.getInput(before)) and b = TPhiInput(phi, before)
    or
    a = TPhiInput(phi, before) and b = TPhi(phi)
  )
  or
  exists(Expr e | a = TExpr(copied(e)) and b = TExpr(e))
  or
  exists(Expr update | a = TExpr(storedValue(update)) and isLive(update) |
    b = TPostUpdate(getDestination(update)) and not exists(getVariable(getDestination(update)))
  )
  or
  exists(Expr e | a = TPostUpdate(e) and b = TPostUpdate(getContainer(e)) |
    not isPart(e, _, _) and not isScalarAddress(e)
  )
  or
  exists(ReturnStmt exit | a = TExpr(exit.getExpr()) and isLive(exit) |
    b = TExit(exit.getEnclosingFunction(), -1)
  )
  or
  exists(FunctionCall start | start.getTarget().hasName("__builtin_va_start") |
    a = TVarargs(start.getEnclosingFunction()) and b = outputNode(start, 0)
  )
  or
  modelStep(a, b, "value")
}

private predicate isLive(AstNode syntax) {
  isFeasible(any(ControlFlowNode node | node.getAstNode() = syntax).getBasicBlock())
}

private predicate modelStep(Node a, Node b, string kind) {
  exists(Call call, int position | moves(call, a.asExpr(), position, kind) and isLive(call) |
    b = outputNode(call, position)
  )
}

private predicate isScalarAddress(AddressOfExpr e) { not isAggregate(e.getOperand()) }

/** Holds if `e` is the `content` of `whole`. */
private predicate isPart(Expr e, Content content, Expr whole) {
  whole = e.(FieldAccess).getQualifier() and content = contentOf(e.(FieldAccess).getTarget())
  or
  whole = getPointer(e) and
  content = TElement() and
  not isAggregate(e) and
  not exists(getVariable(e))
}

/** Holds if `a` becomes the `content` of `b`. */
predicate store(Node a, Content content, Node b) {
  exists(Expr e, Expr whole | isPart(e, content, whole) |
    a = TPostUpdate(e) and b = TPostUpdate(whole)
  )
  or
  exists(Expr outer, Expr inner | a = TExpr(inner) and b = TExpr(outer) |
    content = TElement() and
    not isAggregate(inner) and
    inner = [outer.(AddressOfExpr).getOperand(), outer.(ArrayAggregateLiteral).getAChild()]
    or
    exists(Field field | inner = outer.(ClassAggregateLiteral).getAFieldExpr(field) |
      content = contentOf(field)
    )
  )
}

/** Holds if the `content` of `a` becomes `b`. */
predicate read(Node a, Content content, Node b) {
  exists(Expr e | isPart(e, content, a.asExpr()) and not e = any(AssignExpr s).getLValue() |
    b = TExpr(e)
  )
  or
  exists(AddressOfExpr e | isScalarAddress(e) and content = TElement() |
    a = TPostUpdate(e) and b = TPostUpdate(e.getOperand())
  )
}

/** Holds if the `content` of `node` is overwritten there. */
predicate overwrites(Node node, Content content) {
  exists(Expr e | e = any(AssignExpr s).getLValue() and not e instanceof ArrayExpr |
    isPart(e, content, node.asExpr()) and exists(getVariable(node.asExpr()))
  )
}

/** Holds if `b` is derived from the whole of `a`. */
predicate localDerivation(Node a, Node b) {
  exists(Expr e | b = TExpr(e) |
    a.asExpr() = e.getAChild() and
    not exists(getOffsetBase(e)) and
    (
      e instanceof BinaryArithmeticOperation or
      e instanceof BinaryBitwiseOperation or
      e instanceof UnaryArithmeticOperation or
      e instanceof ComplementExpr or
      e instanceof AssignArithmeticOperation or
      e instanceof AssignBitwiseOperation
    )
  )
  or
  // What is read from untrusted memory is untrusted, but is no pointer, save in a list of strings.
  exists(Content content, Type type |
    read(a, content, b) and type = b.getType().getUnspecifiedType()
  |
    not type instanceof PointerType or type instanceof CharPointerType and content.isElement()
  )
  or
  exists(Expr e | e.getUnspecifiedType() instanceof ArithmeticType |
    a = TPostUpdate(e) and b = TPostUpdate(getPointer(e)) and isPart(e, _, _)
  )
  or
  exists(AddressOfExpr e | a = TExpr(getPointer(e.getOperand())) and b = TExpr(e))
}

/** Holds if `b` points into the same object as `a`, or holds a copy of it. */
predicate localCarry(Node a, Node b) {
  exists(Expr e | b = TExpr(e) |
    a = TExpr(getOffsetBase(e))
    or
    a = TExpr(getDestination(e)) and
    not e instanceof AssignExpr and
    e.getUnspecifiedType() instanceof PointerType
    or
    a = valueOf(seenBy(e, getAliased(e)))
  )
  or
  modelStep(a, b, ["taint", "replace"])
}

/** Holds if `a` is stored in a global or static variable `b`, or the other way round. */
predicate globalStep(Node a, Node b) {
  exists(Variable variable |
    b = TGlobal(variable) and
    a = [TExpr(variable.getInitializer().getExpr()).(Node), TPostUpdate(variable.getAnAccess())]
    or
    a = TGlobal(variable) and
    b = TExpr(variable.getAnAccess()) and
    not b.asExpr() = any(AssignExpr s).getLValue()
  )
}
